namespace LcdDrive.Formats;

/// <summary>Reads tables with a row for each common, which may be wrapped into stacked blocks.</summary>
internal static class CommonsAsRows
{
    private const int RowsSearched = 5;

    /// <summary>Adds the pins and returns the lines that held them; null if the table is not of this kind.</summary>
    public static HashSet<int>? Read(List<TableRow> rows, CommonSpelling spelling, PinList pins)
    {
        List<List<int>> blocks = Blocks(rows, spelling);
        var used = new HashSet<int>();
        bool pinsBelow = false;
        for (int b = 0; b < blocks.Count; b++)
        {
            List<int> block = blocks[b];
            TableRow first = rows[block[0]];
            int above = block[0] - (b == 0 ? 0 : blocks[b - 1][^1] + 1), below = (b + 1 < blocks.Count ? blocks[b + 1][0] : rows.Count) - block[^1] - 1;
            TableRow? labels = pinsBelow ? null : PinRow(Near(block[0], -1, above), first, spelling.NeedsPinHeading);
            if (labels is null && (pinsBelow || used.Count == 0))
            {
                labels = PinRow(Near(block[^1], 1, below), first, needsHeading: true);
                pinsBelow = labels is not null;
            }

            if (labels is not null)
            {
                ReadBlock(labels, [.. block.Select(i => rows[i])], spelling, pins);
                used.UnionWith(block.Select(i => rows[i].Line).Append(labels.Line));
            }
            else if (used.Count > 0)
            {
                throw pins.Input.Error(first.Line, $"{InputText.Quote(first.FirstWord)} starts the commons again with no row of pins above it. Is a common listed twice?");
            }
        }

        return used.Count > 0 ? used : null;

        IEnumerable<TableRow> Near(int index, int step, int count) => Enumerable.Range(1, Math.Min(count, RowsSearched)).Select(n => rows[index + (step * n)]);
    }

    // A block ends where a common comes again, or at another row of pins.
    private static List<List<int>> Blocks(List<TableRow> rows, CommonSpelling spelling)
    {
        var blocks = new List<List<int>>();
        var seen = new HashSet<int>();
        for (int i = 0; i < rows.Count; i++)
        {
            TableRow row = rows[i];
            if (spelling.Read(row.FirstWord) is { } common && !row.IsNote)
            {
                if (seen.Count == 0 || !seen.Add(common))
                {
                    blocks.Add([]);
                    seen = [common];
                }

                blocks[^1].Add(i);
            }
            else if (seen.Count > 0 && TableWords.PinRank(row.FirstWord) > 2 && HoldsLabels(row))
            {
                seen = [];
            }
        }

        return blocks;
    }

    private static TableRow? PinRow(IEnumerable<TableRow> nearestFirst, TableRow common, bool needsHeading) =>
        nearestFirst
            .Where(row => !row.IsNote && HoldsLabels(row) && (!needsHeading || TableWords.PinRank(row.FirstWord) > 0))
            .Select(row => AlignedText.AsHeadings(row, startsTooLate: PinLabel.IsUsual(row.FirstWord)))
            .OrderByDescending(row => common.Under(row) is not null && !common.IsShorterThan(row.Width))
            .ThenByDescending(row => TableWords.PinRank(row.FirstWord))
            .FirstOrDefault();

    private static bool HoldsLabels(TableRow row)
    {
        string[] cells = [.. row.Texts.Skip(row.FirstColumn + (PinLabel.IsUsual(row.FirstWord) ? 0 : 1)).Where(text => !TableWords.IsNothing(text))];
        return row.Width > 1 && cells.Length > 0 && 2 * cells.Count(PinLabel.IsUsual) >= cells.Length;
    }

    private static void ReadBlock(TableRow labels, TableRow[] commons, CommonSpelling spelling, PinList pins)
    {
        TableRow[] rows = [.. commons.Select(row => row.Under(labels) is { } fitted && !row.IsShorterThan(labels.Width) ? fitted : throw pins.Input.Error(row.Line, row.Ragged(labels)))];
        int first = rows[0].FirstColumn;
        if (Array.Find(rows, row => row.FirstColumn != first || spelling.Read(row.FirstWord) is null) is { } shifted)
        {
            throw pins.Input.Error(shifted.Line, Invariant($"{InputText.Quote(shifted.FirstWord)} is not in the same column as the common on line {rows[0].Line}."));
        }

        if (PinLabel.IsNumber(labels[first]))
        {
            throw pins.Input.Error(labels.Line, $"Pin {labels[first]} stands above the names of the commons. Start this row with the heading PIN.");
        }

        int width = Math.Max(labels.Width, rows.Max(row => row.Width));
        for (int column = first + 1; column < width; column++)
        {
            string label = labels[column];
            PinCell[] cells = [.. rows.Select(row => new PinCell(spelling.Read(row.FirstWord).GetValueOrDefault(), row.FirstWord, row.Line, row[column], row.Line))];
            bool aside = !PinLabel.IsUsual(label)
                && (TableWords.IsExtraHeading(label) || TableWords.PinRank(label) > 0 || cells.All(cell => TableWords.IsNothing(cell.Name) || cell.Name.Contains(' ') || PinLabel.IsNumber(cell.Name)));
            if (!aside)
            {
                pins.Add(label, labels.Line, cells);
            }
        }
    }
}
