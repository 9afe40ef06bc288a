namespace LcdDrive;

/// <summary>An immutable map from characters to strokes.</summary>
public sealed class SegmentFont
{
    private readonly Dictionary<char, Strokes> _glyphs;

    private SegmentFont(Dictionary<char, Strokes> glyphs)
    {
        _glyphs = glyphs;
        Characters = new string([.. glyphs.Keys.OrderBy(ReadingRank).ThenBy(c => c)]);
    }

    /// <summary>Printable ASCII and the degree sign on seven strokes. Some letters can only be hinted at.</summary>
    public static SegmentFont SevenSegment { get; } = new(GlyphArt.Seven());

    /// <summary>Printable ASCII and the degree sign on fourteen strokes.</summary>
    public static SegmentFont FourteenSegment { get; } = new(GlyphArt.Fourteen());

    /// <summary>Printable ASCII and the degree sign on sixteen strokes.</summary>
    public static SegmentFont SixteenSegment { get; } = new(GlyphArt.Sixteen());

    /// <summary>Every character of the font. Where two share a shape, reading the glass back gives the earlier.</summary>
    public string Characters { get; }

    /// <summary>Looks up a character; false, with no strokes, if the font lacks it.</summary>
    public bool TryGetGlyph(char character, out Strokes strokes) => _glyphs.TryGetValue(character, out strokes);

    /// <summary>A copy of this font with one glyph added or replaced.</summary>
    /// <exception cref="ArgumentException">The strokes hold an undefined bit, or the character is a control or half of a surrogate pair.</exception>
    internal SegmentFont With(char character, Strokes strokes)
    {
        if ((strokes & ~StrokeMath.All) != 0)
        {
            throw new ArgumentException(Invariant($"0x{(int)strokes:X} is not a set of strokes; only bits 0 to 19 are."), nameof(strokes));
        }

        if (char.IsControl(character) || char.IsSurrogate(character))
        {
            throw new ArgumentException(Invariant($"U+{(int)character:X4} cannot have a glyph; use a printable character."), nameof(character));
        }

        return new SegmentFont(new Dictionary<char, Strokes>(_glyphs) { [character] = strokes });
    }

    // K, M, V, W and X only borrow shapes on seven strokes, so they yield to the shapes' owners.
    private static int ReadingRank(char c) => c switch
    {
        >= '0' and <= '9' => 0,
        ' ' or '-' or '_' or '°' => 1,
        'K' or 'M' or 'V' or 'W' or 'X' or 'B' or 'D' or 'Q' or 'R' or 'T' or 'Y' => 4,
        >= 'A' and <= 'Z' => 2,
        >= 'a' and <= 'z' => 3,
        _ => 5,
    };
}
