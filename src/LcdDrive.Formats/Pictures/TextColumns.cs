using System.Globalization;
using System.Text;

namespace LcdDrive.Formats;

/// <summary>Measures and arranges text in a fixed-pitch font.</summary>
internal static class TextColumns
{
    public static int Measure(string text) => text.EnumerateRunes().Sum(Measure);

    public static string Pad(string text, int columns) => text + new string(' ', Math.Max(0, columns - Measure(text)));

    /// <summary>Cuts text into pieces of at most so many columns, never inside a character.</summary>
    public static IEnumerable<string> Cut(string text, int columns) =>
        Flow(text.EnumerateRunes(), rune => Measure(rune), columns, 0).Select(runes => string.Concat(runes));

    /// <summary>Fills rows from the left. An item wider than a row gets one to itself.</summary>
    public static List<List<T>> Flow<T>(IEnumerable<T> items, Func<T, double> widthOf, double width, double gap)
    {
        var rows = new List<List<T>>();
        double used = 0;
        foreach (T item in items)
        {
            double own = widthOf(item);
            used += gap + own;
            if (rows.Count == 0 || used > width)
            {
                rows.Add([]);
                used = own;
            }

            rows[^1].Add(item);
        }

        return rows;
    }

    // East Asian scripts and emoji take two columns.
    private static int Measure(Rune rune) => rune.Value switch
    {
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x1F300 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
