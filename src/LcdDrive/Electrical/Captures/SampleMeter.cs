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

    /// <summary>The mean and RMS volts of every crossing, over what this meter has had and the other has not.</summary>
    public (double[] Dc, double[] Rms) Without(SampleMeter part)
    {
        ((double[] dc, double[] rms), (double[] partDc, double[] partRms)) = (Read(), part.Read());
        double rest = _total - part._total;
        return (
            [.. dc.Zip(partDc, (all, some) => ((all * _total) - (some * part._total)) / rest)],
            [.. rms.Zip(partRms, (all, some) => Math.Sqrt(Math.Max(0, (all * all * _total) - (some * some * part._total)) / rest))]);
    }

    private (double[] Dc, double[] Rms) Read()
    {
        Flush();
        double[] dc = new double[commons * lines], rms = new double[commons * lines];
        _meter.Read(dc, rms);
        return (dc, rms);
    }

    private void Flush()
    {
        _meter.Add(_rows, _count, _durations);
        _count = 0;
    }
}
