namespace LcdDrive;

/// <summary>What one cycle of a capture says about which elements are meant to be lit.</summary>
internal sealed class DrivePattern
{
    private const int Points = 2048;

    private readonly float[][] _volts;
    private readonly int _commons;
    private readonly double _selected;
    private readonly int[] _high;

    public DrivePattern(Sketch sketch, double start, double period, int commons)
    {
        _volts = [.. Enumerable.Range(0, Points).Select(i => sketch.Volts(sketch.StepAt(start + ((i + 0.5) * period / Points))).ToArray())];
        _commons = commons;

        // Each channel's range, without the spikes in its outer hundredths.
        (float Low, float High)[] ranges = [.. _volts[0].Select((_, channel) => _volts.Select(v => v[channel]).OrderBy(v => v).ToArray()).Select(v => (v[Points / 100], v[Points - 1 - (Points / 100)]))];
        (double low, double high) = ranges.Skip(commons).OrderByDescending(r => r.High - r.Low).First();

        // Blank lines at third bias swing a third as far as the commons.
        Swing = Math.Max(high - low, ranges.Take(commons).Max(r => r.High - r.Low) / 2);
        double top = ((low + high) / 2) + (0.4 * Swing);

        // A common is selected high for one phase. When every channel is high it may be that, or a rest.
        int High(int common, bool resting) => Steady(common).Count(v => v[common] > top && (resting || v.Min() < top));
        _high = [.. Enumerable.Range(0, commons).Select(c => Math.Max(High(c, resting: false), Math.Min(High(c, resting: true), Points / 16)))];
        _selected = _high.Where(points => points > 0).DefaultIfEmpty().Average();
    }

    /// <summary>The lines' range in volts, which stands for the supply.</summary>
    public double Swing { get; }

    /// <summary>Roughly how far lighting an element raises its mean square, in volts squared.</summary>
    public double LitStep => Swing * Swing * 2 * _selected / Points;

    /// <summary>In every scheme a lit element gets at least the lines' whole swing while its common is selected, and an unlit one never does.</summary>
    public bool IsLit(int common, int line) => Steady(common).Count(v => Math.Abs(v[common] - v[_commons + line]) > 0.8 * Swing) > 0.6 * _selected;

    /// <summary>Whether a common is never selected, while another is.</summary>
    public bool IsIdle(int common) => _high[common] == 0 && _selected > Points / 100;

    /// <summary>Whether two commons carry the same voltage throughout.</summary>
    public bool AreAlike(int common, int other) => _volts.Average(v => Math.Pow(v[common] - v[other], 2)) < 0.02 * LitStep;

    /// <summary>An element's RMS volts in this cycle alone.</summary>
    public double Rms(int common, int line) => Math.Sqrt(_volts.Average(v => Math.Pow(v[common] - v[_commons + line], 2)));

    // A kicked common reaches the rails too, but does not stay.
    private IEnumerable<float[]> Steady(int common) => _volts.Where((v, i) => Math.Abs(v[common] - _volts[(i + (Points / 256)) % Points][common]) < 0.025 * Swing);
}
