namespace LcdDrive;

/// <summary>Gathers single samples into the rows that the SIMD meter takes.</summary>
internal sealed class SampleMeter(int commons, int lines)
{
    // Not a power of two, which would put every row in the same cache set.
    private const int Block = 528;

    private readonly WaveformMeter _meter = new(commons, lines);
    private readonly float[] _rows = new float[(commons + lines) * Block], _durations = new float[Block];
    private int _count;
    private double _total;

    public void Add(ReadOnlySpan<float> volts, double duration)
    {
        for (int channel = 0; channel < volts.Length; channel++)
        {
            _rows[(channel * Block) + _count] = volts[channel];
        }

        _total += _durations[_count++] = (float)duration;
        if (_count == Block)
        {
            Flush();
        }
    }

    public Sums Read()
    {
        Flush();
        double[] dc = new double[commons * lines], rms = new double[commons * lines];
        _meter.Read(dc, rms);
        return new Sums(_total, [.. dc.Select(mean => mean * _total)], [.. rms.Select(root => root * root * _total)]);
    }

    private void Flush()
    {
        _meter.Add(_rows, _count, _durations);
        _count = 0;
    }
}
