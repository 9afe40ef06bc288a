namespace LcdDrive;

internal static class StrokeMath
{
    public const Strokes All = (Strokes)((1 << 20) - 1);

    /// <summary>Rewrites whole strokes as their halves, so that shapes compare equal on every kind of digit.</summary>
    public static Strokes Halved(this Strokes strokes) =>
        (strokes & ~(Strokes.A | Strokes.D | Strokes.G))
        | ((strokes & Strokes.A) != 0 ? Strokes.A1 | Strokes.A2 : 0)
        | ((strokes & Strokes.D) != 0 ? Strokes.D1 | Strokes.D2 : 0)
        | ((strokes & Strokes.G) != 0 ? Strokes.G1 | Strokes.G2 : 0);
}
