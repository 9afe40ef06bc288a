namespace LcdDrive;

/// <summary>What one element got over some cycles.</summary>
/// <param name="Cycles">How many.</param>
/// <param name="Seconds">Their length.</param>
/// <param name="VoltSeconds">The integral of its voltage.</param>
/// <param name="SquareSeconds">That of its square.</param>
/// <param name="SkewSeconds">The part of <paramref name="VoltSeconds"/> that its common's idle level does not explain.</param>
internal readonly record struct Tally(long Cycles, double Seconds, double VoltSeconds, double SquareSeconds, double SkewSeconds)
{
    public double Dc => VoltSeconds / Seconds;

    public double Rms => Math.Sqrt(SquareSeconds / Seconds);

    /// <summary>The size of the DC that a change of image could have given.</summary>
    public double Skew => Math.Abs(SkewSeconds / Seconds);

    public static Tally OfCycle(double seconds, double dc, double rms, double skew) =>
        new(1, seconds, dc * seconds, rms * rms * seconds, skew * seconds);

    public Tally Plus(Tally other) => new(
        Cycles + other.Cycles,
        Seconds + other.Seconds,
        VoltSeconds + other.VoltSeconds,
        SquareSeconds + other.SquareSeconds,
        SkewSeconds + other.SkewSeconds);
}

/// <summary>A measured voltage, and how far the timing of its edges could have put it off.</summary>
internal readonly record struct Estimate(double Volts, double Error)
{
    /// <summary>The least that its size can truly be.</summary>
    public double Least => Math.Abs(Volts) - Error;

    /// <summary>The most that its size can truly be.</summary>
    public double Most => Math.Abs(Volts) + Error;
}

/// <summary>
/// One element's runs of like cycles. The cycle in which an image changes is part old and part new, and shows DC on sound drive;
/// it is like neither neighbour, and so is in no run. A copy can be ended without disturbing the original.
/// </summary>
internal struct ElementLog
{
    // A long run is judged in parts, so that a fault that comes late is not averaged away.
    private const int CyclesInPart = 16;

    // Three cycles are too few for spikes and jitter to average out below this.
    private const double LeastLastingVolts = 0.08;

    private Tally _part;
    private bool _partIsLit;
    private bool _partIsHalfLit;
    private bool _isInRun;
    private double _doubt;

    // The DC of the run's last two cycles; 0 where it has none yet.
    private double _lastDc;
    private double _dcBeforeLast;

    private Tally _lit;
    private Tally _unlit;
    private Estimate? _worstDc;
    private Estimate? _faintest;
    private Estimate? _darkestUnlit;

    // Of the cycles that are in no run, the one that a change of image has touched least. The one with least DC could hide a fault.
    private Tally _lone;
    private bool _loneIsLit;
    private bool _loneIsHalfLit;

    /// <summary>All its cycles, in runs or not.</summary>
    public Tally All { get; private set; }

    public readonly bool HasRun => _lit.Cycles + _unlit.Cycles > 0;

    /// <summary>The RMS over all its lit runs.</summary>
    public readonly double? MeanOn => Rms(_lit, whenLit: true);

    public readonly double? MeanOff => Rms(_unlit, whenLit: false);

    /// <param name="cycle">What it got.</param>
    /// <param name="isLit">Whether it was meant to be lit.</param>
    /// <param name="isHalfLit">Whether that was so in one polarity only.</param>
    /// <param name="isLikeLast">Whether its line and the cycle's length were as in the cycle before.</param>
    /// <param name="doubt">The volts by which one edge, timed wrongly, could move the cycle's figures.</param>
    public void Add(Tally cycle, bool isLit, bool isHalfLit, bool isLikeLast, double doubt)
    {
        bool continues = isLikeLast && isLit == _partIsLit;
        if (!continues || _part.Cycles == CyclesInPart)
        {
            EndPart();
        }

        _isInRun = continues;
        _part = _part.Plus(cycle);
        _partIsLit = isLit;
        _partIsHalfLit = isHalfLit;
        _doubt = doubt;
        All = All.Plus(cycle);
        AddLastingDc(cycle.Dc, continues);
    }

    public void EndPart()
    {
        if (_part.Cycles > 0 && _isInRun)
        {
            AddToRuns();
        }
        else if (_part.Cycles > 0 && (_lone.Cycles == 0 || IsSteadierThanLone()))
        {
            _lone = _part;
            _loneIsLit = _partIsLit;
            _loneIsHalfLit = _partIsHalfLit;
        }

        _part = default;
    }

    /// <summary>The mean over all runs, unless a part of one, or the capture as a whole, surely has more.</summary>
    public readonly double Dc(Estimate whole)
    {
        Tally steadiest = _lone.Skew < All.Skew ? _lone : All;
        double mean = HasRun ? _lit.Plus(_unlit).Dc : steadiest.Dc;
        Estimate worst = _worstDc?.Least > whole.Least ? _worstDc.GetValueOrDefault() : whole;
        return worst.Least > Math.Abs(mean) ? worst.Volts : mean;
    }

    /// <summary>The RMS while lit, unless a part of a run surely has less; null if it is never lit.</summary>
    public readonly double? On() => _faintest?.Most < MeanOn ? _faintest?.Volts : MeanOn;

    /// <summary>The RMS while unlit, unless a part of a run surely has more; null if it is always lit.</summary>
    public readonly double? Off() => _darkestUnlit?.Least > MeanOff ? _darkestUnlit?.Volts : MeanOff;

    private readonly bool IsSteadierThanLone() => _partIsHalfLit == _loneIsHalfLit ? _part.Skew < _lone.Skew : _loneIsHalfLit;

    private readonly double? Rms(Tally runs, bool whenLit)
    {
        if (HasRun)
        {
            return runs.Cycles > 0 ? runs.Rms : null;
        }

        return _loneIsLit == whenLit ? _lone.Rms : null;
    }

    // One edge may be off in every cycle, if the samples keep step with the drive. The errors of the others average out.
    private readonly double DoubtOver(long cycles) => _doubt * (1 + (2 / Math.Sqrt(cycles)));

    private void AddDc(Estimate dc) => _worstDc = _worstDc?.Least > dc.Least ? _worstDc : dc;

    /// <summary>
    /// The DC that three like cycles running all have. A late tick gives none, and a fault in the last of a part's cycles is not lost.
    /// </summary>
    private void AddLastingDc(double dc, bool continues)
    {
        if (continues && dc * _lastDc > 0 && dc * _dcBeforeLast > 0)
        {
            double least = Math.Min(Math.Abs(dc), Math.Min(Math.Abs(_lastDc), Math.Abs(_dcBeforeLast)));
            AddDc(new Estimate(Math.Sign(dc) * least, Math.Max(LeastLastingVolts, DoubtOver(1))));
        }

        _dcBeforeLast = continues ? _lastDc : 0;
        _lastDc = dc;
    }

    private void AddToRuns()
    {
        double doubt = DoubtOver(_part.Cycles);
        var rms = new Estimate(_part.Rms, doubt);
        AddDc(new Estimate(_part.Dc, doubt));
        if (_partIsLit)
        {
            _lit = _lit.Plus(_part);
            _faintest = _faintest?.Most < rms.Most ? _faintest : rms;
        }
        else
        {
            _unlit = _unlit.Plus(_part);
            _darkestUnlit = _darkestUnlit?.Least > rms.Least ? _darkestUnlit : rms;
        }
    }
}
