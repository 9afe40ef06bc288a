namespace LcdDrive;

/// <summary>
/// The one judge of a run, whether that comes from a <see cref="VirtualGlass"/> or from a capture. It takes the run's whole cycles
/// and the gaps between them in order. Until the verdict it allocates nothing.
/// </summary>
internal sealed class RunJudge
{
    // In phases. Cycles whose lengths differ by more have a phase at another rate in them.
    private const double LikeLength = 0.25;

    // What comes back sooner than this is flicker or dead time to the eye. What takes longer is flashing, and no cycle.
    private const double FastestFlashSeconds = 0.2;

    // A change of image leaves at most the supply for half a cycle. This lies between that and twice as much.
    private const double ChangeCycles = 0.7;

    private readonly JudgedElement[] _elements;
    private readonly double _limitVolts;
    private ElementLog[] _logs;
    private SteadyCycles _steady;
    private Progress _run;

    public RunJudge(JudgedElement[] elements, int crossings, BoardOptions limits)
    {
        _elements = elements;
        _limitVolts = limits.DcLimitMillivolts / 1000;
        _logs = new ElementLog[elements.Length];
        _steady = new SteadyCycles(crossings);
    }

    public long Cycles => _run.Cycles;

    /// <summary>The length of the latest cycle; 0 until there is one.</summary>
    public double LastCycleSeconds => _run.LastSeconds;

    public void AddCycle(CycleRecord cycle)
    {
        double seconds = cycle.Seconds;
        double change = seconds - _run.LastSeconds;
        double allowed = (Math.Min(RateLog.ChangeShare, LikeLength / cycle.Phases) * seconds) + (2 * cycle.SampleSeconds);
        bool isAsLong = _run.FollowsOn && Math.Abs(change) <= allowed;
        if (_run.FollowsOn)
        {
            _run.Gaps.AddNone();
        }

        _run.Jitter.Add(isAsLong ? change : 0);
        double edgeSeconds = Math.Max(cycle.SampleSeconds, _run.Jitter.Seconds);
        _run.Rates.Add(seconds, edgeSeconds);

        double voltsForSecond = cycle.SupplyVolts / seconds;
        var timing = new CycleTiming(
            seconds, _run.FollowsOn, isAsLong, voltsForSecond * cycle.SampleSeconds, voltsForSecond * _run.Jitter.Seconds, _limitVolts);
        AddToElements(cycle, timing);

        _run.Cycles++;
        _run.SinceStandBy += seconds;
        _run.LastSeconds = seconds;
        _run.LongestSeconds = Math.Max(_run.LongestSeconds, seconds);
        _run.SupplyVolts = Math.Max(_run.SupplyVolts, cycle.SupplyVolts);
        _run.FollowsOn = true;
    }

    /// <param name="gap">A gap that more of the run follows.</param>
    /// <param name="voltSeconds">What each crossing got in it.</param>
    public void AddGap(Gap gap, ReadOnlySpan<double> voltSeconds)
    {
        FlushSteady();
        _run.FollowsOn = false;
        if (_run.Cycles == 0)
        {
            _run.Gaps.AddFirst(gap);
            AddAtEitherEnd(gap, voltSeconds);
            return;
        }

        AddCharge(gap, voltSeconds);
        _run.SinceStandBy += gap.Seconds;
        if (gap.IsStandBy)
        {
            AddStandBy(gap);
        }

        _run.Gaps.AddInner(gap);
    }

    /// <summary>Ends the run. There must have been a cycle. To go on afterwards, end a <see cref="Copy"/>.</summary>
    /// <param name="gap">What follows the last cycle.</param>
    /// <param name="voltSeconds">What each crossing got in that.</param>
    public RunVerdict End(Gap gap, ReadOnlySpan<double> voltSeconds)
    {
        FlushSteady();
        _run.Gaps.AddLast(gap);
        AddAtEitherEnd(gap, voltSeconds);
        _run.Rates.EndRun();
        for (int i = 0; i < _logs.Length; i++)
        {
            _logs[i].EndPart(_limitVolts);
        }

        // Stand-by may begin and end anywhere in a cycle, and so leave as much again.
        double changes = _run.Gaps.StandBys > 0 ? 2 : 1;
        double changeVoltSeconds = changes * ChangeCycles * Math.Min(_run.LongestSeconds, FastestFlashSeconds) * _run.SupplyVolts;
        return new RunVerdict(_elements, _logs, _run.Rates, _run.Gaps, changeVoltSeconds)
        {
            Cycles = _run.Cycles,
            LongestCycleSeconds = _run.LongestSeconds,
        };
    }

    public RunJudge Copy()
    {
        var copy = (RunJudge)MemberwiseClone();
        copy._logs = [.. _logs];
        copy._steady = _steady.Copy();
        return copy;
    }

    public void Reset()
    {
        _logs.AsSpan().Clear();
        _steady.Clear();
        _run = default;
    }

    private void AddToElements(CycleRecord cycle, in CycleTiming timing)
    {
        if (_steady.TryAdd(cycle, timing.IsAsLong))
        {
            _run.SteadyTiming = timing;
            if ((_run.Cycles + 1) % ElementLog.CyclesInPart == 0)
            {
                FlushSteady();
            }

            return;
        }

        FlushSteady();
        ElementLog[] logs = _logs;
        for (int i = 0; i < logs.Length; i++)
        {
            logs[i].Add(cycle, _elements[i], timing);
        }
    }

    private void FlushSteady()
    {
        if (_steady.Count == 0)
        {
            return;
        }

        for (int i = 0; i < _logs.Length; i++)
        {
            _logs[i].AddSteady(_steady.Of(_elements[i].Crossing), _run.SteadyTiming);
        }

        _steady.Clear();
    }

    // Part of a cycle has DC even on sound drive, and at the ends of a run the rest of it is not seen.
    private void AddAtEitherEnd(Gap gap, ReadOnlySpan<double> voltSeconds)
    {
        if (gap.IsFaulty)
        {
            AddCharge(gap, voltSeconds);
        }
    }

    private void AddCharge(Gap gap, ReadOnlySpan<double> voltSeconds)
    {
        for (int i = 0; i < _logs.Length; i++)
        {
            _logs[i].AddGap(gap.Seconds, voltSeconds[_elements[i].Crossing], _limitVolts);
        }
    }

    private void AddStandBy(Gap gap)
    {
        double period = _run.SinceStandBy;
        _run.SinceStandBy = 0;
        if (_run.Gaps.StandBys == 0 || period >= FastestFlashSeconds)
        {
            return;
        }

        if (period > 1 / Findings.SlowestHz)
        {
            _run.Rates.Add(period, 0);
            return;
        }

        for (int i = 0; i < _logs.Length; i++)
        {
            _logs[i].AddDeadTime(gap.BlankSeconds);
        }
    }

    /// <summary>All that is kept of the run beside the elements' logs.</summary>
    private struct Progress
    {
        public RateLog Rates;
        public GapLog Gaps;
        public Jitter Jitter;
        public CycleTiming SteadyTiming;
        public long Cycles;
        public double LastSeconds, LongestSeconds, SinceStandBy, SupplyVolts;

        /// <summary>Whether no gap has come since the latest cycle.</summary>
        public bool FollowsOn;
    }
}
