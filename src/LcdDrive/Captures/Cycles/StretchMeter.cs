namespace LcdDrive;

/// <summary>Puts a stretch of a trace, corrected, through the SIMD meter.</summary>
internal sealed class StretchMeter(int commons, int lines)
{
    // Not a power of two, which would put every row in the same cache set.
    private const int Block = 528;

    private readonly WaveformMeter _meter = new(commons, lines);
    private readonly float[] _rows = new float[(commons + lines) * Block];
    private readonly float[] _durations = new float[Block];

    /// <summary>Has the mean and RMS volts of the stretch last measured.</summary>
    public CycleRecord Record { get; } = new(commons, lines);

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
        _meter.Read(Record.Dc, Record.Rms);
    }
}
