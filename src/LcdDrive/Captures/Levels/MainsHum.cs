namespace LcdDrive;

/// <summary>
/// Finds a channel's rails under hum. A short capture meets each rail at only a few points of the mains' wave, so their mean is off
/// and would pass for the scope's offset. So a sine is fitted to how all the channel's levels wander, and taken away.
/// </summary>
internal static class MainsHum
{
    // A sine must explain this many times what it would explain of mere noise.
    private const double LeastEvidence = 20;

    // Levels lie at multiples of this share of the swing: halves, thirds and quarters.
    private const double LevelStep = 1 / 12.0;

    // By this share of a plateau, a rounded edge has settled.
    private const double SettledShare = 0.3;

    // If the levels are met at so narrow a part of the wave that it varies less than this, its size cannot be told.
    private const double LeastVariance = 0.01;

    private static readonly double[] MainsHz = [50, 60];

    /// <summary>A channel's rails with the best sine taken away, and whether that sine is surely there.</summary>
    public static (Rails Rails, bool IsSure) RailsWithout(StepTrace trace, int channel, ChannelLevels levels)
    {
        ILookup<int, int> steps = SettledSteps(trace, levels);
        int top = (int)Math.Round(1 / LevelStep);
        if (!steps.Contains(0) || !steps.Contains(top))
        {
            return (levels.Rails, false);
        }

        Fit best = MainsHz.Select(hertz => FitAt(hertz, trace, channel, steps)).OrderBy(fit => fit.Evidence).Last();
        double Level(int level) => best.Without(Mean([.. steps[level].Select(step => Point.Of(trace, channel, step, best.Hertz))]));
        return (new Rails(Level(0), Level(top)), best.Evidence > LeastEvidence);
    }

    /// <summary>The steps in which the channel holds a level, by that level's number.</summary>
    private static ILookup<int, int> SettledSteps(StepTrace trace, ChannelLevels levels) => (
        from plateau in levels.Rails.Swing > 0 ? levels.Plateaus : []
        let level = (int)Math.Round(levels.Rails.Inset(plateau.Volts, Side.Low) / LevelStep)
        let first = trace.StepAt(plateau.Start + (SettledShare * plateau.Seconds))
        from step in Enumerable.Range(first, trace.StepAt(plateau.Start + plateau.Seconds) - first)
        select (level, step)).ToLookup(held => held.level, held => held.step);

    private static Point Mean(Point[] points)
    {
        double weight = points.Sum(point => point.Weight);
        double Of(Func<Point, double> value) => points.Sum(point => point.Weight * value(point)) / weight;
        return new Point(Of(point => point.Volts), Of(point => point.Sine), Of(point => point.Cosine), weight);
    }

    /// <summary>Least squares, with a mean of its own for each level.</summary>
    private static Fit FitAt(double hertz, StepTrace trace, int channel, ILookup<int, int> steps)
    {
        Point[] points =
        [
            .. from level in steps
               let held = level.Select(step => Point.Of(trace, channel, step, hertz)).ToArray()
               let mean = Mean(held)
               from point in held
               select new Point(point.Volts - mean.Volts, point.Sine - mean.Sine, point.Cosine - mean.Cosine, point.Weight),
        ];
        double weight = points.Sum(point => point.Weight);
        double Of(Func<Point, double> product) => points.Sum(point => point.Weight * product(point)) / weight;
        double ss = Of(p => p.Sine * p.Sine), cc = Of(p => p.Cosine * p.Cosine), sc = Of(p => p.Sine * p.Cosine);
        double vs = Of(p => p.Volts * p.Sine), vc = Of(p => p.Volts * p.Cosine), vv = Of(p => p.Volts * p.Volts);

        // This keeps the part of the sine that cannot be told at 0.
        ss += LeastVariance;
        cc += LeastVariance;
        double determinant = (ss * cc) - (sc * sc);
        double sine = ((vs * cc) - (vc * sc)) / determinant;
        double cosine = ((vc * ss) - (vs * sc)) / determinant;
        double explained = (sine * vs) + (cosine * vc);
        int freedom = points.Length - steps.Count - 2;
        return new Fit(hertz, sine, cosine, vv > explained ? freedom * explained / (vv - explained) : 0);
    }

    /// <summary>A step's mean volts, the means of a sine and a cosine over it, and its length.</summary>
    private readonly record struct Point(double Volts, double Sine, double Cosine, double Weight)
    {
        public static Point Of(StepTrace trace, int channel, int step, double hertz)
        {
            double from = 2 * Math.PI * hertz * trace.Edge(step), to = 2 * Math.PI * hertz * trace.Edge(step + 1);
            double half = (to - from) / 2, share = half > 0 ? Math.Sin(half) / half : 1;
            return new Point(trace.Volts(step, channel), share * Math.Sin(from + half), share * Math.Cos(from + half), trace.Seconds(step));
        }
    }

    private readonly record struct Fit(double Hertz, double Sine, double Cosine, double Evidence)
    {
        public double Without(Point point) => point.Volts - (Sine * point.Sine) - (Cosine * point.Cosine);
    }
}
