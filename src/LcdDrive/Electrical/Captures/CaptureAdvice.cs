namespace LcdDrive;

/// <summary>Cures for measured drive. There is no board to try them on, so they are worked out from the figures.</summary>
internal static class CaptureAdvice
{
    public static string For(FindingKind kind, Measurement m, BoardOptions limits, double samplingVolts)
    {
        double? most = limits.ThresholdVolts / m.MaxOff, least = Findings.Needed(limits) / m.MinOn;
        static double Percent(double? ratio, bool up) => Lever.Round(100 * ratio.GetValueOrDefault(), up);
        FormattableString advice = kind switch
        {
            FindingKind.Dc when m.MaxDc < 2 * samplingVolts => $"Samples this far apart can give that on a healthy drive. To be sure, sample at least {Math.Ceiling(4000 * samplingVolts / Math.Max(1, limits.DcLimitMillivolts))} times as fast.",
            FindingKind.Floating => $"It is not selected. Check its pin, its wire and the probe.",
            FindingKind.Dc => $"The imbalance must fall to {Percent(limits.DcLimitMillivolts / 1000 / m.MaxDc, up: false)} % of this. If a common's elements share it, match that common's bias resistors and turn its pull-up off; otherwise make opposite phases equally long. Rule out the probes' own offset first.",
            FindingKind.Ghosting or FindingKind.Faint when least > most || (kind == FindingKind.Ghosting && most is null) => $"No supply cures it: the ratio of lit to unlit is too low. If the commons settle slowly, use smaller bias resistors.",
            FindingKind.Ghosting => $"To cure it, lower the supply to {Percent(most, up: false)} % of this; or add a dead time of {Lever.Round(1 - Math.Pow(most.GetValueOrDefault(), 2), up: true)} of the cycle.",
            FindingKind.Faint => $"To cure it, raise the supply to {Percent(least, up: true)} % of this.",
            FindingKind.Flicker => $"To cure it, shorten the cycle to {Percent(m.CycleHz / Findings.SlowestHz, up: false)} % of this.",
            FindingKind.TooFast => $"To cure it, lengthen the cycle to {Percent(m.CycleHz / Findings.FastestHz, up: true)} % of this.",
            _ => $"",
        };
        return Invariant(advice);
    }
}
