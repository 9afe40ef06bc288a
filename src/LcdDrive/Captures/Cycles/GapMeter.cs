namespace LcdDrive;

/// <summary>A time in which nothing moves.</summary>
internal readonly record struct Stillness(double Start, double Seconds);

/// <summary>Measures a <see cref="Gap"/> in a capture, which may come in pieces.</summary>
internal sealed class GapMeter(int commons, int lines)
{
    // More than noise and hum, and no more than lies between two levels at 1.5 V.
    private const float MoveVolts = 0.5f;

    // More than two scope offsets.
    private const float StandingVolts = 0.3f;

    private readonly float[] _resting = new float[commons + lines];
    private Stillness _still;
    private bool _isStanding;
    private double _secondsWithVoltage;

    public double Seconds { get; private set; }

    /// <summary>For each crossing.</summary>
    public double[] VoltSeconds { get; } = new double[commons * lines];

    /// <summary>The longest time without a voltage on the glass.</summary>
    private Stillness LongestBlank { get; set; }

    /// <summary>The longest time with a voltage standing on it.</summary>
    private Stillness LongestStanding { get; set; }

    /// <param name="cycleSeconds">The length of the cycles beside it.</param>
    public Gap ToGap(double cycleSeconds) =>
        new(Seconds, LongestBlank.Seconds, LongestStanding.Seconds, _secondsWithVoltage, _isStanding ? _still.Seconds : 0, cycleSeconds);

    /// <summary>When stand-by began; null if there was none.</summary>
    public double? StandBy(double cycleSeconds) => ToGap(cycleSeconds).IsStandBy ? LongestBlank.Start : null;

    public void Add(StepTrace trace, Calibration calibration, StretchMeter meter, double from, double to)
    {
        meter.Measure(trace, calibration, from, to);
        for (int crossing = 0; crossing < VoltSeconds.Length; crossing++)
        {
            VoltSeconds[crossing] += meter.Record.Dc[crossing] * (to - from);
        }

        Span<float> volts = stackalloc float[trace.Channels];
        for (int step = trace.StepAt(from); step < trace.Count && trace.Edge(step) < to; step++)
        {
            for (int channel = 0; channel < volts.Length; channel++)
            {
                volts[channel] = calibration.Apply(channel, trace.Volts(step, channel));
            }

            Hold(volts, Math.Max(from, trace.Edge(step)), trace.Overlap(step, from, to));
        }
    }

    public GapMeter Copy()
    {
        var copy = new GapMeter(commons, lines)
        {
            Seconds = Seconds,
            LongestBlank = LongestBlank,
            LongestStanding = LongestStanding,
            _still = _still,
            _isStanding = _isStanding,
            _secondsWithVoltage = _secondsWithVoltage,
        };
        VoltSeconds.CopyTo(copy.VoltSeconds, 0);
        _resting.CopyTo(copy._resting, 0);
        return copy;
    }

    private void Hold(ReadOnlySpan<float> volts, double start, double seconds)
    {
        if (Seconds == 0 || HasMoved(volts))
        {
            _still = new Stillness(start, 0);
            volts.CopyTo(_resting);
        }

        // The mean of the still time so far, since its first step may be half-way through an edge.
        _still = _still with { Seconds = _still.Seconds + seconds };
        float weight = _still.Seconds > 0 ? (float)(seconds / _still.Seconds) : 0;
        for (int channel = 0; channel < volts.Length; channel++)
        {
            _resting[channel] += weight * (volts[channel] - _resting[channel]);
        }

        Seconds += seconds;
        _isStanding = HasVoltage();
        _secondsWithVoltage += _isStanding ? seconds : 0;
        if (_isStanding && _still.Seconds > LongestStanding.Seconds)
        {
            LongestStanding = _still;
        }
        else if (!_isStanding && _still.Seconds > LongestBlank.Seconds)
        {
            LongestBlank = _still;
        }
    }

    private bool HasMoved(ReadOnlySpan<float> volts)
    {
        for (int channel = 0; channel < volts.Length; channel++)
        {
            if (Math.Abs(volts[channel] - _resting[channel]) > MoveVolts)
            {
                return true;
            }
        }

        return false;
    }

    private bool HasVoltage()
    {
        for (int common = 0; common < commons; common++)
        {
            for (int line = commons; line < _resting.Length; line++)
            {
                if (Math.Abs(_resting[common] - _resting[line]) > StandingVolts)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
