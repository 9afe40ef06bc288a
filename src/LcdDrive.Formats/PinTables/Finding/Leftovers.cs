namespace LcdDrive.Formats;

/// <summary>Accounts for whatever looks like an element and was not read as one, so that nothing is lost in silence.</summary>
internal sealed class Leftovers(IReadOnlyList<TableRow> rows)
{
    private const int MostListed = 8;

    // Rows that were run together share a line, so only the text tells their cells apart.
    private readonly Dictionary<(int Line, int Place), HashSet<string>> _used = [];
    private readonly HashSet<int> _pinLines = [];
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TableCell> _suspected = [];

    /// <summary>"line 3" or "lines 3, 5".</summary>
    public static string Lines(int[] lines) =>
        (lines.Length == 1 ? "line " : "lines ") + Phrase.List(lines.Select(line => Invariant($"{line}")), MostListed);

    public void Use(TablePin pin)
    {
        Use(pin.Label is null ? pin.Names : pin.Names.Append(pin.Label));
        _pinLines.UnionWith(pin.Cells.Select(cell => cell.Name.Line));
        _names.UnionWith(pin.Names.Select(name => name.Text));
    }

    public void Use(IEnumerable<TableCell> cells)
    {
        foreach (TableCell cell in cells)
        {
            for (int place = cell.Start; place < cell.End; place++)
            {
                _used.TryAdd((cell.Line, place), []);
                _used[(cell.Line, place)].Add(cell.Text);
            }
        }
    }

    /// <summary>Whether no pin has this stroke. A lone letter never counts, being more likely of a drawing.</summary>
    public bool IsNew(TableCell stroke) => stroke.Text.Length > 1 && !_names.Contains(stroke.Text);

    public void Suspect(IEnumerable<TableCell> cells) => _suspected.AddRange(cells);

    /// <summary>Looks beside a pin's cells. A name there means a shifted row or a misspelt heading.</summary>
    public TableFault? CheckMargins(GridRow row, PinGrid grid, Block[] blocks)
    {
        for (int column = 0; column < row.Cells.Length; column++)
        {
            TableCell cell = row.Cells[column];
            string heading = grid.Headings[column].Text;
            if (grid.Commons[column] is not null || cell.IsNothing || IsUsed(cell))
            {
                continue;
            }

            if (TableWords.IsExtraHeading(heading) || TableWords.PinRank(heading) > 0)
            {
                Use([cell]);
                continue;
            }

            if (cell.IsStroke && heading.Length > 0 && cell.Misfit is null)
            {
                return new TableFault(cell.Line,
                    $"The stroke {InputText.Quote(cell.Text)} is under {InputText.Quote(heading)}, which is not a common: "
                    + $"{row.Source}. Head that column like COM1, or 'Notes' to leave it out.");
            }

            bool unheaded = heading.Length == 0 && column > blocks[0].Columns[0] && row.Source is { Kind: RowKind.Delimited };
            if (unheaded && MayBeIcon(cell) && grid.Guess is null)
            {
                return new TableFault(cell.Line,
                    Invariant($"{InputText.Quote(cell.Text)} is in column {column + 1}, which has no heading: {row.Source}."));
            }

            bool touchesGrid = grid.Commons.ElementAtOrDefault(column - 1) is not null
                || grid.Commons.ElementAtOrDefault(column + 1) is not null;
            if (touchesGrid && MayBeIcon(cell) && (!cell.IsLabel || column > blocks[^1].Columns[^1]))
            {
                Suspect([cell]);
            }
        }

        return null;
    }

    /// <summary>
    /// Looks round a grid whose commons are rows: for a word that missed a row's first or last pin, and a row that no common
    /// labels.
    /// </summary>
    public void AddSheet(Sheet sheet, PinGrid grid)
    {
        if (!grid.IsTurned)
        {
            return;
        }

        int leastLeft = sheet.Fitted.Where(row => _pinLines.Contains(row.Source.Line)).Select(row => row.Left.Length).DefaultIfEmpty()
            .Min();
        static bool IsName(TableCell cell) => !cell.IsNothing && !CommonSpelling.Numbered.Labels(cell);
        foreach ((int i, FittedRow row) in sheet.Fitted.Index())
        {
            if (_pinLines.Contains(row.Source.Line))
            {
                Suspect(row.Left.Skip(Math.Max(1, leastLeft)).TakeLast(1).Where(cell => row.Cells[0].Text.Length == 0 && IsName(cell)));
                Suspect(row.Right.Take(1).Where(cell => MayBeIcon(cell) && row.Right.Skip(1).All(next => next.IsComment || !IsName(next))));
            }
            else if (i > 0 && !row.Source.FollowsGap && _pinLines.Contains(sheet.Fitted[i - 1].Source.Line) && row.Fits)
            {
                Suspect(row.Cells.Where(MayBeIcon));
            }
        }
    }

    public int StrokesBesideUsedCells() => rows.Where(row => _pinLines.Contains(row.Line)).Sum(row => UnusedStrokes(row).Count());

    /// <summary>Skipping a title or a note is right, but skipping a row of new strokes would be a misread.</summary>
    public TableFault? FindLostRow()
    {
        foreach (TableRow row in rows.Where(row => row.Strokes > 1))
        {
            int lost = UnusedStrokes(row).Count(IsNew);
            if (lost > 1 && 2 * lost >= row.Cells.Count(cell => !cell.IsNothing))
            {
                return new TableFault(row.Line,
                    $"The row that starts {InputText.Quote(row.First.Text)} names strokes but is not part of the table: {row}. "
                    + "Give it a pin and a common, or start it with # to leave it out.");
            }
        }

        return null;
    }

    public IEnumerable<string> Notes()
    {
        // A legend repeats the table's names, so only a row that is largely strokes matters if they are not new.
        IEnumerable<TableCell> strokes = rows.Where(row => row.Strokes > 0)
            .SelectMany(row => UnusedStrokes(row).Where(cell => IsNew(cell) || (row.Strokes > 2 && 2 * row.Strokes > row.Words.Length)));
        TableCell[] cells = [.. _suspected.Concat(SkippedRows()).Where(cell => !IsUsed(cell)).Concat(strokes).Distinct()
            .OrderBy(cell => cell.Line)];
        if (cells.Length > 0)
        {
            string names = Phrase.List(cells.Select(cell => InputText.Quote(cell.Text)).Distinct(), MostListed);
            yield return $"Left out, as having no pin or no common: {names} on {Lines([.. cells.Select(cell => cell.Line).Distinct()])}. "
                + "If any is an element, put it in the grid.";
        }
    }

    // A row that touches the table and starts like a pin's or a common's, whatever else it was taken for.
    private IEnumerable<TableCell> SkippedRows() => rows.Skip(1)
        .Where((row, above) => _pinLines.Contains(rows[above].Line) && !row.FollowsGap)
        .Where(row => !_pinLines.Contains(row.Line) && row.First.IsLabel && !IsUsed(row.First))
        .Where(row => !row.Cells.Any(cell => cell.Text == "=") && (row.IsNote || !row.Words.Skip(1).Any(CommonSpelling.Numbered.Labels)))
        .SelectMany(row => row.Words.Skip(1)
            .Where(cell => cell.IsStroke ? IsNew(cell) : MayBeIcon(cell) && !TableWords.IsProse(cell.Text)));

    private static bool MayBeIcon(TableCell cell) =>
        cell.Text.Any(c => char.IsLetter(c) || char.IsSymbol(c) || c == '%') && !cell.IsNothing && !cell.IsRemark
        && !TableWords.IsRowLabel(cell.Text) && !TableWords.IsAnyHeading(cell.Text);

    // What was read may be a phrase that the cell is a word of, or the cell's name without its wrapping.
    private bool IsUsed(TableCell cell) =>
        _used.TryGetValue((cell.Line, cell.Start), out HashSet<string>? texts)
        && texts.Any(text => text.Contains(cell.Text, StringComparison.Ordinal) || cell.Text.Contains(text, StringComparison.Ordinal));

    private IEnumerable<TableCell> UnusedStrokes(TableRow row) => row.Cells.Where(cell => cell.IsStroke && !IsUsed(cell));
}
