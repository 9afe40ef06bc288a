namespace LcdDrive;

/// <summary>
/// The part of a capture that is still to be judged, as steps. Samples that hardly differ share one step, which holds their
/// exact mean. A million samples a cycle then take no more room than a few hundred, and no DC is lost.
/// </summary>
internal sealed class StepTrace
{
    // Three times a scope's usual noise, and far less than lies between two levels of any drive.
    private const float FinestVolts = 0.12f;

    // Still under a third of the lowest supply in use, 1.5 V.
    private const float CoarsestVolts = 0.48f;

    // Where even that is too fine for the noise, steps last at least this long: a thirtieth of a phase of 16 commons at 100 Hz.
    private const double CoarsestSeconds = 1e-5;

    // Noise does not move a channel this far from one sample to the next.
    private const float EdgeVolts = 0.4f;

    // With three samples a phase, a third of them end in an edge. In a list of edges nearly all do.
    private const double ListShare = 0.4;

    // A sample counts for no longer than this in that share, so that a hang or a stand-by does not outweigh the drive.
    private const double LongestPhaseSeconds = Plateau.MostWeightSeconds;

    // After an edge each step takes this many times the samples of the last, so that settling stays apart from the level.
    private const int Growth = 4;
    private const int MostSamplesInStep = 1 << 28;

    // Hundreds of cycles, in at most 16 MB.
    private const int MostSteps = 1 << 15;
    private const int MostValues = 1 << 22;

    private readonly double[] _edges;
    private readonly float[] _volts;
    private readonly int[] _samples;

    // The latest sample, whose length is not known yet.
    private readonly float[] _held;

    // The step that is being filled.
    private readonly float[] _anchor;
    private readonly double[] _voltSeconds;
    private double _openUntil;
    private int _openSamples;
    private int _room;

    private float _tolerance = FinestVolts;
    private double _leastSeconds;
    private double _lastSampleSeconds;
    private double _secondsBeforeEdges;
    private double _secondsBeforeSamples;

    public StepTrace(int channels)
    {
        Channels = channels;
        int capacity = Math.Min(MostSteps, MostValues / channels);
        _edges = new double[capacity + 1];
        _volts = new float[capacity * channels];
        _samples = new int[capacity];
        _held = new float[channels];
        _anchor = new float[channels];
        _voltSeconds = new double[channels];
    }

    public int Channels { get; }

    public int Count { get; private set; }

    /// <summary>The time of the capture's first sample; NaN until there is one.</summary>
    public double FirstSample { get; private set; } = double.NaN;

    /// <summary>The time of its latest sample; NaN until there is one.</summary>
    public double LastSample { get; private set; } = double.NaN;

    public double Start => _edges[0];

    public double End => _edges[Count];

    /// <summary>There is room only to close the open step.</summary>
    public bool IsFull => Count >= _samples.Length - 2;

    public bool IsHalfFull => Count > _samples.Length / 2;

    /// <summary>Whether the capture lists the edges themselves, as a simulator does, and so has no error of sampling.</summary>
    public bool ListsEdges => _secondsBeforeEdges > ListShare * _secondsBeforeSamples;

    /// <summary>When a step starts, and the one before it ends.</summary>
    public double Edge(int step) => _edges[step];

    public double Seconds(int step) => _edges[step + 1] - _edges[step];

    public int Samples(int step) => _samples[step];

    public float Volts(int step, int channel) => _volts[(step * Channels) + channel];

    /// <summary>The step that holds a time, or the nearest.</summary>
    public int StepAt(double time)
    {
        int found = Array.BinarySearch(_edges, 0, Count, time);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }

    /// <summary>How much of a step lies between two times.</summary>
    public double Overlap(int step, double from, double to) => Math.Max(0, Math.Min(to, _edges[step + 1]) - Math.Max(from, _edges[step]));

    public double Mean(int channel, double from, double to)
    {
        double sum = 0;
        for (int step = StepAt(from); step < Count && _edges[step] < to; step++)
        {
            sum += Volts(step, channel) * Overlap(step, from, to);
        }

        return to > from ? sum / (to - from) : Volts(StepAt(from), channel);
    }

    /// <summary>Adds a sample, which holds until the next.</summary>
    public void Add(double seconds, ReadOnlySpan<float> volts)
    {
        if (seconds > LastSample)
        {
            float moved = Hold(_held, seconds, samples: 1);
            _secondsBeforeEdges += moved > EdgeVolts ? _lastSampleSeconds : 0;
            _lastSampleSeconds = seconds - LastSample < LongestPhaseSeconds ? seconds - LastSample : LongestPhaseSeconds;
            _secondsBeforeSamples += _lastSampleSeconds;
        }
        else if (double.IsNaN(FirstSample))
        {
            FirstSample = seconds;
            _edges[0] = seconds;
            _openUntil = seconds;
        }

        volts.CopyTo(_held);
        LastSample = seconds;
    }

    /// <summary>Ends the open step, so that the steps reach to the latest sample.</summary>
    public void Close()
    {
        if (_openSamples == 0)
        {
            return;
        }

        double seconds = _openUntil - End;
        for (int channel = 0; channel < Channels; channel++)
        {
            _volts[(Count * Channels) + channel] = (float)(_voltSeconds[channel] / seconds);
            _voltSeconds[channel] = 0;
        }

        _samples[Count] = _openSamples;
        _openSamples = 0;
        Count++;
        _edges[Count] = _openUntil;
    }

    /// <summary>Forgets the steps that end before a time.</summary>
    public void Discard(double before)
    {
        int gone = StepAt(before);
        Count -= gone;
        Array.Copy(_edges, gone, _edges, 0, Count + 1);
        Array.Copy(_samples, gone, _samples, 0, Count);
        Array.Copy(_volts, gone * Channels, _volts, 0, Count * Channels);
    }

    /// <summary>Lets steps take in more noise, from now on and in the past. False if that would merge real levels.</summary>
    public bool TryCoarsen()
    {
        if (_leastSeconds > 0)
        {
            return false;
        }

        Close();
        _leastSeconds = _tolerance < CoarsestVolts ? 0 : CoarsestSeconds;
        _tolerance = Math.Min(CoarsestVolts, 2 * _tolerance);
        int count = Count;
        Count = 0;
        _openUntil = Start;

        // Steps are written no further on than they are read.
        for (int step = 0; step < count; step++)
        {
            Hold(_volts.AsSpan(step * Channels, Channels), _edges[step + 1], _samples[step]);
        }

        Close();
        return true;
    }

    /// <summary>A copy with these channels, in this order, to which further samples can be added.</summary>
    public StepTrace Pick(int[] channels)
    {
        Close();
        var picked = new StepTrace(channels.Length)
        {
            Count = Count,
            FirstSample = FirstSample,
            LastSample = LastSample,
            _openUntil = _openUntil,
            _tolerance = _tolerance,
            _leastSeconds = _leastSeconds,
            _lastSampleSeconds = _lastSampleSeconds,
            _secondsBeforeEdges = _secondsBeforeEdges,
            _secondsBeforeSamples = _secondsBeforeSamples,
        };
        Array.Copy(_edges, picked._edges, Count + 1);
        Array.Copy(_samples, picked._samples, Count);
        for (int i = 0; i < channels.Length; i++)
        {
            picked._held[i] = _held[channels[i]];
            for (int step = 0; step < Count; step++)
            {
                picked._volts[(step * channels.Length) + i] = Volts(step, channels[i]);
            }
        }

        return picked;
    }

    // Noise would defeat the prediction of a branch here, so the processor's own maximum is used.
    private static float Furthest(ReadOnlySpan<float> volts, ReadOnlySpan<float> anchor)
    {
        float furthest = 0;
        for (int channel = 0; channel < volts.Length; channel++)
        {
#if NET
            furthest = float.MaxNative(furthest, Math.Abs(volts[channel] - anchor[channel]));
#else
            furthest = Math.Max(furthest, Math.Abs(volts[channel] - anchor[channel]));
#endif
        }

        return furthest;
    }

    /// <summary>Returns how far the liveliest channel is from where the open step began.</summary>
    private float Hold(ReadOnlySpan<float> volts, double until, int samples)
    {
        Span<float> anchor = _anchor.AsSpan(0, volts.Length);
        float moved = Furthest(volts, anchor);
        bool hasEnded = (moved > _tolerance || _openSamples >= _room) && _openUntil - End >= _leastSeconds;
        if (hasEnded || _openSamples == 0)
        {
            Close();
            _room = moved > _tolerance ? 1 : Math.Max(1, Math.Min(MostSamplesInStep, Growth * _room));
            volts.CopyTo(anchor);
        }

        Span<double> sums = _voltSeconds.AsSpan(0, volts.Length);
        double seconds = until - _openUntil;
        for (int channel = 0; channel < volts.Length; channel++)
        {
            sums[channel] += volts[channel] * seconds;
        }

        _openSamples += samples;
        _openUntil = until;
        return moved;
    }
}
