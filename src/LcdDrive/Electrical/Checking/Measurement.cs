namespace LcdDrive;

/// <summary>An element at its worst, in volts: the least RMS when lit, the most when unlit (null if it never is), and the DC furthest from 0.</summary>
internal readonly record struct Extremes(string Name, int Common, string Line, double? On, double? Off, double Dc)
{
    public static Extremes Of(Element element, Glass glass, bool lit, double rms, double dc) =>
        new(element.Name, element.Common, glass.Lines[element.Line], lit ? rms : null, lit ? null : rms, dc);

    public static double Furthest(double a, double b) => Math.Abs(b) > Math.Abs(a) ? b : a;

    public Extremes Worst(Extremes other) =>
        this with { On = other.On < On ? other.On : On, Off = other.Off > Off ? other.Off : Off, Dc = Furthest(Dc, other.Dc) };
}

/// <summary>All that is known of a drive before it is held against the glass's limits.</summary>
internal sealed class Measurement(double cycleHz, Extremes[] elements)
{
    public double CycleHz { get; } = cycleHz;

    public Extremes[] Elements { get; } = elements;

    public double? MinOn { get; } = elements.Min(e => e.On);

    public double? MaxOff { get; } = elements.Max(e => e.Off);

    public double MaxDc { get; } = elements.Max(e => Math.Abs(e.Dc));

    /// <summary>The commons and lines that nothing holds.</summary>
    public string[] Open { get; init; } = [];

    public Pin? Forbidden { get; init; }

    /// <summary>Names the open ones among the commons and then the lines. One without elements does no harm.</summary>
    public static string[] OpenChannels(Glass glass, bool[] open) =>
    [
        .. glass.Elements.Where(e => open[e.Common]).Select(e => Invariant($"COM{e.Common}")).Distinct(),
        .. glass.Elements.Where(e => open[glass.CommonCount + e.Line]).Select(e => "line " + glass.Lines[e.Line]).Distinct(),
    ];
}
