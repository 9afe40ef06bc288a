namespace LcdDrive;

/// <summary>What one cycle of a capture says about which elements are meant to be lit.</summary>
internal sealed class DrivePattern
{
    public const int Points = 2048;

    private readonly float[][] _volts;
    private readonly int _commons;
    private readonly double _middle, _selected;

    public DrivePattern(Sketch sketch, double start, double period, int commons)
    {
        _volts = sketch.Resample(start, period, Points);
        _commons = commons;

        // Each channel's range, without the spikes in its outer hundredths.
        (float Low, float High)[] ranges = [.. _volts[0].Select((_, channel) => _volts.Select(v => v[channel]).OrderBy(v => v).ToArray()).Select(v => (v[Points / 100], v[Points - 1 - (Points / 100)]))];
        (double low, double high) = ranges.Skip(commons).OrderByDescending(r => r.High - r.Low).First();

        // Blank lines at third bias swing a third as far as the commons.
        Swing = Math.Max(high - low, ranges.Take(commons).Max(r => r.High - r.Low) / 2);
        _middle = (low + high) / 2;
        double top = _middle + (0.4 * Swing);

        // A common is selected high for one phase. When every channel is high it may be that, or a rest.
        int High(int common, bool resting) => Steady(common).Count(v => v[common] > top && (resting || v.Min() < top));
        _selected = Enumerable.Range(0, commons).Select(c => Math.Max(High(c, resting: false), Math.Min(High(c, resting: true), Points / 16))).Where(points => points > 0).DefaultIfEmpty().Average();
    }

    /// <summary>The lines' range in volts, which stands for the supply.</summary>
    public double Swing { get; }

    /// <summary>Roughly how far lighting an element raises its mean square, in volts squared.</summary>
    public double LitStep => Swing * Swing * 2 * _selected / Points;

    /// <summary>In every scheme a lit element gets at least the lines' whole swing while its common is selected, and an unlit one never does.</summary>
    public bool IsLit(int common, int line) => Steady(common).Count(v => Math.Abs(v[common] - v[_commons + line]) > 0.8 * Swing) > 0.6 * _selected;

    /// <summary>Which commons nothing drives: they stay put while another is selected, or only follow the lines.</summary>
    public bool[] IdleCommons()
    {
        int[] away = [.. Enumerable.Range(0, _commons).Select(common =>
        {
            float middle = _volts.Select(v => v[common]).OrderBy(v => v).ElementAt(Points / 2);
            return Steady(common).Count(v => Math.Abs(v[common] - middle) > 0.25 * Swing);
        })];
        double[] lineMean = [.. _volts.Select(v => (double)v.Skip(_commons).Average())];

        // In some images a healthy common is at the lines' mean too, but it stays in the middle while another is selected.
        bool Follows(int common) => Variance(_volts.Select((v, i) => v[common] - lineMean[i])) < 0.02 * Variance(lineMean)
            && Steady(common).Count(v => Math.Abs(v[common] - _middle) > 0.1 * Swing && !DriveStart.IsQuiet(v)
                && v.Take(_commons).Where((volts, other) => other != common && Math.Abs(volts - _middle) > 0.4 * Swing).Any()) > Points / 50;
        return [.. away.Select((points, common) => (away.Max() > Points / 50 && points < Points / 200) || Follows(common))];
    }

    /// <summary>An element's volts at one of the cycle's points.</summary>
    public double Volts(int point, int common, int line) => _volts[point][common] - _volts[point][_commons + line];

    /// <summary>Whether two commons carry the same voltage throughout.</summary>
    public bool AreAlike(int common, int other) => _volts.Average(v => Math.Pow(v[common] - v[other], 2)) < 0.02 * LitStep;

    /// <summary>An element's RMS volts in this cycle alone.</summary>
    public double Rms(int common, int line) => Math.Sqrt(_volts.Average(v => Math.Pow(v[common] - v[_commons + line], 2)));

    private static double Variance(IEnumerable<double> values) => values.Average(value => value * value) - Math.Pow(values.Average(), 2);

    // A kicked common reaches the rails too, but does not stay.
    private IEnumerable<float[]> Steady(int common) => _volts.Where((v, i) => Math.Abs(v[common] - _volts[(i + (Points / 256)) % Points][common]) < 0.025 * Swing);
}
