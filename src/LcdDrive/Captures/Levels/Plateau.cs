namespace LcdDrive;

/// <summary>
/// A voltage that a channel holds, and then leaves in less than half the time that it held it. That tells a driven level from
/// a floating common that was kicked and is drifting back, whatever the rate of the drive.
/// </summary>
internal readonly record struct Plateau(double Start, double Seconds, double Volts)
{
    // How far a channel may wander on a plateau: a share of its range, and no less than a scope's noise.
    private const double BandShare = 0.04;
    private const double LeastBandVolts = 0.1;

    // A drift that took a plateau's length to cross one band has crossed at most one and a half by then.
    private const double BandsToLeave = 2.5;

    // The part of a plateau in which a rounded edge has settled, and the next has not begun.
    private const double SettledFrom = 0.4;
    private const double SettledUntil = 0.85;

    /// <summary>No phase of a sound drive is longer. Stand-by must not outweigh the drive.</summary>
    public const double MostWeightSeconds = 0.02;

    public double Weight => Math.Min(Seconds, MostWeightSeconds);

    /// <summary>A channel's plateaus from a step on, in order.</summary>
    public static List<Plateau> Find(StepTrace trace, int channel, int firstStep)
    {
        // One sample may be a spike, unless samples are taken only at edges.
        int leastSamples = trace.ListsEdges ? 1 : 2;
        double band = Math.Max(LeastBandVolts, BandShare * Range(trace, channel, firstStep, leastSamples));
        var found = new List<Plateau>();
        for (int first = firstStep; first < trace.Count;)
        {
            int next = EndOfBand(trace, channel, first, band, out long samples);
            double start = trace.Edge(first);
            double end = trace.Edge(next);
            if (samples >= leastSamples)
            {
                double seconds = end - start;
                double volts = trace.Mean(channel, start + (SettledFrom * seconds), start + (SettledUntil * seconds));
                var plateau = new Plateau(start, seconds, volts);
                if (plateau.IsLeft(trace, channel, next, BandsToLeave * band))
                {
                    found.Add(plateau);
                }
            }

            first = next;
        }

        return found;
    }

    /// <summary>The value below which a share of the plateaus' weight lies. There must be at least one.</summary>
    public static double Quantile(IEnumerable<Plateau> plateaus, Func<Plateau, double> value, double share)
    {
        Plateau[] sorted = [.. plateaus.OrderBy(value)];
        double left = share * sorted.Sum(plateau => plateau.Weight);
        int index = 0;
        while (index < sorted.Length - 1 && left > sorted[index].Weight)
        {
            left -= sorted[index].Weight;
            index++;
        }

        return value(sorted[index]);
    }

    private static double Range(StepTrace trace, int channel, int firstStep, int leastSamples)
    {
        float least = float.MaxValue;
        float most = float.MinValue;
        for (int step = firstStep; step < trace.Count; step++)
        {
            if (trace.Samples(step) >= leastSamples)
            {
                least = Math.Min(least, trace.Volts(step, channel));
                most = Math.Max(most, trace.Volts(step, channel));
            }
        }

        return most > least ? most - least : 0;
    }

    /// <summary>The first step that is more than a band away from the mean of those before it.</summary>
    private static int EndOfBand(StepTrace trace, int channel, int first, double band, out long samples)
    {
        double mean = trace.Volts(first, channel);
        samples = 0;
        int step = first;
        for (; step < trace.Count && Math.Abs(trace.Volts(step, channel) - mean) <= band; step++)
        {
            mean += (trace.Volts(step, channel) - mean) * trace.Seconds(step) / (trace.Edge(step + 1) - trace.Edge(first));
            samples += trace.Samples(step);
        }

        return step;
    }

    private bool IsLeft(StepTrace trace, int channel, int next, double distance)
    {
        double deadline = Start + (1.5 * Seconds);
        for (int step = next; step < trace.Count && trace.Edge(step) < deadline; step++)
        {
            if (Math.Abs(trace.Volts(step, channel) - Volts) > distance)
            {
                return true;
            }
        }

        return false;
    }
}
