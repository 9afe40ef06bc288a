namespace LcdDrive;

/// <summary>What an element got in some time.</summary>
/// <param name="Seconds">The time.</param>
/// <param name="VoltSeconds">The integral of its voltage.</param>
/// <param name="Error">How far the sampling may have put that off. It may err the same way each time.</param>
/// <param name="Chance">How much of it may be chance, which errs either way and so adds up only as a square root.</param>
internal readonly record struct Charge(double Seconds, double VoltSeconds, double Error = 0, double Chance = 0);

/// <summary>
/// Adds up an element's charge through a run. On sound drive it cancels, but for what one change of image or of rate leaves. If it
/// grows instead, that is DC, though no three like cycles may show it.
/// </summary>
internal struct StrayCharge
{
    // Charge is spread over at least this long, or the whole run if that is shorter. One slip then counts for no more than it is.
    private const double LeastSeconds = 1;

    // Blinks that have ended by this share of the run are no longer what the run does.
    private const double LeastBlinkingShare = 0.5;

    // Changes that come at any moment leave charge of either sign. The worst second of a long run has up to this many times the usual.
    private const double WorstOfChanges = 2.5;

    private Interval _all;
    private Interval _untilReturn;
    private WorstInterval _positive;
    private WorstInterval _negative;

    /// <summary>Adds a gap, or a cycle that is in no run.</summary>
    /// <param name="charge">What came in it.</param>
    /// <param name="isChange">Whether the image changed in it.</param>
    /// <param name="limitVolts">The DC limit.</param>
    public void Add(Charge charge, bool isChange, double limitVolts)
    {
        _all = _all.Plus(ToInterval(charge, 0));
        double ofChange = isChange ? WorstOfChanges * Math.Abs(charge.VoltSeconds) : 0;
        AddToWorst(charge with { Chance = Math.Max(charge.Chance, ofChange) }, limitVolts);
    }

    /// <summary>Adds like cycles. Their mean over the whole run is kept elsewhere, so here they count only where it may hide them.</summary>
    public void AddRun(Charge charge, double limitVolts)
    {
        _all = _all.Plus(new Interval(charge.Seconds, 0, 0));
        double sure = Math.Sign(charge.VoltSeconds) * Math.Max(0, Math.Abs(charge.VoltSeconds) - charge.Error);
        AddToWorst(charge with { VoltSeconds = sure, Error = 0 }, limitVolts);
    }

    /// <summary>The line is back to what it did at first, so on sound drive all its changes have cancelled.</summary>
    public void AddReturn() => _untilReturn = _all;

    /// <summary>The DC of the whole run, unless an interval of it surely has more.</summary>
    /// <param name="runVoltSeconds">What the runs of like cycles add.</param>
    /// <param name="forgiven">The volt-seconds that sound drive may have left.</param>
    /// <param name="hasOneTiming">Whether the rate held and the drive never paused, so that a return leaves nothing.</param>
    public readonly Estimate Dc(double runVoltSeconds, double forgiven, bool hasOneTiming)
    {
        double ofRuns = runVoltSeconds / _all.Seconds;
        Estimate whole = Spread(_all, _all.Seconds, forgiven, ofRuns);
        if (hasOneTiming)
        {
            whole = whole.OrSurer(Spread(_untilReturn, LeastBlinkingShare * _all.Seconds, 0, ofRuns));
        }

        double leastSeconds = Math.Min(LeastSeconds, _all.Seconds);
        Estimate worst = Spread(_positive.Found, leastSeconds, forgiven, 0).OrSurer(Spread(_negative.Found, leastSeconds, forgiven, 0));

        // A whole that may be nothing at all sets no mark for the interval to pass.
        double mark = whole.Least > 0 ? Math.Abs(whole.Volts) : 0;
        return worst.Least > mark ? worst : whole;
    }

    private static Interval ToInterval(Charge charge, double excess) =>
        new(charge.Seconds, charge.VoltSeconds, excess, charge.Error, charge.Chance * charge.Chance);

    private static Estimate Spread(Interval interval, double leastSeconds, double forgiven, double otherVolts)
    {
        double seconds = Math.Max(interval.Seconds, leastSeconds);
        return new Estimate(otherVolts + (interval.Amount / seconds), (forgiven + interval.Error + Math.Sqrt(interval.Variance)) / seconds);
    }

    private void AddToWorst(Charge charge, double limitVolts)
    {
        double allowed = limitVolts * charge.Seconds;
        _positive.Add(ToInterval(charge, charge.VoltSeconds - allowed));
        _negative.Add(ToInterval(charge, -charge.VoltSeconds - allowed));
    }
}
