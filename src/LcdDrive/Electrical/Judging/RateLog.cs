namespace LcdDrive;

/// <summary>The slowest and the fastest run of cycles of like length.</summary>
internal struct RateLog
{
    /// <summary>Cycles whose lengths differ by this share have different rates. An RC oscillator drifts by less.</summary>
    public const double ChangeShare = 0.05;

    // Times in a file are rounded. A drive that is exactly on the limit passes.
    private const double RoundingShare = 1e-3;

    private Run _run;
    private Run _all;
    private double? _slowestRunHz;
    private double? _slowestLoneHz;
    private WorstInterval _tooSlow;
    private WorstInterval _tooFast;
    private double _edgeSeconds;

    /// <summary>
    /// A lone cycle is jitter, or the change from one rate to another. It counts only where nothing else shows a flicker.
    /// </summary>
    public readonly double? SlowestHz =>
        _slowestLoneHz < Findings.SlowestHz && !(_slowestRunHz < Findings.SlowestHz) ? _slowestLoneHz : _slowestRunHz;

    public double? FastestHz { get; private set; }

    /// <summary>The rate that is nearest to a fault. Where no run is beyond a limit, part of one may still be.</summary>
    public readonly double WorstHz =>
        IsAllowed(WorstRunHz) ? SureHz(_tooSlow.Found) ?? SureHz(_tooFast.Found) ?? WorstRunHz : WorstRunHz;

    /// <summary>Whether the rate passes, though some cycles were measured just beyond a limit.</summary>
    public readonly bool IsOnLimit => IsAllowed(WorstHz) && (IsSeen(_tooSlow.Found) || IsSeen(_tooFast.Found));

    public readonly bool Varies => FastestHz > (1 + ChangeShare) * SlowestHz;

    // The mean, if no two cycles in a row are equally long.
    private readonly double WorstRunHz =>
        (SlowestHz >= Findings.SlowestHz && FastestHz > Findings.FastestHz ? FastestHz : SlowestHz) ?? _all.Hertz;

    /// <param name="seconds">A cycle's length.</param>
    /// <param name="edgeSeconds">How far sampling and jitter may have put each of its ends off.</param>
    public void Add(double seconds, double edgeSeconds)
    {
        if (_run.Cycles > 0 && Math.Abs(seconds - (1 / _run.Hertz)) > (ChangeShare * seconds) + (2 * edgeSeconds))
        {
            EndRun();
        }

        _run = _run.With(seconds);
        _all = _all.With(seconds);
        _tooSlow.Add(new Interval(seconds, 1, seconds - (1 / Findings.SlowestHz)));
        _tooFast.Add(new Interval(seconds, 1, (1 / Findings.FastestHz) - seconds));
        _edgeSeconds = Math.Max(_edgeSeconds, edgeSeconds);
    }

    public void EndRun()
    {
        if (_run.Cycles == 1)
        {
            _slowestLoneHz = Math.Min(_run.Hertz, _slowestLoneHz ?? _run.Hertz);
        }
        else if (_run.Cycles > 1)
        {
            _slowestRunHz = Math.Min(_run.Hertz, _slowestRunHz ?? _run.Hertz);
            FastestHz = Math.Max(_run.Hertz, FastestHz ?? _run.Hertz);
        }

        _run = default;
    }

    private static bool IsAllowed(double hertz) => hertz is >= Findings.SlowestHz and <= Findings.FastestHz;

    private static double Rounding(Interval cycles) => RoundingShare * cycles.Seconds / Math.Max(1, cycles.Amount);

    private static bool IsSeen(Interval cycles) => cycles.Excess > Rounding(cycles);

    /// <summary>The rate of some cycles, if they are beyond the limit by more than the timing of their ends could explain.</summary>
    private readonly double? SureHz(Interval cycles) =>
        cycles.Excess > Rounding(cycles) + (2 * _edgeSeconds) ? cycles.Amount / cycles.Seconds : null;

    private readonly record struct Run(long Cycles, double Seconds)
    {
        public double Hertz => Cycles / Seconds;

        public Run With(double cycleSeconds) => new(Cycles + 1, Seconds + cycleSeconds);
    }
}
