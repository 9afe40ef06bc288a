using System.Text;
using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>Finds out what separates a table's cells, and cuts it into rows.</summary>
internal static partial class TableSplitter
{
    private const int RowsSampled = 4;

    /// <summary>Replaces the look-alikes that come from PDFs, web pages and East Asian keyboards with plain characters.</summary>
    public static string Fold(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                < 0x80 => plain.Append((char)rune.Value),
                0xAD or 0x200B or 0x200E or 0x200F or 0x2060 => plain,
                >= 0xFF01 and <= 0xFF5E => plain.Append((char)(rune.Value - 0xFF01 + '!')),
                '│' or '┃' or '║' or '¦' => plain.Append('|'),
                _ => plain.Append(Rune.IsWhiteSpace(rune) ? " " : rune.ToString()),
            };
        }

        return plain.ToString();
    }

    /// <summary>The separator; null for aligned text.</summary>
    public static char? FindSeparator(string text)
    {
        if (Declaration().Match(text) is { Success: true } declared)
        {
            return declared.Groups[1].Value[0];
        }

        // Spaces also cut a padded table of any other kind, so they must win by a margin.
        string[] lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        (char? best, double most) = (null, 0.6 * Score(lines, [' ', '\t']));
        foreach (char separator in "|\t;,".Where(text.Contains))
        {
            int score = Score(lines, [separator]);
            (best, most) = score > most ? (separator, score) : (best, most);
        }

        return best;
    }

    public static List<TableRow> Split(InputText input, string text, char? separator) => separator switch
    {
        null => AlignedText.Split(text, RowKind.Aligned),
        '|' => MarkdownText.Split(text),
        _ => DelimitedText.Split(input, text, separator.Value),
    };

    /// <summary>A cell without its padding and emphasis.</summary>
    public static string Clean(string cell)
    {
        ReadOnlySpan<char> text = cell.AsSpan().Trim();
        while (text is ['*', _, .., '*'] or ['`', _, .., '`'] or ['"', _, .., '"'] or ['\'', _, .., '\''] or ['“', _, .., '”'] or ['_', _, .., '_'])
        {
            text = text[1..^1].Trim();
        }

        cell = text.Length == cell.Length ? cell : text.ToString();
        return cell.AsSpan().ContainsAny(' ', '\t') ? Padding().Replace(cell, " ") : cell;
    }

    /// <summary>Whether the text is only a drawn line, as under a Markdown table's headings.</summary>
    public static bool IsRule(string line) => line.All(c => c is '-' or '=' or '+' or '|' or ':' or ' ' or '\t' or (>= '\u2500' and <= '\u257F'));

    // The most headings, pins and names in any few rows that start with a heading. Titles and notes elsewhere do not count.
    private static int Score(string[] lines, char[] separators)
    {
        int[] plain = new int[lines.Length];
        int best = 0;
        for (int i = lines.Length - 1; i >= 0; i--)
        {
            string[] cells = lines[i].AsSpan().ContainsAny(separators) ? [.. lines[i].Split(separators).Select(Clean)] : [];
            int headings = cells.Count(TableWords.IsAnyHeading);

            // Cut at its space, "COM 1" must not count twice.
            int halves = cells.Zip(cells.Skip(1)).Count(pair => PinLabel.IsNumber(pair.Second) && separators[0] == ' ' && TableWords.IsAnyHeading(pair.First));
            plain[i] = headings - halves + cells.Count(cell => TableWords.IsStroke(cell) || PinLabel.IsUsual(cell));
            best = headings == 0 ? best : Math.Max(best, plain[i..Math.Min(plain.Length, i + RowsSampled)].Sum());
        }

        return best;
    }

    [GeneratedRegex("""\A\s*"?sep=([,;|:\t])""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[ \t]+")]
    private static partial Regex Padding();
}
