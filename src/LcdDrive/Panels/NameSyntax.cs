using System.Globalization;

namespace LcdDrive;

/// <summary>A name split into a digit's number and a part of that digit, before the rest of the table confirms it.</summary>
/// <param name="Number">The digit's number as the table counts.</param>
/// <param name="Part">Stroke letters, <see cref="Point"/> or <see cref="Colon"/>, in capitals.</param>
/// <param name="LetterFirst">Spelled like <c>A1</c>, as icons often are too.</param>
internal readonly record struct NameSyntax(int Number, string Part, bool LetterFirst)
{
    public const string Point = "DP";
    public const string Colon = "COL";

    private static readonly char[] Joiners = ['_', '-', ' ', '.'];
    private static readonly string[] DigitPrefixes = ["", "D", "DIG", "DIGIT"];

    public static bool IsBareColon(string name) => Canonical(name.ToUpperInvariant()) == Colon;

    /// <summary>Reads <c>1A</c>, <c>1G2</c>, <c>D0_A</c>, <c>A1</c>, <c>DP1</c>, <c>1COL</c> and the like.</summary>
    public static NameSyntax? Parse(string name)
    {
        name = name.ToUpperInvariant();
        int start = 0;
        while (start < name.Length && !IsNumeral(name[start]))
        {
            start++;
        }

        int end = start;
        while (end < name.Length && IsNumeral(name[end]))
        {
            end++;
        }

        if (end == start || end - start > 4)
        {
            return null;
        }

        string digits = name[start..end];
        int number = int.Parse(digits, CultureInfo.InvariantCulture);
        string before = name[..start].TrimEnd(Joiners);
        string after = name[end..] == "." ? Point : name[end..].TrimStart(Joiners);
        if (after.Length > 0)
        {
            return DigitPrefixes.Contains(before) && IsPart(Canonical(after)) ? new NameSyntax(number, Canonical(after), false) : null;
        }

        return IsPart(Canonical(before)) ? new NameSyntax(number, Canonical(before), true) : null;
    }

    /// <summary>Several of A to G in one name, as in <c>1BC</c> or <c>1ADEG</c>: strokes that share a crossing.</summary>
    public static bool IsTie(string part) => part.Length > 1 && part.All(c => c is >= 'A' and <= 'G') && part.Distinct().Count() == part.Length;

    private static string Canonical(string part) => part switch
    {
        "DOT" or "PT" => Point,
        "COLON" or ":" => Colon,
        _ => part,
    };

    private static bool IsPart(string part) =>
        part is Point or Colon || IsTie(part) || (part.Length is 1 or 2 && part[0] is >= 'A' and <= 'Z' && (part.Length == 1 || part[1] is '1' or '2'));

    private static bool IsNumeral(char c) => c is >= '0' and <= '9';
}
