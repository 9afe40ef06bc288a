namespace LcdDrive;

/// <summary>
/// A bounded outline of a capture, as steps of constant voltage. Samples shorter than the resolution are averaged into
/// one step, and a longer one is a step of its own, so coarse captures are kept exactly.
/// </summary>
internal sealed class Sketch(int channels)
{
    public const int Capacity = 8192;

    // The sums of the step being filled.
    private readonly double[] _sums = new double[channels];
    private readonly float[] _volts = new float[Capacity * channels];
    private readonly double[] _edges = new double[Capacity + 1];
    private double _filled;

    public int Count { get; private set; }

    /// <summary>In seconds, like every time here.</summary>
    public double Resolution { get; set; }

    public double Start => _edges[0];

    public double End => _edges[Count];

    /// <summary>One sample can add two steps.</summary>
    public bool IsFull => Count >= Capacity - 3;

    /// <summary>When a step starts.</summary>
    public double Edge(int step) => _edges[step];

    public ReadOnlySpan<float> Volts(int step) => _volts.AsSpan(step * channels, channels);

    public void Add(ReadOnlySpan<float> volts, double duration)
    {
        if (duration >= Resolution && Resolution < double.PositiveInfinity)
        {
            Close();
        }

        for (int channel = 0; channel < _sums.Length; channel++)
        {
            _sums[channel] += volts[channel] * duration;
        }

        _filled += duration;
        if (_filled >= Resolution)
        {
            Close();
        }
    }

    public void Close()
    {
        if (_filled == 0)
        {
            return;
        }

        for (int channel = 0; channel < _sums.Length; channel++)
        {
            (_volts[(Count * channels) + channel], _sums[channel]) = ((float)(_sums[channel] / _filled), 0);
        }

        (_edges[Count + 1], _filled) = (End + _filled, 0);
        Count++;
    }

    /// <summary>Redraws what is kept at another resolution, leaving out the steps that end before a time.</summary>
    public void Redraw(double resolution, double from)
    {
        Close();
        int count = Count, first = StepAt(from);
        double edge = _edges[first];
        (Count, Resolution, _edges[0]) = (0, resolution, edge);

        // In place: writing never overtakes reading.
        for (int step = first; step < count; step++)
        {
            double next = _edges[step + 1];
            Add(Volts(step), next - edge);
            edge = next;
        }
    }

    /// <summary>A copy of what follows a time, which becomes its time 0.</summary>
    public Sketch From(double time)
    {
        var rest = new Sketch(channels);
        foreach ((int step, double duration) in Between(time, End))
        {
            rest.Add(Volts(step), duration);
        }

        rest.Resolution = Resolution;
        return rest;
    }

    public int StepAt(double time)
    {
        int found = Array.BinarySearch(_edges, 0, Count, time);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }

    /// <summary>The steps between two times, with how long each lasts in between.</summary>
    public IEnumerable<(int Step, double Duration)> Between(double from, double to)
    {
        for (int step = StepAt(from); step < Count && _edges[step] < to; step++)
        {
            yield return (step, Math.Max(0, Math.Min(to, _edges[step + 1]) - Math.Max(from, _edges[step])));
        }
    }

    /// <summary>Every channel's volts at evenly spaced points of a stretch.</summary>
    public float[][] Resample(double from, double length, int points) =>
        [.. Enumerable.Range(0, points).Select(i => Volts(StepAt(from + ((i + 0.5) * length / points))).ToArray())];

    /// <summary>The variances of the first channels, summed, over a stretch from the start.</summary>
    public double Variance(double length, int firstChannels) => Enumerable.Range(0, firstChannels).Sum(channel => Spread(channel, Start, Start + length).Variance);

    /// <summary>A channel's mean and variance between two times.</summary>
    public (double Mean, double Variance) Spread(int channel, double from, double to)
    {
        double sum = 0, squares = 0;
        foreach ((int step, double duration) in Between(from, to))
        {
            double volts = Volts(step)[channel];
            sum += volts * duration;
            squares += volts * volts * duration;
        }

        double mean = sum / (to - from);
        return (mean, Math.Max(0, (squares / (to - from)) - (mean * mean)));
    }

    /// <summary>The mean squared difference of the first channels, summed, between a stretch of this sketch and one of another.</summary>
    public double Difference(double from, Sketch other, double otherFrom, double length, int firstChannels)
    {
        double sum = 0, done = 0;
        for (int a = StepAt(from), b = other.StepAt(otherFrom); done < length && a < Count && b < other.Count;)
        {
            double endA = _edges[a + 1] - from, endB = other._edges[b + 1] - otherFrom, next = Math.Min(length, Math.Min(endA, endB));
            for (int channel = 0; channel < firstChannels; channel++)
            {
                double difference = _volts[(a * channels) + channel] - other._volts[(b * channels) + channel];
                sum += difference * difference * (next - done);
            }

            done = next;
            (a, b) = endA <= endB ? (a + 1, b) : (a, b + 1);
        }

        return sum / length;
    }
}
