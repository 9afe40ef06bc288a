namespace LcdDrive.Formats;

/// <summary>A glass's elements in the order and groups in which pictures show them.</summary>
internal static class GlassParts
{
    public const Strokes Inner = Strokes.UpperLeft | Strokes.UpperMiddle | Strokes.UpperRight | Strokes.LowerRight | Strokes.LowerMiddle | Strokes.LowerLeft;

    private const int IconsInGroup = 16;

    /// <summary>Every stroke with its place in words: the outline clockwise, then the middle, then the rest.</summary>
    private static readonly (Strokes Stroke, string Place)[] Places =
    [
        (Strokes.A, "top"), (Strokes.A1, "top left"), (Strokes.A2, "top right"), (Strokes.B, "upper right"), (Strokes.C, "lower right"),
        (Strokes.D, "bottom"), (Strokes.D1, "bottom left"), (Strokes.D2, "bottom right"), (Strokes.E, "lower left"), (Strokes.F, "upper left"),
        (Strokes.G, "middle"), (Strokes.G1, "middle left"), (Strokes.G2, "middle right"),
        (Strokes.UpperLeft, "upper \\"), (Strokes.UpperMiddle, "upper |"), (Strokes.UpperRight, "upper /"),
        (Strokes.LowerRight, "lower \\"), (Strokes.LowerMiddle, "lower |"), (Strokes.LowerLeft, "lower /"),
    ];

    /// <summary>The single strokes of a set, without the point.</summary>
    public static IEnumerable<Strokes> Split(Strokes strokes) => Places.Select(p => p.Stroke).Where(stroke => (strokes & stroke) != 0);

    public static Strokes Shape(Digit digit) => digit.Strokes.Aggregate(Strokes.None, (all, e) => all | e.Stroke);

    /// <summary>Whether a digit is only the right-hand strokes, and so takes less room.</summary>
    public static bool IsHalf(Digit digit) => (Shape(digit) & ~(Strokes.B | Strokes.C)) == 0;

    public static string Place(Element element) => element.Kind switch
    {
        ElementKind.Stroke => Array.Find(Places, p => p.Stroke == element.Stroke).Place ?? "several",
        ElementKind.Point => "point",
        ElementKind.Colon => "colon",
        _ => "",
    };

    public static IEnumerable<Element> Of(Digit digit) =>
        digit.Strokes.OrderBy(e => Array.FindIndex(Places, p => (p.Stroke & e.Stroke) != 0)).Concat(new[] { digit.Point, digit.Colon }.OfType<Element>());

    /// <summary>The icons that no bar graph holds, by name.</summary>
    public static IEnumerable<Element> LoneIcons(Glass glass) =>
        glass.Elements.Where(e => e.Kind == ElementKind.Icon).Except(glass.BarGraphs.Values.SelectMany(bar => bar)).OrderBy(e => e.Name, StringComparer.Ordinal);

    /// <summary>Every element once: a group for each digit, then the icons in groups about as long.</summary>
    public static IEnumerable<(string Title, Element[] Elements)> Groups(Glass glass) =>
        glass.Digits.Select((digit, i) => (Invariant($"Digit {i + 1}"), Of(digit).ToArray())).Concat(
            LoneIcons(glass).Union(glass.BarGraphs.Values.SelectMany(bar => bar).Where(e => e.Kind == ElementKind.Icon))
                .Chunk(IconsInGroup).Select(icons => ("Icons", icons)));

    public static string CommonName(int common) => Invariant($"COM{common}");

    public static string LineName(Glass glass, int line) => "line " + PlainText.Escape(glass.Lines[line]);
}
