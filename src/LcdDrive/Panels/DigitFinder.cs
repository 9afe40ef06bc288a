namespace LcdDrive;

/// <summary>Decides from all the names together which are strokes, points and colons, and of which digit.</summary>
internal sealed class DigitFinder
{
    // With fewer, the digit is a 7-segment one with some extra strokes, as on watches.
    private const int InnerStrokesOfAStarburst = 5;

    private readonly IReadOnlyList<string> _names;
    private readonly NameSyntax?[] _syntax;
    private readonly Dictionary<int, HashSet<string>> _parts;
    private readonly HashSet<int> _starbursts;
    private readonly bool _letterFirst;
    private readonly Lettering? _given;
    private readonly Lettering _lettering;
    private readonly bool _pointIsH;

    public DigitFinder(IReadOnlyList<string> names, bool fromRight, bool pointsOnLeft, Lettering? given, Func<int, string, ArgumentException> refuse)
    {
        _names = names;
        _syntax = NameReader.Read(names);
        _given = given;

        // A0 or B2 is an icon unless whole digits are spelled that way.
        Dictionary<int, HashSet<string>> usual = Group(letterFirst: false);
        Dictionary<int, HashSet<string>> reversed = Group(letterFirst: true);
        _letterFirst = !usual.Values.Any(p => Lettering.SpellsDigit(p, letterFirst: false)) && reversed.Values.Any(p => Lettering.SpellsDigit(p, letterFirst: true));
        _parts = (_letterFirst ? reversed : usual).Where(g => IsDigit(g.Value)).ToDictionary(g => g.Key, g => g.Value);
        Numbers = [.. _parts.Keys.OrderBy(n => fromRight ? -n : n)];

        _starbursts = [.. Numbers.Where(n => _parts[n].Count(Lettering.IsInner) >= InnerStrokesOfAStarburst)];
        HashSet<string> starburstParts = [.. _starbursts.SelectMany(n => _parts[n])];
        _lettering = given ?? Lettering.Guess(starburstParts);
        NoteLettering(starburstParts);

        _pointIsH = given is null && !_syntax.Any(s => s?.Part is NameSyntax.Point or "P")
            && _parts.Values.Count(p => p.Contains("H")) >= 2
            && _parts.Values.All(p => p.Where(Lettering.IsInner).All(part => part is "G" or "H"));
        if (_pointIsH)
        {
            Assumptions.Add("Stroke H is taken to be each digit's decimal point.");
        }

        Roles = new Role[names.Count];
        AssignStrokes(refuse);
        AssignMarks(pointsOnLeft);
    }

    /// <summary>The table's number for each digit, from the left.</summary>
    public int[] Numbers { get; }

    /// <summary>The meaning of each name.</summary>
    public Role[] Roles { get; }

    public List<string> Assumptions { get; } = [];

    /// <summary>Other ways to write a name.</summary>
    public string[] Aliases(int index) =>
        (_syntax[index] ?? new NameSyntax(Roles[index].Digit is { } digit ? Numbers[digit] : 0, "", false)).Aliases(_names[index], Roles[index].Kind);

    public DigitKind KindOf(int digit)
    {
        HashSet<string> parts = _parts[Numbers[digit]];
        return !_starbursts.Contains(Numbers[digit]) ? DigitKind.SevenSegment
            : parts.Any(p => _lettering.Meaning(p, parts) == Strokes.A2) ? DigitKind.SixteenSegment
            : DigitKind.FourteenSegment;
    }

    // B and C alone make a half digit. A lone 24H or 3D is an icon.
    private static bool IsDigit(HashSet<string> parts) => Lettering.Outline(parts) is var outline && (outline.Length >= 4 || outline.Contains("BC"));

    private Dictionary<int, HashSet<string>> Group(bool letterFirst) =>
        _syntax.OfType<NameSyntax>().Where(s => s.LetterFirst == letterFirst)
            .GroupBy(s => s.Number).ToDictionary(g => g.Key, g => new HashSet<string>(g.Select(s => s.Part)));

    private void NoteLettering(HashSet<string> parts)
    {
        if (parts.Count == 0)
        {
            return;
        }

        if (_given is null)
        {
            Assumptions.Add($"The inner strokes are taken to be {_lettering}, clockwise from the middle-left one. The strokes option changes that.");
            return;
        }

        // A letter may be absent because the stroke is; not when the glass has others to spare.
        string[] absent = [.. _given.Inner.Where(p => !parts.Contains(p))];
        string[] own = [.. parts.Where(Lettering.IsInner).OrderBy(p => p, StringComparer.Ordinal)];
        if (absent.Length > 0 && own.Any(p => p != "X" && !_given.Inner.Contains(p)))
        {
            throw new ArgumentException($"The strokes {_given} include {Phrase.List(absent)}, which no digit has. The glass's inner strokes are {Phrase.List(own)}.");
        }
    }

    private void AssignStrokes(Func<int, string, ArgumentException> refuse)
    {
        var taken = new Dictionary<(int, Strokes), string>();
        for (int i = 0; i < Roles.Length; i++)
        {
            if (_syntax[i] is not { } name || name.LetterFirst != _letterFirst || !_parts.TryGetValue(name.Number, out HashSet<string>? parts))
            {
                continue;
            }

            Strokes stroke = _starbursts.Contains(name.Number) ? _lettering.Meaning(name.Part, parts) : PlainMeaning(name.Part, parts);
            if (stroke != Strokes.None)
            {
                Roles[i] = new Role(ElementKind.Stroke, Array.IndexOf(Numbers, name.Number), stroke);
                if (taken.TryGetValue((name.Number, stroke), out string? other))
                {
                    throw refuse(i, $"'{other}' and '{_names[i]}' name the same stroke.");
                }

                taken[(name.Number, stroke)] = _names[i];
            }
        }
    }

    // Extra strokes have a meaning, for a glass's own glyphs, only when the user has lettered them.
    private Strokes PlainMeaning(string part, HashSet<string> parts)
    {
        if (_given is null || part == "P" || !_given.Inner.Contains(part))
        {
            return Lettering.Plain(part);
        }

        return part == "G" && !parts.Contains(_given.Inner[4]) ? Strokes.G : _given.Meaning(part, parts);
    }

    // Plain spellings claim their digits first, so that P1 beside 1DP is an icon.
    private void AssignMarks(bool pointsOnLeft)
    {
        var taken = new HashSet<(int, ElementKind)>();
        foreach (string part in (string[])[NameSyntax.Point, NameSyntax.Colon, "P", .. _pointIsH ? (string[])["H"] : []])
        {
            for (int i = 0; i < Roles.Length; i++)
            {
                if (_syntax[i] is { } name && name.Part == part && _parts.ContainsKey(name.Number) && (part != "H" || name.LetterFirst == _letterFirst))
                {
                    bool colon = part == NameSyntax.Colon;
                    Claim(i, Array.IndexOf(Numbers, name.Number) - (pointsOnLeft && !colon ? 1 : 0), colon ? ElementKind.Colon : ElementKind.Point);
                }
            }
        }

        int middle = ((Numbers.Length + 1) / 2) - 1;
        for (int i = 0; i < Roles.Length && Numbers.Length > 1; i++)
        {
            int digit = Numbers.Length == 3 ? 0 : Numbers.Length == 5 ? 2 : middle;
            if (NameSyntax.IsBareColon(_names[i]) && Claim(i, digit, ElementKind.Colon))
            {
                Assumptions.Add(Invariant($"'{_names[i]}' is taken to stand to the right of digit {Numbers[digit]}. Name it COLn to put it to the right of digit n."));
            }
        }

        bool Claim(int index, int digit, ElementKind kind)
        {
            if (digit < 0 || Roles[index].Kind != ElementKind.Icon || !taken.Add((digit, kind)))
            {
                return false;
            }

            Roles[index] = new Role(kind, digit, kind == ElementKind.Point ? Strokes.Point : Strokes.None);
            return true;
        }
    }
}
