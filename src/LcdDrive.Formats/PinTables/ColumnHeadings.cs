namespace LcdDrive.Formats;

/// <summary>A row of headings with commons across it, sorted into the blocks that stand side by side.</summary>
internal sealed record ColumnHeadings(TableRow Row, ColumnHeadings.Block[] Blocks)
{
    private const int RowsSampled = 4;

    /// <summary>Null if that row is not a row of headings.</summary>
    public static ColumnHeadings? Find(List<TableRow> rows, int index, CommonSpelling spelling)
    {
        TableRow row = rows[index];
        if (row.Width < 2 || !Array.Exists(row.Cells, cell => spelling.Read(cell.Text) is not null) || row.IsNote)
        {
            return null;
        }

        string[] others = [.. row.Texts.Where(text => text.Length > 0 && spelling.Read(text) is null)];
        int commons = row.Texts.Select(spelling.Read).OfType<int>().Distinct().Count();
        bool pinsNamed = others.Any(text => TableWords.PinRank(text) > 0), commonFirst = spelling.Read(row.FirstWord) is not null;
        bool plausible = pinsNamed || (!spelling.NeedsPinHeading && (commons > 1 || (!commonFirst && others.Length == 1 && spelling != CommonSpelling.Short)));
        if (!plausible || others.Any(text => TableWords.IsStroke(text) || PinLabel.IsNumber(text)) || others.Count(PinLabel.IsUsual) > (pinsNamed ? others.Length / 2 : 0))
        {
            return null;
        }

        row = AlignedText.AsHeadings(row, startsTooLate: commonFirst && !pinsNamed);
        List<List<int>> groups = [[]];
        var seen = new HashSet<int>();
        for (int column = 0; column < row.Width; column++)
        {
            if (spelling.Read(row[column]) is { } common)
            {
                if (!seen.Add(common))
                {
                    groups.Add([]);
                    seen = [common];
                }

                groups[^1].Add(column);
            }
        }

        TableRow[] below = [.. rows.Skip(index + 1).Take(RowsSampled).Select(next => next.Under(row) ?? next)];
        return new ColumnHeadings(row, [.. groups.Select((group, g) => new Block(PinColumn(row, below, groups, g, spelling), [.. group]))]);
    }

    private static int PinColumn(TableRow row, TableRow[] below, List<List<int>> groups, int g, CommonSpelling spelling)
    {
        // Pins stand before their commons, unless the table starts with a common. A lone block may have them anywhere.
        (int from, int to) = groups.Count == 1 ? (0, row.Width)
            : groups[0][0] > 0 ? (g == 0 ? 0 : groups[g - 1][^1] + 1, groups[g][0])
            : (groups[g][^1] + 1, g + 1 < groups.Count ? groups[g + 1][0] : row.Width);
        return Enumerable.Range(from, to - from)
            .Where(column => spelling.Read(row[column]) is null)
            .Select(column => (column, rank: TableWords.PinRank(row[column]), numbered: below.Any(next => PinLabel.IsUsual(next[column]))))
            .Where(c => c.rank > 0 || c.numbered)
            .OrderByDescending(c => c.rank)
            .Select(c => c.column)
            .FirstOrDefault(-1);
    }

    /// <summary>The column of a block's pins, -1 if it has none, and the columns of its commons.</summary>
    internal sealed record Block(int Pin, int[] Commons)
    {
        public int Start => Math.Min(Pin, Commons[0]);
    }
}
