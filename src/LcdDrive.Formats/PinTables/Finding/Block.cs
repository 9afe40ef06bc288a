namespace LcdDrive.Formats;

/// <summary>The columns of a grid that hold each common once, and the column beside them that labels their pins.</summary>
/// <param name="Columns">The commons' columns.</param>
/// <param name="PinColumn">Null if the pins have no labels.</param>
internal sealed record Block(int[] Columns, int? PinColumn)
{
    /// <summary>Another column that could as well have been the pins'.</summary>
    public int? Rival { get; private init; }

    /// <summary>A new block starts wherever a common comes again.</summary>
    public static Block[] Find(PinGrid grid)
    {
        List<List<int>> groups = [];
        HashSet<int> seen = [];
        foreach ((int column, CommonLabel? common) in grid.Commons.Index().Where(column => column.Item is not null))
        {
            if (groups.Count == 0 || seen.Contains(common!.Number))
            {
                groups.Add([]);
                seen.Clear();
            }

            seen.Add(common!.Number);
            groups[^1].Add(column);
        }

        return [.. groups.Select((columns, i) => WithPins(grid, [.. columns], Beside(groups, i, grid)))];
    }

    public static string RivalNote(string label, string rival) =>
        $"No column is headed PIN, so the pins are taken to be the labels such as {InputText.Quote(label)}, "
        + $"not those such as {InputText.Quote(rival)}.";

    public IEnumerable<TableCell> CellsOf(GridRow row) => Columns.Select(column => row.Cells[column]);

    // Pins stand before their commons, unless the table starts with a common or only its end speaks of pins.
    // A lone block may have them anywhere.
    private static IEnumerable<int> Beside(List<List<int>> groups, int i, PinGrid grid)
    {
        int width = grid.Commons.Length;
        bool HeadsPins(TableCell heading) => TableWords.PinRank(heading.Text) > 0;
        bool pinsAfter = groups[0][0] == 0
            || (!grid.Headings[..groups[0][0]].Any(HeadsPins) && grid.Headings[groups[^1][^1]..].Any(HeadsPins));
        int from = i == 0 ? 0 : groups[i - 1][^1] + 1;
        int to = i + 1 < groups.Count ? groups[i + 1][0] : width;
        if (groups.Count > 1 && !pinsAfter)
        {
            to = groups[i][0];
        }
        else if (groups.Count > 1)
        {
            from = groups[i][^1] + 1;
        }

        return Enumerable.Range(from, to - from).Except(groups[i]);
    }

    private static Block WithPins(PinGrid grid, int[] columns, IEnumerable<int> beside)
    {
        GridRow[] named = [.. grid.Rows.Where(row => columns.Any(column => row.Cells[column].IsStroke))];
        int[] best = [.. beside
            .Where(column => Rank(grid, column) > 0
                ? grid.Rows.Any(row => row.Cells[column].Text.Length > 0)
                : HoldsLabels(grid, named, column))
            .OrderByDescending(column => Rank(grid, column))
            .ThenBy(column => named.Any(row => PinLabel.IsHex(row.Cells[column].Text)))
            .Take(2)];
        int? rival = best.Length > 1 && Rank(grid, best[0]) == 0 ? best[1] : null;
        return new Block(columns, best.Length > 0 ? best[0] : null) { Rival = rival };
    }

    private static int Rank(PinGrid grid, int column) => TableWords.PinRank(grid.Headings[column].Text);

    // With no heading to say so, nearly every row must have a label of its own.
    private static bool HoldsLabels(PinGrid grid, GridRow[] named, int column)
    {
        const double LeastShare = 0.6;
        int labels = (named.Length > 0 ? named : grid.Rows)
            .Select(row => row.Cells[column])
            .Where(cell => cell.IsLabel)
            .DistinctBy(cell => cell.Text)
            .Count();
        return labels > LeastShare * named.Length;
    }
}
