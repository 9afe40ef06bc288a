namespace LcdDrive;

/// <summary>
/// What an element gets outside its runs of like cycles: at changes of image, from a late tick and in gaps. On sound drive that
/// cancels, but for what one change leaves. If it adds up instead, it is DC that no steady cycle shows.
/// </summary>
internal struct StrayCharge
{
    // Charge is spread over at least this long, or the whole run if that is shorter. One slip then counts for no more than it is.
    private const double LeastSeconds = 1;

    // Blinks that have ended by this share of the run are no longer what the run does.
    private const double LeastBlinkingShare = 0.5;

    private Stretch _all;
    private Stretch _untilReturn;
    private WorstStretch _positive;
    private WorstStretch _negative;

    /// <param name="seconds">The time that has passed.</param>
    /// <param name="voltSeconds">The charge that came in it.</param>
    /// <param name="error">How far that may be off.</param>
    /// <param name="limitVolts">The DC limit.</param>
    public void Add(double seconds, double voltSeconds, double error, double limitVolts)
    {
        double allowed = limitVolts * seconds;
        _all = _all.Plus(new Stretch(seconds, voltSeconds, 0, error));
        _positive.Add(new Stretch(seconds, voltSeconds, voltSeconds - allowed, error));
        _negative.Add(new Stretch(seconds, voltSeconds, -voltSeconds - allowed, error));
    }

    /// <summary>The line is back to what it did at first, so on sound drive all its changes have cancelled.</summary>
    public void AddReturn() => _untilReturn = _all;

    /// <summary>The DC of the whole run, unless a stretch of it surely has more.</summary>
    /// <param name="steadyVoltSeconds">What the runs of like cycles add.</param>
    /// <param name="forgiven">The volt-seconds that sound drive may have left.</param>
    /// <param name="hasOneTiming">Whether the rate held and the drive never paused, so that a return leaves nothing.</param>
    public readonly Estimate Dc(double steadyVoltSeconds, double forgiven, bool hasOneTiming)
    {
        double steady = steadyVoltSeconds / _all.Seconds;
        double leastSeconds = Math.Min(LeastSeconds, _all.Seconds);
        Estimate whole = Spread(_all, _all.Seconds, forgiven, steady);
        if (hasOneTiming)
        {
            whole = whole.OrSurer(Spread(_untilReturn, LeastBlinkingShare * _all.Seconds, 0, steady));
        }

        Estimate part = Spread(_positive.Found, leastSeconds, forgiven, 0).OrSurer(Spread(_negative.Found, leastSeconds, forgiven, 0));
        return part.Least > (whole.Least > 0 ? Math.Abs(whole.Volts) : 0) ? part : whole;
    }

    private static Estimate Spread(Stretch stretch, double leastSeconds, double forgiven, double steadyVolts)
    {
        double seconds = Math.Max(stretch.Seconds, leastSeconds);
        return new Estimate(steadyVolts + (stretch.Amount / seconds), (forgiven + stretch.Error) / seconds);
    }
}
