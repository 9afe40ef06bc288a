namespace LcdDrive;

/// <summary>The figures and findings of a run that has ended. What its source knows of the causes is still to be added.</summary>
internal sealed class RunVerdict
{
    public const string StallCure = "Keep the tick running, or put every pin low before it stops.";

    // A supply that sags by a tenth over a run ends about this share from its mean.
    private const double MostDrift = 0.06;

    /// <param name="elements">The elements.</param>
    /// <param name="logs">Their logs.</param>
    /// <param name="rates">The run's rates.</param>
    /// <param name="gaps">Its gaps.</param>
    /// <param name="changeVoltSeconds">The most that changes of image or of timing leave on sound drive.</param>
    public RunVerdict(JudgedElement[] elements, ElementLog[] logs, RateLog rates, GapLog gaps, double changeVoltSeconds)
    {
        Logs = logs;
        Rates = rates;
        Gaps = gaps;
        bool hasOneTiming = !rates.Varies && gaps.StandBys + gaps.Breaks == 0 && !gaps.WasStuck;
        Worst = [.. elements.Select(Measure)];

        Extremes Measure(JudgedElement element, int i)
        {
            double steady = logs[i].SteadyDc();
            Estimate stray = logs[i].StrayDc(changeVoltSeconds, hasOneTiming);
            double dc = stray.Least > Math.Abs(steady) + Findings.Slack ? stray.Volts : steady;
            return new Extremes(element.Name, element.Common, element.Line, logs[i].On(), logs[i].Off(), dc);
        }
    }

    public required long Cycles { get; init; }

    public required double LongestCycleSeconds { get; init; }

    public ElementLog[] Logs { get; }

    public RateLog Rates { get; }

    public GapLog Gaps { get; }

    /// <summary>Each element in both its states, at its worst.</summary>
    public Extremes[] Worst { get; }

    /// <summary>The run as it is held against the limits.</summary>
    public Measurement Measurement => new(Rates.WorstHz, Worst);

    /// <summary>Whether an element's DC is that of changes and gaps, and more than its steady cycles have.</summary>
    public bool HasStrayDc(int element) => Worst[element].Dc != Logs[element].SteadyDc();

    /// <summary>The findings or, if there are none, one for what came after the cycles. A run must not pass on its good start.</summary>
    public Finding[] OrBadEnd(Finding[] findings)
    {
        if (findings.Length > 0)
        {
            return findings;
        }

        if (Gaps.StuckAtEndSeconds > 0)
        {
            return [new Finding(FindingKind.Dc, $"A voltage stands on the glass at the end. {StallCure}", [])];
        }

        string outOfStep = $"For {Phrase.Milliseconds(Gaps.UnsteadySeconds)} the glass is driven, but its commons are out of step. "
            + "Look for a loose or bridged common, or an uneven tick. If the supply was switched off then, leave that time out.";
        return Gaps.LosesStep ? [new Finding(FindingKind.Floating, outOfStep, [])] : [];
    }

    /// <summary>The figures for a report, and notes on them. RMS figures that pass and only drift are means.</summary>
    /// <param name="passes">Whether the run has no finding.</param>
    /// <param name="isListedLit">Whether to list an element as lit, if it has been both.</param>
    public (Measurement Figures, string[] Notes) ForReport(bool passes, Func<int, bool> isListedLit)
    {
        Measurement worst = Listed(Worst, isListedLit);
        Measurement mean = Listed([.. Worst.Select((both, i) => both with { On = Logs[i].MeanOn, Off = Logs[i].MeanOff })], isListedLit);
        Measurement figures = passes && IsDrift(worst.MinOn, mean.MinOn) && IsDrift(worst.MaxOff, mean.MaxOff) ? mean : worst;
        return (figures, [.. OnDrift(worst, figures), .. OnStalls(), .. OnRates()]);
    }

    private static bool IsDrift(double? worst, double? mean) => !(Math.Abs((worst - mean) ?? 0) > MostDrift * mean);

    private static IEnumerable<string> OnDrift(Measurement worst, Measurement reported)
    {
        if (SafeRounding.Down(worst.MinOn, 2) is { } on && on < SafeRounding.Down(reported.MinOn, 2))
        {
            yield return Invariant($"The lit figure is a mean. It drifts as low as {on:0.00} V RMS, and the verdict allows for that.");
        }

        if (SafeRounding.Up(worst.MaxOff, 2) is { } off && off > SafeRounding.Up(reported.MaxOff, 2))
        {
            yield return Invariant($"The unlit figure is a mean. It drifts as high as {off:0.00} V RMS, and the verdict allows for that.");
        }
    }

    // A report lists the elements that have one state, and takes its least and most from all.
    private Measurement Listed(Extremes[] elements, Func<int, bool> isListedLit)
    {
        Extremes InOneState(Extremes both, int i) =>
            both.Off is null || (both.On is not null && isListedLit(i)) ? both with { Off = null } : both with { On = null };
        return new(Rates.WorstHz, [.. elements.Select(InOneState), .. elements.Where(both => both is { On: not null, Off: not null })]);
    }

    private IEnumerable<string> OnStalls()
    {
        const string IsDc = "That counts as DC.";
        if (Gaps.StuckBeforeSeconds > 0)
        {
            yield return $"A voltage stands on the glass for {Phrase.Milliseconds(Gaps.StuckBeforeSeconds)} before the drive starts. {IsDc}";
        }

        if (Gaps.StuckBetweenSeconds > 0)
        {
            yield return $"The drive stalls for up to {Phrase.Milliseconds(Gaps.StuckBetweenSeconds)} with a voltage on the glass. {IsDc}";
        }

        if (Gaps.UnsteadySeconds > Gap.LeastUnsteadyCycles * LongestCycleSeconds)
        {
            yield return $"For {Phrase.Milliseconds(Gaps.UnsteadySeconds)} the commons move without repeating. "
                + "That time counts towards DC, but its rate, RMS and image are unknown.";
        }

        if (Gaps.StuckAtEndSeconds > 0)
        {
            yield return $"The drive stops {Phrase.Milliseconds(Gaps.StuckAtEndSeconds)} before the end "
                + $"and leaves a voltage on the glass. {IsDc}";
        }
    }

    private IEnumerable<string> OnRates()
    {
        if (Rates.Varies)
        {
            yield return Invariant($"The rate varies between {Rates.SlowestHz:0.#} and {Rates.FastestHz:0.#} Hz. The worse is given.");
        }
    }
}
