namespace LcdDrive;

/// <summary>What a run's gaps add up to.</summary>
internal struct GapLog
{
    // A change of rate or of supply breaks step once or twice. A break after every cycle is a turn that does not belong.
    private const int MostBreaksRunning = 4;

    // A supply rises, and pins are set up, in less time than this.
    private const double LongestPowerUpSeconds = 0.25;

    private long _breaksRunning;

    /// <summary>The length of the parts of cycles at the run's ends.</summary>
    public double EndSeconds { get; private set; }

    /// <summary>How often stand-by came between cycles.</summary>
    public long StandBys { get; private set; }

    /// <summary>How often the commons moved out of step between cycles.</summary>
    public long Breaks { get; private set; }

    public double StandByBeforeSeconds { get; private set; }

    public bool EndsInStandBy { get; private set; }

    public double StuckBeforeSeconds { get; private set; }

    /// <summary>The longest that a voltage stood between cycles.</summary>
    public double StuckBetweenSeconds { get; private set; }

    /// <summary>For how long the voltage that stands at the end has done so.</summary>
    public double StuckAtEndSeconds { get; private set; }

    /// <summary>For how long the channels moved, but not in whole cycles.</summary>
    public double UnsteadySeconds { get; private set; }

    /// <summary>Whether the glass was driven without cycles, other than at power-up.</summary>
    public bool LosesStep { get; private set; }

    public readonly bool WasStuck => StuckBeforeSeconds + StuckBetweenSeconds + StuckAtEndSeconds > 0;

    /// <summary>A cycle has followed straight on from the last.</summary>
    public void AddNone() => _breaksRunning = 0;

    public void AddFirst(Gap gap)
    {
        AddAtEitherEnd(gap);
        StuckBeforeSeconds = Math.Max(StuckBeforeSeconds, gap.StuckSeconds);
        LosesStep |= gap.IsOutOfStep && gap.ChangingSeconds > LongestPowerUpSeconds;
        StandByBeforeSeconds += gap.IsStandBy ? gap.Seconds : 0;
    }

    public void AddInner(Gap gap)
    {
        if (gap.IsStandBy && !gap.IsFaulty)
        {
            AddNone();
            StandBys++;
            return;
        }

        int breaks = gap.StuckSeconds > 0 ? 0 : 1;
        Breaks += breaks;
        _breaksRunning += breaks;
        StuckBetweenSeconds = Math.Max(StuckBetweenSeconds, gap.StuckSeconds);
        UnsteadySeconds += gap.MovingSeconds;
        LosesStep |= gap.IsOutOfStep || _breaksRunning > MostBreaksRunning;
    }

    public void AddLast(Gap gap)
    {
        AddAtEitherEnd(gap);
        LosesStep |= gap.IsOutOfStep;
        if (gap.EndsStuck)
        {
            StuckAtEndSeconds = gap.StandingAtEndSeconds;
            return;
        }

        StuckBetweenSeconds = Math.Max(StuckBetweenSeconds, gap.StuckSeconds);
        EndsInStandBy = gap.IsStandBy;
    }

    private void AddAtEitherEnd(Gap gap)
    {
        UnsteadySeconds += gap.UnsteadySeconds;
        EndSeconds += gap.IsFaulty || gap.IsStandBy ? 0 : gap.Seconds;
    }
}
