namespace LcdDrive;

/// <summary>Which letter names which stroke. Vendors agree on A to F and on little else.</summary>
internal sealed class Lettering
{
    // With fewer, the digit is a 7-segment one with some extra strokes, as on watches.
    private const int InnerStrokesOfAStarburst = 5;
    private const int InnerStrokes = 8;
    private const int MiddleRightIndex = 4;

    // Of the strokes A to G.
    private const int StrokesOfADigit = 4;
    private const int StrokesOfANearlyWholeDigit = 6;

    private static readonly Strokes[] Clockwise =
    [
        Strokes.G1, Strokes.UpperLeft, Strokes.UpperMiddle, Strokes.UpperRight,
        Strokes.G2, Strokes.LowerRight, Strokes.LowerMiddle, Strokes.LowerLeft,
    ];

    private static readonly string[] ClockwiseInWords =
    [
        "middle left", "upper left", "upper middle", "upper right", "middle right", "lower right", "lower middle", "lower left",
    ];

    private static readonly string[] Known =
    [
        "G,H,J,K,M,N,P,Q", "G1,H,I,J,G2,M,L,K", "G1,H,J,K,G2,N,M,L", "G,H,I,J,K,L,M,N", "U,K,M,N,P,R,S,T",
    ];

    // Sixteen letters in a row, the first eight of them round the outside.
    private static readonly string[] KnownWithRing = ["S,J,K,L,M,N,P,R", "R,J,K,L,M,N,P,Q", "P,I,J,K,L,M,N,O"];

    // The parts that mean the same on all glass. Each whole stroke comes before its halves.
    private static readonly (string Part, Strokes Stroke)[] Fixed =
    [
        ("A", Strokes.A), ("B", Strokes.B), ("C", Strokes.C), ("D", Strokes.D), ("E", Strokes.E), ("F", Strokes.F), ("G", Strokes.G),
        ("A1", Strokes.A1), ("A2", Strokes.A2), ("D1", Strokes.D1), ("D2", Strokes.D2), ("G1", Strokes.G1), ("G2", Strokes.G2),
        ("UL", Strokes.UpperLeft), ("UM", Strokes.UpperMiddle), ("UR", Strokes.UpperRight),
        ("LR", Strokes.LowerRight), ("LM", Strokes.LowerMiddle), ("LL", Strokes.LowerLeft),
    ];

    private static readonly Dictionary<string, Strokes> FixedByPart = Fixed.ToDictionary(entry => entry.Part, entry => entry.Stroke);

    // Some 16-segment glass letters its eight outer strokes A to H, clockwise from the top left.
    private static readonly Strokes[] Ring = [Strokes.A1, Strokes.A2, Strokes.B, Strokes.C, Strokes.D2, Strokes.D1, Strokes.E, Strokes.F];

    private readonly string[] _inner;

    private Lettering(string[] inner) => _inner = inner;

    public IReadOnlyList<string> Inner => _inner;

    public string MiddleRight => _inner[MiddleRightIndex];

    /// <summary>Whether some vendor is known to letter its glass this way.</summary>
    public bool IsKnown => Known.Concat(KnownWithRing).Contains(ToString());

    public static Lettering Parse(string letters)
    {
        string[] inner = letters.ToUpperInvariant().Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (inner is [{ Length: InnerStrokes } run])
        {
            inner = [.. run.Select(c => c.ToString())];
        }

        bool IsLetter(string part) => IsInner(part) && NameSyntax.Parse("1" + part)?.Part == part;
        if (inner.Length != InnerStrokes || inner.Distinct().Count() != InnerStrokes || !inner.All(IsLetter))
        {
            throw new ArgumentException(
                $"'{letters}' does not name the inner strokes. Give eight different letters from G on, "
                + $"clockwise from the middle-left stroke, such as {Known[0]} or {Known[1]}.",
                nameof(letters));
        }

        return new Lettering(inner);
    }

    /// <summary>The known lettering that covers these parts best, or else the alphabet, clockwise.</summary>
    public static Lettering Guess(ISet<string> parts)
    {
        string[] best = KnownWithRing.Select(k => k.Split(',')).FirstOrDefault(k => k.Append("G").Append("H").All(parts.Contains))
            ?? Known.Select(k => k.Split(',')).OrderByDescending(k => k.Count(parts.Contains)).First();
        List<string> own = [.. parts.Where(IsInner).OrderBy(p => p, StringComparer.Ordinal)];
        if (best.All(parts.Contains) || own.Count(p => p != "X") < InnerStrokes)
        {
            return new Lettering(best);
        }

        if (own.Contains("G1") && own.Remove("G2"))
        {
            own.Insert(MiddleRightIndex, "G2");
        }

        return new Lettering([.. own.Take(InnerStrokes)]);
    }

    /// <summary>Other ways in which vendors arrange the same letters: clockwise, anticlockwise, or row by row.</summary>
    public static IEnumerable<Lettering> Rivals(Lettering guess, ISet<string> parts)
    {
        string[] g = guess._inner;
        string[] lowerRowMirrored = [g[0], g[1], g[2], g[3], g[4], g[7], g[6], g[5]];
        string[] anticlockwise = [g[4], g[3], g[2], g[1], g[0], g[7], g[6], g[5]];
        return Known.Concat([string.Join(",", anticlockwise), string.Join(",", lowerRowMirrored)]).Distinct()
            .Where(letters => letters != guess.ToString())
            .Select(letters => new Lettering(letters.Split(',')))
            .Where(rival => rival._inner.All(parts.Contains) && !rival.HasRing(parts));
    }

    public static bool IsStarburst(IEnumerable<string> parts) => parts.Count(IsInner) >= InnerStrokesOfAStarburst;

    /// <summary>The kind of a digit with these strokes.</summary>
    public static DigitKind KindOf(Strokes[] strokes)
    {
        if (strokes.Count(stroke => stroke == Strokes.G || Clockwise.Contains(stroke)) < InnerStrokesOfAStarburst)
        {
            return DigitKind.SevenSegment;
        }

        return strokes.Contains(Strokes.A2) ? DigitKind.SixteenSegment : DigitKind.FourteenSegment;
    }

    /// <summary>Whether a part names an inner stroke by its place, as UL does, and so needs no lettering.</summary>
    public static bool IsPlace(string part) => FixedByPart.TryGetValue(part, out Strokes stroke) && (stroke & StrokeMath.Inner) != 0;

    public static bool IsInner(string part) => part[0] >= 'G' && part is not NameSyntax.Colon && !NameSyntax.IsTie(part);

    /// <summary>What a part means whatever the lettering.</summary>
    public static Strokes Plain(string part)
    {
        if (FixedByPart.TryGetValue(part, out Strokes stroke))
        {
            return stroke;
        }

        return NameSyntax.IsTie(part) ? part.Select(letter => Plain(letter.ToString())).Sum() : Strokes.None;
    }

    /// <summary>The part that <see cref="Plain"/> reads as this stroke, or as these tied ones.</summary>
    public static string PlainName(Strokes stroke) => string.Concat(PlainNames(stroke));

    /// <summary>The fewest parts that make up a shape.</summary>
    public static string[] PlainNames(Strokes shape)
    {
        List<string> parts = [];
        Strokes left = shape.Halved();
        foreach ((string part, Strokes stroke) in Fixed)
        {
            if ((stroke.Halved() & ~left) == 0)
            {
                parts.Add(part);
                left &= ~stroke.Halved();
            }
        }

        return [.. parts];
    }

    /// <summary>Which of the strokes A to G these parts cover, wholly or by half, as letters in order.</summary>
    public static string Outline(IEnumerable<string> parts) => Outline(parts.Select(Plain).Sum());

    /// <summary>The same for a shape.</summary>
    public static string Outline(Strokes shape) =>
        string.Concat("ABCDEFG".Where(letter => (Plain(letter.ToString()).Halved() & shape.Halved()) != 0));

    /// <summary>
    /// Whether these parts show that digits are spelled their way. Names like <c>A1</c> are often icons, so they need more.
    /// </summary>
    public static bool SpellsDigit(IEnumerable<string> parts, bool letterFirst) =>
        letterFirst ? IsNearlyWhole(parts) : Outline(parts).Length >= StrokesOfADigit;

    public static bool IsNearlyWhole(IEnumerable<string> parts) => Outline(parts).Length >= StrokesOfANearlyWholeDigit;

    /// <summary>
    /// Refuses a lettering that is not this glass's. A letter may be absent because the stroke is; not when there are others to
    /// spare.
    /// </summary>
    public void CheckAgainst(ISet<string> parts)
    {
        string[] absent = [.. _inner.Where(part => !parts.Contains(part))];
        string[] own = [.. parts.Where(IsInner).OrderBy(part => part, StringComparer.Ordinal)];
        if (absent.Length > 0 && own.Any(part => part != "X" && !_inner.Contains(part)))
        {
            throw new ArgumentException(
                $"The strokes {this} include {Phrase.List(absent)}, which no digit has. The glass's inner strokes are {Phrase.List(own)}.");
        }
    }

    /// <summary>Where it puts those of its letters that the glass has.</summary>
    public string Describe(ISet<string> parts) =>
        Phrase.List(_inner.Select((part, i) => parts.Contains(part) ? $"{part} {ClockwiseInWords[i]}" : null).OfType<string>());

    /// <summary>Whether G and H are left over for the outside, which then runs from A to H.</summary>
    public bool HasRing(ISet<string> parts) => "GH".All(c => parts.Contains(c.ToString()) && !_inner.Contains(c.ToString()));

    /// <summary>What a part means on a digit that has these parts.</summary>
    public Strokes Meaning(string part, ISet<string> digit)
    {
        int inner = Array.IndexOf(_inner, part);
        if (inner >= 0)
        {
            return Clockwise[inner];
        }

        return HasRing(digit) && part is [>= 'A' and <= 'H'] ? Ring[part[0] - 'A'] : Plain(part);
    }

    public override string ToString() => string.Join(",", _inner);
}
