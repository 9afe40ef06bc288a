namespace LcdDrive;

/// <summary>Points out digits and icons that were taken by the rules, but may well be something else.</summary>
internal sealed class NameDoubts
{
    // A digit that lacks more than this is of another shape, and not misspelt.
    private const int MostMisspelt = 3;
    private const string Outline = "ABCDEFG";

    // Names that differ in one letter alone. Four would be met by the zones or channels A to D.
    private const int LeastLettersOfADigit = 5;

    // As many as two digits have strokes.
    private const int ManyIcons = 14;

    private static readonly string[] HalfDigitWords = ["1", "ONE"];
    private static readonly string[] MarkWords = ["COL", "COLON", "DECIMAL", "DOT", "DOTS", "DP", "POINT", "小数点", "冒号"];

    private readonly NameMeanings _names;
    private readonly Arrangement _upright;
    private readonly GlassSettings _settings;
    private readonly ILookup<int?, int> _strokes;
    private readonly Strokes[] _shapes;

    // Those that nothing has explained.
    private readonly int[] _icons;
    private readonly ILookup<string, int> _iconsByLabel;

    /// <param name="names">What the names mean.</param>
    /// <param name="upright">The same with the fields, before the glass is turned.</param>
    /// <param name="settings">What the user has said.</param>
    public NameDoubts(NameMeanings names, Arrangement upright, GlassSettings settings)
    {
        _names = names;
        _upright = upright;
        _settings = settings;
        _strokes = names.Indexes.Where(i => upright.Roles[i].Kind == ElementKind.Stroke).ToLookup(i => upright.Roles[i].Digit);
        _shapes = [.. Positions.Select(digit => _strokes[digit].Select(i => upright.Roles[i].Stroke).Sum().Halved())];
        _icons =
        [
            .. names.Indexes.Where(i => names.Roles[i].Kind == ElementKind.Icon && !PlainSpelling.IsSureIcon(names.Cells[i].Name))
                .Except(names.Doubts.SelectMany(doubt => doubt.Elements))
                .Except(upright.Fields.Select(field => field.Minus).OfType<int>()),
        ];
        _iconsByLabel = _icons.ToLookup(i => LabelOf(names.Cells[i].Name), StringComparer.OrdinalIgnoreCase);
    }

    private IEnumerable<int> Positions => Enumerable.Range(0, _names.Digits.Length);

    public IEnumerable<DoubtPlan> All()
    {
        DoubtPlan?[] doubts =
        [
            .. MissingStrokes(),
            .. Positions.Select(Gap),
            ExtraStrokes(),
            StrayStrokes() ?? NoDigits(),
            HalfDigitK(),
            MarksInWords(),
            PointsAtTop(),
        ];
        return doubts.OfType<DoubtPlan>();
    }

    // 1B* looks like digit 1's, but 12H does not.
    private static string LabelOf(string name)
    {
        string lead = NameSyntax.Lead(name);
        return lead + string.Concat(name.Skip(lead.Length).TakeWhile(char.IsDigit));
    }

    private static bool IsHalf(Strokes shape) => Lettering.Outline(shape) is "BC" or "BCG" or "EF";

    private IEnumerable<DoubtPlan?> MissingStrokes()
    {
        Strokes outlines = _shapes.Where(shape => !IsHalf(shape)).Sum() & ~StrokeMath.Inner;
        Strokes starbursts = Positions.Where(IsStarburst).Select(digit => _shapes[digit]).Sum();
        return Positions.Where(digit => !IsSure(digit))
            .Select(digit => MissingStrokes(digit, IsStarburst(digit) ? starbursts | outlines : outlines));
    }

    private DoubtPlan? MissingStrokes(int digit, Strokes others)
    {
        DigitId id = _names.Digits[digit];
        if (IsHalf(_shapes[digit]) && _upright.DigitBefore(digit) is null)
        {
            return null;
        }

        string[] absent = [.. Outline.Except(Lettering.Outline(_shapes[digit])).Select(letter => letter.ToString())];
        if (absent.Length is > 0 and <= MostMisspelt && _iconsByLabel[id.ToString()].ToArray() is [var icon, ..])
        {
            string text = $"Digit {id} has no stroke {Phrase.List(absent)}, and {_names.Quote([icon])} is taken as an icon. "
                + $"If it is a stroke, name it like {id}{absent[0]}.";
            NameReading AsStroke(string letter) =>
                NameReading.Of($"It is stroke {letter}", [icon], _ => new ElementRole(ElementKind.Stroke, digit, Lettering.Plain(letter)));
            return new DoubtPlan(text, [icon, .. _strokes[digit]], [Confirm(digit, "It is an icon"), .. absent.Select(AsStroke)]);
        }

        string[] missing = Lettering.PlainNames(others & ~_shapes[digit]);
        string order = IsHalf(_shapes[digit])
            ? $" If it is a leading half digit, use the {NameOptions.DigitsFromRight} or start a field with it."
            : "";
        string lack = $"Digit {id} has no stroke {Phrase.List(missing)}, which other digits have, so some characters cannot show there.";
        return missing.Length > 0 ? new DoubtPlan(lack + order, [.. _strokes[digit]], Confirm(digit, "The glass is like that")) : null;
    }

    private DoubtPlan? Gap(int digit)
    {
        if (_upright.DigitBefore(digit) is not { } before || _upright.IsDeclared(digit) || IsSure(digit))
        {
            return null;
        }

        DigitId left = _names.Digits[before];
        DigitId right = _names.Digits[digit];
        string text = $"Digits {left} and {right} are taken to be neighbours, since no digit between them was found.";
        return Math.Abs(left.Number - right.Number) > 1
            ? new DoubtPlan(text, [.. _strokes[before], .. _strokes[digit]], Confirm(digit, "They are neighbours"))
            : null;
    }

    // Such as 1H and 1J on a watch. Whoever has lettered the inner strokes has seen what is left.
    private DoubtPlan? ExtraStrokes()
    {
        bool IsExtra(int i) => _names.DigitSpelledBy(i) is not null && _names.Syntax[i] is { Part: not "P" };
        int[] extra = _settings.Lettering is null ? Array.FindAll(_icons, IsExtra) : [];
        return AsIcons(
            extra,
            "Taken as icons, since their letters fit no known kind of digit: {0}. "
                + $"The {NameOptions.Strokes} makes them inner strokes.");
    }

    // Strokes of what would be a digit if there were more of them, or if they were spelled like the others.
    private DoubtPlan? StrayStrokes()
    {
        int[] icons = [.. _icons.Where(i => _names.DigitSpelledBy(i) is null)];
        return AsIcons(
            [.. SpelledAsStrokes(icons).Union(LetteredAsStrokes(icons))],
            "Taken as icons, though they look like strokes: {0}. "
                + "A digit needs four strokes, or B and C, all spelled one way, such as 1A to 1G.");
    }

    private IEnumerable<int> SpelledAsStrokes(int[] icons)
    {
        NameSyntax? Reading(int i) => _names.Syntax[i] ?? NameSyntax.ParsePrefixed(_names.Cells[i].Name);

        // Icons are often called A1 or S1A, but seldom 1A.
        static int LeastCount(NameSyntax style) => style is { LetterFirst: false, Prefix: "" } ? 2 : 4;
        return icons.Where(i => Reading(i) is { } name && Lettering.Plain(name.Part) != Strokes.None)
            .GroupBy(i => Reading(i).GetValueOrDefault() with { Part = "" })
            .Where(digit => digit.Count() >= LeastCount(digit.Key))
            .SelectMany(digit => digit);
    }

    // However a digit is spelled, its names differ in one place alone, which runs through the letters A to G.
    private IEnumerable<int> LetteredAsStrokes(int[] icons)
    {
        IEnumerable<(int Place, string Others)> Patterns(int icon)
        {
            string name = _names.Cells[icon].Name.ToUpperInvariant();
            return Enumerable.Range(0, name.Length)
                .Where(place => Outline.Contains(name[place]))
                .Select(place => (place, name.Remove(place, 1)));
        }

        return icons.SelectMany(Patterns, (icon, pattern) => (Icon: icon, Pattern: pattern))
            .GroupBy(name => name.Pattern, name => name.Icon)
            .Where(digit => digit.Count() >= LeastLettersOfADigit)
            .SelectMany(digit => digit);
    }

    private DoubtPlan? NoDigits() =>
        _shapes.Length == 0 && _icons.Length >= ManyIcons
            ? AsIcons(
                _icons, "No digit was found, so all the names are taken as icons. If the glass has digits, name their strokes like 1A.")
            : null;

    // Static meter glass has no units, and calls its leading 1 K.
    private DoubtPlan? HalfDigitK()
    {
        bool isMeter = _shapes.Length > 0 && _names.Cells.All(cell => cell.Common == 0);
        int[] k = [.. _icons.Where(i => isMeter && _names.Cells[i].Name == "K")];
        return AsIcons(k, "{0} is taken as an icon. If it is a half digit's 1, name it nBC, where n numbers that digit.");
    }

    private DoubtPlan? MarksInWords()
    {
        static bool Suggests(string name)
        {
            string text = name.ToUpperInvariant();
            string[] words = string.Concat(text.Select(c => char.IsLetter(c) ? c : ' ')).Split(' ');

            // .0 and .00 are the points that give so many decimals.
            bool drawsPoint = text.TrimEnd('0') == ".";
            return HalfDigitWords.Contains(text) || drawsPoint || words.Any(MarkWords.Contains);
        }

        int[] marks = [.. _icons.Where(i => _shapes.Length > 0 && Suggests(_names.Cells[i].Name))];
        return AsIcons(marks, "Taken as icons, though they may be points, colons or a half digit: {0}. Name those like 2DP, COL2 or 1BC.");
    }

    private DoubtPlan? PointsAtTop()
    {
        int[] points = [.. _names.Indexes.Where(i => _settings.UpsideDown && _upright.Roles[i].Kind == ElementKind.Point)];
        return AsIcons(points, "Upside down, the points stand at the top, so numbers have no decimals. Taken as icons: {0}.");
    }

    private DoubtPlan? AsIcons(int[] elements, string text) =>
        elements.Length > 0 ? new DoubtPlan(text.Replace("{0}", _names.Quote(elements)), elements, NameReading.Icons(elements)) : null;

    // One sure stroke vouches for its whole digit.
    private NameReading Confirm(int digit, string label) => NameReading.Of(label, _strokes[digit].Take(1), i => _upright.Roles[i]);

    private bool IsSure(int digit) => _strokes[digit].Any(i => _names.Syntax[i] is { IsSure: true });

    private bool IsStarburst(int digit) => _names.IsStarburst(_names.Digits[digit]);
}
