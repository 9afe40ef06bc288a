using System.Globalization;
using System.Text;

namespace LcdDrive.Formats;

/// <summary>Keeps names from a user's file from acting on a terminal.</summary>
public static class PlainText
{
    /// <summary>The text with each control, direction or line-breaking character written as <c>\uXXXX</c>.</summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static string Escape(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var escaped = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            // The invisible tag characters are surrogate pairs, and a pair's category is read at its first half.
            int start = i > 0 && char.IsSurrogatePair(text, i - 1) ? i - 1 : i;
            if (Acts(CharUnicodeInfo.GetUnicodeCategory(text, start)))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[i]:X4}");
            }
            else
            {
                escaped.Append(text[i]);
            }
        }

        return escaped.ToString();
    }

    /// <summary>An exception's message for a person: escaped, and without the parameter's name that .NET appends.</summary>
    /// <exception cref="ArgumentNullException">The exception is null.</exception>
    public static string Describe(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        return Escape(Refusals.Reason(exception));
    }

    private static bool Acts(UnicodeCategory category) =>
        category is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
