using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>Keeps names from a user's file from acting on a terminal.</summary>
public static class PlainText
{
    /// <summary>The text with each control, direction or line-breaking character written as <c>\uXXXX</c>.</summary>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static string Escape(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Any(Acts) ? string.Concat(text.Select(c => Acts(c) ? Invariant($"\\u{(int)c:X4}") : c.ToString())) : text;
    }

    /// <summary>An exception's message for a person: escaped, and without the parameter's name that .NET appends.</summary>
    /// <exception cref="ArgumentNullException">The exception is null.</exception>
    public static string Describe(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        string suffix = exception is ArgumentException { ParamName: { } name } ? new ArgumentException("", name).Message : "";
        return Escape(exception.Message.EndsWith(suffix, StringComparison.Ordinal) ? exception.Message[..^suffix.Length] : exception.Message);
    }

    private static bool Acts(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
