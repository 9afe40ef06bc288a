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
    private static readonly string[] DigitPrefixes = ["", "D", "DIG", "DIGIT", "SEG", "CHAR"];
    private static readonly char[] TieMarks = ['/', ',', '+', '&', ';'];

    public static bool IsBareColon(string name) => Canonical(name.ToUpperInvariant()) == Colon;

    /// <summary>Reads a name of the only digit, which needs no number: <c>A</c>, <c>G1</c> or <c>DP</c>.</summary>
    public static NameSyntax? ParseUnnumbered(string name) =>
        Canonical(name.ToUpperInvariant()) is var part && IsPart(part) && !IsTie(part) ? new NameSyntax(1, part, false) : null;

    /// <summary>The names at one crossing. A slash ties names only where one of them is part of a digit: km/h is one icon.</summary>
    public static string[] Untie(string text)
    {
        if (text.All(c => c is '-' or '_' or '/' or '–' or '—' or '−' or ' '))
        {
            return [];
        }

        string[] names = [.. text.Split(TieMarks).Select(n => n.Trim())];
        if (names.Length == 1 && text.Split([' '], StringSplitOptions.RemoveEmptyEntries) is var words && words.All(w => Parse(w) is { LetterFirst: false }))
        {
            return words;
        }

        if (names.Length == 1 && RunTogether(text) is { } pair)
        {
            return pair;
        }

        if (names.Length == 1 || names.Contains("") || !names.Any(n => Parse(n) is { } s && (!s.LetterFirst || s.Part[0] <= 'G')))
        {
            return [text];
        }

        // 1B/C is short for 1B/1C.
        return Parse(names[0]) is { LetterFirst: false } first
            ? [.. names.Select(n => n.Length == 1 && char.IsLetter(n[0]) ? Invariant($"{first.Number}{n}") : n)]
            : names;
    }

    /// <summary>Other ways to write an element's name, given how that name was read.</summary>
    public string[] Aliases(string name, ElementKind kind)
    {
        string n = Number.ToString(CultureInfo.InvariantCulture);
        return kind switch
        {
            ElementKind.Point => [n + Point, Point + n, "P" + n, n + "P"],
            ElementKind.Colon => [Colon + n, n + Colon],
            ElementKind.Stroke => [n + Part],

            // Few keyboards have the one-character degree signs, and Windows-1252 has neither.
            _ => name switch
            {
                "℃" => ["°C", "DEGC"],
                "℉" => ["°F", "DEGF"],
                "°C" => ["℃", "DEGC"],
                "°F" => ["℉", "DEGF"],
                _ => [],
            },
        };
    }

    /// <summary>Reads <c>1A</c>, <c>1G2</c>, <c>D0_A</c>, <c>A1</c>, <c>G2_1</c>, <c>DP1</c>, <c>1COL</c> and the like.</summary>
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
        if (after.Length is > 0 and <= 4 && after.All(IsNumeral))
        {
            return before is "A" or "D" or "G" && digits is "1" or "2" ? new NameSyntax(int.Parse(after, CultureInfo.InvariantCulture), before + digits, true) : null;
        }

        if (after.Length > 0)
        {
            after = after.StartsWith("SEG", StringComparison.Ordinal) ? after[3..].TrimStart(Joiners) : after;
            return DigitPrefixes.Contains(before) && IsPart(Canonical(after)) ? new NameSyntax(number, Canonical(after), false) : null;
        }

        return IsPart(Canonical(before)) ? new NameSyntax(number, Canonical(before), true) : null;
    }

    /// <summary>Several of A to G in one name, as in <c>1BC</c> or <c>1ADEG</c>: strokes that share a crossing.</summary>
    public static bool IsTie(string part) => part.Length > 1 && part.All(c => c is >= 'A' and <= 'G') && part.Distinct().Count() == part.Length;

    // 1B1C, 1B-1C or B4C4.
    private static string[]? RunTogether(string text)
    {
        string[] halves = [text[..(text.Length / 2)], text[((text.Length + 1) / 2)..]];
        return (text.Length % 2 == 0 || text[text.Length / 2] is '-' or '_')
            && Parse(halves[0]) is { Part.Length: 1 } first && Parse(halves[1]) is { Part.Length: 1 } second
            && first with { Part = second.Part } == second && IsTie(first.Part + second.Part) ? halves : null;
    }

    private static string Canonical(string part) => part switch
    {
        "DOT" or "PT" or "POINT" or "D.P" or "D.P." or "DP." => Point,
        "COLON" or "COL." or ":" => Colon,
        _ => part,
    };

    private static bool IsPart(string part) =>
        part is Point or Colon || IsTie(part) || (part.Length is 1 or 2 && part[0] is >= 'A' and <= 'Z' && (part.Length == 1 || part[1] is '1' or '2'));

    private static bool IsNumeral(char c) => c is >= '0' and <= '9';
}
