namespace LcdDrive;

/// <summary>One element's voltage through a cycle, phase by phase, for any levels of its line and of its neighbours. In sixths of the supply.</summary>
internal sealed class ElementWave
{
    private readonly Relaxation[] _phases;
    private readonly double[] _durations, _mean, _square;
    private readonly int _driven;

    public ElementWave(CycleTrace trace, int common, int crossings, Divider divider)
    {
        // As floats, like the meter's, so that balanced sums cancel exactly.
        _durations = [.. trace.Phases.Select(p => (double)(float)p.Microseconds)];
        _phases = [.. trace.Phases.Select(p => new Relaxation(divider.Resolve(trace.Board, p.Drives[common], crossings), p.Microseconds))];
        _driven = Math.Max(0, Array.FindIndex(_phases, p => !p.Floats));
        (_mean, _square) = (new double[_phases.Length], new double[_phases.Length]);
    }

    /// <param name="line">The level of the element's line in each phase.</param>
    /// <param name="lineMean">The mean level of all lines on the common in each phase.</param>
    public void Run(double[] line, double[] lineMean)
    {
        double level = _phases[_driven].Target;
        for (int i = 0, p = _driven, before = _driven; i < _phases.Length; i++, before = p, p = p + 1 == _phases.Length ? 0 : p + 1)
        {
            level += _phases[before].Floats ? lineMean[p] - lineMean[before] : 0;
            (double mean, double variance) = _phases[p].Run(ref level);
            _mean[p] = mean - line[p];
            _square[p] = (_mean[p] * _mean[p]) + variance;
        }
    }

    /// <summary>The highest (sign 1) or lowest (sign -1) mean over the cycle when each phase may be off by the jitter.</summary>
    public double Mean(int sign, double jitter) => Extreme(_mean, sign, jitter);

    /// <summary>The same for the mean square.</summary>
    public double MeanSquare(int sign, double jitter) => Extreme(_square, sign, jitter);

    /// <summary>The voltage furthest from 0 at which the element would stay if the tick stopped. Any pump runs down.</summary>
    public double Stopped(double[] line) =>
        Enumerable.Range(0, line.Length).Select(p => Math.Max((int)Level.Low, Math.Min((int)Level.High, _phases[p].Target)) - line[p]).Aggregate(Extremes.Furthest);

    // Stretch the phases beyond the mean and shrink the others, until the mean stops moving (Dinkelbach's method).
    private double Extreme(double[] values, int sign, double jitter)
    {
        double mean = Weighted(values, 0, 0);
        while (jitter > 0)
        {
            double next = Weighted(values, mean, sign * jitter);
            if (sign * (next - mean) <= 1e-12)
            {
                break;
            }

            mean = next;
        }

        return mean;
    }

    private double Weighted(double[] values, double pivot, double stretch)
    {
        double sum = 0, total = 0;
        for (int p = 0; p < values.Length; p++)
        {
            double duration = Math.Max(0, _durations[p] + (values[p] > pivot ? stretch : -stretch));
            sum += duration * values[p];
            total += duration;
        }

        return sum / total;
    }
}
