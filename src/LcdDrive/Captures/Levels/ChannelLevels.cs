namespace LcdDrive;

/// <summary>The levels of one channel as the instrument saw them: its two rails, and the idle levels between them.</summary>
internal sealed class ChannelLevels
{
    // Plateaus further out than this share of the time are ringing. A rail of 16 commons with dead time has a little more.
    private const double RingingShare = 0.001;

    // Plateaus this near the outermost, as a share of the range, are on the same rail. Idle levels lie further in.
    private const double RailWidth = 0.15;

    // More scatter than noise leaves in the mean of a plateau.
    private const double HumVolts = 0.06;

    private ChannelLevels(StepTrace trace, int channel, List<Plateau> plateaus, double from, double until)
    {
        Plateaus = [.. plateaus.Where(plateau => plateau.Start < until)];
        Until = until;
        if (Plateaus.Count == 0)
        {
            double mean = trace.Mean(channel, from, until);
            Rails = new Rails(mean, mean);
            return;
        }

        double bottom = Level(Plateaus, RingingShare);
        double top = Level(Plateaus, 1 - RingingShare);
        double width = RailWidth * (top - bottom);
        Plateau[] low = [.. Plateaus.Where(plateau => plateau.Volts <= bottom + width)];
        Plateau[] high = [.. Plateaus.Where(plateau => plateau.Volts >= top - width)];
        double highScatter = Quartiles(high).Swing;
        Scatter = Math.Min(Quartiles(low).Swing, highScatter);
        Sags = !Hums && highScatter > HumVolts;

        // A median is proof against a stray plateau. But hum spends its time at its peaks, and only a mean cancels it.
        Rails = Hums ? new Rails(Mean(low), Mean(high)) : new Rails(Level(low, 0.5), Level(high, 0.5));

        Plateau[] idle = [.. Plateaus.Where(plateau => plateau.Volts > bottom + width && plateau.Volts < top - width)];
        double RailWeight(Plateau[] rail) => rail.Sum(plateau => plateau.Weight);

        // A multiplexed common idles for longer than it is selected. Less than that is the pins' set-up, or a fault.
        if (RailWeight(idle) > Math.Min(RailWeight(low), RailWeight(high)) / 2)
        {
            Idle = Quartiles(idle);
        }
    }

    public List<Plateau> Plateaus { get; }

    /// <summary>The time up to which the levels were learnt.</summary>
    public double Until { get; }

    /// <summary>Both are the mean if the channel never moves.</summary>
    public Rails Rails { get; }

    /// <summary>The lower and the upper idle level, which are one at half bias; null if the channel keeps to its rails.</summary>
    public Rails? Idle { get; }

    /// <summary>How far the plateaus on the steadier rail differ, in volts. Hum moves both rails; a sagging supply only one.</summary>
    public double Scatter { get; }

    public bool Hums => Scatter > HumVolts;

    /// <summary>Whether the high rail wanders and the low one does not.</summary>
    public bool Sags { get; }

    /// <summary>Every channel's levels from a time on.</summary>
    /// <param name="trace">The channels.</param>
    /// <param name="from">The time.</param>
    /// <param name="whileSteady">Whether to stop where the supply has changed, or to go on to the end of the trace.</param>
    public static ChannelLevels[] Learn(StepTrace trace, double from, bool whileSteady)
    {
        int first = trace.StepAt(from);
        List<Plateau>[] plateaus = [.. Enumerable.Range(0, trace.Channels).Select(channel => Plateau.Find(trace, channel, first))];
        double until = whileSteady ? SteadySupply.Until(plateaus, from, trace.End) : trace.End;
        return [.. plateaus.Select((own, channel) => new ChannelLevels(trace, channel, own, from, until))];
    }

    private static double Mean(Plateau[] plateaus) =>
        plateaus.Sum(plateau => plateau.Volts * plateau.Weight) / plateaus.Sum(plateau => plateau.Weight);

    private static double Level(IEnumerable<Plateau> plateaus, double share) => Plateau.Quantile(plateaus, plateau => plateau.Volts, share);

    private static Rails Quartiles(Plateau[] plateaus) => new(Level(plateaus, 0.25), Level(plateaus, 0.75));
}
