namespace LcdDrive;

/// <summary>Takes all of a glass's names apart, in the style that they share.</summary>
internal static class NameReader
{
    public static NameSyntax?[] Read(IReadOnlyList<string> spelled)
    {
        Dictionary<string, string> loose = LooseSpelling.Find(spelled);
        string[] names = [.. spelled.Select(name => loose.TryGetValue(name, out string? usual) ? usual : name)];
        NameSyntax?[] syntax = [.. names.Select(name => NameSyntax.Parse(name) ?? NameSyntax.ParseBareMark(name))];
        if (IsOneUnnumberedDigit(names, syntax))
        {
            return [.. names.Select((name, i) => syntax[i] is { IsSure: true } ? syntax[i] : NameSyntax.ParseUnnumbered(name))];
        }

        IGrouping<string, NameSyntax>[] prefixed = LikelyPrefixes(names, syntax);
        bool shared = prefixed.Length == 1 && !SpellsDigits(syntax.OfType<NameSyntax>());

        // Beside other digits, S1A may well be an icon; so a field needs a digit that is all but whole.
        Dictionary<string, string> prefixes = prefixed.Where(group => shared || HasSureStroke(group) || HasWholeDigit(group))
            .ToDictionary(group => group.Key, group => group.Key, StringComparer.OrdinalIgnoreCase);
        syntax = [.. names.Select((name, i) => AfterPrefix(name, prefixes) ?? syntax[i])];
        if (shared)
        {
            syntax = [.. syntax.Select(s => s is { } name ? name with { Prefix = "", SharedPrefix = prefixed[0].Key } : s)];
        }

        // 1CA beside 1C is a mark of its own, such as an apostrophe, and not C tied to A.
        HashSet<NameSyntax> all = [.. syntax.OfType<NameSyntax>().Select(name => name with { IsSure = false })];
        bool RepeatsStroke(NameSyntax name) =>
            NameSyntax.IsTie(name.Part) && name.Part.Any(c => all.Contains(name with { Part = c.ToString() }));
        return [.. syntax.Select(s => s is { } name && RepeatsStroke(name) ? null : s)];
    }

    /// <summary>Whether these names show how digits are spelled.</summary>
    public static bool HasDigit(IEnumerable<NameSyntax> names) =>
        names.GroupBy(name => (name.Number, name.LetterFirst), name => name.Part)
            .Any(parts => Lettering.SpellsDigit(parts, parts.Key.LetterFirst));

    public static bool HasSureStroke(IEnumerable<NameSyntax> names) =>
        names.Any(name => name.IsSure && Lettering.Plain(name.Part) != Strokes.None);

    private static bool IsOneUnnumberedDigit(IReadOnlyList<string> names, NameSyntax?[] syntax) =>
        !syntax.Any(name => name is { LetterFirst: false, Part: "B" })
        && "BCEF".All(letter => names.Contains(letter.ToString(), StringComparer.OrdinalIgnoreCase));

    private static IGrouping<string, NameSyntax>[] LikelyPrefixes(IReadOnlyList<string> names, NameSyntax?[] syntax) =>
    [
        .. names.Where((_, i) => syntax[i] is null).Select(NameSyntax.ParsePrefixed).OfType<NameSyntax>()
            .GroupBy(name => name.Prefix, StringComparer.OrdinalIgnoreCase)
            .Where(SpellsDigits),
    ];

    private static bool SpellsDigits(IEnumerable<NameSyntax> names) => HasDigit(names) || HasSureStroke(names);

    private static bool HasWholeDigit(IEnumerable<NameSyntax> names) =>
        names.GroupBy(name => (name.Number, name.LetterFirst), name => name.Part).Any(Lettering.IsNearlyWhole);

    // The longest prefix wins, so that TD1A is not digit D1 of T where there is a field TD.
    private static NameSyntax? AfterPrefix(string name, Dictionary<string, string> prefixes)
    {
        for (int length = Math.Max(NameSyntax.Lead(name).Length, NameSyntax.NumberedLeadLength(name)); length > 0; length--)
        {
            if (prefixes.TryGetValue(NameSyntax.Trim(name[..length]), out string? prefix)
                && (NameSyntax.Parse(name[length..]) ?? NameSyntax.ParseBareMark(name[length..])) is { } rest)
            {
                return rest with { Prefix = prefix };
            }
        }

        return null;
    }
}
