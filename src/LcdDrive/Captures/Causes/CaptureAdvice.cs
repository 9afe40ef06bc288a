namespace LcdDrive;

/// <summary>Cures for measured drive. There is no board to try them on, so they are worked out from the figures.</summary>
internal sealed class CaptureAdvice(CaptureLayout layout, CaptureSetup setup, DriveLog log, RunVerdict verdict, Measurement figures)
{
    // An element has several edges a cycle, each of which may be sampled late.
    private const double LateEdges = 2;

    // An idle level this far from the middle, as a share of the supply, is a pull resistor's doing and no tolerance's.
    private const double PulledIdleShare = 0.15;

    private const string PullUpCure =
        "Turn its pull-up off. If that is off already, check that both bias resistors are fitted, and that they match.";

    /// <summary>The most that the supply may be, as a share of what it is, before unlit elements show.</summary>
    private double? MostSupply => Findings.Allowed(layout.Limits) / figures.MaxOff;

    /// <summary>The least that it must be for lit ones to be dark.</summary>
    private double? LeastSupply => Findings.Needed(layout.Limits) / figures.MinOn;

    private double DcLimit => layout.Limits.DcLimitMillivolts / 1000;

    private int WorstElement => Array.FindIndex(figures.Elements, element => Math.Abs(element.Dc) == figures.MaxDc);

    private double EnoughVolts => figures.MaxDc / 2;

    private Calibration Calibration => Guard.NotNull(log.Calibration);

    public string For(FindingKind kind) => kind switch
    {
        FindingKind.Dc => ForDc(),
        FindingKind.Ghosting when MostSupply is null => NoSupplyCures(),
        FindingKind.Ghosting or FindingKind.Faint when LeastSupply > MostSupply => NoSupplyCures(),
        FindingKind.Ghosting => ForGhosting(MostSupply.GetValueOrDefault()),
        FindingKind.Faint => $"To cure it, raise the supply to {Percent(LeastSupply.GetValueOrDefault(), up: true)} of this.",
        FindingKind.Flicker => $"To cure it, shorten the cycle to {Percent(figures.CycleHz / Findings.SlowestHz, up: false)} of this.",
        FindingKind.TooFast => $"To cure it, lengthen the cycle to {Percent(figures.CycleHz / Findings.FastestHz, up: true)} of this.",
        _ => "",
    };

    /// <summary>Why the DC that was measured, be it over the limit or not, does not show on which side the true DC is; else null.</summary>
    public string? DoubtOnDc()
    {
        if (figures.MaxDc <= DcLimit)
        {
            bool isCoarse = log.SamplingVolts / Math.Sqrt(log.Cycles) > DcLimit;
            return isCoarse ? $"The samples are so far apart that DC could go unseen. {SampleFaster()}" : null;
        }

        if (verdict.Gaps.WasStuck || verdict.HasStrayDc(WorstElement))
        {
            return null;
        }

        if (figures.MaxDc < Calibration.HiddenOffsets)
        {
            return "The scope's offsets can give that, and the rails wander too much to show them. "
                + "Get rid of the hum or the supply's sag, or zero the scope's inputs, and capture again.";
        }

        bool mayBeSampling = figures.MaxDc < LateEdges * log.SamplingVolts && CauseOfDc(layout.Elements[WorstElement]) is null;
        return mayBeSampling ? $"Samples this far apart can give that on a healthy drive. {SampleFaster()}" : null;
    }

    private static string Percent(double share, bool up) => Invariant($"{StockValues.Round(100 * share, up)} %");

    private static string Millivolts(double volts) => Invariant($"{1000 * volts:+0;-0} mV");

    private static string ForGhosting(double mostSupply)
    {
        double deadTime = StockValues.Round(1 - (mostSupply * mostSupply), up: true);
        string supply = Percent(mostSupply, up: false);
        return Invariant($"To cure it, lower the supply to {supply} of this; or add a dead time of {deadTime} of the cycle.");
    }

    private string SampleFaster()
    {
        double factor = Math.Ceiling(2 * LateEdges * log.SamplingVolts / Math.Max(0.001, DcLimit));
        return Invariant($"Sample at least {factor} times as fast, and capture again.");
    }

    private string NoSupplyCures() =>
        "No supply cures it: the ratio of lit to unlit is too low."
        + (HasDividers() ? " If the commons settle slowly, use smaller bias resistors." : "");

    private bool HasDividers() => log.Shape.Levels is { HasIdleLevel: true, IdleSpread: 0, IsPumped: false };

    private string ForDc()
    {
        if (verdict.Gaps.WasStuck)
        {
            return RunVerdict.StallCure;
        }

        if (verdict.HasStrayDc(WorstElement))
        {
            return "It is not in the steady cycles, but adds up from those that are uneven or in which the image changes. "
                + "Change the image only between whole cycles, and keep every phase equally long.";
        }

        string cause = CauseOfDc(layout.Elements[WorstElement])
            ?? "Make opposite phases equally long, and check that every pin reaches both rails"
                + (layout.IsTwoLevel ? "." : ", that no pull-up is on and that no bias resistor is missing.");
        return $"The imbalance must fall to {Percent(DcLimit / figures.MaxDc, up: false)} of this. {cause}";
    }

    /// <summary>Names the level that is off, if one is far enough off to account for half the DC.</summary>
    private string? CauseOfDc(CapturedElement element)
    {
        int line = layout.Commons.Length + element.Column;
        ChannelLevels levels = log.Shape.Levels.Channels[line];

        // At quarter bias a blank line stays in the middle.
        if (levels.Plateaus.Count == 0 && !log.Shape.Supply.IsBetween(Calibration.Apply(line, levels.Rails.Low)))
        {
            return $"The pin of {layout.NameOf(line)} never moves. Check that the firmware drives it.";
        }

        if (log.Defects.Diagnoses(verdict.Measurement.MaxDc)[element.Row].Defect == Defect.Unbiased)
        {
            return $"Give {layout.NameOf(element.Row)} its idle level first.";
        }

        return ShiftOf(element.Row) ?? ShiftOf(line) ?? UnequalRails(element.Row, line)
            ?? IdleErrorOf(element.Row) ?? PullOn(element.Row) ?? DriftOf(element.Row);
    }

    private string? ShiftOf(int channel) => Math.Abs(Calibration.Shifts[channel]) > EnoughVolts
        ? $"Both rails of {layout.NameOf(channel)} are shifted by {Millivolts(Calibration.Shifts[channel])}, "
            + "which is too much to be taken for the scope's offset. Ground that probe to see whether it is."
        : null;

    // A line spends half its time at each rail, so a rail must be off by the whole DC to give half of it.
    private string? UnequalRails(int common, int line)
    {
        double swing = Calibration.Apply(line, log.Shape.Levels.Channels[line].Rails).Swing;
        double difference = swing - log.Shape.Supply.Swing;
        bool isFull = Math.Abs(difference) < Rails.Away * log.Shape.Supply.Swing;
        return isFull && Math.Abs(difference) > 2 * EnoughVolts
            ? $"The swing of {layout.NameOf(line)} differs from that of {layout.NameOf(common)} by {Millivolts(difference)}. "
                + "Swap the two probes to see whether a pin is weak or the scope's gain is off."
            : null;
    }

    private string? IdleErrorOf(int common)
    {
        double error = log.Shape.Levels.Channels[common].Idle is { } idle && !log.Shape.Levels.IsPumped
            ? Calibration.Apply(common, idle).Middle - log.Shape.RailsOf(common).Middle
            : 0;
        return Math.Abs(error) > EnoughVolts
            ? $"{layout.NameOf(common)} idles {Millivolts(error)} from the middle of its swing. {CureForIdle(error)}"
            : null;
    }

    // So strong a pull leaves no idle level that can be told from the rail.
    private string? PullOn(int common)
    {
        bool isMultiplexed = log.Shape.Levels.HasIdleLevel || BiasCheck.HasMultiplexedLines(log.Shape) || layout.Board?.Glass.CommonCount > 1;
        if (!isMultiplexed || layout.IsTwoLevel || log.Shape.Levels.Channels[common].Idle is not null)
        {
            return null;
        }

        if (BiasCheck.IsPulledDown(log.Shape, common))
        {
            return $"{layout.NameOf(common)} stays at ground between its turns. Check that its bias resistor to the supply is fitted.";
        }

        return BiasCheck.IsPulledUp(log.Shape, common)
            ? $"{layout.NameOf(common)} stays near the supply between its turns. {PullUpCure}"
            : null;
    }

    private string? DriftOf(int common) =>
        log.Shape.Levels is { IsPumped: false, IdleSpread: 0 } && Math.Abs(log.Shape.IdleDc(common)) > EnoughVolts
            ? $"{layout.NameOf(common)} does not settle in the middle between its turns. Check that its bias resistors are fitted."
            : null;

    private string CureForIdle(double error)
    {
        if (!HasDividers())
        {
            return "Check the resistors or the pump that make the chip's bias levels.";
        }

        if (Math.Abs(error) > PulledIdleShare * log.Shape.Supply.Swing)
        {
            return error > 0 ? PullUpCure : "Check that both bias resistors are fitted, and that they match.";
        }

        bool mayBeProbe = error < 0 && setup is { ProbeOhms: null, IsSimulated: false };
        string correction = setup.ProbeOption is { } option ? $"so give the probe's resistance ({option})" : "so try a larger probe";
        return mayBeProbe
            ? $"A probe's load does that too, {correction}. If the DC stays, match the bias resistors."
            : "Match the bias resistors.";
    }
}
