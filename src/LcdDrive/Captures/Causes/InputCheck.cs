namespace LcdDrive;

/// <summary>
/// Looks in one cycle for an input of the scope that is set wrongly. All sound channels have one mean, which is well above ground.
/// AC coupling takes a channel's mean away and leaves its steps. A wrong probe factor multiplies both.
/// </summary>
internal static class InputCheck
{
    // A channel whose mean is less than this share of its mean size swings about ground.
    private const double CentredShare = 0.25;

    // More than a scope's offset, and than the mean size of hum.
    private const double LeastVolts = 0.09;

    // Probe factors differ tenfold. This leaves room for DC, and for a line that stays between the rails.
    private const double LeastMeanFactor = 7, LeastPeakFactor = 5;

    // As a share of the supply: how near a step must be to one that a driven line makes.
    private const double StepSlack = 0.07;

    /// <summary>Whether a channel swings about ground in the steps of a driven one.</summary>
    public static bool IsAcCoupled(CycleShape shape, int channel)
    {
        if (!shape.IsAnalogue(channel) || !IsCentred(shape, channel))
        {
            return false;
        }

        // An open channel under a probe swings about ground too, but only if it has driven ones beside it.
        int? driven = DcCoupled(shape);
        return driven is null || (channel < shape.Commons ? IsWholeCommon(shape, channel) : HasStepOfLine(shape, channel));
    }

    /// <summary>Whether an open line would make the very steps that an AC-coupled one does.</summary>
    public static bool MayBeOpenLine(CycleShape shape, int line)
    {
        double openStep = 2 * Math.Abs(LineCheck.MeanOfCommons(shape));
        return DcCoupled(shape) < shape.Commons && Math.Abs(LargestStep(shape, line) - openStep) < StepSlack && RisesWithCommon(shape, line);
    }

    /// <summary>Whether a channel is about a tenth of some other throughout.</summary>
    public static bool IsTenthOfAnother(CycleShape shape, int channel)
    {
        double mean = shape.Mean(channel);
        bool staysAboveGround = mean > LeastVolts && mean > (1 - CentredShare) * MeanSize(shape, channel);
        if (!staysAboveGround || !shape.IsAnalogue(channel))
        {
            return false;
        }

        for (int other = 0; other < shape.Channels; other++)
        {
            if (shape.Mean(other) > LeastMeanFactor * mean && Peak(shape, other) > LeastPeakFactor * Peak(shape, channel))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsCentred(CycleShape shape, int channel) =>
        MeanSize(shape, channel) is > LeastVolts and var size && Math.Abs(shape.Mean(channel)) < CentredShare * size;

    private static double MeanSize(CycleShape shape, int channel)
    {
        double sum = 0;
        foreach (float volts in shape.Volts(channel))
        {
            sum += Math.Abs(volts);
        }

        return sum / shape.Points.Count;
    }

    /// <summary>The first channel that has a mean; null if none has.</summary>
    private static int? DcCoupled(CycleShape shape)
    {
        for (int channel = 0; channel < shape.Channels; channel++)
        {
            if (shape.Mean(channel) > Rails.Near * shape.Supply.Swing && !IsCentred(shape, channel))
            {
                return channel;
            }
        }

        return null;
    }

    // An open common follows its lines and drains at once, so it has no turns of its own.
    private static bool IsWholeCommon(CycleShape shape, int common)
    {
        Rails rails = shape.Levels.Channels[common].Rails;
        bool holdsRails = rails.High > 0 && rails.Swing > (1 - Rails.Away) * shape.Supply.Swing;
        return holdsRails && !shape.LacksSoundCommon;
    }

    private static bool RisesWithCommon(CycleShape shape, int line)
    {
        ReadOnlySpan<Side?> selected = shape.Selected(shape.Levels.Reference);
        double sum = 0;
        for (int point = 0; point < selected.Length; point++)
        {
            sum += selected[point] == Side.High ? shape.Volts(line)[point] : 0;
        }

        return sum > 0;
    }

    private static bool HasStepOfLine(CycleShape shape, int line)
    {
        double step = LargestStep(shape, line);
        double spread = shape.Levels.IdleSpread;
        return step > 1 - StepSlack || (spread > 0 && Math.Min(Math.Abs(step - spread), Math.Abs(step - (1 - spread))) < StepSlack);
    }

    /// <summary>As a share of the supply. A step's ends are each the middle of three points, which leaves out spikes and ringing.</summary>
    private static double LargestStep(CycleShape shape, int channel)
    {
        const int Reach = 4;
        ReadOnlySpan<float> volts = shape.Volts(channel);
        double largest = 0;
        for (int point = 0; point < volts.Length; point++)
        {
            largest = Math.Max(largest, Math.Abs(Middle(volts, point + Reach) - Middle(volts, point)));
        }

        return largest / shape.Supply.Swing;
    }

    private static float Middle(ReadOnlySpan<float> volts, int first)
    {
        float a = volts[first % volts.Length], b = volts[(first + 1) % volts.Length], c = volts[(first + 2) % volts.Length];
        return Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
    }

    private static double Peak(CycleShape shape, int channel)
    {
        ReadOnlySpan<float> volts = shape.Volts(channel);
        double peak = 0;
        for (int point = 0; point < volts.Length; point++)
        {
            peak = Math.Max(peak, Middle(volts, point));
        }

        return peak;
    }
}
