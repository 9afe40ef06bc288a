namespace LcdDrive.Formats;

/// <summary>
/// Finds the pin table in a text. Each step has a class:
/// <list type="number">
/// <item><see cref="TableCut"/> cuts the text into cells in every likely way, and <see cref="StrokeNames"/> marks the strokes.</item>
/// <item><see cref="TableRegion"/> gathers the rows of strokes, and <see cref="Sheet"/> lines them up in columns.</item>
/// <item><see cref="GridFinder"/> looks round them for the commons, and <see cref="PinFinder"/> for the pins.</item>
/// <item><see cref="CrossingList"/> tries the rows as a list of elements instead, and <see cref="ListedText"/> as a list for each pin.</item>
/// <item><see cref="Leftovers"/> accounts for the names that were not read.</item>
/// <item>The <see cref="TableReading"/> that explains most is kept, and <see cref="PinList"/> checks it and makes the glass.</item>
/// </list>
/// </summary>
internal static class TableScanner
{
    private const string NotFound =
        "No pin table was found. It needs a grid of names such as 1A and 1B, best with labels such as PIN, COM0, COM1 "
        + "along its top or down its left side, or Pin and Segment for static glass.";

    public static PinList Scan(InputText input)
    {
        string text = Tidy(input.Text);

        // Comments are left out, unless the table or its labels are in one.
        List<TableFault> obstacles = [];
        TableReading? best = BestReading(PastedText.WithoutComments(text), obstacles);
        if (best is not { IsLabelled: true } && PastedText.HasComments(text))
        {
            TableReading? commented = BestReading(PastedText.WithoutCommentMarks(text), obstacles);
            best = commented?.Score > (best?.Score ?? 0) ? commented : best;
        }

        best = OrIndented(best, text);
        best = OrListedPins(best, PastedText.WithoutCommentMarks(text));
        if (best is not { IsLabelled: true } && obstacles is [var obstacle, ..])
        {
            throw input.Error(obstacle.Line, obstacle.Reason);
        }

        if (best is null)
        {
            throw input.Error(null, NotFound);
        }

        return best.Fault is { } fault ? throw input.Error(fault.Line, fault.Reason) : new PinList(input, best);
    }

    private static string Tidy(string text)
    {
        text = PastedText.Fold(text);
        text = PastedText.WithoutLineNumbers(text);
        text = MarkupText.WithBars(text);
        text = PastedText.WithoutMarginMark(text);
        text = PastedText.WithoutDoubleSpacing(text);
        return Drawings.Without(text);
    }

    private static TableReading? OrIndented(TableReading? asPasted, string text)
    {
        if (asPasted is { IsBeyondDoubt: true })
        {
            return asPasted;
        }

        TableReading? indented = LostIndent.Restore(text)
            .Select(restored => BestReading(PastedText.WithoutComments(restored), []))
            .Where(reading => reading is { IsLabelled: true, Fault: null } && reading.Score > (asPasted?.Score ?? 0))
            .MaxBy(reading => reading!.Score);
        indented?.Note(LostIndent.Note);
        return indented ?? asPasted;
    }

    // Lists among code and prose form no grid, and whatever was taken for one explains fewer of their strokes.
    private static TableReading? OrListedPins(TableReading? grid, string text)
    {
        bool labelsCommons = grid is { CommonsGuess: null } && grid.Pins.Exists(pin => pin.Cells.Length > 1);
        bool hasLists = grid is { Fault: null, IsLabelled: true } && ListedCells.CountCommons(grid.Pins) is not null;
        if (labelsCommons || hasLists || TableReading.OfListedPins(text) is not { } listed)
        {
            return grid;
        }

        int inGrid = grid?.Pins.Sum(pin => pin.Names.Count(name => name.IsStroke)) ?? 0;
        int inLists = listed.Pins.SelectMany(pin => pin.Names)
            .SelectMany(list => ListedCells.Split(list.Text))
            .Count(new StrokeNames(text).Contains);

        // The grid may have taken the same lists in the same order, and only missed their labels.
        bool addsLabels = grid is { Pins: [{ Label: null, Cells: [{ Common.Text: "COM0" } first, .., var last] }, ..] }
            && first.Name.Line == last.Name.Line;
        return inLists > inGrid || (inLists == inGrid && addsLabels) ? listed : grid;
    }

    private static TableReading? BestReading(string text, List<TableFault> obstacles)
    {
        TableReading? best = null;
        foreach (TableCut cut in TableCut.All(text, new StrokeNames(text)))
        {
            if ((cut.Obstacle ?? cut.FindOverlongRow()) is { } obstacle)
            {
                obstacles.Add(obstacle);
                continue;
            }

            best = CommonSpelling.All.Where(spelling => MayUse(cut, spelling))
                .Select(spelling => TableReading.Of(cut, spelling))
                .Prepend(best)
                .Append(TableReading.OfList(cut))
                .MaxBy(reading => reading?.Score);

            // A looser cut could only find more by breaking up cells that are whole.
            if (best is { IsBeyondDoubt: true })
            {
                break;
            }
        }

        return best;
    }

    // The usual spelling is always tried, since it also finds a table with no labels.
    private static bool MayUse(TableCut cut, CommonSpelling spelling) =>
        !cut.IsList && (spelling == CommonSpelling.Numbered || cut.Rows.Any(row => row.Words.Any(spelling.Labels)));
}
