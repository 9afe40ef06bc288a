namespace LcdDrive;

/// <summary>
/// Finds the time after which the commons repeat. Whole stretches are compared, since no trigger level is safe: a common
/// may cross one several times a cycle, and line edges kick a floating common beyond the rails.
/// </summary>
internal static class CycleFinder
{
    // Of the mismatch between unrelated stretches. Sampling three times a phase leaves about a third of this.
    private const double MostMismatch = 0.35;

    // A common that moves less, in volts squared, is not being driven.
    private const double LeastVariance = 0.01;

    /// <summary>The period in seconds, if the sketch holds at least that many cycles before a time.</summary>
    public static double? Period(Sketch sketch, int commons, double end, double leastCycles)
    {
        double span = end - sketch.Start;
        if (span <= 0)
        {
            return null;
        }

        (double Mean, double Variance)[] spreads = [.. Enumerable.Range(0, commons).Select(c => sketch.Spread(c, sketch.Start, end))];
        int liveliest = Enumerable.Range(0, commons).OrderByDescending(c => spreads[c].Variance).First();
        if (spreads[liveliest].Variance < LeastVariance)
        {
            return null;
        }

        double flat = spreads.Sum(s => s.Variance) / 8;

        // A flat stretch proves nothing, unless it is one half of static drive.
        double Over(double length, double lag)
        {
            double variance = sketch.Variance(length, commons);
            double scale = variance >= flat ? variance
                : commons == 1 && Math.Pow(sketch.Spread(0, sketch.Start, sketch.Start + length).Mean - spreads[0].Mean, 2) > spreads[0].Variance / 4 ? spreads[0].Variance : 0;
            return scale == 0 ? 1 : sketch.Difference(sketch.Start, sketch, sketch.Start + lag, length, commons) / (2 * scale);
        }

        // A few cycles only: over more, a clock that wanders would blur the match.
        double Length(double lag) => Math.Min(span - lag, Math.Max(4 * lag, span / 16));
        double Mismatch(double lag) => Over(Length(lag), lag);

        // Any smooth signal is like itself a moment later. One that repeats is unlike itself in between.
        bool DiffersInBetween(double lag) => Enumerable.Range(1, 6).Max(sevenths => Over(Length(lag), lag * sevenths / 7)) > 2 * MostMismatch;

        // At third bias in waveform A all slots look alike but for the selected one's peak. Coarse samples can miss a spike, though.
        bool KeepsPeaks(double lag)
        {
            double length = Math.Min(span - lag, 20 * lag);
            return PeaksRecur(sketch, liveliest, lag, length)
                || (Over(length, span / (sketch.StepAt(end) + 1)) is < 2 * MostMismatch and double ofOneSample && Over(length, lag) < ofOneSample);
        }

        // Two trigger levels each way, since hum can blur either with one of third bias's own.
        double[] lags = [.. ((double[])[0.5, -0.5, 1.2, -1.2]).SelectMany(trigger => Lags(sketch, liveliest, spreads[liveliest], end, trigger))
            .Where(lag => lag > 0 && lag * leastCycles <= span).Distinct().OrderBy(lag => lag)];
        double first = lags.FirstOrDefault(lag => Mismatch(lag) < MostMismatch && DiffersInBetween(lag) && KeepsPeaks(lag));
        if (first == 0)
        {
            return null;
        }

        // Matching ever further apart divides the error of one sample among more cycles.
        double period = lags.Where(lag => lag >= first && lag < 1.3 * first).OrderBy(Mismatch).First();
        for (int cycles = 1; cycles == 1 || (cycles + 1.1) * period <= span; cycles *= 2)
        {
            double length = Math.Min(period, span - (cycles * period)), reach = Math.Min(period / 10, length / 2);
            double latest = Math.Min((cycles * period) + reach, span - (0.9 * length));
            period = sketch.Variance(0.9 * length, commons) < flat ? period : (BestMatch(sketch, sketch, sketch.Start + (cycles * period) - reach, sketch.Start + latest, 0.9 * length, commons) - sketch.Start) / cycles;
        }

        return period;
    }

    /// <summary>The time in a range at which one sketch looks most like the start of another.</summary>
    public static double BestMatch(Sketch pattern, Sketch sketch, double earliest, double latest, double length, int commons)
    {
        double best = earliest, least = double.PositiveInfinity, step = (latest - earliest) / 512;
        void Try(double time)
        {
            double difference = time >= earliest && time <= latest ? pattern.Difference(pattern.Start, sketch, time, length, commons) : double.PositiveInfinity;
            (best, least) = difference < least ? (time, difference) : (best, least);
        }

        for (int i = 512; i >= 0; i--)
        {
            Try(earliest + (i * step));
        }

        for (int round = 0; round < 24; round++)
        {
            (double middle, step) = (best, step / 2);
            Try(middle - step);
            Try(middle + step);
        }

        return best;
    }

    public static bool Matches(Sketch pattern, Sketch sketch, double time, double length, int commons) =>
        pattern.Difference(pattern.Start, sketch, time, length, commons)
        < MostMismatch * 2 * pattern.Variance(length, commons);

    /// <summary>When the first cycle starts that is about as like its successor as any early one is.</summary>
    public static double Typical(Sketch sketch, double period, int commons, int channels)
    {
        (double Time, double Change)[] cycles = [.. Enumerable.Range(0, 8).Select(cycle => cycle * period)
            .Where(time => time + (2 * period) <= sketch.End && Matches(sketch, sketch, time, period, commons))
            .Select(time => (time, sketch.Difference(time, sketch, time + period, period, channels)))];
        return cycles.FirstOrDefault(cycle => cycle.Change <= (1.5 * cycles.Min(other => other.Change)) + LeastVariance).Time;
    }

    // Whether the top and the bottom fifth of a common's range are mostly reached again a lag later.
    private static bool PeaksRecur(Sketch sketch, int common, double lag, double length)
    {
        float[] Stretch(double from) => [.. sketch.Resample(from, length, DrivePattern.Points).Select(volts => volts[common])];
        (float[] early, float[] late) = (Stretch(sketch.Start), Stretch(sketch.Start + lag));
        float[] sorted = [.. early.Concat(late).OrderBy(volts => volts)];
        (float low, float high) = (sorted[sorted.Length / 100], sorted[sorted.Length * 99 / 100]);
        bool Recurs(Func<float, bool> isPeak) => early.Where((volts, i) => isPeak(volts) && isPeak(late[i])).Count() > 0.2 * sorted.Count(isPeak);
        return Recurs(volts => volts > high - (0.2 * (high - low))) && Recurs(volts => volts < low + (0.2 * (high - low)));
    }

    // The period is among the times between like edges. The sketch starts on an edge of some kind too.
    private static IEnumerable<double> Lags(Sketch sketch, int common, (double Mean, double Variance) spread, double end, double trigger)
    {
        List<double> edges = [sketch.Start];
        bool armed = false;
        for (int step = 0; step < sketch.Count && sketch.Edge(step) <= end && edges.Count < 80; step++)
        {
            double above = Math.Sign(trigger) * (((sketch.Volts(step)[common] - spread.Mean) / Math.Sqrt(spread.Variance)) - trigger);
            if (armed && above > 0)
            {
                edges.Add(sketch.Edge(step));
            }

            armed = above < -0.3 || (armed && above <= 0);
        }

        return edges.Take(3).SelectMany(first => edges.Select(edge => edge - first));
    }
}
