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

        double Over(double length, double lag)
        {
            double variance = Enumerable.Range(0, commons).Sum(c => sketch.Spread(c, sketch.Start, sketch.Start + length).Variance);
            return variance < spreads.Sum(s => s.Variance) / 8 ? 1 : sketch.Difference(sketch.Start, sketch, sketch.Start + lag, length, commons) / (2 * variance);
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

        double[] lags = [.. Lags(sketch, liveliest, spreads[liveliest], end, 1).Concat(Lags(sketch, liveliest, spreads[liveliest], end, -1))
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
            period = (BestMatch(sketch, sketch, sketch.Start + (cycles * period) - reach, sketch.Start + latest, 0.9 * length, commons) - sketch.Start) / cycles;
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
        < MostMismatch * 2 * Enumerable.Range(0, commons).Sum(c => pattern.Spread(c, pattern.Start, pattern.Start + length).Variance);

    // Whether the top and the bottom fifth of a common's range are mostly reached again a lag later.
    private static bool PeaksRecur(Sketch sketch, int common, double lag, double length)
    {
        const int Points = 2048;
        float[] Stretch(double from) => [.. Enumerable.Range(0, Points).Select(i => sketch.Volts(sketch.StepAt(from + ((i + 0.5) * length / Points)))[common])];
        (float[] early, float[] late) = (Stretch(sketch.Start), Stretch(sketch.Start + lag));
        float[] sorted = [.. early.Concat(late).OrderBy(volts => volts)];
        (float low, float high) = (sorted[sorted.Length / 100], sorted[sorted.Length * 99 / 100]);
        bool Recurs(Func<float, bool> isPeak) => early.Where((volts, i) => isPeak(volts) && isPeak(late[i])).Count() > 0.2 * sorted.Count(isPeak);
        return Recurs(volts => volts > high - (0.2 * (high - low))) && Recurs(volts => volts < low + (0.2 * (high - low)));
    }

    // The period is among the times between like edges. The sketch starts on an edge of some kind too.
    private static IEnumerable<double> Lags(Sketch sketch, int common, (double Mean, double Variance) spread, double end, int direction)
    {
        List<double> edges = [sketch.Start];
        bool armed = false;
        for (int step = 0; step < sketch.Count && sketch.Edge(step) <= end && edges.Count < 80; step++)
        {
            double level = direction * (sketch.Volts(step)[common] - spread.Mean) / Math.Sqrt(spread.Variance);
            if (armed && level > 0.5)
            {
                edges.Add(sketch.Edge(step));
            }

            armed = level < 0.2 || (armed && level <= 0.5);
        }

        return edges.Take(3).SelectMany(first => edges.Select(edge => edge - first));
    }
}
