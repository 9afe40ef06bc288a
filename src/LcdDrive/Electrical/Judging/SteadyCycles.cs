namespace LcdDrive;

/// <summary>
/// Cycles in which nothing happens: each is like the two before it, and has little DC. Most of a run is such, so they are summed
/// here in plain arrays and reach the elements' logs many at a time.
/// </summary>
internal sealed class SteadyCycles(int crossings)
{
    private double[] _voltSeconds = new double[crossings];
    private double[] _squareSeconds = new double[crossings];
    private ElementState[] _lastStates = new ElementState[crossings];
    private bool _wasLikeLast;
    private double _seconds;

    public int Count { get; private set; }

    /// <summary>Is shown every cycle, and says whether it has taken it.</summary>
    public bool TryAdd(CycleRecord cycle, bool isAsLong)
    {
        bool isLikeLast = isAsLong && HasLastImage(cycle);
        bool isSteady = isLikeLast && _wasLikeLast && HasLittleDc(cycle.Dc);
        _wasLikeLast = isLikeLast;
        if (!isSteady)
        {
            cycle.States.AsSpan().CopyTo(_lastStates);
            return false;
        }

        double seconds = cycle.Seconds;
        double[] dc = cycle.Dc, rms = cycle.Rms, voltSeconds = _voltSeconds, squareSeconds = _squareSeconds;
        for (int crossing = 0; crossing < dc.Length; crossing++)
        {
            voltSeconds[crossing] += dc[crossing] * seconds;
            squareSeconds[crossing] += rms[crossing] * rms[crossing] * seconds;
        }

        _seconds += seconds;
        Count++;
        return true;
    }

    public Tally Of(int crossing) => new(Count, _seconds, _voltSeconds[crossing], _squareSeconds[crossing]);

    public void Clear()
    {
        _voltSeconds.AsSpan().Clear();
        _squareSeconds.AsSpan().Clear();
        _seconds = Count = 0;
    }

    public SteadyCycles Copy()
    {
        var copy = (SteadyCycles)MemberwiseClone();
        copy._voltSeconds = [.. _voltSeconds];
        copy._squareSeconds = [.. _squareSeconds];
        copy._lastStates = [.. _lastStates];
        return copy;
    }

    private static bool HasLittleDc(double[] dc)
    {
        foreach (double volts in dc)
        {
            if (Math.Abs(volts) > ElementLog.LeastLastingVolts)
            {
                return false;
            }
        }

        return true;
    }

    private bool HasLastImage(CycleRecord cycle) =>
        cycle.IsLineAsLast.AsSpan().IndexOf(false) < 0 && cycle.States.IsSameImage(_lastStates);
}
