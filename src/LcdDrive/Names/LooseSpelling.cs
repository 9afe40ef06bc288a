namespace LcdDrive;

/// <summary>
/// Reads names with punctuation of their own, such as <c>1(a)</c>, <c>A[1]</c> and <c>1:A</c>. An icon may be called <c>2(A)</c> too,
/// so they count only where they spell a whole digit among themselves.
/// </summary>
internal static class LooseSpelling
{
    private static readonly string[] OrdinalEndings = ["st", "nd", "rd", "th"];

    /// <summary>The usual spelling of each name that is spelled so; empty if such names are no digit's.</summary>
    public static Dictionary<string, string> Find(IEnumerable<string> names)
    {
        string[] all = [.. names.Distinct()];
        Dictionary<string, string> usual = all
            .Where(name => IsLoose(name) && Read(Tighten(name)) is not null)
            .ToDictionary(name => name, Tighten);
        NameSyntax[] loose = [.. usual.Values.Select(Read).OfType<NameSyntax>()];

        // Punctuation that tells two names apart has a meaning.
        IEnumerable<NameSyntax> others = all.Except(usual.Keys).Select(Read).OfType<NameSyntax>();
        bool allDiffer = loose.Distinct().Count() == loose.Length && !others.Intersect(loose).Any();
        return allDiffer && loose.GroupBy(name => name.Prefix).Any(NameReader.HasDigit) ? usual : [];
    }

    // A:1 would pass for colon 1 of a field A.
    private static bool IsLoose(string name) =>
        !PlainSpelling.IsSureIcon(name) && (Read(name) is null || (name.Contains(':') && NameSyntax.Parse(Tighten(name)) is not null));

    private static NameSyntax? Read(string name) => NameSyntax.Parse(name) ?? NameSyntax.ParsePrefixed(name);

    // 2nd and 2ndNUM are 2.
    private static string WithoutOrdinal(string word)
    {
        int numerals = word.TakeWhile(char.IsDigit).Count();
        bool isOrdinal = numerals > 0 && OrdinalEndings.Any(ending => word[numerals..].StartsWith(ending, StringComparison.Ordinal));
        return isOrdinal ? word[..numerals] : word;
    }

    private static string Tighten(string name)
    {
        static bool IsPlain(char c) => c is (>= '0' and <= '9') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z');
        string spaced = string.Concat(name.Select(c => IsPlain(c) ? c : ' '));
        string[] words = spaced.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        words = [.. words.Select(WithoutOrdinal)];

        // What follows a whole name, as in 1A(bit0) and 1A_SEG, adds nothing.
        bool startsWhole = words.Length > 1 && NameSyntax.Parse(words[0]) is { LetterFirst: false };
        return startsWhole ? words[0] : string.Join("_", words);
    }
}
