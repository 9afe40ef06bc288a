namespace LcdDrive;

/// <summary>
/// Builds a <see cref="Glass"/> from the rows of its pin table. The names say what each element is: <c>1A</c> is a stroke,
/// <c>1DP</c> a point, <c>COL2</c> a colon, <c>1B/1C</c> two tied strokes, and anything else an icon.
/// </summary>
/// <remarks>An exception about one name has its line's label in <c>Data["Line"]</c> and its common, from 0, in <c>Data["Common"]</c>.</remarks>
public sealed class GlassBuilder
{
    private const int MaxNameLength = 64;
    private const int MaxTied = 16;

    private readonly int _commons;
    private readonly List<string> _lines = [];
    private readonly List<Cell> _cells = [];
    private readonly Dictionary<string, Cell> _byMeaning = [];
    private readonly Dictionary<string, string[]> _bars = [];
    private readonly SegmentFont[] _fonts = [SegmentFont.SevenSegment, SegmentFont.FourteenSegment, SegmentFont.SixteenSegment];
    private bool _fromRight, _pointsOnLeft;
    private Lettering? _lettering;

    /// <summary>Starts a glass with 1 to 16 commons.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is outside that range.</exception>
    public GlassBuilder(int commons)
    {
        Guard.InRange(commons, 1, Glass.MaxCommons, "The number of commons");
        _commons = commons;
    }

    /// <summary>Adds a segment line.</summary>
    /// <param name="label">The line's label, usually its pin number.</param>
    /// <param name="names">One name for each common, from COM0, of up to 64 characters. Null, blank or only dashes or underscores is no element.</param>
    /// <exception cref="ArgumentException">
    /// The label or a name is used twice, the count of names is wrong, or this is line 257. The builder is then unchanged.
    /// </exception>
    public GlassBuilder AddLine(string label, params string?[] names)
    {
        label = Guard.NotNull(label).Trim();
        if (label.Length is 0 or > MaxNameLength || _lines.Contains(label))
        {
            throw new ArgumentException(_lines.Contains(label) ? $"Line '{label}' is listed twice." : Invariant($"A line's label has {label.Length} characters; it must have 1 to 64."), nameof(label));
        }

        if (_lines.Count == Glass.MaxLines)
        {
            throw new ArgumentException($"Line '{label}' is one too many: a glass may have 256 segment lines.", nameof(label));
        }

        if (Guard.NotNull(names).Length != _commons)
        {
            throw new ArgumentException($"Line '{label}' has {Phrase.Count(names.Length, "name")}; the glass has {Phrase.Count(_commons, "common")}.", nameof(names));
        }

        var added = new Dictionary<string, Cell>();
        List<Cell> cells = [.. names.SelectMany((text, common) => Untie(text, common, label))];
        foreach (Cell cell in cells)
        {
            string meaning = Meaning(cell.Name);
            if (_byMeaning.TryGetValue(meaning, out Cell? first) || added.TryGetValue(meaning, out first))
            {
                throw UsedTwice(first, cell);
            }

            added[meaning] = cell;
        }

        _lines.Add(label);
        _cells.AddRange(cells);
        cells.ForEach(cell => _byMeaning[Meaning(cell.Name)] = cell);
        return this;
    }

    /// <summary>Says that the lowest-numbered digit is the rightmost.</summary>
    public GlassBuilder CountDigitsFromRight()
    {
        _fromRight = true;
        return this;
    }

    /// <summary>Says that <c>2DP</c> stands to the left of digit 2, and so on. A point left of the first digit is then an icon.</summary>
    public GlassBuilder PutPointsOnLeft()
    {
        _pointsOnLeft = true;
        return this;
    }

    /// <summary>Names the eight inner strokes of 14- and 16-segment digits, clockwise from the middle-left one: <c>G,H,J,K,M,N,P,Q</c>.</summary>
    /// <exception cref="ArgumentException">These are not eight different stroke letters.</exception>
    public GlassBuilder UseInnerStrokes(string letters)
    {
        _lettering = Lettering.Parse(Guard.NotNull(letters));
        return this;
    }

    /// <summary>Gives a character its own shape on every digit of this glass.</summary>
    /// <exception cref="ArgumentException">The strokes hold an undefined bit, or the character is a control, half of a surrogate pair, a point or a colon.</exception>
    public GlassBuilder UseGlyph(char character, Strokes strokes)
    {
        if (character is '.' or ':')
        {
            throw new ArgumentException($"'{character}' takes no digit, so it cannot have a glyph.", nameof(character));
        }

        for (int kind = 0; kind < _fonts.Length; kind++)
        {
            _fonts[kind] = _fonts[kind].With(character, strokes);
        }

        return this;
    }

    /// <summary>Groups elements, lowest level first, as a bar graph. Icons such as <c>BAT1</c>, <c>BAT2</c> form one unasked.</summary>
    /// <exception cref="ArgumentException">No element is named.</exception>
    public GlassBuilder AddBarGraph(string name, params string[] elements)
    {
        if (Guard.NotNull(elements).Length == 0)
        {
            throw new ArgumentException($"The bar graph '{name}' needs at least one element.", nameof(elements));
        }

        _bars[Guard.NotNull(name)] = [.. elements];
        return this;
    }

    /// <summary>Finds the digits and makes the glass.</summary>
    /// <exception cref="ArgumentException">
    /// There is no element, two names mean one stroke, or the inner strokes or a bar graph name what the glass lacks.
    /// </exception>
    public Glass Build()
    {
        if (_cells.Count == 0)
        {
            throw new ArgumentException("The glass has no elements. It needs at least one line with a name on it.");
        }

        var finder = new DigitFinder([.. _cells.Select(c => c.Name)], _fromRight, _pointsOnLeft, _lettering, (i, message) => Refuse(_cells[i], message));
        Element[] elements = [.. _cells.Select((cell, i) => new Element(
            finder.Roles[i].Kind == ElementKind.Icon ? cell.Name : cell.Name.ToUpperInvariant(),
            cell.Common, cell.Line, (cell.Common * _lines.Count) + cell.Line, finder.Roles[i]))];
        ILookup<int?, Element> byDigit = elements.ToLookup(e => e.Digit);
        Digit[] digits = [.. finder.Numbers.Select((_, d) => new Digit(finder.KindOf(d), _fonts[(int)finder.KindOf(d)], [.. byDigit[d]]))];
        NameIndex<Element> names = Index(elements, finder);
        return new Glass(_commons, [.. _lines], elements, digits, names, BarGraphs(elements, names), [.. finder.Assumptions, .. new NameDoubts(elements, digits, finder.Numbers).All()]);
    }

    // Lets a reader of files point at the cell to blame.
    private static ArgumentException Refuse(Cell cell, string message) => new(message) { Data = { ["Line"] = cell.Label, ["Common"] = cell.Common } };

    private static ArgumentException UsedTwice(Cell first, Cell second)
    {
        string alias = first.Name == second.Name ? "" : $" (as '{first.Name}')";
        string where = first.Line == second.Line ? $" on pin {first.Label}{alias}" : $": on pin {first.Label}{alias} and on pin {second.Label}";
        return Refuse(second, $"The name '{second.Name}' is used twice{where}. Each element needs its own name.");
    }

    private IEnumerable<Cell> Untie(string? text, int common, string label)
    {
        string[] names = NameSyntax.Untie(text = (text ?? "").Trim());
        var cell = new Cell(text, common, _lines.Count, label);
        return names.Length <= MaxTied && names.All(n => n.Length <= MaxNameLength)
            ? names.Select(name => cell with { Name = name })
            : throw Refuse(cell, $"'{text[..Math.Min(text.Length, 24)]}...' is too long: a crossing may have 16 names of 64 characters.");
    }

    // Two spellings of one stroke, point or colon clash. Icons that differ only in case do not.
    private static string Meaning(string name) =>
        NameSyntax.Parse(name) is { } s && (!s.LetterFirst || s.Part is NameSyntax.Point or NameSyntax.Colon) ? Invariant($"{s.Number}{s.Part}") : name;

    private NameIndex<Element> Index(Element[] elements, DigitFinder finder)
    {
        var names = new NameIndex<Element>();
        for (int i = 0; i < elements.Length; i++)
        {
            if (names.TryGet(elements[i].Name, out Element? first) && first.Name == elements[i].Name)
            {
                throw UsedTwice(_cells[Array.IndexOf(elements, first)], _cells[i]);
            }

            names.Add(elements[i].Name, elements[i]);
        }

        for (int i = 0; i < elements.Length; i++)
        {
            Array.ForEach(finder.Aliases(i), alias => names.AddAlias(alias, elements[i]));
        }

        return names;
    }

    private Dictionary<string, IReadOnlyList<Element>> BarGraphs(Element[] elements, NameIndex<Element> names)
    {
        char[] numerals = "0123456789".ToCharArray();
        var bars = elements
            .Where(e => e.Kind == ElementKind.Icon && numerals.Contains(e.Name[^1]))
            .GroupBy(e => e.Name.TrimEnd(numerals).TrimEnd('_', '-', ' '))
            .Where(group => group.Key.Length > 0 && group.Count() > 1)
            .ToDictionary(group => group.Key, IReadOnlyList<Element> (group) => [.. group.OrderBy(e => e.Name.Length).ThenBy(e => e.Name, StringComparer.Ordinal)]);
        foreach (KeyValuePair<string, string[]> bar in _bars)
        {
            bars[bar.Key] = [.. bar.Value.Select(name => names.TryGet(name ?? "", out Element? element)
                ? element
                : throw new ArgumentException($"The bar graph '{bar.Key}' names '{name}', which the glass does not have."))];
        }

        return bars;
    }

    private sealed record Cell(string Name, int Common, int Line, string Label);
}
