namespace LcdDrive;

/// <summary>Holds a measurement against the glass's limits.</summary>
internal static class Findings
{
    public const double SlowestHz = 30, FastestHz = 2000;

    /// <summary>A figure exactly on its limit passes, whatever its last float digit says.</summary>
    public const double Slack = 1e-6;

    // A figure that moves by less than this factor is not worth a word.
    private const double Notably = 1.01;

    private static readonly FindingKind[] Kinds =
    [
        FindingKind.Supply, FindingKind.Dc, FindingKind.Ghosting, FindingKind.Faint,
        FindingKind.Flicker, FindingKind.TooFast, FindingKind.Floating, FindingKind.ForbiddenState,
    ];

    /// <summary>The RMS volts that a lit element must reach, if known.</summary>
    public static double? Needed(BoardOptions limits) =>
        limits.SaturationVolts ?? (limits.MiddleVolts > limits.ThresholdVolts ? limits.MiddleVolts : limits.ThresholdVolts ?? limits.MiddleVolts);

    /// <summary>The RMS volts that an unlit element must stay under, if known. Whatever the threshold is, it is below the saturation.</summary>
    public static double? Allowed(BoardOptions limits) =>
        limits.ThresholdVolts ?? (limits.MiddleVolts < limits.SaturationVolts ? limits.MiddleVolts : limits.SaturationVolts ?? limits.MiddleVolts);

    public static bool IsContrast(this FindingKind kind) => kind is FindingKind.Ghosting or FindingKind.Faint;

    public static bool IsRate(this FindingKind kind) => kind is FindingKind.Flicker or FindingKind.TooFast;

    public static FindingKind[] KindsIn(Measurement m, BoardOptions limits) => [.. Kinds.Where(kind => Has(kind, m, limits))];

    public static bool Has(FindingKind kind, Measurement m, BoardOptions limits) => kind switch
    {
        FindingKind.Flicker => m.CycleHz < SlowestHz - Slack,
        FindingKind.TooFast => m.CycleHz > FastestHz + Slack,
        FindingKind.Floating => m.Open.Length > 0,
        FindingKind.ForbiddenState => m.Forbidden is not null,
        FindingKind.Supply => m.Wiring?.Supply.Allows(limits.SupplyVolts) == false,
        _ => m.Elements.Any(e => Excess(kind, e, m, limits) > Slack),
    };

    /// <summary>The findings, saying what is wrong but not yet what to do.</summary>
    public static Finding[] Of(Measurement m, BoardOptions limits) => [.. KindsIn(m, limits).Select(kind => Describe(kind, m, limits))];

    /// <summary>Says how a change has made a finding's figure worse; null if it has not.</summary>
    public static string? Worsening(FindingKind kind, Measurement before, Measurement after) => kind switch
    {
        FindingKind.Dc when after.MaxDc > Notably * before.MaxDc =>
            Invariant($"raises the DC to {SafeRounding.Up(1000 * after.MaxDc, 1):0.#} mV"),
        FindingKind.Ghosting when after.MaxOff > Notably * before.MaxOff =>
            Invariant($"makes the ghosting worse, with {SafeRounding.Up(after.MaxOff, 2):0.00} V unlit"),
        FindingKind.Faint when Notably * after.MinOn < before.MinOn =>
            Invariant($"makes the glass fainter, with {SafeRounding.Down(after.MinOn, 2):0.00} V lit"),
        FindingKind.Flicker when Notably * after.CycleHz < before.CycleHz =>
            Invariant($"makes the flicker worse, at {after.CycleHz:0.##} Hz"),
        FindingKind.TooFast when after.CycleHz > Notably * before.CycleHz => Invariant($"makes it faster still, at {after.CycleHz:0} Hz"),
        _ => null,
    };

    // How far an element is past its limit, in volts; null where the limit does not apply.
    private static double? Excess(FindingKind kind, Extremes e, Measurement m, BoardOptions limits) => kind switch
    {
        FindingKind.Dc => Math.Abs(e.Dc) - (limits.DcLimitMillivolts / 1000),
        FindingKind.Ghosting => e.Off - (IsLitOneTheLimit(m, limits) ? m.MinOn : Allowed(limits)),
        FindingKind.Faint => Needed(limits) - e.On,
        _ => null,
    };

    // With no threshold known, an unlit element that gets as much as a lit one is wrong on any glass.
    private static bool IsLitOneTheLimit(Measurement m, BoardOptions limits) =>
        limits.ThresholdVolts is null && m.MinOn < (Allowed(limits) ?? double.PositiveInfinity);

    private static Finding Describe(FindingKind kind, Measurement m, BoardOptions limits)
    {
        // Rounded, so that like elements keep the glass's order.
        string[] names =
        [
            .. from element in m.Elements
               let excess = Excess(kind, element, m, limits) ?? 0
               where excess > Slack
               orderby Math.Round(excess, 5) descending
               select element.Name,
        ];
        return new Finding(kind, Invariant(Message(kind, m, limits, Phrase.Elements(names))), names);
    }

    private static FormattableString Message(FindingKind kind, Measurement m, BoardOptions limits, string who) => kind switch
    {
        FindingKind.Dc => $"Up to {SafeRounding.Up(1000 * m.MaxDc, 1):0.#} mV of DC on {who}; the limit is {limits.DcLimitMillivolts:0.###} mV.",
        FindingKind.Ghosting when IsLitOneTheLimit(m, limits) =>
            $"{WorstUnlit(m, who)}, more than the {m.MinOn:0.00#} V of a lit one: no glass can tell them apart.",
        FindingKind.Ghosting when limits.ThresholdVolts is null && Allowed(limits) == limits.SaturationVolts =>
            $"{WorstUnlit(m, who)}; the glass is fully dark from {limits.SaturationVolts:0.00#} V.",
        FindingKind.Ghosting => $"{WorstUnlit(m, who)}; {Limit(Allowed(limits), limits)}.",
        FindingKind.Faint when limits.SaturationVolts is null => $"{WorstLit(m, who)}; {Limit(Needed(limits), limits)}.",
        FindingKind.Faint => $"{WorstLit(m, who)}; the saturation is {limits.SaturationVolts:0.00#} V.",
        FindingKind.Flicker => $"The cycle repeats at {m.CycleHz:0.##} Hz; under {SlowestHz} Hz the glass flickers.",
        FindingKind.TooFast => $"The cycle repeats at {m.CycleHz:0.##} Hz; over {FastestHz} Hz the glass draws more current and may ghost.",
        FindingKind.Floating => $"Nothing drives {Phrase.List(m.Open, 8)}, whose elements will show at random and may take DC.",
        FindingKind.Supply =>
            $"The supply is {limits.SupplyVolts} V; the {m.Wiring?.RatedChip} is rated for {m.Wiring?.Supply.MinVolts} to {m.Wiring?.Supply.MaxVolts} V.",
        _ => $"Pin {m.Forbidden} entered a mode that a pin on glass must never be in, even between two writes.",
    };

    private static string Limit(double? volts, BoardOptions limits) => volts == limits.ThresholdVolts
        ? Invariant($"the threshold is {volts:0.00#} V")
        : Invariant($"by its rating the glass turns dark near {volts:0.00#} V");

    private static string WorstUnlit(Measurement m, string who) =>
        Invariant($"Up to {SafeRounding.Up(m.MaxOff, 3):0.00#} V RMS on {who} when unlit");

    private static string WorstLit(Measurement m, string who) =>
        Invariant($"As little as {SafeRounding.Down(m.MinOn, 3):0.00#} V RMS on {who} when lit");
}
