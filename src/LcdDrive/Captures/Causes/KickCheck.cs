namespace LcdDrive;

/// <summary>
/// Looks in one cycle for a common that stays where the lines kick it. The pin's clamp diodes stop it just beyond the supply, so it
/// holds two levels at each rail: the one that it is driven to, and the clamp's. No driven or biased channel does that.
/// </summary>
internal static class KickCheck
{
    /// <summary>A clamp diode's drop is twice this. Noise leaves less in the mean of a level, and so does a sag within a cycle.</summary>
    public const double TwoLevelsVolts = 0.25;

    // Bias resistors pull a kicked common away far sooner. It is short, since a turn and the kick after it pass for one long phase.
    private const double HeldPhases = 0.3;

    /// <summary>A charge pump's common has two levels at each rail too: its own, and the supply's in dead time.</summary>
    public static bool MayBePumped(CycleShape shape, Board? board) =>
        board is null ? shape.Levels.IsPumped : board.Scheme.Kind == SchemeKind.ChargePump;

    public static bool KeepsKicks(CycleShape shape, int channel) =>
        SpreadAt(shape, channel, Side.High) > TwoLevelsVolts
            && SpreadAt(shape, channel, Side.Low) > TwoLevelsVolts
            && HasQuietLines(shape, channel);

    // Hum gives a rail many levels too, but on every channel.
    private static bool HasQuietLines(CycleShape shape, int channel)
    {
        int quiet = 0;
        int humming = 0;
        for (int line = shape.Commons; line < shape.Channels; line++)
        {
            ChannelLevels levels = shape.Levels.Channels[line];
            bool counts = line != channel && levels.Plateaus.Count > 0;
            quiet += counts && !levels.Hums ? 1 : 0;
            humming += counts && levels.Hums ? 1 : 0;
        }

        return quiet > humming;
    }

    /// <summary>How far apart the levels are that a channel holds near a rail or beyond it, in volts.</summary>
    private static double SpreadAt(CycleShape shape, int channel, Side side)
    {
        var held = new Streak();
        double mean = 0;
        double least = double.MaxValue;
        double most = double.MinValue;
        foreach (float volts in shape.Volts(channel))
        {
            if (Math.Abs(volts - mean) > CommonCheck.MostDriftShare * shape.Supply.Swing)
            {
                held.Add(false);
            }

            held.Add(shape.Supply.Inset(volts, side) < Rails.Away);
            mean += (volts - mean) / Math.Max(1, held.Current);
            if (held.Current >= HeldPhases * shape.Points.Phase)
            {
                least = Math.Min(least, mean);
                most = Math.Max(most, mean);
            }
        }

        return most > least ? most - least : 0;
    }
}
