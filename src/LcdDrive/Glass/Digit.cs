namespace LcdDrive;

/// <summary>One character position on the glass.</summary>
public sealed class Digit
{
    private readonly Element[] _strokes;

    internal Digit(DigitId id, DigitKind kind, SegmentFont font, Element[] elements)
    {
        Id = id;
        Kind = kind;
        Font = font;
        _strokes = [.. elements.Where(e => e.Kind == ElementKind.Stroke)];
        Strokes = Array.AsReadOnly(_strokes);
        Point = elements.FirstOrDefault(e => e.Kind == ElementKind.Point);
        Colon = elements.FirstOrDefault(e => e.Kind == ElementKind.Colon);
        Present = _strokes.Select(e => e.Stroke).Sum().Halved();
    }

    /// <summary>What the pin table calls it: its number, after the prefix if that names a field, as in <c>3</c> or <c>T1</c>.</summary>
    public string Label => Id.ToString();

    /// <summary>Its shape.</summary>
    public DigitKind Kind { get; }

    /// <summary>Its font, with the glass's own glyphs.</summary>
    public SegmentFont Font { get; }

    /// <summary>The strokes that it has; real digits may lack some.</summary>
    public IReadOnlyList<Element> Strokes { get; }

    /// <summary>The decimal point to its right, if there is one.</summary>
    public Element? Point { get; }

    /// <summary>The colon to its right, if there is one.</summary>
    public Element? Colon { get; }

    internal DigitId Id { get; }

    internal Strokes Present { get; }

    internal Element[] StrokeArray => _strokes;

    /// <summary>Whether it has every stroke of a character. A half digit can show only 1.</summary>
    internal bool CanShow(char character) => Font.TryGetGlyph(character, out Strokes glyph) && (glyph.Halved() & ~Present) == 0;

    /// <summary>The shape that appears when this one is asked for: less the missing strokes, plus those tied to a wanted one.</summary>
    internal Strokes Appearance(Strokes wanted)
    {
        wanted = wanted.Halved();
        Strokes shown = 0;
        foreach (Element stroke in _strokes)
        {
            if ((stroke.Stroke.Halved() & wanted) == 0)
            {
                continue;
            }

            foreach (Element tied in _strokes)
            {
                shown |= tied.Crossing == stroke.Crossing ? tied.Stroke.Halved() : 0;
            }
        }

        return shown;
    }
}
