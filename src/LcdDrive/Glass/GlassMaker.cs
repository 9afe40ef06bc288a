namespace LcdDrive;

/// <summary>Makes the parts of a glass from its names and settings.</summary>
internal sealed class GlassMaker
{
    /// <summary>Keys of an exception's data: the place of the field or glyph to blame, among those that the builder was given.</summary>
    public const string FieldKey = "Field", GlyphKey = "Glyph";

    private static readonly char[] Numerals = "0123456789".ToCharArray();

    private readonly IReadOnlyList<NamedCrossing> _cells;
    private readonly GlassSettings _settings;
    private readonly NameMeanings _meanings;
    private readonly Arrangement _arrangement;
    private readonly string[] _names;

    public GlassMaker(IReadOnlyList<NamedCrossing> cells, int lines, GlassSettings settings)
    {
        _cells = cells;
        _settings = settings;
        _meanings = new NameMeanings(cells, settings);
        _names = ElementNames();
        _arrangement = new Arrangement(_meanings.Digits, _meanings.Roles);
        DeclareFields();
        _arrangement.SettleFields(_meanings.Fields());

        // Doubts speak of the table, so they are worded before the glass is turned.
        var doubts = new DoubtMaker(_meanings, _arrangement, settings);
        _arrangement.SettleMarks();
        if (settings.UpsideDown)
        {
            _arrangement.Turn();
        }

        Elements = [.. cells.Select((cell, i) => new Element(i, _names[i], cell, lines, _arrangement.Roles[i]))];
        Names = Index(Elements);
        Digits = MakeDigits();
        Fields =
        [
            .. _arrangement.Fields.Select(plan => new Field(plan.Name, plan.Digits, Digits, plan.Minus is { } i ? Elements[i] : null)),
        ];
        BarGraphs = MakeBarGraphs();
        Doubts = [.. settings.Notes.Select(note => new Doubt(note, [], [])), .. doubts.For(Elements)];
    }

    public Element[] Elements { get; }

    public NameIndex<Element> Names { get; }

    public Digit[] Digits { get; }

    public Field[] Fields { get; }

    public Dictionary<string, IReadOnlyList<Element>> BarGraphs { get; }

    public Doubt[] Doubts { get; }

    private static T Find<T>(NameIndex<T> names, string? name, string user)
        where T : class =>
        names.TryGet(name ?? "", out T? found)
            ? found
            : throw new ArgumentException($"{user} names '{name}', which the glass does not have.");

    private static T Blaming<T>(string key, int place, Func<T> use)
    {
        try
        {
            return use();
        }
        catch (ArgumentException e)
        {
            e.Data[key] = place;
            throw;
        }
    }

    // What only says that a name is sure is no part of it. Where two names would then be one, an underscore parts them.
    private string[] ElementNames()
    {
        bool IsIcon(int i) => _meanings.Roles[i].Kind == ElementKind.Icon;
        string[] spelled = [.. _cells.Select((cell, i) => IsIcon(i) ? cell.Name : cell.Name.ToUpperInvariant())];
        string[] names = [.. spelled];
        string Bare(int i) => _meanings.Syntax[i] switch
        {
            { IsSure: true } => spelled[i][..^1],
            { IsMark: true } when !IsIcon(i) => NameSyntax.WithoutRemark(spelled[i]),
            _ => PlainSpelling.WithoutSureIcon(spelled[i]),
        };
        HashSet<string> taken = [.. spelled];
        foreach (int i in _meanings.Indexes.Where(i => Bare(i) != spelled[i]).OrderBy(IsIcon))
        {
            names[i] = Bare(i);
            while (!taken.Add(names[i]))
            {
                names[i] += "_";
            }
        }

        return names;
    }

    /// <summary>Indexes one item for each element, by its name and its other spellings.</summary>
    private NameIndex<T> Index<T>(IReadOnlyList<T> items)
        where T : class
    {
        var index = new NameIndex<T>();
        var seen = new Dictionary<string, NamedCrossing>();
        for (int i = 0; i < items.Count; i++)
        {
            if (seen.TryGetValue(_names[i], out NamedCrossing? first))
            {
                throw _cells[i].Repeats(first);
            }

            seen.Add(_names[i], _cells[i]);
            index.Add(_names[i], items[i]);
        }

        // An alias goes to a name that has its number before one that has none, and to a point before an icon that looks like one.
        IEnumerable<int> byClaim = _meanings.Indexes
            .OrderBy(i => _meanings.Syntax[i]?.Number == NameSyntax.NoNumber)
            .ThenBy(i => _meanings.Roles[i].Kind == ElementKind.Icon);
        foreach (int i in byClaim)
        {
            foreach (string alias in _meanings.Aliases(i).Concat([_cells[i].Name, _cells[i].Text]))
            {
                index.AddAlias(alias, items[i]);
            }
        }

        return index;
    }

    private void DeclareFields()
    {
        if (_settings.Fields.Count == 0)
        {
            return;
        }

        NameIndex<NamedCrossing> cells = Index(_cells);
        Dictionary<NamedCrossing, int> indexes = _meanings.Indexes.ToDictionary(i => _cells[i]);
        for (int place = 0; place < _settings.Fields.Count; place++)
        {
            Blaming(FieldKey, place, () => Declare(_settings.Fields[place]));
        }

        FieldPlan Declare(GlassSettings.FieldRequest field)
        {
            string user = $"The field '{field.Name}'";
            int[] digits = [.. field.Digits.Select(label => _arrangement.PositionOf(label, user))];
            int? minus = field.Minus is null ? null : indexes[Find(cells, field.Minus, user)];
            var plan = new FieldPlan(field.Name, digits, minus);
            _arrangement.Declare(plan);
            return plan;
        }
    }

    /// <summary>The glyphs by the digit that they are for; null for those of every digit.</summary>
    private ILookup<DigitId?, (char, Strokes)> PlaceGlyphs() =>
        _settings.Glyphs
            .Select((glyph, place) => (Glyph: glyph, Digit: Blaming(GlyphKey, place, () => DigitOf(glyph))))
            .ToLookup(entry => entry.Digit, entry => (entry.Glyph.Character, entry.Glyph.Strokes));

    private DigitId? DigitOf(GlassSettings.GlyphRequest glyph) =>
        glyph.Digit is null ? null : _meanings.Digits[_arrangement.PositionOf(glyph.Digit, $"The glyph for '{glyph.Character}'")];

    private Digit[] MakeDigits()
    {
        ILookup<int?, Element> elements = Elements.ToLookup(element => element.Digit);
        ILookup<DigitId?, (char, Strokes)> glyphs = PlaceGlyphs();
        SegmentFont[] fonts = [SegmentFont.SevenSegment, SegmentFont.FourteenSegment, SegmentFont.SixteenSegment];
        fonts = [.. fonts.Select(font => font.With([.. glyphs[null]]))];
        return [.. _arrangement.Digits.Select(MakeDigit)];

        Digit MakeDigit(DigitId id, int position)
        {
            Strokes[] strokes = [.. elements[position]
                .Where(element => element.Kind == ElementKind.Stroke)
                .Select(element => element.Stroke)];
            Strokes shape = strokes.Sum();
            DigitKind kind = Lettering.KindOf(strokes);

            // A half digit that is upside down has its 1 on the left.
            (char, Strokes)[] one = shape == (Strokes.E | Strokes.F) ? [('1', shape)] : [];
            return new Digit(id, kind, fonts[(int)kind].With([.. one, .. glyphs[id]]), [.. elements[position]]);
        }
    }

    private Dictionary<string, IReadOnlyList<Element>> MakeBarGraphs()
    {
        Dictionary<string, IReadOnlyList<Element>> bars = Elements
            .Where((element, i) => _meanings.Roles[i].Kind == ElementKind.Icon && Numerals.Contains(element.Name[^1]))
            .Except(Fields.Select(field => field.Minus).OfType<Element>())
            .OrderBy(element => element.Name.Length).ThenBy(element => element.Name, StringComparer.Ordinal)
            .GroupBy(element => element.Name.TrimEnd(Numerals).TrimEnd('_', '-', ' '))
            .Where(group => group.Key.Length > 0 && group.Count() > 1)
            .OrderBy(group => group.Min(element => element.Index))
            .ToDictionary(group => group.Key, IReadOnlyList<Element> (group) => [.. group]);
        foreach (KeyValuePair<string, string[]> bar in _settings.BarGraphs)
        {
            bars[bar.Key] = [.. bar.Value.Select(name => Find(Names, name, $"The bar graph '{bar.Key}'"))];
        }

        return bars;
    }
}
