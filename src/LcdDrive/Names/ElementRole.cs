namespace LcdDrive;

/// <summary>What a name turned out to mean. The default is an icon.</summary>
/// <param name="Kind">What the element is for.</param>
/// <param name="Digit">The position of its digit.</param>
/// <param name="Stroke">Which stroke it is.</param>
/// <param name="OnLeft">A mark that stands left of that digit. <see cref="Arrangement"/> hands it to the digit before.</param>
internal readonly record struct ElementRole(ElementKind Kind, int? Digit, Strokes Stroke, bool OnLeft = false)
{
    public static ElementRole Mark(ElementKind kind, int digit, bool onLeft) =>
        new(kind, digit, kind == ElementKind.Point ? Strokes.Point : Strokes.None, onLeft);
}
