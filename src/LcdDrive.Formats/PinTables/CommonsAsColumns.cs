namespace LcdDrive.Formats;

/// <summary>Reads tables with a row for each pin, in blocks that may be stacked or side by side.</summary>
internal sealed class CommonsAsColumns(ColumnHeadings headings, CommonSpelling spelling, PinList pins)
{
    private readonly TableRow _top = headings.Row;
    private readonly HashSet<int> _read = [.. headings.Blocks.SelectMany(block => block.Commons.Append(block.Pin))];
    private string? _prefix;
    private int _otherTableWidth;

    /// <summary>Adds the pins and returns the lines that held them; null if the table is not of this kind.</summary>
    public static HashSet<int>? Read(List<TableRow> rows, CommonSpelling spelling, PinList pins)
    {
        var used = new HashSet<int>();
        CommonsAsColumns? table = null;
        for (int i = 0; i < rows.Count; i++)
        {
            if (ColumnHeadings.Find(rows, i, spelling) is { } found && table?.Outranks(found) != true)
            {
                table = new CommonsAsColumns(found, spelling, pins);
            }
            else if (table?.ReadRow(rows[i], rows[i - 1]) == true)
            {
                used.Add(rows[i].Line);
            }
        }

        return used.Count > 0 ? used : null;
    }

    // A row that mentions a common or two must not take the place of real headings.
    private bool Outranks(ColumnHeadings other) =>
        (_prefix is not null || TableWords.PinRank(_top[headings.Blocks[0].Pin]) > 0)
        && (other.Blocks[0].Commons.Length < headings.Blocks[0].Commons.Length || other.Blocks[0].Pin < 0)
        && TableWords.PinRank(other.Row[other.Blocks[0].Pin]) == 0;

    private bool ReadRow(TableRow row, TableRow previous)
    {
        if (row.IsNote || (row.Cells.Length == _otherTableWidth && !row.Texts.Any(TableWords.IsStroke)))
        {
            return false;
        }

        TableRow? fitted = row.Under(_top);
        if ((fitted is null || row.IsShorterThan(_top.Width)) && row.Texts.Where(text => text.Length > 0).ToArray() is [var pin, var name]
            && PinLabel.IsUsual(pin) && CommonSpelling.Numbered.Read(name) is not null)
        {
            // A common's own pin says nothing that its missing cells could spoil.
            return false;
        }

        TableRow cells = fitted ?? row;
        bool adjoins = row.Line == previous.Line + 1 || previous.Line == _top.Line;
        ColumnHeadings.Block[] reached = [.. headings.Blocks.TakeWhile(block => block.Start < cells.Cells.Length)];
        ColumnHeadings.Block[] filled = [.. reached.Where(block => HoldsPin(cells, block, adjoins && fitted is not null))];
        if (filled.Length == 0)
        {
            _otherTableWidth = !adjoins && row is { Kind: RowKind.Delimited, Width: > 1 } && row.Cells.Length != _top.Cells.Length ? row.Cells.Length : _otherTableWidth;
            return false;
        }

        if (_prefix is null && Array.Find(headings.Blocks, block => block.Pin < 0) is { } orphan)
        {
            throw pins.Input.Error(_top.Line, headings.Blocks.Length > 1
                ? $"The heading {InputText.Quote(_top[orphan.Commons[0]])} starts the commons again with no column of pins before it. Is a common listed twice?"
                : "No column holds the pins. Add one headed PIN.");
        }

        // The last of several blocks side by side may have fewer rows.
        int next = Array.IndexOf(headings.Blocks, filled[^1]) + 1;
        if (fitted is null || row.IsShorterThan(next == headings.Blocks.Length ? _top.Width : Math.Max(filled[^1].Pin, filled[^1].Commons[^1]) + 1))
        {
            throw pins.Input.Error(row.Line, row.Ragged(_top));
        }

        RequireNothingStray(cells);
        foreach (ColumnHeadings.Block block in filled)
        {
            _prefix ??= PinLabel.Of(cells[block.Pin]).Prefix;
            bool calledCommon = headings.Blocks.Length == 1 && cells.Texts.Any(text => CommonSpelling.Numbered.Read(text) is not null);
            if (!calledCommon || !block.Commons.All(column => TableWords.IsNothing(cells[column])))
            {
                pins.Add(cells[block.Pin], row.Line, [.. block.Commons.Select(column => new PinCell(spelling.Read(_top[column]).GetValueOrDefault(), _top[column], _top.Line, cells[column], row.Line))]);
            }
        }

        return true;
    }

    private bool HoldsPin(TableRow cells, ColumnHeadings.Block block, bool inTable)
    {
        string label = cells[block.Pin];
        string[] names = [.. block.Commons.TakeWhile(column => column < cells.Width).Select(column => cells[column]).Where(name => !TableWords.IsNothing(name))];
        if (PinLabel.IsUsual(label))
        {
            // With no names it may be a footer such as Rev2.
            return names.Length > 0 || PinLabel.Of(label).HasPlainPrefix || (_prefix is null ? cells.Cells.Length > 1 : PinLabel.Of(label).Prefix == _prefix);
        }

        // Any other label needs the names to vouch for it.
        int strokes = names.Count(TableWords.IsStroke);
        bool fullOfIcons = cells.Kind == RowKind.Delimited && cells.Cells.Length == _top.Cells.Length && names.Length > 1
            && names.All(name => !TableWords.IsSubheading(name) && !name.Contains(' '));
        if (fullOfIcons && block.Pin >= 0 && (label.Length == 0 || char.IsAsciiDigit(label[0])))
        {
            return true;
        }

        return inTable
            ? strokes > 0 || (!cells.IsShorterThan(block.Commons[^1] + 1) && (!label.Contains(' ') || char.IsAsciiDigit(label[^1])) && !label.EndsWith(':')
                && names.Any(name => !TableWords.IsSubheading(name) && !name.Contains(' ')) && block.Pin >= 0)
            : strokes > 0 && 2 * strokes >= names.Length;
    }

    // A name outside the commons' columns means a shifted row or a misspelt heading.
    private void RequireNothingStray(TableRow cells)
    {
        for (int column = 0; column < cells.Width; column++)
        {
            (string heading, string text) = (_top[column], cells[column]);
            if (_read.Contains(column) || TableWords.IsNothing(text))
            {
                continue;
            }

            if (heading.Length == 0 && column > headings.Blocks[0].Commons[0] && !text.Contains(' ') && !PinLabel.IsNumber(text))
            {
                throw pins.Input.Error(cells.Line, Invariant($"{InputText.Quote(text)} is in column {column + 1}, which has no heading on line {_top.Line}."));
            }

            if (TableWords.IsStroke(text) && !TableWords.IsExtraHeading(heading))
            {
                throw pins.Input.Error(cells.Line, $"The stroke {InputText.Quote(text)} is under {InputText.Quote(heading)}, which is not a common. Head that column like COM1, or 'Notes' to leave it out.");
            }
        }
    }
}
