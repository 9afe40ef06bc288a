using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>Tries each format, spelling and layout in turn, and keeps to the first under which the text has a table.</summary>
internal static partial class TableScanner
{
    public static PinList Scan(InputText input)
    {
        string text = TableSplitter.Fold(input.Text);

        // The whole table may sit in a source file's comment.
        return Find(input, text)
            ?? (Margin().IsMatch(text) ? Find(input, Margin().Replace(text, margin => new string(' ', margin.Length))) : null)
            ?? throw input.Error(null, "No pin table was found. It needs headings such as PIN, COM0, COM1 along its top or down its left side, or Pin and Segment for static glass, and at least one pin.");
    }

    private static PinList? Find(InputText input, string text)
    {
        char? separator = TableSplitter.FindSeparator(text);
        try
        {
            return Find(input, TableSplitter.Split(input, text, separator));
        }
        catch (InputFileException) when (separator == '\t')
        {
            if (FindPaddedWithTabs(input, text) is { } pins)
            {
                return pins;
            }

            throw;
        }
    }

    // The width of a tab is unknown, so only full rows can be trusted.
    private static PinList? FindPaddedWithTabs(InputText input, string text)
    {
        try
        {
            return Find(input, AlignedText.Split(text, RowKind.Words));
        }
        catch (InputFileException)
        {
            return null;
        }
    }

    private static PinList? Find(InputText input, List<TableRow> rows)
    {
        foreach (CommonSpelling spelling in CommonSpelling.All)
        {
            var pins = new PinList(input, spelling);
            if ((CommonsAsColumns.Read(rows, spelling, pins) ?? CommonsAsRows.Read(rows, spelling, pins)) is not { } used)
            {
                continue;
            }

            // Skipping a title or a note is right; skipping a row of strokes would be a misread.
            return rows.Find(row => !used.Contains(row.Line) && row.IsMostlyStrokes) is { } stray
                ? throw input.Error(stray.Line, $"The row that starts {InputText.Quote(stray.FirstWord)} names strokes but is not part of the table. Give it a pin and a common, or start it with # to leave it out.")
                : pins;
        }

        return null;
    }

    [GeneratedRegex(@"^[ \t]*(?://+|/?\*|[#>;])", RegexOptions.Multiline)]
    private static partial Regex Margin();
}
