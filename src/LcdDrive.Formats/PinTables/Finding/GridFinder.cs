namespace LcdDrive.Formats;

/// <summary>Looks round a sheet's names for the commons' labels, and so learns which way the table runs.</summary>
internal static class GridFinder
{
    private const int BitsInAByte = 8;
    private const int CommonsOfANibble = 4;

    /// <summary>Null if the sheet has neither labels for its commons nor strokes.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="spelling">How the commons may be labelled.</param>
    /// <param name="above">The grid before this one in the text, if any.</param>
    public static PinGrid? Find(Sheet sheet, CommonSpelling spelling, PinGrid? above)
    {
        if (sheet.ColumnPositions.Heading is { OfCommons: true })
        {
            return Upright(sheet) with { Commons = [.. sheet.Headings.Select(heading => Label(heading, spelling))] };
        }

        int[] labelled = [.. Indexes(sheet.Rows)
            .Where(row => spelling.LabelOf(sheet.Fitted[row].Source) is not null && !IsHeading(sheet, row, spelling))];
        int strokes = sheet.Fitted.Sum(row => row.Source.Strokes);
        if (labelled.Length > 0 && 2 * labelled.Sum(row => sheet.Fitted[row].Source.Strokes) >= strokes)
        {
            return Turned(sheet, labelled, [.. labelled.Select(row => Label(spelling.LabelOf(sheet.Fitted[row].Source)!, spelling))]);
        }

        return spelling == CommonSpelling.Numbered ? Continued(sheet, above) ?? Unlabelled(sheet) : null;
    }

    // A table too wide for the page goes on underneath with new pins and strokes, and may not label its rows again.
    private static PinGrid? Continued(Sheet sheet, PinGrid? above)
    {
        if (above is not { IsTurned: true, Guess: null } || sheet.ColumnPositions.Heading is null)
        {
            return null;
        }

        int[] rows = NameRows(sheet);
        HashSet<string> read = [.. above.Rows.SelectMany(row => row.Cells).Where(cell => cell.IsStroke).Select(cell => cell.Text)];
        bool isBare = rows.All(row => sheet.Fitted[row].Left.All(cell => cell.IsNothing));
        bool isNew = !rows.Any(row => sheet.Rows[row].Any(cell => read.Contains(cell.Text)));
        return rows.Length == above.Commons.Length - 1 && isBare && isNew ? Turned(sheet, rows, above.Commons[1..]) : null;
    }

    private static bool IsHeading(Sheet sheet, int row, CommonSpelling spelling) =>
        sheet.Fitted[row].Source is { Strokes: 0 } source
        && source.Words.Select(word => spelling.Read(word.Text)).OfType<int>().Distinct().Count() > 2;

    private static PinGrid Upright(Sheet sheet) =>
        new(sheet.Headings, [], [.. sheet.Rows.Select((cells, row) => new GridRow(cells, sheet.Fitted[row].Source))]);

    // The heading row becomes the first column, and the given rows the others.
    private static PinGrid Turned(Sheet sheet, int[] rows, CommonLabel?[] commons)
    {
        TableCell corner = sheet.ColumnPositions.Left.MaxBy(cell => TableWords.PinRank(cell.Text)) ?? TableCell.Blank(sheet.ColumnPositions.Row.Line);

        // Delimited cells stand where they are put, so one past the last label is still a pin's, or an error.
        bool delimited = sheet.ColumnPositions.Row.Kind == RowKind.Delimited && sheet.ColumnPositions.Heading is not null;
        int end = delimited ? sheet.Headings.Length : sheet.End;
        GridRow[] pins = [.. Enumerable.Range(sheet.Start, end - sheet.Start)
            .Select(column => new GridRow([sheet.Headings[column], .. rows.Select(row => sheet.Rows[row][column])], null))];
        return new PinGrid([corner, .. rows.Select(row => sheet.Fitted[row].Source.First)], [null, .. commons], pins);
    }

    private static PinGrid? Unlabelled(Sheet sheet)
    {
        bool calledCommons = sheet.ColumnPositions.Heading is not null && CallsNumbersCommons(sheet);
        int[] rows = NameRows(sheet);
        if (rows.Length == 0 && !calledCommons)
        {
            return null;
        }

        (int start, int end) = Filled(sheet, rows);
        int[] columns = [.. Enumerable.Range(start, end - start)];
        TableCell[][] across = [.. rows.Select(row => sheet.Rows[row][start..end])];
        TableCell[][] down = [.. columns.Select(column => rows.Select(row => sheet.Rows[row][column]).ToArray())];
        CommonLabel?[]? ownPins = OverOwnPins(sheet, columns);
        bool rowsLookLikePins = columns.Length <= CommonsOfANibble && rows.All(row => sheet.Rows[row][..start].Any(cell => cell.IsLabel));
        if (ownPins is null && !ColumnsAreCommons(across, down, calledCommons || rowsLookLikePins))
        {
            TableCell[] labels = [.. rows.Select(row => sheet.Start > 0
                ? sheet.Rows[row][sheet.Start - 1]
                : TableCell.Blank(sheet.Rows[row][0].Line))];
            CommonLabel?[]? numbers = Numbered(labels);
            CommonLabel?[] inOrder = [.. labels.Select((label, i) => new CommonLabel(i, Phrase.Common(i), label.Line))];
            return Turned(sheet, rows, numbers ?? inOrder) with { Guess = Guess("row", "top", numbers) };
        }

        CommonLabel?[]? headed = Numbered(sheet.Headings[start..end]) ?? FromLowestBit(sheet, rows[0], columns.Length);
        CommonLabel?[] commons = ownPins ?? headed ?? InOrder(down);
        string? guess = ownPins is not null || (headed is not null && calledCommons) ? null : Guess("column", "left", headed);
        if (guess is not null && commons.Max(common => common?.Number + 1) == BitsInAByte && !NamesPins(sheet, rows))
        {
            commons = [.. commons.Select(common => common is null ? null : common with { Number = common.Number % CommonsOfANibble })];
            guess = "No commons are labelled, so each row of eight names is taken as a byte that holds two pins of four commons. "
                + "Head the columns COM0, COM1 and so on to be sure.";
        }

        CommonLabel?[] withMargins = [.. new CommonLabel?[start], .. commons, .. new CommonLabel?[sheet.Headings.Length - end]];
        return Upright(sheet) with { Commons = withMargins, Guess = guess };
    }

    // With no heading over it, a column of dashes at the grid's edge is punctuation, as in "5 - 1A".
    private static (int Start, int End) Filled(Sheet sheet, int[] rows)
    {
        bool IsFilled(int column) => sheet.ColumnPositions.Heading is not null || rows.Any(row => !sheet.Rows[row][column].IsNothing);
        int[] filled = [.. Enumerable.Range(sheet.Start, sheet.End - sheet.Start).Where(IsFilled)];
        return filled.Length > 0 ? (filled[0], filled[^1] + 1) : (sheet.Start, sheet.End);
    }

    // As against addresses, or nothing.
    private static bool NamesPins(Sheet sheet, int[] rows) =>
        sheet.ColumnPositions.Left.Any(heading => TableWords.PinRank(heading.Text) > 0)
        || sheet.Rows[rows[0]][..sheet.Start].Any(cell => cell.IsLabel
            && PinLabel.Of(cell.Text) is { HasPlainPrefix: true, Prefix.Length: > 0 });

    // A corner such as SEG\COM, or a lone COM in the row above.
    private static bool CallsNumbersCommons(Sheet sheet) =>
        sheet.ColumnPositions.Left is [.., var corner] && TableWords.IsCornerBeforeCommons(corner.Text)
        || (sheet.Above is { Words: [var only] } && TableWords.IsCornerBeforeCommons(only.Text));

    // The rows with strokes, and the rows of icons that adjoin them.
    private static int[] NameRows(Sheet sheet)
    {
        FittedRow[] rows = sheet.Fitted;
        bool[] isNames = [.. rows.Select(row => row.Source.Strokes > 0)];
        bool HoldsIcons(int row) => rows[row].Fits
            && 2 * rows[row].Cells.Count(cell => cell.Text.Length > 0 && !cell.IsRemark) > rows[row].Cells.Length;
        for (int row = 1; row < rows.Length; row++)
        {
            isNames[row] |= isNames[row - 1] && !rows[row].Source.FollowsGap && HoldsIcons(row);
        }

        for (int row = rows.Length - 2; row >= 0; row--)
        {
            isNames[row] |= isNames[row + 1] && HoldsIcons(row) && rows[row].Left.Length == rows[row + 1].Left.Length;
        }

        return [.. Indexes(rows).Where(row => isNames[row])];
    }

    // A common runs through every digit, while a pin serves one or two. Failing that and the labels, glass has fewer commons than pins.
    private static bool ColumnsAreCommons(TableCell[][] rows, TableCell[][] columns, bool labelsSaySo)
    {
        double digitsInAColumn = MeanDigits(columns);
        double digitsInARow = MeanDigits(rows);
        return digitsInAColumn == digitsInARow ? labelsSaySo || columns.Length <= rows.Length : digitsInAColumn > digitsInARow;
    }

    private static double MeanDigits(TableCell[][] lines) => lines
        .Select(line => line.Where(cell => cell.IsStroke).Select(cell => StrokeNames.DigitOf(cell.Text)).Distinct().Count())
        .Where(digits => digits > 0)
        .DefaultIfEmpty()
        .Average();

    // Each common's own pin names it in its column, and so they form a staircase.
    private static CommonLabel?[]? OverOwnPins(Sheet sheet, int[] columns)
    {
        CommonLabel[][] named = [.. columns.Select(column => sheet.Rows
            .Select(row => Label(row[column], CommonSpelling.Numbered))
            .OfType<CommonLabel>()
            .DistinctBy(label => label.Number)
            .ToArray())];
        return columns.Length > 1 && named.All(labels => labels.Length == 1) ? [.. named.Select(labels => labels[0])] : null;
    }

    // 3 2 1 0, bit3 bit2 bit1 bit0 or the masks 0x8 0x4 0x2 0x1: numbers without a gap, which may start again for another block.
    private static CommonLabel?[]? Numbered(TableCell[] labels)
    {
        string[] masks = [.. labels.Select(label => label.Text).Where(PinLabel.IsHex).Distinct().OrderBy(mask => mask.Length)
            .ThenBy(mask => mask, StringComparer.Ordinal)];
        int NumberOf(TableCell label) => PinLabel.IsHex(label.Text) ? Array.IndexOf(masks, label.Text) : PinLabel.Of(label.Text).Number;
        CommonLabel[] commons = [.. labels.Where(label => label.IsLabel)
            .Select(label => new CommonLabel(NumberOf(label), label.Text, label.Line))];
        int[] numbers = [.. commons.Select(common => common.Number).Distinct().Order()];
        bool gapless = numbers is [0 or 1, ..] && numbers[^1] - numbers[0] + 1 == numbers.Length;
        return gapless && commons.Length == labels.Length ? commons : null;
    }

    // MSB at the left or LSB at the right, in or over the first row, numbers the columns as bits.
    private static CommonLabel?[]? FromLowestBit(Sheet sheet, int firstRow, int columns)
    {
        TableRow first = sheet.Fitted[firstRow].Source;
        TableRow? over = firstRow > 0 ? sheet.Fitted[firstRow - 1].Source : null;
        static bool SaysSo(TableRow? row) => row?.Words is [{ Text: "MSB" }, _, ..] or [.., _, { Text: "LSB" }];
        return SaysSo(first) || SaysSo(over)
            ? [.. Enumerable.Range(0, columns).Reverse().Select(bit => new CommonLabel(bit, Invariant($"bit{bit}"), first.Line))]
            : null;
    }

    // A column of pins among the names starts another block.
    private static CommonLabel?[] InOrder(TableCell[][] columns)
    {
        var commons = new CommonLabel?[columns.Length];
        int next = 0;

        // As in "1A - 1F - 1E - 1D".
        bool dashesPart = columns.Length > CommonsOfANibble
            && columns.Where((_, i) => i % 2 == 1).All(column => column.All(cell => cell.IsNothing));
        foreach ((int i, TableCell[] column) in columns.Index().Where(column => !dashesPart || column.Index % 2 == 0))
        {
            bool holdsPins = column.All(cell => cell.Text.Length == 0 || TableWords.IsRowLabel(cell.Text))
                && column.Any(cell => cell.IsLabel);
            commons[i] = holdsPins ? null : new CommonLabel(next, Phrase.Common(next), column[0].Line);
            next = holdsPins ? 0 : next + 1;
        }

        return commons;
    }

    private static string Guess(string direction, string side, CommonLabel?[]? numbers)
    {
        string labels = Phrase.List((numbers ?? []).Select(label => label!.Text).Distinct());
        string guess = numbers is null
            ? $"No commons are labelled, so each {direction} of names is taken as one, in order from COM0 at the {side}."
            : $"No commons are labelled, so the {direction}s marked {labels} are taken as the commons.";
        return guess + " Label them COM0, COM1 and so on to be sure.";
    }

    private static CommonLabel? Label(TableCell cell, CommonSpelling spelling) =>
        spelling.Read(cell.Text) is { } number ? new CommonLabel(number, cell.Text, cell.Line) : null;

    private static IEnumerable<int> Indexes<T>(T[] items) => Enumerable.Range(0, items.Length);
}
