namespace LcdDrive.Formats;

/// <summary>A stretch of the text that holds one grid of names, and the rows of labels that were found over it.</summary>
internal sealed class TableRegion
{
    private readonly CommonSpelling _spelling;
    private TableRow? _lastGridRow;

    private TableRegion(CommonSpelling spelling) => _spelling = spelling;

    public List<TableHeading> Headings { get; private set; } = [];

    /// <summary>Every row, the headings too.</summary>
    public List<TableRow> Rows { get; } = [];

    /// <summary>The rows that are surely of the grid.</summary>
    public IEnumerable<TableRow> StrokeRows => Rows.Where(row => row.Strokes > 0 && !Headings.Exists(heading => heading.Row == row));

    /// <summary>Parts the rows wherever labels come after names.</summary>
    public static List<TableRegion> Split(IReadOnlyList<TableRow> rows, CommonSpelling spelling)
    {
        List<TableRegion> regions = [new(spelling)];
        foreach (TableRow row in rows)
        {
            if (TableHeading.Of(row, spelling) is { } heading && regions[^1].Accepts(heading))
            {
                if (regions[^1]._lastGridRow is not null)
                {
                    regions.Add(new TableRegion(spelling));
                }

                regions[^1].AddHeading(heading);
            }
            else if (regions[^1].IsGridRow(row))
            {
                regions[^1]._lastGridRow = row;
            }

            regions[^1].Rows.Add(row);
        }

        TakeHeadingsFromBelow(regions);
        return regions.FindAll(region => region._lastGridRow is not null);
    }

    // Names with nothing over them at the start, and labels with nothing under them at the end.
    private static void TakeHeadingsFromBelow(List<TableRegion> regions)
    {
        if (regions is [{ Headings: [] }, .., { _lastGridRow: null } last]
            && last.Headings.Exists(heading => heading.OfCommons || heading.PinRank > 0 || heading.ListsSegments))
        {
            foreach ((TableRegion above, TableRegion below) in regions.Zip(regions.Skip(1)))
            {
                above.Headings = [.. below.Headings];
            }
        }
    }

    private void AddHeading(TableHeading heading)
    {
        // Only the nearest few can be the grid's, and each is tried against all of its rows.
        const int MostTried = 8;
        Headings = [.. Headings.TakeLast(MostTried - 1), heading];
    }

    // A row of the grid may look like labels: its icons may be S1 S2 S3 or LINE, or it may be a common's own pin.
    private bool Accepts(TableHeading heading)
    {
        TableRow row = heading.Row;
        int commons = row.Words.Select(word => _spelling.Read(word.Text)).OfType<int>().Distinct().Count();
        bool isOneCommonsRow = _spelling.Labels(row.First) && commons == 1;
        if (isOneCommonsRow && Headings.Exists(other => !other.OfCommons && other.PinRank > 0))
        {
            return false;
        }

        // Straight under names, a label or two among other words are a pin's own, or icons.
        bool mostlyWords = 2 * row.Words.Count(word => word.IsLabel) <= row.Words.Length;
        if (_lastGridRow is not null && !row.FollowsGap && heading is { OfCommons: false, PinRank: 0 } && mostlyWords)
        {
            return false;
        }

        bool underCommons = Headings.Exists(other => other.OfCommons) && (_lastGridRow is null || !IsLedByCommon(_lastGridRow));
        if (!underCommons)
        {
            return true;
        }

        bool ledByPin = row.First.IsLabel && !_spelling.Labels(row.First);
        if (!heading.OfCommons)
        {
            return _lastGridRow is null && !row.First.IsLabel;
        }

        return row.Words.Count(_spelling.Labels) > 1
            ? !(ledByPin && row.Words.Any(word => word.IsNothing))
            : heading.PinRank > 0 && !ledByPin;
    }

    private bool IsGridRow(TableRow row)
    {
        if (row.IsNote || row.Strokes > 0)
        {
            return !row.IsNote;
        }

        // A block may hold nothing but icons.
        bool ledByPin = row.Words.Length > 1 || row.Width > 1;
        return Headings.Exists(heading => heading.OfCommons ? ledByPin && !IsLedByCommon(row) && IsPinLike(row) : IsLedByCommon(row));
    }

    private static bool IsPinLike(TableRow row) => row.First.IsLabel || row.Kind == RowKind.Delimited;

    private bool IsLedByCommon(TableRow row) =>
        _spelling.LabelOf(row) is { } label && !row.Cells.Any(cell => cell.IsStroke && cell.Start < label.Start)
            && !IsUnderItsHeading(label);

    // That makes it the common's own pin, and no label of the row.
    private bool IsUnderItsHeading(TableCell label) => Headings.Where(heading => heading.OfCommons).SelectMany(heading => heading.Row.Words)
        .Any(word => word.Overlap(label) > 0 && _spelling.Read(word.Text) == _spelling.Read(label.Text));
}
