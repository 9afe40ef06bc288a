using System.Globalization;

namespace LcdDrive;

/// <summary>A name split into a digit's number and a part of that digit, before the rest of the table confirms it.</summary>
/// <param name="Number">The digit's number as the table counts, or <see cref="NoNumber"/>.</param>
/// <param name="Part">Stroke letters, <see cref="Point"/> or <see cref="Colon"/>, in capitals.</param>
/// <param name="LetterFirst">Spelled like <c>A1</c>, as icons often are too.</param>
internal readonly record struct NameSyntax(int Number, string Part, bool LetterFirst)
{
    public const string Point = "DP";
    public const string Colon = "COL";
    public const int NoNumber = -1;

    private const int MaxNumerals = 4;

    private static readonly char[] Joiners = ['_', '-', ' ', '.'];
    private static readonly string[] DigitWords = ["", "D", "DIG", "DIGIT", "SEG", "CHAR"];

    /// <summary>The field that the name starts with, if fields are told apart that way.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Ends in <see cref="PlainSpelling.Sure"/>, and so means what it says whatever the evidence and the settings.</summary>
    public bool IsSure { get; init; }

    /// <summary>What all the digits' names start with, and so tells nothing.</summary>
    public string SharedPrefix { get; init; } = "";

    public DigitId Digit => new(Prefix, Number);

    public bool IsMark => Part is Point or Colon;

    public static string Trim(string prefix) => prefix.Trim(Joiners);

    /// <summary>The names at one crossing.</summary>
    public static string[] Untie(string text) => TiedNames.Split(text);

    /// <summary>What stands before a name's first numeral.</summary>
    public static string Lead(string name) => name[..name.TakeWhile(c => !IsNumeral(c)).Count()];

    /// <summary>The length of a prefix with a number of its own, such as <c>2.</c> or <c>ROW2_</c>; 0 if the name has none.</summary>
    public static int NumberedLeadLength(string name)
    {
        int lead = Lead(name).Length;
        int end = lead + name.Skip(lead).TakeWhile(IsNumeral).Count();
        return end < name.Length && Joiners.Contains(name[end]) ? end + 1 : 0;
    }

    /// <summary>A name without the remark that follows it, as in <c>3H (separator)</c>.</summary>
    public static string WithoutRemark(string name) =>
        name is [.., ')'] && name.IndexOf(" (", StringComparison.Ordinal) is > 0 and int open ? name[..open] : name;

    /// <summary>
    /// Reads <c>1A</c>, <c>1G2</c>, <c>D0_A</c>, <c>A1</c>, <c>G2_1</c>, <c>DP1</c>, <c>1COL</c>, <c>2DP!</c> and the like.
    /// </summary>
    public static NameSyntax? Parse(string name)
    {
        if (name is not [.., PlainSpelling.Sure])
        {
            return ParseNumbered(name.ToUpperInvariant()) ?? ParseExplainedMark(name);
        }

        return ParseNumbered(name[..^1].ToUpperInvariant()) is { } sure ? sure with { IsSure = true } : null;
    }

    /// <summary>Reads a name that has a word of its own before the usual spelling: <c>T1A</c>, <c>SEG_A1</c> or <c>2.1A</c>.</summary>
    public static NameSyntax? ParsePrefixed(string name)
    {
        if (PlainSpelling.IsSureIcon(name))
        {
            return null;
        }

        // The part follows the number, as in T1A; or else it is the last word or letter before it, as in SEG_BC1 and TA1.
        int lead = Lead(name).Length;
        string words = name[..lead].TrimEnd(Joiners);
        foreach (int length in (int[])[lead, words.LastIndexOfAny(Joiners), words.Length - 1, NumberedLeadLength(name)])
        {
            if (length > 0 && Trim(name[..length]) is { Length: > 0 } prefix && Parse(name[length..].TrimStart(Joiners)) is { } rest)
            {
                return rest with { Prefix = prefix };
            }
        }

        return null;
    }

    /// <summary>Reads a point or colon with no number.</summary>
    public static NameSyntax? ParseBareMark(string name) =>
        Canonical(name.ToUpperInvariant()) is (Point or Colon) and var part ? new NameSyntax(NoNumber, part, true) : null;

    /// <summary>Reads a name of the only digit, which needs no number: <c>A</c>, <c>G1</c> or <c>DP</c>.</summary>
    public static NameSyntax? ParseUnnumbered(string name) =>
        Canonical(name.ToUpperInvariant()) is var part && IsPart(part) && !IsTie(part) ? new NameSyntax(1, part, false) : null;

    /// <summary>Several of A to G in one name, as in <c>1BC</c> or <c>1ADEG</c>: strokes that share a crossing.</summary>
    public static bool IsTie(string part) =>
        part.Length > 1 && part.All(c => c is >= 'A' and <= 'G') && part.Distinct().Count() == part.Length;

    /// <summary>A sure name for a stroke of the same digit, in this name's style, so that the table's style stays as it is.</summary>
    public string SureName(Strokes stroke)
    {
        string part = Lettering.PlainName(stroke);
        string prefix = SharedPrefix + Prefix;
        string name = LetterFirst ? Invariant($"{prefix}_{part}_{Number}").TrimStart('_') : new DigitId(prefix, Number) + part;
        return name + PlainSpelling.Sure;
    }

    // "P2 (colon)" says which mark it is.
    private static NameSyntax? ParseExplainedMark(string name)
    {
        string bare = WithoutRemark(name);
        if (bare == name || ParseBareMark(name[bare.Length..].Trim(' ', '(', ')')) is not { } said)
        {
            return null;
        }

        return Parse(bare) is { Part: Point or Colon or "P" or "H" } mark ? mark with { Part = said.Part } : null;
    }

    private static NameSyntax? ParseNumbered(string name)
    {
        string lead = Lead(name);
        string numerals = name.Substring(lead.Length, name.Skip(lead.Length).TakeWhile(IsNumeral).Count());
        if (!IsNumber(numerals))
        {
            return null;
        }

        int number = int.Parse(numerals, CultureInfo.InvariantCulture);
        string before = lead.TrimEnd(Joiners);
        string rest = name[(lead.Length + numerals.Length)..];
        string after = rest == "." ? Point : rest.TrimStart(Joiners);
        if (after.Length == 0)
        {
            return IsPart(Canonical(before)) ? new NameSyntax(number, Canonical(before), true) : null;
        }

        if (IsNumber(after))
        {
            bool half = before is "A" or "D" or "G" && numerals is "1" or "2";
            return half ? new NameSyntax(int.Parse(after, CultureInfo.InvariantCulture), before + numerals, true) : null;
        }

        string part = Canonical(after.StartsWith("SEG", StringComparison.Ordinal) ? after[3..].TrimStart(Joiners) : after);
        return DigitWords.Contains(before) && IsPart(part) ? new NameSyntax(number, part, false) : null;
    }

    private static string Canonical(string part) => part switch
    {
        "DOT" or "PT" or "POINT" or "D.P" or "D.P." or "DP." => Point,
        "COLON" or "COL." or ":" => Colon,
        _ => part,
    };

    private static bool IsPart(string part) =>
        part is Point or Colon or [>= 'A' and <= 'Z'] or [>= 'A' and <= 'Z', '1' or '2'] || IsTie(part) || Lettering.IsPlace(part);

    private static bool IsNumber(string text) => text.Length is > 0 and <= MaxNumerals && text.All(IsNumeral);

    private static bool IsNumeral(char c) => c is >= '0' and <= '9';
}
