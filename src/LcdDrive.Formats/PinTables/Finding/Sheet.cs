namespace LcdDrive.Formats;

/// <summary>A region laid out as a rectangle of cells, margins and all, so that nothing after this depends on the format.</summary>
internal sealed class Sheet
{
    private Sheet(TableRegion region, ColumnPositions positions, FittedRow[] rows)
    {
        ColumnPositions = positions;
        Fitted = rows;
        Start = rows.Where(Matters).Select(row => row.Left.Length).Append(positions.Left.Length).Max();
        int right = rows.Where(Matters).Select(row => row.Right.Length).Append(positions.Right.Length).Max();
        TableCell[] labels = positions.Heading is null ? Pad([], positions.Columns.Length, positions.Row) : positions.Columns;
        Headings = Spread(new FittedRow(positions.Row, positions.Left, labels, positions.Right), right);
        Rows = [.. rows.Select(row => Spread(row, right))];
        Above = region.Rows.LastOrDefault(row => row.Line < positions.Row.Line);
        UnusedHeading = positions.Heading is null ? region.Headings.FindLast(heading => heading.OfCommons || heading.PinRank > 0)?.Row : null;
    }

    public ColumnPositions ColumnPositions { get; }

    /// <summary>The first column of the grid, past the left margin.</summary>
    public int Start { get; }

    /// <summary>Just past the last column of the grid.</summary>
    public int End => Start + ColumnPositions.Columns.Length;

    /// <summary>A heading for each column; blank where there is none.</summary>
    public TableCell[] Headings { get; }

    public TableCell[][] Rows { get; }

    /// <summary>How each of <see cref="Rows"/> was fitted.</summary>
    public FittedRow[] Fitted { get; }

    /// <summary>The row over the one that gives the positions.</summary>
    public TableRow? Above { get; }

    /// <summary>A row that names pins or commons, if the grid had to do without labels all the same.</summary>
    public TableRow? UnusedHeading { get; }

    /// <summary>Lays the region out under the heading that suits its names best, or else under its own fullest row.</summary>
    public static Sheet? Of(TableRegion region, CommonSpelling spelling)
    {
        TableRow[] strokeRows = [.. region.StrokeRows];
        bool rowsAreCommons = 2 * strokeRows.Count(row => spelling.LabelOf(row) is not null) > strokeRows.Length;
        ColumnPositions? positions = region.Headings
            .SelectMany(heading => ColumnPositions.From(heading, spelling, strokeRows))
            .Select(positions => (ColumnPositions: positions, Heading: positions.Heading!, Fit: Measure(positions, strokeRows, spelling)))
            .Where(option => option.Fit.Strokes > 0 || strokeRows.Length == 0 || IsBeyondDoubt(option.Heading))
            .OrderByDescending(option => option.Heading.OfCommons && !rowsAreCommons)
            .ThenByDescending(option => option.Fit.Strokes)
            .ThenBy(option => option.Fit.CoversLabels)
            .ThenByDescending(option => option.Heading.PinRank)
            .ThenBy(option => option.Fit.GuessedRows)
            .ThenByDescending(option => option.Heading.Row.Line)
            .Select(option => option.ColumnPositions)
            .FirstOrDefault() ?? ColumnPositions.FromNames(strokeRows, spelling);
        if (positions is null)
        {
            return null;
        }

        var fitter = new ColumnFitter(positions, strokeRows);
        return new Sheet(region, positions, [.. RowsUnder(positions, region).Where(row => !row.IsNote).Select(fitter.Fit)]);
    }

    // If no row fits such a heading, the rows are wrong and not the heading.
    private static bool IsBeyondDoubt(TableHeading heading) =>
        heading.PinRank > 0 && (heading.OfCommons || heading.Row.Kind == RowKind.Delimited);

    private static (int Strokes, int GuessedRows, bool CoversLabels) Measure(ColumnPositions positions, TableRow[] strokeRows, CommonSpelling spelling)
    {
        var fitter = new ColumnFitter(positions, strokeRows);
        FittedRow[] fitting = [.. strokeRows.Select(fitter.Fit).Where(row => row.Fits)];

        // Positions that take in a drawing beside the table have a column over the commons' labels.
        int[] labelColumns = [.. fitting.Select(row => Array.IndexOf(row.Cells, spelling.LabelOf(row.Source))).Distinct()];
        bool coversLabels = fitting.Length > 1 && labelColumns is [>= 0];
        return (fitting.Sum(row => row.Cells.Count(cell => cell.IsStroke)), fitting.Count(row => row.IsGuess), coversLabels);
    }

    // With no heading over it, the grid starts with the paragraph of its first stroke.
    private static IEnumerable<TableRow> RowsUnder(ColumnPositions positions, TableRegion region)
    {
        int top = region.Rows.IndexOf(positions.Row) + 1;
        if (positions.Heading is null || top == 0)
        {
            int firstStroke = Math.Max(0, region.Rows.FindIndex(row => row.Strokes > 0));
            top = Math.Max(0, region.Rows.FindLastIndex(firstStroke, row => row.FollowsGap));
        }

        return region.Rows.Skip(top).Where(row => row.Strokes > 0 || !region.Headings.Exists(heading => heading.Row == row)
            || row.First.IsLabel);
    }

    // A long title or remark must not widen the margins of every row.
    private static bool Matters(FittedRow row) => row.Source.Strokes > 0 || row.Source.Kind == RowKind.Delimited;

    private static TableCell[] Pad(IEnumerable<TableCell> cells, int count, TableRow row) =>
        [.. cells.Concat(Enumerable.Repeat(TableCell.Blank(row.Line), count)).Take(count)];

    private TableCell[] Spread(FittedRow row, int right)
    {
        // Counted from the grid outwards, so that a drawing or a remark further out disturbs nothing.
        TableCell[] left = Pad(Enumerable.Reverse(UnderHeadings(row.Left, ColumnPositions.Left, row.Source)), Start, row.Source);
        return [.. left.Reverse(), .. row.Cells, .. Pad(UnderHeadings(row.Right, ColumnPositions.Right, row.Source), right, row.Source)];
    }

    private static TableCell[] UnderHeadings(TableCell[] cells, TableCell[] headings, TableRow row)
    {
        if (cells.Length == headings.Length || row.Kind == RowKind.Delimited)
        {
            return Pad(cells, Math.Max(cells.Length, headings.Length), row);
        }

        TableCell[] phrases = SpacedText.Join(cells, (last, i) => !last.IsLabel && !cells[i].IsLabel && !last.IsStroke
            && !cells[i].IsStroke);
        TableCell[] placed = [.. headings.Select(heading =>
            Array.Find(phrases, cell => cell.Overlap(heading) > 0) ?? TableCell.Blank(row.Line))];
        bool allPlaced = phrases.All(cell => placed.Count(other => ReferenceEquals(other, cell)) == 1);
        return allPlaced ? placed : Pad(phrases, Math.Max(phrases.Length, headings.Length), row);
    }
}
