namespace LcdDrive.Web;

/// <summary>
/// A stand-in for glass with no datasheet, on which a user points at what lit. Each digit has a point and a colon. Immutable.
/// </summary>
internal sealed class BlankGlass
{
    public const int MostDigits = 24;

    private const int Commons = 4;
    private const Strokes Sides = Strokes.B | Strokes.C | Strokes.E | Strokes.F;
    private const Strokes Starburst = Sides | Strokes.G1 | Strokes.G2 | GlassParts.Inner;

    private readonly Board _board;
    private readonly Dictionary<Element, string> _names;

    /// <param name="digits">How many digits it has.</param>
    /// <param name="kind">Their shape.</param>
    /// <param name="icons">A name for each other element.</param>
    /// <exception cref="ArgumentException">There are too many digits or no elements, or an icon's name cannot be used.</exception>
    public BlankGlass(int digits, DigitKind kind, IEnumerable<string> icons)
    {
        Guard.InRange(digits, 0, MostDigits, "The number of digits");
        (string Plain, string Sure)[] names =
            [.. Enumerable.Range(1, digits).SelectMany(digit => Parts(digit, kind)), .. icons.Distinct().Select(Icon)];
        if (names.Length == 0)
        {
            throw new ArgumentException("The glass needs a digit or an icon.");
        }

        var builder = new GlassBuilder(Commons);
        foreach ((int line, (string, string Sure)[] cells) in names.Chunk(Commons).Index())
        {
            builder.AddLine(Invariant($"{line}"), [.. Enumerable.Range(0, Commons).Select(i => cells.ElementAtOrDefault(i).Sure)]);
        }

        Glass = builder.Build();
        _names = Glass.Elements.Zip(names).ToDictionary(pair => pair.First, pair => pair.Second.Plain);
        var scheme = Scheme.ThirdBias(Commons);
        _board = new Board(Glass, scheme, Wiring.Ideal(Glass, scheme));
    }

    public Glass Glass { get; }

    /// <summary>The name to note an element by.</summary>
    public string NameOf(Element element) => _names[element];

    public string Draw(IReadOnlyCollection<string> lit)
    {
        var display = new SegmentDisplay(Glass);
        foreach (Element element in Glass.Elements.Where(element => lit.Contains(NameOf(element))))
        {
            display.Set(element);
        }

        return GlassSvg.Draw(Evaluator.Measure(_board, display), new GlassSvgOptions { Interactive = true, StandInName = NameOf });
    }

    /// <summary>The sheet of what lit, and its map. The user pointed at each element, so no name in it is left in doubt.</summary>
    /// <param name="probe">The probe.</param>
    /// <param name="lit">The names noted at a step. Those that this glass lacks are passed over.</param>
    /// <param name="commons">Pins that are known to be commons.</param>
    /// <exception cref="ArgumentException">Those pins cannot be commons.</exception>
    public MappedSheet Map(Probe probe, Func<ProbeStep, IReadOnlyCollection<string>> lit, IReadOnlyList<string> commons)
    {
        HashSet<string> doubted = [];
        while (true)
        {
            string Spell(Element element) => doubted.Contains(NameOf(element)) ? element.Spelling : NameOf(element);
            string sheet = probe.WriteSheet(step => Glass.Elements.Where(element => lit(step).Contains(NameOf(element))).Select(Spell));
            var map = GlassMap.Parse(sheet, commons);
            int before = doubted.Count;
            doubted.UnionWith(map.Glass?.Doubts.SelectMany(doubt => doubt.Elements).Select(element => element.Spelling) ?? []);
            if (doubted.Count == before)
            {
                return new MappedSheet(sheet, map);
            }
        }
    }

    private static IEnumerable<(string Plain, string Sure)> Parts(int number, DigitKind kind)
    {
        Strokes shape = kind switch
        {
            DigitKind.SevenSegment => Sides | Strokes.A | Strokes.D | Strokes.G,
            DigitKind.FourteenSegment => Starburst | Strokes.A | Strokes.D,
            _ => Starburst | Strokes.A1 | Strokes.A2 | Strokes.D1 | Strokes.D2,
        };
        var digit = new DigitId("", number);
        (string, string) Names(ElementKind part, Strokes stroke) =>
            (PlainSpelling.Of(digit, part, stroke, sure: false), PlainSpelling.Of(digit, part, stroke, sure: true));

        return
        [
            .. GlassParts.Split(shape).Select(stroke => Names(ElementKind.Stroke, stroke)),
            Names(ElementKind.Point, Strokes.None),
            Names(ElementKind.Colon, Strokes.None),
        ];
    }

    // An icon that is called like a stroke, or like an empty cell, would be taken for one without a doubt.
    private static (string Plain, string Sure) Icon(string name)
    {
        if (name.Contains('/'))
        {
            throw new ArgumentException($"The icon {InputText.Quote(name)} has a slash, which ties two elements. Give it another name.");
        }

        string sure = PlainSpelling.AsSureIcon(name);
        bool misleads = TableWords.IsNothing(name) || (NameSyntax.Parse(name) ?? NameSyntax.ParsePrefixed(name)) is not null;
        return (misleads ? sure : name, sure);
    }
}
