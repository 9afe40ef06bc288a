using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>What holds for all the elements of a cycle.</summary>
/// <param name="Seconds">Its length.</param>
/// <param name="FollowsOn">Whether it follows straight on from another.</param>
/// <param name="IsAsLong">Whether that one had the same length too.</param>
/// <param name="SampleVolts">The volts by which one edge, sampled late, could move its figures.</param>
/// <param name="JitterVolts">Likewise one that came late.</param>
/// <param name="LimitVolts">The DC limit.</param>
internal readonly record struct CycleTiming(
    double Seconds, bool FollowsOn, bool IsAsLong, double SampleVolts, double JitterVolts, double LimitVolts);

/// <summary>
/// One element's runs of like cycles. The cycle in which an image changes may be part old and part new, and then shows DC on sound
/// drive. It is like neither neighbour, and so is lone: in no run.
/// </summary>
/// <remarks>
/// Three things find DC. The mean of the runs finds a fault that is always there. Some like cycles running find one that is brief.
/// <see cref="StrayCharge"/> finds one that only adds up, over lone cycles, gaps or a second of the run.
/// </remarks>
internal struct ElementLog
{
    /// <summary>A long run is judged in parts, so that a fault that comes late is not averaged away.</summary>
    public const int CyclesInPart = 16;

    /// <summary>Three cycles are too few for spikes and jitter to average out below this.</summary>
    public const double LeastLastingVolts = 0.08;

    private const int LastingCycles = 3;

    // A cycle has several edges, each of which may be timed wrongly.
    private const double WrongEdges = 2;

    // The part that is being filled: some cycles of a run, or one that may prove to be lone. A lone cycle that differs from the last
    // only in its length still has a true RMS.
    private Tally _litPart;
    private Tally _unlitPart;
    private bool _isInRun;
    private bool _isOnlyRetimed;
    private ElementState _state;
    private bool _beganWithChange;
    private double _sampleVolts;
    private double _jitterVolts;

    // The DC of the run's last two cycles; 0 where it has none yet.
    private double _lastDc;
    private double _dcBeforeLast;

    private Tally _runs;
    private Tally _lit;
    private Tally _unlit;
    private Estimate _lastingDc;
    private Estimate? _faintest;
    private Estimate _darkestUnlit;
    private StrayCharge _stray;
    private bool _hasChanged;
    private bool _isDimmed;

    // The cycles that are in no run, and the one of them that a change of image has touched least.
    private Tally _lones;
    private Tally _steadiestLone;
    private ElementState _steadiestState;
    private double _idleDc;

    public readonly bool HasRun => _runs.Cycles > 0;

    /// <summary>The RMS over all its lit cycles.</summary>
    public readonly double? MeanOn => Rms(_lit, whenLit: true);

    public readonly double? MeanOff => Rms(_unlit, whenLit: false);

    private readonly bool IsPartFull => _litPart.Cycles + _unlitPart.Cycles >= CyclesInPart;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(CycleRecord cycle, in JudgedElement element, in CycleTiming timing)
    {
        double dc = cycle.Dc[element.Crossing];
        ElementState state = cycle.States[element.Crossing];
        bool isLit = state != ElementState.Unlit;
        bool isLineAsLast = cycle.IsLineAsLast[element.Column];
        bool keepsImage = timing.FollowsOn && isLineAsLast && isLit == (_state != ElementState.Unlit);
        bool continues = keepsImage && timing.IsAsLong;

        // A change that falls just between two cycles leaves nothing, and need not end a run.
        bool isBalanced = dc == 0 && timing.IsAsLong && state != ElementState.PartlyLit;
        bool joinsPart = continues || (isBalanced && _isInRun && _lastDc == 0);
        if (!joinsPart || IsPartFull)
        {
            EndPart(timing.LimitVolts);
            _idleDc = cycle.IdleDc[element.Row];
            _beganWithChange = !keepsImage;
            _isOnlyRetimed = keepsImage && state != ElementState.PartlyLit;
        }

        if (timing.FollowsOn && !isLineAsLast)
        {
            AddChange(cycle.IsLineAsFirst[element.Column]);
        }

        (isLit ? ref _litPart : ref _unlitPart).AddCycle(timing.Seconds, dc, cycle.Rms[element.Crossing]);
        _isInRun = continues || isBalanced;
        _state = state;
        _sampleVolts = timing.SampleVolts;
        _jitterVolts = timing.JitterVolts;
        if (continues && Math.Abs(dc) > LeastLastingVolts)
        {
            AddLastingDc(dc);
        }

        _dcBeforeLast = continues ? _lastDc : 0;
        _lastDc = dc;
    }

    /// <summary>Adds <see cref="SteadyCycles"/> to the run that is going on.</summary>
    public void AddSteady(Tally cycles, in CycleTiming timing)
    {
        if (IsPartFull)
        {
            EndPart(timing.LimitVolts);
        }

        (_state == ElementState.Unlit ? ref _unlitPart : ref _litPart).Add(cycles);
        _sampleVolts = timing.SampleVolts;
        _jitterVolts = timing.JitterVolts;
        _lastDc = _dcBeforeLast = cycles.Dc;
    }

    public void AddGap(double seconds, double voltSeconds, double limitVolts)
    {
        EndPart(limitVolts);
        _stray.Add(new Charge(seconds, voltSeconds), isChange: false, limitVolts);
        _hasChanged = true;
    }

    /// <summary>Time without voltage that is too short to be seen as such, and so only dims the element.</summary>
    public void AddDeadTime(double seconds)
    {
        (_state == ElementState.Unlit ? ref _unlit : ref _lit).AddDeadTime(seconds);
        _isDimmed = true;
    }

    public void EndPart(double limitVolts)
    {
        Tally part = _litPart;
        part.Add(_unlitPart);
        if (part.Cycles == 0)
        {
            return;
        }

        double samplingError = WrongEdges * _sampleVolts * part.Seconds;
        double jitter = WrongEdges * _jitterVolts * part.Seconds / Math.Sqrt(part.Cycles);
        var charge = new Charge(part.Seconds, part.VoltSeconds, samplingError, jitter);
        if (_isInRun)
        {
            AddToRuns(part);
            _stray.AddRun(charge with { Error = ErrorOver(part.Cycles, _sampleVolts) * part.Seconds }, limitVolts);
        }
        else
        {
            AddLone(part);
            _stray.Add(charge, _beganWithChange, limitVolts);
        }

        if (_isInRun || _isOnlyRetimed)
        {
            _lit.Add(_litPart);
            _unlit.Add(_unlitPart);
        }

        _litPart = _unlitPart = default;
    }

    /// <summary>The mean over all runs, unless some cycles of one surely have more.</summary>
    public readonly double SteadyDc()
    {
        // The lone cycle with least DC could hide a fault.
        Tally steadiest = Skew(_steadiestLone) < Skew(_lones) ? _steadiestLone : _lones;
        double mean = HasRun ? _runs.Dc : steadiest.Dc;
        return _lastingDc.Least > Math.Abs(mean) ? _lastingDc.Volts : mean;
    }

    /// <param name="changeVoltSeconds">The most that a change of image or of timing leaves on sound drive.</param>
    /// <param name="hasOneTiming">Whether the rate held and the drive never paused.</param>
    public readonly Estimate StrayDc(double changeVoltSeconds, bool hasOneTiming) =>
        _stray.Dc(_runs.VoltSeconds, _hasChanged || !hasOneTiming ? changeVoltSeconds : 0, hasOneTiming);

    /// <summary>The RMS while lit, unless a part of a run surely has less; null if it is never lit.</summary>
    public readonly double? On() => _faintest?.Most < MeanOn ? _faintest?.Volts : MeanOn;

    /// <summary>The RMS while unlit, unless a part of a run surely has more; null if it is always lit.</summary>
    public readonly double? Off() => _darkestUnlit.Least > MeanOff && !_isDimmed ? _darkestUnlit.Volts : MeanOff;

    /// <summary>The size of the DC that a change of image could have given.</summary>
    private readonly double Skew(Tally cycles) => Math.Abs(cycles.Dc - _idleDc);

    private readonly double? Rms(Tally cycles, bool whenLit)
    {
        if (_lit.Cycles + _unlit.Cycles > 0)
        {
            return cycles.Cycles > 0 ? cycles.Rms : null;
        }

        return _steadiestState != ElementState.Unlit == whenLit ? _steadiestLone.Rms : null;
    }

    // One edge may be off in every cycle, if the samples keep step with the drive. The errors of the others average out.
    private static double ErrorOver(long cycles, double edgeVolts) => edgeVolts * (1 + (WrongEdges / Math.Sqrt(cycles)));

    private readonly double ErrorOver(long cycles) => ErrorOver(cycles, Math.Max(_sampleVolts, _jitterVolts));

    private void AddChange(bool isAsFirst)
    {
        _hasChanged = true;
        if (isAsFirst)
        {
            _stray.AddReturn();
        }
    }

    /// <summary>
    /// The DC that three like cycles running all have. A late tick gives none.
    /// </summary>
    private void AddLastingDc(double dc)
    {
        if (dc * _lastDc > 0 && dc * _dcBeforeLast > 0)
        {
            double least = Math.Min(Math.Abs(dc), Math.Min(Math.Abs(_lastDc), Math.Abs(_dcBeforeLast)));
            _lastingDc = _lastingDc.OrSurer(new Estimate(Math.Sign(dc) * least, Math.Max(LeastLastingVolts, ErrorOver(LastingCycles))));
        }
    }

    private void AddToRuns(Tally part)
    {
        _runs.Add(part);

        // Coarse samples hide brief DC from three cycles, and a part's mean has less of their error. Exact edges have none to lose.
        if (_sampleVolts > 0)
        {
            _lastingDc = _lastingDc.OrSurer(new Estimate(part.Dc, ErrorOver(part.Cycles)));
        }

        if (_litPart.Cycles > 0)
        {
            var on = new Estimate(_litPart.Rms, ErrorOver(_litPart.Cycles));
            _faintest = _faintest?.Most < on.Most ? _faintest : on;
        }

        if (_unlitPart.Cycles > 0)
        {
            _darkestUnlit = _darkestUnlit.OrSurer(new Estimate(_unlitPart.Rms, ErrorOver(_unlitPart.Cycles)));
        }
    }

    private void AddLone(Tally cycle)
    {
        bool isTorn = _state == ElementState.PartlyLit;
        bool wasTorn = _steadiestState == ElementState.PartlyLit;
        bool isSteadier = isTorn == wasTorn ? Skew(cycle) < Skew(_steadiestLone) : wasTorn;
        if (_lones.Cycles == 0 || isSteadier)
        {
            _steadiestLone = cycle;
            _steadiestState = _state;
        }

        _lones.Add(cycle);
    }
}
