namespace LcdDrive;

/// <summary>
/// An element's voltages at their worst over a set of images and all timing errors. It is dynamic programming along the rows: every
/// combination within a <see cref="WindowPlan"/>'s window is tried, and whatever lies outside is taken at its worst. So the answer is
/// always a true limit, and is exact when the windows hold all that the common remembers.
/// </summary>
internal sealed class WorstCase
{
    // An error in levels that moves no figure by as much as a microvolt.
    private const double Negligible = 1e-5;

    // One that moves none by more than a few tenths of a per cent, and is worth removing only if that is cheap.
    private const double Slight = 0.01, Cheap = 3000;

    // The pivot settles in two or three rounds.
    private const int MostRounds = 8;
    private const double Settled = 1e-12;

    private readonly ElementWave _wave;
    private readonly ImageSet _images;
    private readonly WindowPlan _plan;

    // By place in the plan's order of rows.
    private readonly ImageSet.Choice[][] _choices;
    private readonly int[][] _phasesOfRow;

    private readonly LineLevels[] _lines;

    /// <param name="wave">The element's common.</param>
    /// <param name="images">The images.</param>
    /// <param name="budget">Roughly how many combinations one round may try.</param>
    public WorstCase(ElementWave wave, ImageSet images, double budget)
    {
        _wave = wave;
        _images = images;
        (_plan, int groups) = Choose(wave, images, budget);
        _choices = [.. _plan.Rows.Select(row => images.Rows[row].Choices(groups))];
        _phasesOfRow = [.. _plan.Rows.Select(row => Enumerable.Range(0, wave.Length).Where(p => images.Phases[p].Row == row).ToArray())];
        _lines = [.. images.Phases.Select(phase => phase.With(default))];
    }

    /// <summary>The mean level that is furthest from 0.</summary>
    public double Mean() => Extremes.Furthest(Mean(1), Mean(-1));

    /// <summary>The highest (sign 1) or lowest (sign -1) RMS level.</summary>
    public double Rms(int sign) => Math.Sqrt(Math.Max(0, Extreme(new Goal(Squared: true, sign))));

    /// <summary>The width of window, and the number of groups of counts, that leave the least error within the budget.</summary>
    private static (WindowPlan Plan, int Groups) Choose(ElementWave wave, ImageSet images, double budget)
    {
        int counts = 1 + images.Rows.Select(row => row.Others).DefaultIfEmpty().Max();
        (WindowPlan Plan, int Groups) best = (wave.Plan(images, 1), 1);
        double leastError = double.PositiveInfinity;
        for (int width = 1; width <= best.Plan.Rows.Length && leastError > Negligible; width++)
        {
            WindowPlan plan = wave.Plan(images, width);
            budget = leastError < Slight ? Math.Min(budget, Cheap) : budget;
            if (width > 1 && Cost(plan, images, groups: 1) > budget)
            {
                // Wider windows only cost more.
                break;
            }

            int groups = 1;
            while (groups < counts && Cost(plan, images, groups + 1) <= budget)
            {
                groups++;
            }

            // A kick is the difference of two rows' means, and each is as uncertain as its group is wide.
            double grouping = 2 * (Math.Ceiling((double)counts / groups) - 1) / counts;
            double error = LevelMath.Supply * (plan.Error + grouping);
            if (error < leastError)
            {
                best = (plan, groups);
                leastError = error;
            }
        }

        return best;
    }

    private static double Cost(WindowPlan plan, ImageSet images, int groups)
    {
        double cost = 0;
        for (int window = 0; window < plan.Steps.Length; window++)
        {
            double combinations = 1;
            for (int place = window; place < window + plan.Width; place++)
            {
                combinations *= images.Rows[plan.Rows[place]].ChoiceCount(groups);
            }

            cost += combinations;
        }

        return cost;
    }

    private double Mean(int sign)
    {
        double? mirrored = _wave.MirroredMean(_images, sign);
        if (mirrored == 0)
        {
            return 0;
        }

        double found = sign * Extreme(new Goal(Squared: false, sign));
        double most = Math.Min(found, Math.Min(mirrored ?? double.MaxValue, _wave.Widest));

        // Below 0 it is the other sign's limit that counts.
        return most > 0 ? sign * most : 0;
    }

    /// <summary>
    /// A mean is a ratio, as timing errors change the cycle's length too. Moves the pivot until nothing passes it (Dinkelbach).
    /// </summary>
    private double Extreme(Goal goal)
    {
        for (int round = 0; ; round++)
        {
            Score best = Best(goal);
            if (round == MostRounds || (round > 0 && best.Excess <= Settled * best.Time))
            {
                return goal.Pivot + (goal.Sign * Math.Max(0, best.Excess) / _wave.ShortestCycle);
            }

            goal = goal with { Pivot = goal.Pivot + (goal.Sign * best.Excess / best.Time) };
            if (!_wave.HasJitter)
            {
                return goal.Pivot;
            }
        }
    }

    private Score Best(Goal goal)
    {
        if (_plan.Width == 0)
        {
            return _wave.Sum(_plan.Steps[0], _lines, goal);
        }

        // The best so far, for each combination of the rows that the next window shares with the last.
        Score[] before = new Score[Combinations(0, _plan.Width - 1)];
        for (int window = 0; window < _plan.Steps.Length; window++)
        {
            Score[] after = new Score[Combinations(window + 1, _plan.Width - 1)];
            after.AsSpan().Fill(Score.Worst);
            TryAll(window, goal, before, after);
            before = after;
        }

        return before.Aggregate((a, b) => b.Excess > a.Excess ? b : a);
    }

    private void TryAll(int window, Goal goal, Score[] before, Score[] after)
    {
        int last = window + _plan.Width - 1, combination = 0;
        for (int shared = 0; shared < before.Length; shared++)
        {
            // The digits of `shared` are the choices of all the window's rows but the last.
            for (int place = last - 1, digits = shared; place >= window; digits /= _choices[place--].Length)
            {
                Show(place, _choices[place][digits % _choices[place].Length]);
            }

            foreach (ImageSet.Choice choice in _choices[last])
            {
                Show(last, choice);
                Score score = before[shared] + _wave.Sum(_plan.Steps[window], _lines, goal);
                ref Score kept = ref after[combination++ % after.Length];
                kept = score.Excess > kept.Excess ? score : kept;
            }
        }
    }

    private void Show(int place, ImageSet.Choice choice)
    {
        foreach (int p in _phasesOfRow[place])
        {
            _lines[p] = _images.Phases[p].With(choice);
        }
    }

    private int Combinations(int first, int rows) => _choices.Skip(first).Take(rows).Aggregate(1, (product, row) => product * row.Length);
}
