namespace LcdDrive;

/// <summary>What a capture's gaps add up to. Immutable.</summary>
/// <param name="VoltSeconds">For each crossing, over the gaps that count towards DC.</param>
internal sealed record GapLog(double[] VoltSeconds)
{
    // A change of rate or of supply breaks step once or twice. A break after every cycle is a turn that does not belong.
    private const int MostBreaksRunning = 4;

    /// <summary>The length of the gaps that count towards DC: all but stand-by and the parts of cycles at the capture's ends.</summary>
    public double CountedSeconds { get; private init; }

    /// <summary>The length of the parts of cycles at the capture's ends.</summary>
    public double EndSeconds { get; private init; }

    /// <summary>How often stand-by came between cycles.</summary>
    public long StandBys { get; private init; }

    /// <summary>How often the commons moved out of step between cycles.</summary>
    public long Breaks { get; private init; }

    public double StandByBeforeSeconds { get; private init; }

    public bool EndsInStandBy { get; private init; }

    public double StuckBeforeSeconds { get; private init; }

    /// <summary>The longest that a voltage stood between cycles.</summary>
    public double StuckBetweenSeconds { get; private init; }

    /// <summary>For how long the voltage that stands at the end has done so.</summary>
    public double StuckAtEndSeconds { get; private init; }

    /// <summary>For how long the channels moved, but not in whole cycles.</summary>
    public double UnsteadySeconds { get; private init; }

    /// <summary>Whether the glass was driven without cycles, once it had had some. Power-up is not in this.</summary>
    public bool LosesStep { get; private init; }

    private long BreaksRunning { get; init; }

    /// <summary>A cycle has followed straight on from the last.</summary>
    public GapLog WithoutGap() => BreaksRunning == 0 ? this : this with { BreaksRunning = 0 };

    public GapLog WithFirst(Gap gap, double cycleSeconds) => AtEitherEnd(gap, cycleSeconds) with
    {
        StuckBeforeSeconds = gap.StuckSeconds(cycleSeconds),
        StandByBeforeSeconds = gap.StandBy(cycleSeconds) is null ? 0 : gap.Seconds,
    };

    public GapLog WithInner(Gap gap, double cycleSeconds)
    {
        if (gap.StandBy(cycleSeconds) is not null && !IsFaulty(gap, cycleSeconds))
        {
            return WithoutGap() with { StandBys = StandBys + 1 };
        }

        double stuck = gap.StuckSeconds(cycleSeconds);
        int breaks = stuck > 0 ? 0 : 1;
        return Counting(gap) with
        {
            StuckBetweenSeconds = Math.Max(StuckBetweenSeconds, stuck),
            UnsteadySeconds = UnsteadySeconds + gap.MovingSeconds,
            LosesStep = LosesStep || gap.IsOutOfStep(cycleSeconds) || BreaksRunning + breaks > MostBreaksRunning,
            Breaks = Breaks + breaks,
            BreaksRunning = BreaksRunning + breaks,
        };
    }

    public GapLog WithLast(Gap gap, double cycleSeconds)
    {
        GapLog log = AtEitherEnd(gap, cycleSeconds) with { LosesStep = LosesStep || gap.IsOutOfStep(cycleSeconds) };
        double stuck = gap.StuckSeconds(cycleSeconds);
        return gap.EndsStuck(cycleSeconds)
            ? log with { StuckAtEndSeconds = stuck }
            : log with { StuckBetweenSeconds = Math.Max(StuckBetweenSeconds, stuck), EndsInStandBy = gap.StandBy(cycleSeconds) is not null };
    }

    private static bool IsFaulty(Gap gap, double cycleSeconds) =>
        gap.StuckSeconds(cycleSeconds) > 0 || gap.UnsteadySeconds(cycleSeconds) > 0;

    private GapLog AtEitherEnd(Gap gap, double cycleSeconds)
    {
        if (IsFaulty(gap, cycleSeconds))
        {
            return Counting(gap) with { UnsteadySeconds = UnsteadySeconds + gap.UnsteadySeconds(cycleSeconds) };
        }

        return gap.StandBy(cycleSeconds) is null ? this with { EndSeconds = EndSeconds + gap.Seconds } : this;
    }

    private GapLog Counting(Gap gap) => this with
    {
        VoltSeconds = [.. VoltSeconds.Zip(gap.VoltSeconds, (sum, more) => sum + more)],
        CountedSeconds = CountedSeconds + gap.Seconds,
    };
}
