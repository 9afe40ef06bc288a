namespace LcdDrive;

/// <summary>Puts a stretch of a trace, corrected, through the SIMD meter.</summary>
internal sealed class StretchMeter(int commons, int lines)
{
    // Not a power of two, which would put every row in the same cache set.
    private const int Block = 528;

    private readonly WaveformMeter _meter = new(commons, lines);
    private readonly float[] _rows = new float[(commons + lines) * Block];
    private readonly float[] _durations = new float[Block];

    /// <summary>The mean volts of each crossing in the stretch last measured, by common and then by line.</summary>
    public double[] Dc { get; } = new double[commons * lines];

    /// <summary>Its RMS volts likewise.</summary>
    public double[] Rms { get; } = new double[commons * lines];

    public void Measure(StepTrace trace, Calibration calibration, double from, double to)
    {
        _meter.Reset();
        int count = 0;
        for (int step = trace.StepAt(from); step < trace.Count && trace.Edge(step) < to; step++)
        {
            for (int channel = 0; channel < trace.Channels; channel++)
            {
                _rows[(channel * Block) + count] = calibration.Apply(channel, trace.Volts(step, channel));
            }

            _durations[count++] = (float)trace.Overlap(step, from, to);
            if (count == Block)
            {
                _meter.Add(_rows, count, _durations);
                count = 0;
            }
        }

        _meter.Add(_rows, count, _durations);
        _meter.Read(Dc, Rms);
    }
}
