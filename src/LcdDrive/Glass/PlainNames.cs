namespace LcdDrive;

/// <summary>Names a glass's elements so that they read back as the same glass, with no settings and no doubts.</summary>
/// <remarks>
/// Names cannot hold glyphs, added bar graphs, or fields other than two or more plain words that share out all the digits.
/// </remarks>
internal sealed class PlainNames
{
    // Leaves room in a name for the number, the part and the minus.
    private const int LongestPrefix = 48;

    private readonly Glass _glass;
    private readonly DigitId[] _digits;
    private readonly bool[] _sure;
    private readonly Dictionary<Element, string> _signs;

    private PlainNames(Glass glass, DigitId[] digits)
    {
        _glass = glass;
        _digits = digits;
        _signs = glass.Fields.Where(field => field.Minus is not null && digits[field.Digits[0]].Prefix.Length > 0)
            .ToDictionary(field => field.Minus!, field => field.Name + "_MINUS");

        // These would be refused or merged, and so could not be put right by reading them back.
        HashSet<string> labels = new(digits.Select(digit => digit.ToString()), StringComparer.OrdinalIgnoreCase);
        HashSet<int> tied = [.. glass.Elements.GroupBy(element => element.Crossing).Where(tie => tie.Count() > 1).Select(tie => tie.Key)];
        bool LooksLikePart(string name) =>
            (NameSyntax.Parse(name) ?? NameSyntax.ParsePrefixed(name)) is { } syntax
            && (syntax.IsMark || (!syntax.LetterFirst && labels.Contains(syntax.Digit.ToString())));
        _sure = [.. glass.Elements.Select(e => e.Kind == ElementKind.Icon && (LooksLikePart(e.Name) || tied.Contains(e.Crossing)))];
    }

    /// <summary>A name for each of <see cref="Glass.Elements"/>. Those at one crossing are to be joined by a slash.</summary>
    public static string[] Of(Glass glass)
    {
        string[] prefixes = Prefixes(glass);
        DigitId[] own = [.. glass.Digits.Select((digit, i) => new DigitId(prefixes[i], digit.Id.Number))];
        DigitId[] counted = [.. prefixes.Select((prefix, i) => new DigitId(prefix, i + 1))];

        // The table's own numbers stay if they give the right order.
        bool distinct = own.Distinct().Count() == own.Length;
        if (distinct && new PlainNames(glass, own).Settle(out string[] names))
        {
            return names;
        }

        new PlainNames(glass, counted).Settle(out names);
        return names;
    }

    private static string[] Prefixes(Glass glass)
    {
        string[] prefixes = [.. glass.Digits.Select(_ => "")];
        bool IsRun(Field field) => field.Digits.SequenceEqual(Enumerable.Range(field.Digits[0], field.Digits.Count));
        if (glass.Fields.Count > 1 && glass.Fields.Sum(field => field.Digits.Count) == prefixes.Length
            && glass.Fields.All(field => IsRun(field) && CanBePrefix(field.Name)))
        {
            foreach (Field field in glass.Fields)
            {
                prefixes.AsSpan(field.Digits[0], field.Digits.Count).Fill(field.Name);
            }
        }

        return prefixes;
    }

    // A word, a number, or a word and then a number.
    private static bool CanBePrefix(string name)
    {
        string word = NameSyntax.Lead(name);
        return name.Length <= LongestPrefix && NameSyntax.Trim(name) == name
            && word.All(c => char.IsLetter(c) || c == '_') && name.Skip(word.Length).All(c => c is >= '0' and <= '9');
    }

    /// <summary>Reads the names back, and makes sure those that are misread or doubted, until none is or that no longer helps.</summary>
    private bool Settle(out string[] names)
    {
        while (true)
        {
            names = [.. _glass.Elements.Select(Spell)];
            Glass read = _glass.Renamed(names);
            int[] wrong = [.. _glass.Elements.Select(element => element.Index)
                .Where(i => !IsSame(_glass.Elements[i], read.Elements[i], read))];
            int[] doubted = [.. read.Doubts.SelectMany(doubt => doubt.Answers[0].Renames.Keys).Select(element => element.Index)];
            int[] unsure = [.. wrong.Concat(doubted).Where(i => !_sure[i])];
            if (unsure.Length == 0)
            {
                return read.Elements.Select(element => element.Digit).SequenceEqual(_glass.Elements.Select(element => element.Digit));
            }

            Array.ForEach(unsure, i => _sure[i] = true);
        }
    }

    private string Spell(Element element)
    {
        bool sure = _sure[element.Index];
        if (element.Digit is { } digit)
        {
            return PlainSpelling.Of(_digits[digit], element.Kind, element.Stroke, sure);
        }

        if (_signs.TryGetValue(element, out string? sign))
        {
            return sign;
        }

        return sure ? PlainSpelling.AsSureIcon(element.Name) : element.Name;
    }

    // By number and not by position, so that one digit that was missed does not put all the others in the wrong.
    private bool IsSame(Element wanted, Element got, Glass read) =>
        wanted.Kind == got.Kind && wanted.Stroke == got.Stroke
        && (wanted.Digit is not { } digit || _digits[digit].Number == read.Digits[got.Digit.GetValueOrDefault()].Id.Number);
}
