using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>
/// Limits on the voltage of any element of one common, phase by phase, where the lines' levels and the phases' lengths are known
/// only within bounds. With nothing unknown, the limits are the exact figures. Levels are in <see cref="LevelMath.Sixths"/>.
/// </summary>
internal sealed class ElementWave
{
    private readonly CommonModel _model;
    private readonly TimedPhase[] _phases;

    /// <param name="trace">What holds the common in each phase.</param>
    /// <param name="common">Which one.</param>
    /// <param name="model">Its parts.</param>
    /// <param name="times">The phases' lengths in microseconds.</param>
    /// <param name="jitter">How far each may be off.</param>
    public ElementWave(CycleTrace trace, int common, CommonModel model, double[] times, double jitter)
    {
        _model = model;
        _phases = new TimedPhase[times.Length];
        HasJitter = jitter > 0;
        (Hold Hold, double Level, double Time) last = default;
        for (int p = 0; p < times.Length; p++)
        {
            // Most phases are like the last, which saves their exponentials.
            (Hold Hold, double Level, double Time) now = (trace.Phases[p].Holds.Of(common), trace.Phases[p].Levels[common], times[p]);
            TimedPhase phase = p > 0 && now == last ? _phases[p - 1] : new TimedPhase(model, now.Hold, now.Level, now.Time, jitter);
            _phases[p] = phase;
            last = now;
            ShortestCycle += phase.Time - phase.Shrink;
            LongestCycle += phase.Time + phase.Stretch;
            Widest = Math.Max(Widest, (phase.Settles ? model.Highest : Math.Abs(phase.Target)) + LevelMath.Rail);
        }
    }

    public bool HasJitter { get; }

    public double ShortestCycle { get; }

    public double LongestCycle { get; }

    /// <summary>No element's voltage can be further than this from 0.</summary>
    public double Widest { get; }

    public TimedPhase this[int phase] => _phases[phase];

    /// <summary>Follows the common through some phases, and adds up what those that count can do for a goal.</summary>
    [MethodImpl(Lanes.Optimized)]
    public Lanes Sum(WaveStep[] steps, LineLevels[] lines, Goal goal)
    {
        var diodes = new Bounds(_model.Lowest, _model.Highest);
        Lanes sum = default;
        Bounds end = default;
        foreach (WaveStep step in steps)
        {
            TimedPhase phase = _phases[step.Phase];
            ref readonly LineLevels now = ref lines[step.Phase];
            if (!phase.Settles)
            {
                sum += phase.AtTarget(now.Own, goal);
                continue;
            }

            Bounds kicked = Kicked(step, end, lines);
            var start = new Bounds(diodes.Nearest(kicked.Low), diodes.Nearest(kicked.High));
            end = phase.End(start, now.Own, goal);
            if (step.Counts)
            {
                sum += goal.Squared
                    ? phase.Square(start, end, now.Own, goal)
                    : phase.AtTarget(now.Own, goal) + (Drained(step, kicked, start, end, now.Mean).Most(goal.Sign) * phase.Tau);
            }
        }

        return sum;
    }

    /// <summary>Whether a row's being lit moves no line's mean, as in every scheme that the driver plays faithfully.</summary>
    public bool IsBalanced(ImageSet images)
    {
        double[] sums = new double[images.Rows.Length + 1];
        for (int p = 0; p < _phases.Length; p++)
        {
            sums[images.Phases[p].Row - ImageSet.NoRow] += _phases[p].Time * images.Phases[p].Swing;
        }

        return Array.TrueForAll(sums, sum => sum == 0);
    }

    /// <summary>
    /// A limit on the sign times the mean that takes no search. Where the cycle's halves mirror each other, settling cancels, which
    /// leaves only a mid level that is off, and timing errors.
    /// </summary>
    public double MostMean(ImageSet images, int sign)
    {
        if (!IsMirrored(images))
        {
            return Widest;
        }

        double excess = 0;
        for (int p = 0; p < _phases.Length; p++)
        {
            TimedPhase phase = _phases[p];
            ref readonly ImageSet.Phase lines = ref images.Phases[p];
            double idle = Math.Max(Math.Abs(phase.Target - lines.Line), Math.Abs(phase.Target - lines.Line - lines.Swing));
            excess += phase.Settles ? Math.Max(0, sign * phase.Target) * phase.Time : 0;
            excess += phase.Stretch * (idle + phase.Unsettled);
        }

        return Math.Min(Widest, excess / ShortestCycle);
    }

    /// <summary>The voltage furthest from 0 at which the element would stay if the tick stopped. Any pump runs down.</summary>
    public double Stopped(ImageSet images)
    {
        double furthest = 0;
        for (int p = 0; p < _phases.Length; p++)
        {
            ImageSet.Phase phase = images.Phases[p];
            double common = Math.Max(-LevelMath.Rail, Math.Min(LevelMath.Rail, _phases[p].Target));
            int mostOwn = phase.Row == ImageSet.NoRow ? 0 : images.Rows[phase.Row].MostOwn;
            furthest = Extremes.Furthest(furthest, Extremes.Furthest(common - phase.Line, common - phase.Line - (mostOwn * phase.Swing)));
        }

        return furthest;
    }

    private static bool AreMirrored(TimedPhase a, TimedPhase b) =>
        a.Time == b.Time && a.Tau == b.Tau && (a.Settles || a.Target == -b.Target);

    /// <summary>
    /// Counts by charge: over a whole float, the integral of the common's distance from its target is the time constant times the
    /// charge that left through the divider. That is what it began with, less what it ended with and what the diodes took. Summed
    /// this way, an error in one phase's level costs nothing unless a diode conducts there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bounds Drained(WaveStep step, Bounds kicked, Bounds start, Bounds end, Bounds lineMean)
    {
        var clamped = new Bounds(kicked.Low - start.Low, kicked.High - start.High);
        Bounds first = step.Remembers ? default : start - lineMean;
        Bounds last = step.IsRemembered ? default : end - lineMean;
        return first - last - clamped;
    }

    private bool IsMirrored(ImageSet images)
    {
        int half = _phases.Length / 2;
        bool isMirrored = _phases.Length % 2 == 0 && _model.Lowest == -_model.Highest;
        for (int p = 0; p < half && isMirrored; p++)
        {
            isMirrored = AreMirrored(_phases[p], _phases[p + half]) && images.Phases[p].Mirrored == images.Phases[p + half];
        }

        return isMirrored;
    }

    /// <summary>The common's level at the start of a phase, before the diodes act.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bounds Kicked(WaveStep step, Bounds endBefore, LineLevels[] lines)
    {
        if (step.Follows)
        {
            return endBefore + lines[step.Phase].Mean - lines[step.Before].Mean;
        }

        // Lines are written first, so their edges kick only a common that was floating already.
        return step.Remembers
            ? new Bounds(_model.Lowest - LevelMath.Supply, _model.Highest + LevelMath.Supply)
            : new Bounds(_phases[step.Before].Target, _phases[step.Before].Target);
    }
}
