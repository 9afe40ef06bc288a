namespace LcdDrive;

/// <summary>What one cycle of a capture says about which elements are meant to be lit.</summary>
internal sealed class DrivePattern
{
    private readonly (float[] Volts, double Duration)[] _steps;
    private readonly int _commons;
    private readonly double _period, _swing, _selected;

    public DrivePattern(Sketch sketch, double start, double period, int commons)
    {
        _steps = [.. sketch.Between(start, start + period).Select(s => (sketch.Volts(s.Step).ToArray(), s.Duration))];
        (_commons, _period) = (commons, period);
        (double Low, double High)[] ranges = [.. _steps[0].Volts.Select((_, channel) => (Level(channel, 1), Level(channel, -1)))];
        (double low, double high) = ranges.Skip(commons).OrderByDescending(r => r.High - r.Low).First();

        // Blank lines at third bias swing a third as far as the commons.
        _swing = Math.Max(high - low, ranges.Take(commons).Max(r => r.High - r.Low) / 2);
        double top = ((low + high) / 2) + (0.4 * _swing);

        // A common is selected high for one phase. When every channel is high it may be that, or a rest.
        double High(int common, bool resting) => _steps.Where(s => s.Volts[common] > top && (resting || s.Volts.Min() < top)).Sum(s => s.Duration);
        _selected = Enumerable.Range(0, commons).Average(c => Math.Max(High(c, resting: false), Math.Min(High(c, resting: true), period / 16)));
    }

    /// <summary>In every scheme a lit element gets at least the lines' whole swing while its common is selected, and an unlit one never does.</summary>
    public bool IsLit(int common, int line)
    {
        double full = _steps.Where(s => Math.Abs(s.Volts[common] - s.Volts[_commons + line]) > 0.8 * _swing).Sum(s => s.Duration);
        return full > 0.6 * _selected;
    }

    /// <summary>An element's RMS volts in this cycle alone.</summary>
    public double Rms(int common, int line) => Math.Sqrt(_steps.Sum(s => Math.Pow(s.Volts[common] - s.Volts[_commons + line], 2) * s.Duration) / _period);

    // The level that the channel is beyond for a hundredth of the cycle.
    private double Level(int channel, int direction)
    {
        double time = 0;
        return _steps.OrderBy(s => direction * s.Volts[channel]).First(s => (time += s.Duration) >= _period / 100).Volts[channel];
    }
}
