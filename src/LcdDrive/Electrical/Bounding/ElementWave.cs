namespace LcdDrive;

/// <summary>
/// Limits on the voltage of any element of one common, phase by phase, where the lines' levels and the phases' lengths are known
/// only within bounds. With nothing unknown, the limits are the exact figures. Levels are in <see cref="LevelMath.Sixths"/>.
/// </summary>
internal sealed class ElementWave
{
    private readonly CommonModel _model;
    private readonly TimedPhase[] _phases;
    private readonly Dictionary<int, WindowPlan> _plans = [];

    public ElementWave(CycleTrace trace, int common, ToleranceCorner corner)
    {
        _model = new CommonModel(trace.Board, common, corner);
        double jitter = trace.Board.JitterMicroseconds;
        HasJitter = jitter > 0;
        _phases = [.. trace.Phases.Select(phase => Timed(phase.Holds.Of(common), phase.Levels[common], phase.Microseconds, jitter))];
        Origin = Math.Max(0, Array.FindIndex(_phases, phase => !phase.Nominal.Settles));
    }

    public bool HasJitter { get; }

    public int Length => _phases.Length;

    /// <summary>A phase in which the common is driven, so that nothing before it matters.</summary>
    public int Origin { get; }

    /// <summary>No element's voltage can be further than this from 0.</summary>
    public double Widest => _phases.Max(phase => phase.Nominal.Settles ? _model.Highest : Math.Abs(phase.Nominal.Target)) + LevelMath.Rail;

    public double ShortestCycle => _phases.Sum(phase => phase.Time - phase.Shrink);

    /// <summary>A plan depends only on which row each phase follows, and that is the same for all the images of one check.</summary>
    public WindowPlan Plan(ImageSet images, int width) =>
        _plans.TryGetValue(width, out WindowPlan? plan) ? plan : _plans[width] = new WindowPlan(this, images, width);

    public int Before(int phase) => (phase == 0 ? Length : phase) - 1;

    /// <summary>Whether a phase's level depends on where the one before it ended.</summary>
    public bool Remembers(int phase) => _phases[phase].Nominal.Settles && _phases[Before(phase)].Nominal.Settles;

    /// <summary>The most of an error in a phase's first level that can be left at its end.</summary>
    public double Decay(int phase) => _phases[phase].Decay.High;

    /// <summary>Follows the common through some phases, and adds up those that count.</summary>
    public Score Sum(WaveStep[] steps, LineLevels[] lines, Goal goal)
    {
        Score sum = default;
        Bounds end = default;
        foreach (WaveStep step in steps)
        {
            ref readonly TimedPhase phase = ref _phases[step.Phase];
            double target = phase.Nominal.Target, idle = target - lines[step.Phase].Own;
            Bounds kicked = Kicked(step, end, lines);
            var start = new Bounds(_model.Clamp(kicked.Low), _model.Clamp(kicked.High));
            end = (start + -target).Times(goal.Squared ? phase.Decay : DecayForMean(phase, idle, goal)) + target;
            if (step.Counts)
            {
                sum += goal.Squared
                    ? Square(phase, start, lines[step.Phase].Own, goal)
                    : Mean(step.Phase, kicked, start, end, lines[step.Phase], goal);
            }
        }

        return sum;
    }

    /// <summary>Whether a row's being lit moves no line's mean, as in every scheme that the driver plays faithfully.</summary>
    public bool IsBalanced(ImageSet images) =>
        Enumerable.Range(0, Length)
            .GroupBy(p => images.Phases[p].Row)
            .All(row => row.Sum(p => _phases[p].Time * images.Phases[p].Swing) == 0);

    /// <summary>
    /// A second limit on the sign times the mean, for a cycle whose halves mirror each other; null for any other. Settling then
    /// cancels, which leaves only a mid level that is off, and timing errors.
    /// </summary>
    public double? MirroredMean(ImageSet images, int sign)
    {
        int half = Length / 2;
        if (Length % 2 != 0 || _model.Lowest != -_model.Highest || !Enumerable.Range(0, half).All(p => AreMirrored(images, p, p + half)))
        {
            return null;
        }

        double excess = 0;
        for (int p = 0; p < Length; p++)
        {
            TimedPhase phase = _phases[p];
            Bounds idle = Bounds.Of(phase.Nominal.Target) - images.Phases[p].AnyLine;
            excess += phase.Nominal.Settles ? Math.Max(0, sign * phase.Nominal.Target) * phase.Time : 0;
            excess += phase.Stretch * (Math.Max(idle.Most(1), idle.Most(-1)) + Unsettled(phase));
        }

        return excess / ShortestCycle;
    }

    /// <summary>The voltage furthest from 0 at which the element would stay if the tick stopped. Any pump runs down.</summary>
    public double Stopped(ImageSet images)
    {
        var rails = new Bounds(-LevelMath.Rail, LevelMath.Rail);
        double furthest = 0;
        for (int p = 0; p < Length; p++)
        {
            ImageSet.Phase phase = images.Phases[p];
            double common = rails.Nearest(_phases[p].Nominal.Target);
            int mostOwn = phase.Row == ImageSet.NoRow ? 0 : images.Rows[phase.Row].MostOwn;
            furthest = Extremes.Furthest(furthest, Extremes.Furthest(common - phase.Line, common - phase.Line - (mostOwn * phase.Swing)));
        }

        return furthest;
    }

    private static Score Square(in TimedPhase phase, Bounds start, double line, Goal goal)
    {
        // The mean square is a parabola in the first level, so it is highest at an end.
        Relaxation nominal = phase.Nominal;
        double square = goal.Sign > 0
            ? Math.Max(nominal.MeanSquare(start.Low, line), nominal.MeanSquare(start.High, line))
            : nominal.MeanSquare(start.Nearest(nominal.Nearest(line)), line);
        var score = new Score(goal.Sign * (square - goal.Pivot) * phase.Time, phase.Time);
        if (phase.Stretch == 0)
        {
            return score;
        }

        // A timing error adds or takes away time at the phase's end.
        Bounds atEnd = ((start + -nominal.Target).Times(phase.Decay) + (nominal.Target - line)).Squared() + -goal.Pivot;
        var stretched = new Score(atEnd.Most(goal.Sign) * phase.Stretch, phase.Stretch);
        var shrunk = new Score(atEnd.Most(-goal.Sign) * phase.Shrink, -phase.Shrink);
        return score + (stretched.Excess > shrunk.Excess ? stretched : shrunk);
    }

    /// <summary>
    /// Counts by charge: over a whole float, the integral of the common's distance from its target is the time constant times the
    /// charge that left through the divider. That is what it began with, less what it ended with and what the diodes took. Summed
    /// this way, an error in one phase's level costs nothing unless a diode conducts there.
    /// </summary>
    private Score Mean(int p, Bounds kicked, Bounds start, Bounds end, LineLevels lines, Goal goal)
    {
        ref readonly TimedPhase phase = ref _phases[p];
        double idle = goal.Sign * (phase.Nominal.Target - lines.Own - goal.Pivot);
        double time = phase.Time + (idle > 0 ? phase.Stretch : -phase.Shrink);
        if (!phase.Nominal.Settles)
        {
            return new Score(idle * time, time);
        }

        var clamped = new Bounds(kicked.Low - start.Low, kicked.High - start.High);
        Bounds first = Remembers(p) ? default : start - lines.Mean;
        Bounds last = Remembers(p + 1 == Length ? 0 : p + 1) ? default : end - lines.Mean;
        return new Score((idle * time) + (phase.Nominal.Tau * (first - last - clamped).Most(goal.Sign)), time);
    }

    /// <summary>The common's level at the start of a phase, before the diodes act.</summary>
    private Bounds Kicked(WaveStep step, Bounds endBefore, LineLevels[] lines)
    {
        // Lines are written first, so their edges kick only a common that was floating already.
        int before = Before(step.Phase);
        if (!Remembers(step.Phase))
        {
            return Bounds.Of(_phases[before].Nominal.Target);
        }

        return step.Follows
            ? endBefore + lines[step.Phase].Mean - lines[before].Mean
            : new Bounds(_model.Lowest - LevelMath.Supply, _model.Highest + LevelMath.Supply);
    }

    /// <summary>Where the line outweighs whatever has not settled, it alone decides which timing error is worse.</summary>
    private Bounds DecayForMean(in TimedPhase phase, double idle, Goal goal)
    {
        double lean = goal.Sign * (idle - goal.Pivot);
        return Math.Abs(lean) <= Unsettled(phase) ? phase.Decay : Bounds.Of(lean > 0 ? phase.Decay.Low : phase.Decay.High);
    }

    private double Unsettled(in TimedPhase phase) => phase.Decay.High * (_model.Highest + Math.Abs(phase.Nominal.Target));

    private bool AreMirrored(ImageSet images, int a, int b)
    {
        Relaxation first = _phases[a].Nominal, second = _phases[b].Nominal;
        bool commonMirrors = first.Settles ? first.Tau == second.Tau : !second.Settles && first.Target == -second.Target;
        return commonMirrors && _phases[a].Time == _phases[b].Time && images.Phases[a].Mirrored == images.Phases[b];
    }

    private TimedPhase Timed(Hold hold, double level, double microseconds, double jitter)
    {
        Relaxation Lasting(double time) => _model.Phase(hold, level, time);

        // Rounded to a float, like the integrator's, so that balanced sums cancel exactly.
        double shrink = Math.Min(jitter, microseconds);
        var decay = new Bounds(Lasting(microseconds + jitter).Decay, Lasting(microseconds - shrink).Decay);
        return new TimedPhase(Lasting(microseconds), (float)microseconds, jitter, shrink, decay);
    }

    /// <summary>
    /// A phase that lasts from <c>Time - Shrink</c> to <c>Time + Stretch</c> microseconds, and the decays that this allows.
    /// </summary>
    private readonly record struct TimedPhase(Relaxation Nominal, double Time, double Stretch, double Shrink, Bounds Decay);
}

/// <param name="Phase">The phase to follow the common through.</param>
/// <param name="Follows">Whether the step before was the phase before. If not, the common may be anywhere.</param>
/// <param name="Counts">Whether the phase is added to the sum, or only leads up to one that is.</param>
internal readonly record struct WaveStep(int Phase, bool Follows, bool Counts);
