namespace LcdDrive.Formats;

/// <summary>The cells of one row that give a grid its columns.</summary>
/// <param name="Row">That row.</param>
/// <param name="Columns">A cell for each column, from the left.</param>
/// <param name="Heading">The row as a heading; null if it is one of the grid's own, for want of labels.</param>
internal sealed record ColumnPositions(TableRow Row, TableCell[] Columns, TableHeading? Heading)
{
    /// <summary>The headings to the left of the grid.</summary>
    public TableCell[] Left { get; } = Heading is null ? [] : Phrases(Row, cell => cell.Start < Columns[0].Start);

    /// <summary>The headings to the right of the grid.</summary>
    public TableCell[] Right { get; } = Heading is null ? [] : Phrases(Row, cell => cell.Start > Columns[^1].Start);

    /// <summary>
    /// The ways to take a heading: with the columns that it skips, with whatever stands between its labels, and with neither.
    /// </summary>
    public static IEnumerable<ColumnPositions> From(TableHeading heading, CommonSpelling spelling, TableRow[] strokeRows)
    {
        TableRow row = heading.Row;
        TableCell[] labels = [.. row.Cells.Where(cell => IsColumn(cell, heading, spelling))];
        TableCell[] span = Phrases(row, cell => cell.Start >= labels[0].Start && cell.Start <= labels[^1].Start);
        if (heading.OfCommons && row.Kind == RowKind.Aligned && Skipped(span, strokeRows) is [_, ..] skipped)
        {
            yield return new ColumnPositions(row, [.. span.Concat(skipped).OrderBy(cell => cell.Start)], heading);
        }

        yield return new ColumnPositions(row, span, heading);

        // In "COM 2 1 0" the word may stand over a column itself, in place of the 3.
        if (row.Cells.LastOrDefault(cell => cell.Start < span[0].Start) is { } corner && CommonSpelling.Bare.Labels(corner)
            && row.Kind == RowKind.Aligned && span is [_, .., { Text: "0" }] && PinLabel.Of(span[0].Text).Number == span.Length - 1)
        {
            yield return new ColumnPositions(row, [corner with { Text = Invariant($"{span.Length}") }, .. span], heading);
        }

        TableCell[] run = heading.OfCommons ? labels : TableHeading.LongestRun(row, spelling);
        if (row.Kind != RowKind.Delimited && run.Length < span.Length)
        {
            yield return new ColumnPositions(row, run, heading);
        }
    }

    /// <summary>The grid's own fullest row; null if it has no strokes.</summary>
    public static ColumnPositions? FromNames(TableRow[] rows, CommonSpelling spelling)
    {
        if (rows.Length == 0)
        {
            return null;
        }

        // Words beside the strokes are icons if they are in many rows, and else remarks.
        int widestStrokes = rows.Max(row => StrokeSpan(row).Length);
        bool labelled = 2 * rows.Count(row => row.First.IsLabel) > rows.Length;
        HashSet<string> code = Keywords(rows);
        (TableRow Row, TableCell[] Names)[] runs =
            [.. rows.Select(row => (row, NameSpan(row, labelled, code, spelling))).OrderByDescending(run => run.Item2.Length)];
        int width = Math.Max(widestStrokes, runs[runs.Length / 2].Names.Length);
        (TableRow fullest, TableCell[] names) = runs.Last(run => run.Names.Length >= width);
        return new ColumnPositions(fullest, names.Length > width && StrokeSpan(fullest).Length == width ? StrokeSpan(fullest) : names, null);
    }

    /// <summary>A row's cells from its first stroke to its last.</summary>
    public static TableCell[] StrokeSpan(TableRow row)
    {
        int first = Array.FindIndex(row.Cells, cell => cell.IsStroke);
        int last = Array.FindLastIndex(row.Cells, cell => cell.IsStroke);
        return first < 0 ? [] : row.Cells[first..(last + 1)];
    }

    // A blank heading for each gap in which the first rows all have a number of their own, such as an address.
    private static TableCell[] Skipped(TableCell[] headings, TableRow[] strokeRows)
    {
        const int RowsSampled = 4;
        const int MostHeadings = 64;
        TableRow[] rows = [.. strokeRows.Take(RowsSampled)];
        IEnumerable<TableCell> gaps = headings.Zip(headings.Skip(1), (before, after) =>
            new TableCell("", before.Line, before.End + 1, after.Start - 1));
        bool HasLabelIn(TableRow row, TableCell gap) =>
            row.Cells.Any(cell => cell.IsLabel && cell.Start >= gap.Start && cell.End <= gap.End);
        return rows.Length > 1 && headings.Length <= MostHeadings ? [.. gaps.Where(gap => rows.All(row => HasLabelIn(row, gap)))] : [];
    }

    private static bool IsColumn(TableCell cell, TableHeading heading, CommonSpelling spelling) =>
        heading.OfCommons ? spelling.Labels(cell) : TableHeading.IsPinOf(heading.Row, cell) || CommonSpelling.Numbered.Labels(cell);

    // A word that is in nearly every row belongs to the program round the table, since an icon comes only once.
    private static HashSet<string> Keywords(TableRow[] rows)
    {
        const int LeastRows = 3;
        const double LeastShare = 0.75;
        return [.. rows.SelectMany(row => row.Words.Where(word => !word.IsStroke && !word.IsNothing).Select(word => word.Text).Distinct())
            .Where(word => !TableWords.IsFiller(word) && NameSyntax.ParseBareMark(word) is null)
            .CountBy(word => word)
            .Where(word => word.Value >= Math.Max(LeastRows, LeastShare * rows.Length))
            .Select(word => word.Key)];
    }

    // The strokes, and the cells on either side as far as a label, a keyword, a remark or a wide gap.
    private static TableCell[] NameSpan(TableRow row, bool labelled, HashSet<string> keywords, CommonSpelling spelling)
    {
        const int WidestGap = 7;
        TableCell[] cells = row.Cells;
        int first = Array.FindIndex(cells, cell => cell.IsStroke);
        int last = Array.FindLastIndex(cells, cell => cell.IsStroke);
        bool MayBeName(TableCell cell, TableCell neighbour) =>
            !cell.IsRemark && !spelling.Labels(cell) && !keywords.Contains(cell.Text)
                && (!TableWords.IsRowLabel(cell.Text) || (cell.Text == "0" && cell.Start > neighbour.Start))
            && cell.Overlap(neighbour) >= -WidestGap
            && !(labelled && ReferenceEquals(cell, row.First));
        while (first > 0 && !cells[first].FollowsCommentMark && MayBeName(cells[first - 1], cells[first]))
        {
            first--;
        }

        while (last + 1 < cells.Length && MayBeName(cells[last + 1], cells[last]))
        {
            last++;
        }

        return cells[first..(last + 1)];
    }

    // In a padded row, "Memory address" is one heading.
    private static TableCell[] Phrases(TableRow row, Func<TableCell, bool> wanted)
    {
        TableCell[] cells = [.. row.Cells.Where(wanted)];
        return row.Kind == RowKind.Delimited || row.IsSingleSpaced
            ? cells
            : SpacedText.Join(cells, (last, i) => IsPlainWord(last) && IsPlainWord(cells[i]));
    }

    private static bool IsPlainWord(TableCell cell) =>
        cell.Text.All(c => char.IsLetter(c) || c == ' ') && !TableWords.IsAnyHeading(cell.Text);
}
