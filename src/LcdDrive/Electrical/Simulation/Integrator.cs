namespace LcdDrive;

/// <summary>
/// Feeds held states to the SIMD meter, one weighted sample each. A settling common enters as its mean; its variance, which
/// adds alike to the mean square of all its elements, is kept beside.
/// </summary>
internal sealed class Integrator
{
    private const int Capacity = 64, Vector = 8;

    private readonly Board _board;
    private readonly Divider _divider;
    private readonly WaveformMeter _meter;
    private readonly int[][] _loads;
    private readonly float[] _samples, _durations = new float[Capacity];
    private readonly double[] _level, _lineMean, _ripple;
    private readonly bool[] _floated;
    private int _count;
    private double _elapsed;

    public Integrator(Board board, Divider divider)
    {
        (_board, _divider) = (board, divider);
        int commons = board.Glass.CommonCount, lines = board.Glass.Lines.Count;
        _meter = new WaveformMeter(commons, lines);
        _loads = [.. Enumerable.Range(0, commons).Select(c => Loads(board.Glass, c))];
        _samples = new float[(commons + lines) * Capacity];
        (_level, _lineMean, _ripple, _floated) = (new double[commons], new double[commons], new double[commons], new bool[commons]);
    }

    /// <summary>The lines that have an element on a common.</summary>
    public static int[] Loads(Glass glass, int common) => [.. Enumerable.Range(0, glass.Lines.Count).Where(line => glass.HasElementAt(common, line))];

    /// <summary>The mean level of those lines. A floating common moves with it.</summary>
    public static double LineMean(ReadOnlySpan<Drive> lines, int[] loads)
    {
        double sum = 0;
        foreach (int line in loads)
        {
            sum += lines[line].Level;
        }

        return sum / Math.Max(1, loads.Length);
    }

    public void Hold(ReadOnlySpan<Drive> drives, double microseconds)
    {
        int commons = _loads.Length;
        for (int c = 0; c < commons; c++)
        {
            var phase = new Relaxation(_divider.Resolve(_board, drives[c], _loads[c].Length), microseconds);
            if (_board.Settles)
            {
                // Lines are written first, so their edges kick only a common that was floating already.
                double lineMean = LineMean(drives[commons..], _loads[c]);
                _level[c] += _floated[c] ? lineMean - _lineMean[c] : 0;
                (_lineMean[c], _floated[c]) = (lineMean, phase.Floats);
            }

            (double mean, double variance) = phase.Run(ref _level[c]);
            _samples[(c * Capacity) + _count] = (float)mean;
            _ripple[c] += variance * microseconds;
        }

        for (int channel = commons; channel < drives.Length; channel++)
        {
            _samples[(channel * Capacity) + _count] = drives[channel].Level;
        }

        _elapsed += microseconds;
        _durations[_count++] = (float)microseconds;
        if (_count == Capacity)
        {
            Flush();
        }
    }

    /// <summary>Forgets the sums but not the commons' charge.</summary>
    public void Restart()
    {
        _meter.Reset();
        _ripple.AsSpan().Clear();
        (_count, _elapsed) = (0, 0);
    }

    /// <summary>Volts, by crossing.</summary>
    public void Read(Span<double> dc, Span<double> rms)
    {
        Flush();
        _meter.Read(dc, rms);
        double volts = _board.Options.SupplyVolts / Drive.Supply;
        for (int c = 0, i = 0, lines = _board.Glass.Lines.Count; c < _ripple.Length; c++)
        {
            for (int end = i + lines; i < end; i++)
            {
                dc[i] *= volts;
                rms[i] = volts * (_ripple[c] == 0 ? rms[i] : Math.Sqrt((rms[i] * rms[i]) + (_ripple[c] / _elapsed)));
            }
        }
    }

    // Samples of no length fill the last vector.
    private void Flush()
    {
        int padded = (_count + Vector - 1) / Vector * Vector;
        _durations.AsSpan(_count, padded - _count).Clear();
        _meter.Add(_samples, padded, _durations);
        _count = 0;
    }
}
