namespace LcdDrive.Formats;

/// <summary>Matches the words of an aligned row with their headings: by position where they line up, and else by count.</summary>
internal static class ColumnFitter
{
    public static TableRow? Fit(TableRow row, TableRow headings)
    {
        TableCell[] words = row.Cells, phrases = AlignedText.Join(words, (_, _) => true), columns = headings.Cells;
        TableCell[]? counted = words.Length == columns.Length ? words : phrases.Length == columns.Length ? phrases : null;
        TableCell[]? cells = row.Kind == RowKind.Words
            ? counted
            : (phrases.Length > 1 ? Place(phrases, columns) : null) ?? counted ?? Place(words, columns) ?? Place(AlignedText.Join(words, AreText), columns)
                ?? (phrases.Length == words.Length ? PlaceNearest(words, columns) : null);
        return cells is null ? null : new TableRow(row.Line, cells, row.Kind);
    }

    // One space may part two strokes in one place and the words of LOW BAT in another.
    private static bool AreText(TableCell[] words, int i) => words[i - 1].Text.All(char.IsLetter) && !TableWords.IsStroke(words[i].Text);

    private static TableCell[]? Place(TableCell[] cells, TableCell[] columns)
    {
        var placed = new List<TableCell>();
        foreach (TableCell cell in cells)
        {
            while (placed.Count < columns.Length && columns[placed.Count].End <= cell.Start)
            {
                placed.Add(new TableCell(""));
            }

            int column = placed.Count;
            if (column == columns.Length || !LinesUp(cell, columns[column]) || Touches(cell, columns, column - 1) || Touches(cell, columns, column + 1))
            {
                return null;
            }

            placed.Add(cell);
        }

        return [.. placed];
    }

    // Centred headings miss short cells that are aligned left, and the reverse.
    private static TableCell[]? PlaceNearest(TableCell[] cells, TableCell[] columns)
    {
        var placed = new List<TableCell>();
        int column = 0;
        foreach (TableCell cell in cells)
        {
            int Distance(int to) => (uint)to < (uint)columns.Length ? Math.Abs(cell.Start + cell.End - columns[to].Start - columns[to].End) : int.MaxValue;
            while (Distance(column + 1) < Distance(column))
            {
                column++;
            }

            if (column < placed.Count || Overlap(cell, columns[column]) < -1 || 2 * Distance(column) >= Math.Min(Distance(column - 1), Distance(column + 1)))
            {
                return null;
            }

            placed.AddRange([.. Enumerable.Repeat(new TableCell(""), column - placed.Count), cell]);
        }

        return [.. placed];
    }

    // The narrower of the two may stick out by one character.
    private static bool LinesUp(TableCell cell, TableCell heading) =>
        Overlap(cell, heading) >= Math.Max(1, Math.Min(cell.End - cell.Start, heading.End - heading.Start) - 1);

    private static bool Touches(TableCell cell, TableCell[] columns, int column) => (uint)column < (uint)columns.Length && Overlap(cell, columns[column]) > 0;

    private static int Overlap(TableCell a, TableCell b) => Math.Min(a.End, b.End) - Math.Max(a.Start, b.Start);
}
