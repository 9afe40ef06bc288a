namespace LcdDrive;

/// <summary>
/// An element at its worst, in volts: the least RMS when lit, the most when unlit (null if it never is), and the DC furthest from 0.
/// </summary>
internal readonly record struct Extremes(string Name, int Common, string Line, double? On, double? Off, double Dc)
{
    public static Extremes Of(Element element, Glass glass, bool lit, double rms, double dc) =>
        new(element.Name, element.Common, glass.Lines[element.Line], lit ? rms : null, lit ? null : rms, dc);

    public static double Furthest(double a, double b) => Math.Abs(b) > Math.Abs(a) ? b : a;

    /// <summary>The element at its worst in two cases.</summary>
    public Extremes Worst(Extremes other) => this with
    {
        On = other.On < On ? other.On : On ?? other.On,
        Off = other.Off > Off ? other.Off : Off ?? other.Off,
        Dc = Furthest(Dc, other.Dc),
    };
}

/// <summary>All that is known of a drive before it is held against the glass's limits.</summary>
internal sealed record Measurement(double CycleHz, Extremes[] Elements)
{
    public double? MinOn { get; } = Elements.Min(e => e.On);

    public double? MaxOff { get; } = Elements.Max(e => e.Off);

    public double MaxDc { get; } = Elements.Max(e => Math.Abs(e.Dc));

    /// <summary>The commons and lines that nothing holds.</summary>
    public string[] Open { get; init; } = [];

    public Pin? Forbidden { get; init; }

    /// <summary>The wiring whose chip must stand the supply; null if that is not known.</summary>
    public Wiring? Wiring { get; init; }

    public static Measurement Of(Board board, CycleTrace trace, Extremes[] elements) =>
        new(trace.ControllerHz ?? board.CycleHz, elements)
        {
            Open = trace.Open,
            Forbidden = trace.Forbidden,
            Wiring = board.Wiring,
        };
}
