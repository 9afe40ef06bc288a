using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>Tries each format, spelling and layout in turn, and keeps to the first under which the text has a table.</summary>
internal static partial class TableScanner
{
    public static PinList Scan(InputText input)
    {
        string text = CommonNumbers().Replace(TableSplitter.Fold(input.Text), row => row.Groups[1].Value + string.Concat(row.Groups[2].Captures.Select(cell => $"{cell.Value[0]}COM{cell.Value[1..].Trim()}")));

        // Comments are left out, unless the table itself is in one.
        return Find(input, Comment().Replace(text, ""))
            ?? (Comment().IsMatch(text) ? Find(input, Comment().Replace(text, Uncommented)) : null)
            ?? throw input.Error(null, "No pin table was found. It needs headings such as PIN, COM0, COM1 along its top or down its left side, or Pin and Segment for static glass, and at least one pin.");
    }

    // Spaces take the opening mark's place, so that aligned text stays aligned.
    private static string Uncommented(Match line) =>
        line.Groups[1].Value.PadLeft(line.Length) is var text && text.AsSpan().TrimEnd().EndsWith("*/") ? text.TrimEnd()[..^2] : text;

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

    // A corner such as SEG\COM, or a lone COM in the row above, says that the bare numbers beside it are commons.
    [GeneratedRegex(@"^([| ]{0,4}(?:SEG|PIN) ?[/\\] ?COM *|(?<=^[,;\t| ]{0,40}(?:COM|COMMONS?)[,;\t| ]{0,200}\n)[| ]{0,4}(?:SEG|PIN) *)([,;\t|] *[0-9]{1,2} *)+(?=[,;\t| ]*$)", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CommonNumbers();

    // A # may also be the heading of the pins, or start a spreadsheet's #REF! or #N/A.
    [GeneratedRegex(@"^ *(?://+|/\*+|[*>](?=\s)|#(?![,;\t]|N/A|[A-Z/0]{3,8}[!?]))(.*)", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
