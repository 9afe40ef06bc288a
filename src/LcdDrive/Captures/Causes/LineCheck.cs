namespace LcdDrive;

/// <summary>
/// Looks in one cycle for a line that is at neither its lit nor its unlit level. An open line follows the mean of the commons
/// all the time. A bridged one lies between them whenever it and its partner differ.
/// </summary>
internal static class LineCheck
{
    // As a share of the supply. With three commons at third bias, an open line is 0.11 from the unlit level.
    private const double BiasSlack = 0.08;

    // A line that is astray for this share of the cycle is so all the time, but for its edges.
    private const double AlwaysShare = 0.85;

    // As a share of the supply. More than hum, and half an open line's ripple at half bias with eight commons.
    private const double RippleShare = 0.03;

    // A probe drains each step of that ripple, so it need not last. A spike is shorter still.
    private const double RipplePhases = 0.25;

    // A sound line has the same mean as the commons. One with less than this share of theirs is held at ground.
    private const double GroundedShare = 0.15;

    /// <param name="shape">The cycle.</param>
    /// <param name="line">The line's channel.</param>
    /// <param name="isSampled">False for a simulator's list of edges, which has no probes.</param>
    public static Diagnosis Of(CycleShape shape, int line, bool isSampled)
    {
        if (shape.LacksSoundCommon)
        {
            // Without a sound common, the lines' levels are unknown.
            return new Diagnosis(Defect.None);
        }

        if (IsGrounded(shape, line))
        {
            return OfGrounded(shape, line, hasProbe: isSampled && shape.IsAnalogue(line));
        }

        // A common without bias has no idle level to be found by, and so may have been taken for a line.
        // Bridged lines at quarter bias have two levels near each rail too, but stay within the supply.
        bool leavesSupply = Longest(shape, line, shape.Supply.High + KickCheck.TwoLevelsVolts, Side.High) > 0;
        if (leavesSupply && KickCheck.KeepsKicks(shape, line))
        {
            return new Diagnosis(Defect.Unbiased);
        }

        PointCounts counts = Compare(shape, line);
        bool followsCommons = counts.LikeOpen > AlwaysShare * counts.Driven;
        if ((counts.Astray.Longest < shape.Points.Stay && !followsCommons) || IsShiftedOrStuck(shape, line))
        {
            return new Diagnosis(Defect.None);
        }

        // Two open lines are alike too, but no open line is like a common.
        int? twin = CommonCheck.Twin(shape, line, 0, shape.Channels);
        if (!shape.IsAnalogue(line) || (followsCommons && !(twin < shape.Commons)))
        {
            return new Diagnosis(Defect.Open);
        }

        if (twin is null)
        {
            return Diagnosis.UnlessLevel(counts.Astray.Total >= AlwaysShare * counts.Driven ? Defect.Open : Defect.Short);
        }

        // Lines with one image are alike at a ladder's tap that is off. The commons idle at such taps, even at two that have met.
        bool hasTaps = shape.Levels.IdleSpread > 0 || Math.Abs(shape.IdleDc(shape.Levels.Reference)) > RippleShare * shape.Supply.Swing;
        bool mayShareTap = twin >= shape.Commons && hasTaps;
        return mayShareTap ? Diagnosis.UnlessLevel(Defect.Short, twin) : new Diagnosis(Defect.Short, twin);
    }

    /// <summary>
    /// How far the mean of all the glass's commons is from the middle, towards the selected one, as a share of the supply.
    /// </summary>
    public static double MeanOfCommons(CycleShape shape)
    {
        // A common idles for two phases for each of the others.
        double others = Math.Round(shape.IdlePhases(shape.Levels.Reference) / 2);
        double selected = shape.RailsOf(shape.Levels.Reference).Swing / shape.Supply.Swing / 2;
        return (selected - (others * shape.Levels.IdleSpread / 2)) / (others + 1);
    }

    private static bool IsGrounded(CycleShape shape, int line)
    {
        double sound = shape.Mean(shape.Levels.Reference);
        return Math.Abs(shape.Mean(line)) < GroundedShare * sound;
    }

    // The glass couples the commons' steps into an open line, and so below ground too. A pin holds its line still.
    private static Diagnosis OfGrounded(CycleShape shape, int line, bool hasProbe)
    {
        double ripple = RippleShare * shape.Supply.Swing;
        double mean = shape.Mean(line);
        int shorter = Math.Min(Longest(shape, line, mean - ripple, Side.Low), Longest(shape, line, mean + ripple, Side.High));
        if (shorter >= RipplePhases * shape.Points.Phase)
        {
            return new Diagnosis(Defect.Open);
        }

        return new Diagnosis(hasProbe ? Defect.Grounded : Defect.None);
    }

    // A line that goes beyond the supply, or stays there, is driven. Its fault is DC.
    private static bool IsShiftedOrStuck(CycleShape shape, int line)
    {
        Rails supply = shape.Supply;
        double margin = Rails.Near * supply.Swing;
        return shape.Mean(line) > supply.High - margin
            || Longest(shape, line, supply.High + margin, Side.High) >= shape.Points.Stay
            || Longest(shape, line, supply.Low - margin, Side.Low) >= shape.Points.Stay;
    }

    /// <summary>For how many points in a row a line stays beyond a voltage.</summary>
    private static int Longest(CycleShape shape, int line, double limit, Side side)
    {
        var beyond = new Streak();
        foreach (float volts in shape.Volts(line))
        {
            beyond.Add(side == Side.High ? volts > limit : volts < limit);
        }

        return beyond.Longest;
    }

    /// <summary>
    /// How far all of a line's levels lie above their places, as a share of the supply. That is DC, and no defect of wiring.
    /// </summary>
    private static double ShiftOf(CycleShape shape, int line)
    {
        double shift = (shape.Levels.Channels[line].Rails.Middle - shape.Supply.Middle) / shape.Supply.Swing;
        return Math.Abs(shift) < Rails.Near ? shift : 0;
    }

    private static PointCounts Compare(CycleShape shape, int line)
    {
        ReadOnlySpan<float> lineVolts = shape.Volts(line);
        ReadOnlySpan<float> commonVolts = shape.Volts(shape.Levels.Reference);
        double spread = shape.Levels.IdleSpread;
        double slack = spread == 0 ? Rails.Near : BiasSlack;
        Rails supply = shape.Supply;
        double open = MeanOfCommons(shape);
        double shift = ShiftOf(shape, line);
        PointCounts counts = default;
        for (int point = 0; point < lineVolts.Length; point++)
        {
            // Heights from the middle, as shares of the supply.
            double common = (commonVolts[point] - supply.Middle) / supply.Swing;
            double height = (lineVolts[point] - supply.Middle) / supply.Swing;
            bool isAtRail = Math.Abs(common) > 0.5 - Rails.Near;
            if (isAtRail && Math.Abs(height - common) < slack)
            {
                // Dead time, which says nothing.
                counts.Astray.Add(false);
                continue;
            }

            // While the selected common is high, the others idle below the middle.
            int polarity = (common > 0) == isAtRail ? 1 : -1;
            double lit = -0.5 * polarity;
            double unlit = (0.5 - spread) * polarity;

            // Hum moves a driven common as far as the line.
            double hum = spread == 0 ? 0 : common - (isAtRail ? 0.5 * polarity : -spread / 2 * polarity);
            bool IsAt(double level, double within) => Math.Abs(height - level) < within || Math.Abs(height - hum - level) < within;
            bool IsSound(double by) => IsAt(lit + by, Rails.Near) || IsAt(unlit + by, slack);
            counts.Astray.Add(!IsSound(0) && !IsSound(shift));

            // At half bias an idle common does not show the polarity.
            bool isAtMean = IsAt(open * polarity, RippleShare) || (spread == 0 && IsAt(-open * polarity, RippleShare));
            counts.LikeOpen += isAtMean && !IsAt(lit, BiasSlack) && !IsAt(unlit, BiasSlack) ? 1 : 0;
            counts.Driven++;
        }

        return counts;
    }

    /// <summary>Counts of points: outside dead time, at neither level, and at the mean of the commons.</summary>
    private struct PointCounts
    {
        public int Driven;
        public Streak Astray;
        public int LikeOpen;
    }
}
