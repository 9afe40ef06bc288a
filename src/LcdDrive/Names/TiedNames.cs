namespace LcdDrive;

/// <summary>Splits a cell of a pin table into the names that share its crossing.</summary>
internal static class TiedNames
{
    private static readonly char[] TieMarks = ['/', ',', '+', '&', ';'];

    /// <summary>A slash ties names only where one of them is part of a digit: km/h is one icon, and so is icon:km/h.</summary>
    public static string[] Split(string text)
    {
        if (text.All(c => c is '-' or '_' or '/' or '–' or '—' or '−' or ' '))
        {
            return [];
        }

        string[] names = [.. text.Split(TieMarks).Select(name => name.Trim())];
        if (names.Length == 1)
        {
            return Spaced(text) ?? RunTogether(text) ?? [text];
        }

        bool areTied = names.Select(PlainSpelling.WithoutSureIcon).Any(IsOfDigit) || names.Skip(1).Any(PlainSpelling.IsSureIcon);
        if (names.Contains("") || !areTied)
        {
            return [text];
        }

        // 1B/C is short for 1B/1C.
        return Read(names[0]) is { LetterFirst: false } first
            ? [.. names.Select(name => name.Length == 1 && char.IsLetter(name[0]) ? $"{first.Digit}{name}" : name)]
            : names;
    }

    private static NameSyntax? Read(string name) => NameSyntax.Parse(name) ?? NameSyntax.ParsePrefixed(name);

    private static bool IsOfDigit(string name) => Read(name) switch
    {
        { Prefix: "" } plain => !plain.LetterFirst || plain.Part[0] <= 'G',
        { LetterFirst: false } prefixed => prefixed.IsMark || Lettering.Plain(prefixed.Part) != Strokes.None,
        _ => false,
    };

    // 1B 1C.
    private static string[]? Spaced(string text)
    {
        string[] words = text.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        return words.All(word => NameSyntax.Parse(word) is { LetterFirst: false }) ? words : null;
    }

    // 1B1C, 1B-1C or B4C4.
    private static string[]? RunTogether(string text)
    {
        if (text.Length % 2 == 1 && text[text.Length / 2] is not ('-' or '_' or '.'))
        {
            return null;
        }

        string[] halves = [text[..(text.Length / 2)], text[((text.Length + 1) / 2)..]];
        if (NameSyntax.Parse(halves[0]) is not { Part.Length: 1 } first || NameSyntax.Parse(halves[1]) is not { Part.Length: 1 } second)
        {
            return null;
        }

        return first with { Part = second.Part } == second && NameSyntax.IsTie(first.Part + second.Part) ? halves : null;
    }
}
