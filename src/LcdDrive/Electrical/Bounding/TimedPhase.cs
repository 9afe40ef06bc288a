using System.Runtime.CompilerServices;
using static LcdDrive.Lanes;

namespace LcdDrive;

/// <summary>One phase of a common whose length is known only within the timing error, and the most that it can do for a goal.</summary>
internal sealed class TimedPhase
{
    private readonly Relaxation _nominal;
    private readonly double _leastDecay;

    // The start that gives a line the least mean square, as a multiple of the line's distance from the target.
    private readonly double _leastSquareShare;

    public TimedPhase(CommonModel model, Hold hold, double level, double microseconds, double jitter)
    {
        _nominal = model.Phase(hold, level, microseconds);

        // Rounded to a float, like the integrator's, so that balanced sums cancel exactly.
        Time = (float)microseconds;
        Stretch = jitter;
        Shrink = Math.Min(jitter, microseconds);
        _leastDecay = new Relaxation(Target, Tau, microseconds + Stretch).Decay;
        MostDecay = new Relaxation(Target, Tau, microseconds - Shrink).Decay;
        _leastSquareShare = Settles ? _nominal.MeanShare / ((_nominal.MeanShare * _nominal.MeanShare) + _nominal.VarianceShare) : 0;
        Unsettled = MostDecay * (model.Highest + Math.Abs(Target));
    }

    /// <summary>It lasts from <c>Time - Shrink</c> to <c>Time + Stretch</c> microseconds.</summary>
    public double Time { get; }

    public double Stretch { get; }

    public double Shrink { get; }

    public double Target => _nominal.Target;

    public double Tau => _nominal.Tau;

    public bool Settles => _nominal.Settles;

    /// <summary>The most of an error in its first level that can be left at its end.</summary>
    public double MostDecay { get; }

    /// <summary>The furthest that the common can be from its target at the end.</summary>
    public double Unsettled { get; }

    /// <summary>The common's last level, from its first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bounds End(Bounds start, Lanes line, Goal goal)
    {
        if (Stretch == 0)
        {
            return new Bounds(((start.Low - Target) * MostDecay) + Target, ((start.High - Target) * MostDecay) + Target);
        }

        var decay = new Bounds(_leastDecay, MostDecay);
        if (!goal.Squared)
        {
            // Where the line outweighs whatever has not settled, it alone decides which timing error is worse.
            Lanes lean = Lean(line, goal);
            decay = new Bounds(Choose(-lean, Unsettled, MostDecay, _leastDecay), Choose(lean, Unsettled, _leastDecay, MostDecay));
        }

        return (start + -Target).Times(decay) + Target;
    }

    /// <summary>The most that the sign times the integral of the mean square, less the pivot, can be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Square(Bounds start, Bounds end, Lanes line, Goal goal)
    {
        // The mean square is a parabola in the first level, so it is highest at an end.
        Lanes idle = Target - line, pivot = goal.Pivot;
        Bounds away = start + -Target;
        Lanes square = goal.Sign > 0
            ? Max(MeanSquare(away.Low, idle), MeanSquare(away.High, idle))
            : MeanSquare(away.Nearest(idle * -_leastSquareShare), idle);
        Lanes excess = (square - pivot) * (goal.Sign * Time);
        if (Stretch == 0)
        {
            return excess;
        }

        // A timing error adds or takes away time at the phase's end.
        Bounds atEnd = (end + -line).Squared() + -pivot;
        return excess + Max(atEnd.Most(goal.Sign) * Stretch, atEnd.Most(-goal.Sign) * Shrink);
    }

    /// <summary>Likewise for either goal, if the common is at its target throughout.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes AtTarget(Lanes line, Goal goal)
    {
        Lanes lean = Lean(line, goal);
        return Max(lean * (Time + Stretch), lean * (Time - Shrink));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Lean(Lanes line, Goal goal)
    {
        Lanes idle = Target - line;
        return ((goal.Squared ? idle * idle : idle) - goal.Pivot) * goal.Sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes MeanSquare(Lanes away, Lanes idle)
    {
        Lanes mean = idle + (away * _nominal.MeanShare);
        return (mean * mean) + (away * away * _nominal.VarianceShare);
    }
}
