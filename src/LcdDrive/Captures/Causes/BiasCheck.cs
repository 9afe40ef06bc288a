namespace LcdDrive;

/// <summary>
/// Looks in one cycle at what a common does between its turns. Its bias must bring it back to an idle level. Without that it keeps
/// its charge, goes where the lines kick it and drains through the probe; with a pull-up it stays near the supply.
/// </summary>
internal static class BiasCheck
{
    // A sound common has the lines' mean. A pull-up of 35 k on the smallest usual resistors raises it by this share of the supply.
    private const double PulledMeanShare = 0.08;

    // Idle levels are equally far from the middle. This share of the supply leaves room for hum and for slow settling.
    private const double UnevenShare = 0.15;

    // One resistor brings a common to its rail within a phase, so it is there for most of the cycle. A probe takes far longer.
    private const double PulledDownShare = 0.6;

    public static bool IsPulled(CycleShape shape, int common) => IsPulledUp(shape, common) || IsPulledDown(shape, common);

    /// <summary>Whether a common is selected low, but otherwise stays far above the middle.</summary>
    public static bool IsPulledUp(CycleShape shape, int common) => shape.PhasesAt(common, Side.Low) > 0 && IsBeyondLine(shape, common, 1);

    /// <summary>Whether a common is selected high, but otherwise stays at ground, as without its upper resistor.</summary>
    public static bool IsPulledDown(CycleShape shape, int common)
    {
        int atGround = 0;
        foreach (float volts in shape.Volts(common))
        {
            atGround += Math.Abs(shape.Supply.Inset(volts, Side.Low)) < CommonCheck.SameShare ? 1 : 0;
        }

        return atGround > PulledDownShare * shape.Points.Count && shape.PhasesAt(common, Side.High) > 0 && IsBeyondLine(shape, common, -1);
    }

    /// <summary>Whether the lines show that the drive is multiplexed, where the commons have no idle level to show it.</summary>
    public static bool HasMultiplexedLines(CycleShape shape)
    {
        bool hasMixedLine = false;
        for (int line = shape.Commons; line < shape.Channels; line++)
        {
            hasMixedLine |= IsMixed(shape, line);
        }

        return hasMixedLine && !LogicCheck.LooksStatic(shape);
    }

    /// <summary>What the soundest common says of the bias of all.</summary>
    public static Diagnosis Of(CycleShape shape, Board? board)
    {
        int common = shape.Levels.Reference;
        if (!shape.IsAnalogue(common) || shape.Levels.IsPumped || shape.LacksSoundCommon || IsPulled(shape, common))
        {
            return default;
        }

        if (!shape.Levels.HasIdleLevel)
        {
            bool isMultiplexed = board is null ? HasMultiplexedLines(shape) : board.Glass.CommonCount > 1;
            return isMultiplexed ? new Diagnosis(Defect.Unbiased) : default;
        }

        // A divider gives one idle level. Only a controller gives two.
        bool hasTwoIdleLevels = shape.Levels.IdleSpread > 0;
        bool shouldHaveOne = hasTwoIdleLevels && (board is { HasDividers: true } || HasHalfBiasLine(shape, common));
        return shouldHaveOne || IdlesUnevenly(shape, common) ? Diagnosis.UnlessLevel(Defect.Unbiased) : default;
    }

    /// <summary>Whether a common's mean is far above (1) or below (-1) that of a line that moves.</summary>
    private static bool IsBeyondLine(CycleShape shape, int common, int direction)
    {
        bool isBeyond = false;
        for (int line = shape.Commons; line < shape.Channels; line++)
        {
            double mean = shape.Mean(line);
            isBeyond |= shape.Supply.IsBetween(mean) && direction * (shape.Mean(common) - mean) > PulledMeanShare * shape.Supply.Swing;
        }

        return isBeyond;
    }

    /// <summary>Whether a line is only at times on the common's side. A static one keeps to one, however unequal the halves.</summary>
    private static bool IsMixed(CycleShape shape, int line)
    {
        ReadOnlySpan<float> common = shape.Volts(shape.Levels.Reference);
        ReadOnlySpan<float> volts = shape.Volts(line);
        double middle = shape.Supply.Middle;
        int alike = 0;
        for (int point = 0; point < volts.Length; point++)
        {
            alike += (volts[point] > middle) == (common[point] > middle) ? 1 : 0;
        }

        return Math.Min(alike, volts.Length - alike) > LogicCheck.MixedShare * volts.Length;
    }

    /// <summary>Whether a line joins the selected common at both rails. With a controller's third bias an unlit line stops short.</summary>
    private static bool HasHalfBiasLine(CycleShape shape, int common)
    {
        for (int line = shape.Commons; line < shape.Channels; line++)
        {
            bool joins = Joins(shape, line, common, Side.High) && Joins(shape, line, common, Side.Low);
            if (joins && CommonCheck.Twin(shape, line, 0, shape.Commons) is null)
            {
                return true;
            }
        }

        return false;
    }

    private static bool Joins(CycleShape shape, int line, int common, Side side)
    {
        ReadOnlySpan<float> volts = shape.Volts(line);
        ReadOnlySpan<Side?> selected = shape.Selected(common);
        var together = new Streak();
        for (int point = 0; point < volts.Length; point++)
        {
            together.Add(selected[point] == side && shape.Supply.Inset(volts[point], side) < Rails.Near);
        }

        return together.Longest >= shape.Points.Stay;
    }

    /// <summary>Whether the levels that a common holds between its rails lie at different distances from the middle.</summary>
    private static bool IdlesUnevenly(CycleShape shape, int common)
    {
        Rails supply = shape.Supply;
        var held = new Streak();
        double level = 0;
        double nearest = double.MaxValue;
        double furthest = 0;
        foreach (float volts in shape.Volts(common))
        {
            if (Math.Abs(volts - level) > CommonCheck.MostDriftShare * supply.Swing)
            {
                held.Add(false);
                level = volts;
            }

            held.Add(supply.IsBetween(volts));
            if (held.Current >= shape.Points.Stay)
            {
                nearest = Math.Min(nearest, Math.Abs(volts - supply.Middle));
                furthest = Math.Max(furthest, Math.Abs(volts - supply.Middle));
            }
        }

        return furthest - nearest > UnevenShare * supply.Swing;
    }
}
