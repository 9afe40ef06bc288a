namespace LcdDrive;

/// <summary>
/// An element's voltages at their worst over a set of images, all timing errors and all corners of the parts. Each corner has a limit
/// that is true from the start, and only the one that is worst so far is worked on.
/// </summary>
/// <param name="images">The images.</param>
/// <param name="narrowest">The plan for the element's common with one row in a window.</param>
internal sealed class WorstCase(ImageSet images, WindowPlan narrowest)
{
    // An error in levels that moves no figure by as much as a microvolt.
    private const double Negligible = 1e-5;

    // One that moves none by more than a few tenths of a per cent, and is worth removing only if that is cheap.
    private const double Slight = 0.01, Cheap = 3000;

    // Kept, since the trials of a cure ask for the same ones again.
    private readonly Dictionary<(int Width, int Groups), RowSearch> _searches = [];
    private readonly Dictionary<(int Width, double Budget), int> _groups = [];

    private readonly int _counts = 1 + images.Rows.Select(row => row.Others).DefaultIfEmpty().Max();

    public ImageSet Images => images;

    /// <param name="criterion">What to find.</param>
    /// <param name="waves">The common in each corner.</param>
    /// <param name="budgets">Roughly how many combinations one round may try, at first and then to tighten the limit.</param>
    /// <param name="guess">The figure of a like element, which saves rounds; else 0.</param>
    /// <param name="enough">A figure at which to stop tightening.</param>
    public Peak Find(Criterion criterion, ElementWave[] waves, ReadOnlySpan<double> budgets, double guess, double enough)
    {
        var limits = new List<CornerBound>(2 * waves.Length);
        for (int corner = 0; corner < waves.Length; corner++)
        {
            ElementWave wave = waves[corner];
            if (criterion == Criterion.Dc)
            {
                limits.Add(new CornerBound(wave, corner, new Goal(Squared: false, 1, guess), wave.MostMean(images, 1)));
                limits.Add(new CornerBound(wave, corner, new Goal(Squared: false, -1, -guess), wave.MostMean(images, -1)));
            }
            else
            {
                var goal = new Goal(Squared: true, criterion == Criterion.Lit ? -1 : 1, guess * guess);
                limits.Add(new CornerBound(wave, corner, goal, criterion == Criterion.Lit ? 0 : wave.Widest * wave.Widest));
            }
        }

        // Where one sign's mean is below 0, it is the other's that counts.
        CornerBound worst = Worst(limits, budgets, criterion == Criterion.Dc ? Math.Max(0, enough) : SignedSquare(enough));
        double value = criterion == Criterion.Dc ? Math.Max(0, worst.Value) : SignedRoot(worst.Value, worst.Sign);
        return new Peak(value, worst.Sign, worst.Corner);
    }

    private static double SignedSquare(double rms) => rms * Math.Abs(rms);

    private static double SignedRoot(double square, int sign) => sign * Math.Sqrt(Math.Max(0, sign * square));

    private CornerBound Worst(List<CornerBound> limits, ReadOnlySpan<double> budgets, double enough)
    {
        while (true)
        {
            CornerBound worst = limits[0];
            foreach (CornerBound limit in limits)
            {
                worst = limit.Value > worst.Value ? limit : worst;
            }

            if (worst.Value <= enough || worst.SearchesDone == budgets.Length)
            {
                return worst;
            }

            worst.Tighten(Choose(worst.Wave, budgets[worst.SearchesDone]));
        }
    }

    /// <summary>The width of window, and the number of groups of counts, that leave the least error within the budget.</summary>
    private RowSearch Choose(ElementWave wave, double budget)
    {
        (WindowPlan Plan, int Groups) best = (narrowest, 1);
        double leastError = double.PositiveInfinity;
        for (WindowPlan? plan = narrowest; plan is not null; plan = leastError > Negligible ? plan.Wider : null)
        {
            int groups = MostGroups(plan, leastError < Slight ? Math.Min(budget, Cheap) : budget);
            if (groups == 0)
            {
                // Wider windows only cost more.
                break;
            }

            // A kick is the difference of two rows' means, and each is as uncertain as its group is wide.
            double grouping = 2 * (Math.Ceiling((double)_counts / groups) - 1) / _counts;
            double error = LevelMath.Supply * (plan.Error(wave) + grouping);
            if (error < leastError)
            {
                best = (plan, groups);
                leastError = error;
            }
        }

        (int, int) key = (best.Plan.Width, best.Groups);
        return _searches.TryGetValue(key, out RowSearch? known) ? known : _searches[key] = new RowSearch(images, best.Plan, best.Groups);
    }

    private int MostGroups(WindowPlan plan, double budget)
    {
        if (!_groups.TryGetValue((plan.Width, budget), out int groups))
        {
            while (groups < _counts && Cost(plan, groups + 1) <= budget)
            {
                groups++;
            }

            _groups[(plan.Width, budget)] = groups;
        }

        return groups;
    }

    private double Cost(WindowPlan plan, int groups)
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
}
