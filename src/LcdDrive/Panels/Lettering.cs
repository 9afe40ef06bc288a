namespace LcdDrive;

/// <summary>Which letter names which stroke. Vendors agree on A to F and on little else.</summary>
internal sealed class Lettering
{
    private static readonly Strokes[] Clockwise =
    [
        Strokes.G1, Strokes.UpperLeft, Strokes.UpperMiddle, Strokes.UpperRight,
        Strokes.G2, Strokes.LowerRight, Strokes.LowerMiddle, Strokes.LowerLeft,
    ];

    private static readonly string[] Known =
    [
        "G,H,J,K,M,N,P,Q", "G1,H,I,J,G2,M,L,K", "G1,H,J,K,G2,N,M,L", "G,H,I,J,K,L,M,N", "U,K,M,N,P,R,S,T",
    ];

    // Sixteen letters in a row, the first eight of them round the outside.
    private static readonly string[] KnownWithRing = ["S,J,K,L,M,N,P,R", "R,J,K,L,M,N,P,Q", "P,I,J,K,L,M,N,O"];

    private static readonly Dictionary<string, Strokes> Outer = new()
    {
        ["A"] = Strokes.A,
        ["B"] = Strokes.B,
        ["C"] = Strokes.C,
        ["D"] = Strokes.D,
        ["E"] = Strokes.E,
        ["F"] = Strokes.F,
        ["A1"] = Strokes.A1,
        ["A2"] = Strokes.A2,
        ["D1"] = Strokes.D1,
        ["D2"] = Strokes.D2,
    };

    // Some 16-segment glass letters its eight outer strokes A to H, clockwise from the top left.
    private static readonly Strokes[] Ring = [Strokes.A1, Strokes.A2, Strokes.B, Strokes.C, Strokes.D2, Strokes.D1, Strokes.E, Strokes.F];

    private readonly string[] _inner;

    private Lettering(string[] inner) => _inner = inner;

    public IReadOnlyList<string> Inner => _inner;

    public static Lettering Parse(string letters)
    {
        string[] inner = letters.ToUpperInvariant().Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (inner is [{ Length: 8 } run])
        {
            inner = [.. run.Select(c => c.ToString())];
        }

        if (inner.Length != 8 || inner.Distinct().Count() != 8 || !inner.All(p => IsInner(p) && NameSyntax.Parse("1" + p)?.Part == p))
        {
            throw new ArgumentException(
                $"'{letters}' does not name the inner strokes. Give eight different letters from G on, clockwise from the middle-left stroke, such as {Known[0]} or {Known[1]}.",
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
        if (best.All(parts.Contains) || own.Count(p => p != "X") < 8)
        {
            return new Lettering(best);
        }

        if (own.Contains("G1") && own.Remove("G2"))
        {
            own.Insert(4, "G2");
        }

        return new Lettering([.. own.Take(8)]);
    }

    public static bool IsInner(string part) => part[0] >= 'G' && part is not NameSyntax.Colon && !NameSyntax.IsTie(part);

    /// <summary>What a part means on a 7-segment digit, whatever the lettering.</summary>
    public static Strokes Plain(string part) => part switch
    {
        "G" => Strokes.G,
        "G1" => Strokes.G1,
        "G2" => Strokes.G2,
        _ when NameSyntax.IsTie(part) => part.Aggregate(Strokes.None, (all, c) => all | Plain(c.ToString())),
        _ => Outer.TryGetValue(part, out Strokes stroke) ? stroke : Strokes.None,
    };

    /// <summary>Which of the strokes A to G these parts cover, wholly or by half, as letters in order.</summary>
    public static string Outline(IEnumerable<string> parts) => Outline(parts.Aggregate(Strokes.None, (all, p) => all | Plain(p)));

    /// <summary>The same for a shape.</summary>
    public static string Outline(Strokes shape) => string.Concat("ABCDEFG".Where(letter => (Plain(letter.ToString()).Halved() & shape.Halved()) != 0));

    /// <summary>Whether these parts show that digits are spelled their way. Names like <c>A1</c> are often icons, so they need more.</summary>
    public static bool SpellsDigit(IEnumerable<string> parts, bool letterFirst) => Outline(parts).Length >= (letterFirst ? 6 : 4);

    /// <summary>What a part means on a digit that has these parts.</summary>
    public Strokes Meaning(string part, ISet<string> digit)
    {
        int inner = Array.IndexOf(_inner, part);
        if (inner >= 0)
        {
            return Clockwise[inner];
        }

        bool ring = "GH".All(c => digit.Contains(c.ToString()) && !_inner.Contains(c.ToString()));
        return ring && part is [>= 'A' and <= 'H'] ? Ring[part[0] - 'A'] : Plain(part);
    }

    public override string ToString() => string.Join(",", _inner);
}
