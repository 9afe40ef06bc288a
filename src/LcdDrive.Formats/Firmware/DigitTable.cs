namespace LcdDrive.Formats;

/// <summary>
/// A glass's digits and fonts as the firmware holds them. All digits have the same slots, one a stroke and then the point and
/// the colon, so that one font serves a digit whatever is tied or missing in it.
/// </summary>
internal sealed class DigitTable
{
    /// <summary>How many printable ASCII characters there are.</summary>
    public const int Ascii = 95;

    private static readonly (Strokes Whole, Strokes Halves)[] Splits =
        [(Strokes.A, Strokes.A1 | Strokes.A2), (Strokes.D, Strokes.D1 | Strokes.D2), (Strokes.G, Strokes.G1 | Strokes.G2)];

    public DigitTable(Glass glass, ImageLayout layout)
    {
        SegmentFont[] fonts = [.. glass.Digits.Select(digit => digit.Font).Distinct()];
        Characters = [.. Enumerable.Range(' ', Ascii).Select(c => (char)c).Union(fonts.SelectMany(font => font.Characters).Order())];
        Strokes[][] shapes = [.. fonts.Select(font => Characters.Select(c => c is not ('.' or ':') && font.TryGetGlyph(c, out Strokes shape) ? shape : 0).ToArray())];
        Element? Find(Digit digit, Strokes stroke) => digit.Strokes.FirstOrDefault(e => Overlap(e.Stroke, stroke));

        // A stroke has a slot for each half only if some glyph or digit has one half without the other.
        Strokes[] all = [.. shapes.SelectMany(font => font), .. glass.Digits.SelectMany(digit => digit.Strokes).Select(e => e.Stroke)];
        Strokes needless = Splits.Aggregate(Strokes.Point, (sum, split) =>
            sum | (all.Any(s => (Halved(s) & split.Halves) is var part && part != 0 && part != split.Halves) ? split.Whole : split.Halves));
        Slots = [.. Enum.GetValues<Strokes>().Where(stroke => (stroke & needless) == 0 && all.Any(s => Overlap(s, stroke)))];

        uint Glyph(Strokes shape) => Slots.Append(Strokes.Point).Select((stroke, bit) => Overlap(shape, stroke) ? 1u << bit : 0).Aggregate((sum, bit) => sum | bit);
        Fonts = [.. shapes.Select(font => font.Select(Glyph).ToArray())];
        FontOf = [.. glass.Digits.Select(digit => Array.IndexOf(fonts, digit.Font))];
        Places = [.. glass.Digits.Select(digit => Slots.Select(stroke => Find(digit, stroke)).Append(digit.Point).Append(digit.Colon).Select(layout.PlaceOf).ToArray())];
        HasTies = Places.SelectMany(row => row).Where(place => place != layout.Places).CountBy(place => place).Any(place => place.Value > 1);
    }

    /// <summary>Printable ASCII, then the others that the fonts have.</summary>
    public char[] Characters { get; }

    /// <summary>The stroke in each slot before the point's.</summary>
    public Strokes[] Slots { get; }

    /// <summary>By font and character: a bit for each slot.</summary>
    public uint[][] Fonts { get; }

    /// <summary>By digit: which of <see cref="Fonts"/> it has.</summary>
    public int[] FontOf { get; }

    /// <summary>By digit and slot: the place in the image.</summary>
    public int[][] Places { get; }

    /// <summary>Whether lighting one slot can light another.</summary>
    public bool HasTies { get; }

    private static bool Overlap(Strokes a, Strokes b) => (Halved(a) & Halved(b)) != 0;

    private static Strokes Halved(Strokes strokes) => Splits.Aggregate(strokes, (sum, split) => sum.HasFlag(split.Whole) ? (sum & ~split.Whole) | split.Halves : sum);
}
