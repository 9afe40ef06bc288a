using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>A line's label taken apart, so that SEG2 sorts before SEG10 and 01 is the same pin as 1.</summary>
/// <param name="Prefix">What stands before the first number, in capitals and without joiners.</param>
/// <param name="Number">That number; -1 if there is none.</param>
/// <param name="Rest">What follows it, in capitals.</param>
internal readonly partial record struct PinLabel(string Prefix, int Number, string Rest)
{
    /// <summary>Whether the prefix only says that this is a line, so that 7, S7 and SEG7 can be one.</summary>
    public bool HasPlainPrefix => Prefix is "" or "S" or "SEG" or "SEGMENT" or "PIN" or "LINE";

    public static PinLabel Of(string label) =>
        Parts().Match(label.ToUpperInvariant()) is { Success: true, Groups: var parts }
            ? new PinLabel(parts[1].Value.TrimEnd(' ', '_', '-', '.'), int.Parse(parts[2].Value, CultureInfo.InvariantCulture), parts[3].Value)
            : new PinLabel(label.ToUpperInvariant(), -1, "");

    public static bool IsNumber(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>Looks like 7, S7, SEG 7 or LCD_07, and so not like the start of a note.</summary>
    public static bool IsUsual(string text) => Usual().IsMatch(Tidy(text));

    /// <summary>Undoes a spreadsheet's 7.0 or 7.0E+00 for 7.</summary>
    public static string Tidy(string label) =>
        Formatted().IsMatch(label) && double.Parse(label.Replace(',', '.'), CultureInfo.InvariantCulture) is var number && double.IsInteger(number)
            ? number.ToString("F0", CultureInfo.InvariantCulture)
            : label;

    [GeneratedRegex(@"\A([^0-9]*)([0-9]{1,9})(.*)\z", RegexOptions.Singleline)]
    private static partial Regex Parts();

    [GeneratedRegex(@"\A(?:LCD\s)?(?:(?:SEG|SEGMENT|PIN|LINE|S)\s|[A-Z][A-Z_]{0,9}[.-]?)?[0-9]{1,4}\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Usual();

    [GeneratedRegex(@"\A([0-9]{1,4}[.,]0{1,2}|[0-9](\.[0-9]{1,15})?[Ee]\+0?[0-3])\z")]
    private static partial Regex Formatted();
}
