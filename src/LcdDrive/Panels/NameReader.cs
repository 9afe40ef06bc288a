namespace LcdDrive;

/// <summary>Takes all of a glass's names apart, in the style that they share.</summary>
internal static class NameReader
{
    public static NameSyntax?[] Read(IReadOnlyList<string> names)
    {
        NameSyntax?[] syntax = [.. names.Select(NameSyntax.Parse)];
        if (!syntax.Any(s => s is { LetterFirst: false, Part: "B" }) && "BCEF".All(c => names.Contains(c.ToString(), StringComparer.OrdinalIgnoreCase)))
        {
            return [.. names.Select(NameSyntax.ParseUnnumbered)];
        }

        // A1A or SEG_A1 is a stroke only where no digit is spelled more plainly, and whole digits share the prefix.
        if (!HasDigit(syntax) && SharedPrefix(names) is { } prefix)
        {
            syntax = [.. names.Select((name, i) => After(prefix, name) ?? syntax[i])];
        }

        // 1CA beside 1C is a mark of its own, such as an apostrophe, and not C tied to A.
        HashSet<NameSyntax?> all = [.. syntax];
        return [.. syntax.Select(s => s is { } name && NameSyntax.IsTie(name.Part) && name.Part.Any(c => all.Contains(name with { Part = c.ToString() })) ? null : s)];
    }

    private static bool HasDigit(IEnumerable<NameSyntax?> syntax) =>
        syntax.OfType<NameSyntax>().GroupBy(s => (s.Number, s.LetterFirst), s => s.Part).Any(parts => Lettering.SpellsDigit(parts, parts.Key.LetterFirst));

    private static NameSyntax? After(string prefix, string name) => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? NameSyntax.Parse(name[prefix.Length..]) : null;

    // What stands before the number, with or without its last letter. Two such prefixes would leave the digits' order open.
    private static string? SharedPrefix(IReadOnlyList<string> names) =>
        names.Select(name => (Name: name, Length: name.TakeWhile(c => !char.IsDigit(c)).Count()))
            .SelectMany(n => new[] { n.Length, n.Length - 1 }.Where(length => length > 0).Select(length => (n.Name, Prefix: n.Name[..length])))
            .GroupBy(n => n.Prefix, n => After(n.Prefix, n.Name), StringComparer.OrdinalIgnoreCase)
            .Where(HasDigit).Select(group => group.Key).ToArray() is [var only] ? only : null;
}
