namespace LcdDrive;

/// <summary>Decides from all the names together which numbers are digits, and in what order they stand.</summary>
internal sealed class DigitFinder
{
    private readonly HashSet<string> _letterFirstPrefixes;
    private readonly Dictionary<DigitId, HashSet<string>> _parts;

    public DigitFinder(NameSyntax?[] syntax, bool fromRight)
    {
        NameSyntax[] names = [.. syntax.OfType<NameSyntax>()];
        _letterFirstPrefixes = [.. names.GroupBy(name => name.Prefix).Where(IsLetterFirst).Select(group => group.Key)];

        _parts = names.Where(IsInStyle).GroupBy(name => name.Digit).Where(IsDigit)
            .ToDictionary(digit => digit.Key, digit => new HashSet<string>(digit.Select(name => name.Part)));
        IEnumerable<NameSyntax> strokes = names.Where(name => IsInStyle(name) && Lettering.Plain(name.Part) != Strokes.None);
        Digits = Order([.. strokes.Select(name => name.Digit).Distinct().Where(_parts.ContainsKey)], fromRight);

        PointIsH = !names.Any(name => name.Part is NameSyntax.Point or "P" && name.Number != NameSyntax.NoNumber)
            && _parts.Values.Count(parts => parts.Contains("H")) >= 2
            && _parts.Values.All(parts => parts.Where(Lettering.IsInner).All(part => part is "G" or "H"));
    }

    /// <summary>From the left.</summary>
    public DigitId[] Digits { get; }

    /// <summary>Whether H looks like the eighth segment of 7-segment digits, their point.</summary>
    public bool PointIsH { get; }

    public HashSet<string> PartsOf(DigitId digit) => _parts[digit];

    /// <summary>Whether a name has its number where the digits' names have theirs.</summary>
    public bool IsInStyle(NameSyntax name) => name.LetterFirst == _letterFirstPrefixes.Contains(name.Prefix);

    // A0 or B2 is an icon unless whole digits are spelled that way.
    private static bool IsLetterFirst(IEnumerable<NameSyntax> names) =>
        !NameReader.HasDigit(names.Where(name => !name.LetterFirst)) && NameReader.HasDigit(names.Where(name => name.LetterFirst));

    // B and C alone make a half digit, and so do E and F. A lone 24H or 3D is an icon.
    private static bool IsDigit(IEnumerable<NameSyntax> names)
    {
        string[] parts = [.. names.Select(name => name.Part)];
        return Lettering.SpellsDigit(parts, letterFirst: false)
            || Lettering.Outline(parts).Contains("BC")
            || Lettering.Outline(parts) == "EF"
            || NameReader.HasSureStroke(names);
    }

    // Where each field starts counting afresh, the fields stand in the order of their own numbers if they have any,
    // and else in that in which the table first names a stroke of each.
    private static DigitId[] Order(DigitId[] digits, bool fromRight)
    {
        DigitId[] byNumber = [.. digits.OrderBy(digit => fromRight ? -digit.Number : digit.Number)];
        IGrouping<string, DigitId>[] fields = [.. byNumber.GroupBy(digit => digit.Prefix)];
        bool countsOn = digits.Select(digit => digit.Number).Distinct().Count() == digits.Length;
        if (countsOn)
        {
            return [.. fields.SelectMany(field => field)];
        }

        if (digits.All(digit => digit.HasNumberedPrefix))
        {
            return [.. fields.OrderBy(field => field.Key.Length)
                .ThenBy(field => field.Key, StringComparer.Ordinal)
                .SelectMany(field => field)];
        }

        List<string> prefixes = [.. digits.Select(digit => digit.Prefix).Prepend("").Distinct()];
        return [.. fields.OrderBy(field => prefixes.IndexOf(field.Key)).SelectMany(field => field)];
    }
}
