namespace LcdDrive;

/// <summary>
/// Measures a stream over its whole cycles, in one pass. Everything goes through the meter. The first cycles and the latest
/// ones are also sketched; at the end the two are lined up, and the part of a cycle left over is taken out of the sums again.
/// </summary>
internal sealed class CycleWindow(int commons, int lines)
{
    // Less than this many volts is noise or an offset, not drive.
    private const float Quiet = 0.25f;
    private const int StepsInCycle = 1024;

    private readonly SampleMeter _meter = new(commons, lines);
    private readonly Sketch _latest = new(commons + lines);
    private float[]? _resting;
    private Sketch? _first;
    private double _period, _now, _lastMove;

    /// <summary>Whether a common has moved yet. What comes before is not measured.</summary>
    public bool HasStarted { get; private set; }

    public void Add(ReadOnlySpan<float> volts, double duration)
    {
        if (Moved(volts))
        {
            (HasStarted, _lastMove) = (true, _now);
        }

        if (!HasStarted)
        {
            return;
        }

        // Once the drive has stopped, one long step keeps its last cycles in the sketch.
        if (_first is not null)
        {
            _latest.Resolution = _now - _lastMove > 1.5 * _period ? double.PositiveInfinity : _period / StepsInCycle;
        }

        _meter.Add(volts, duration);
        _latest.Add(volts, duration);
        _now += duration;
        if (_latest.IsFull)
        {
            MakeRoom();
        }
    }

    /// <summary>Null if no cycle was found.</summary>
    public Outcome? Finish()
    {
        _latest.Close();
        if (_first is null && !Lock(leastCycles: 1.25))
        {
            return null;
        }

        Sketch first = _first ?? _latest;
        bool stopped = _now - _lastMove > 1.5 * _period;
        float[] last = _latest.Volts(_latest.Count - 1).ToArray();
        bool standsBy = stopped && last.Max() - last.Min() < Quiet;
        double end = stopped ? _lastMove : _latest.End, latest = Math.Max(_latest.Start, end - _period);
        double lastCycle = CycleFinder.BestMatch(first, _latest, Math.Max(_latest.Start, latest - _period), latest, _period, commons);
        bool steady = CycleFinder.Matches(first, _latest, lastCycle, _period, commons);
        long cycles = (long)Math.Round(lastCycle / _period) + 1;

        // What a stuck or unsteady drive does to the glass counts, so none of it is cut off.
        var leftOver = new SampleMeter(commons, lines);
        foreach ((int step, double duration) in steady && stopped == standsBy ? _latest.Between(lastCycle + _period, _latest.End) : [])
        {
            leftOver.Add(_latest.Volts(step), duration);
        }

        string? note = !steady ? "The drive at the end of the capture is not that at its start, so all of it was measured, whole cycles or not."
            : standsBy ? "The capture ends in stand-by, which was left out."
            : stopped ? Invariant($"The drive stops {1000 * (_now - _lastMove):0.#} ms before the end of the capture and leaves a voltage on the glass. That time was measured too.")
            : null;
        (double[] dc, double[] rms) = _meter.Without(leftOver);
        return new Outcome(steady ? cycles / (lastCycle + _period) : 1 / _period, cycles, dc, rms, new DrivePattern(first, first.Start, _period, commons), steady ? new DrivePattern(_latest, lastCycle, _period, commons) : null, note);
    }

    private bool Moved(ReadOnlySpan<float> volts)
    {
        _resting ??= volts[..commons].ToArray();
        for (int common = 0; common < commons; common++)
        {
            if (Math.Abs(volts[common] - _resting[common]) > Quiet)
            {
                volts[..commons].CopyTo(_resting);
                return true;
            }
        }

        return false;
    }

    // Until four cycles are in view, look further by looking less closely.
    private void MakeRoom()
    {
        _latest.Close();
        if (_first is null && !Lock(leastCycles: 4))
        {
            _latest.Redraw(Math.Max(2 * _latest.Resolution, 4 * _now / Sketch.Capacity), 0);
            return;
        }

        _latest.Redraw(_period / StepsInCycle, _lastMove - (2.1 * _period));
    }

    private bool Lock(double leastCycles)
    {
        // A last phase is still part of the drive, but a long silence is not.
        double end = Math.Min(_latest.End, 1.5 * _lastMove);
        if ((CycleFinder.Period(_latest, commons, end, leastCycles) ?? CycleFinder.Period(_latest, commons, Math.Min(end, _lastMove), leastCycles)) is not { } period)
        {
            return false;
        }

        (_period, _first) = (period, _latest.Copy());
        return true;
    }

    /// <summary>Voltages are by common and then by line. <paramref name="Last"/> is null if the last cycle is not like the first.</summary>
    public sealed record Outcome(double CycleHz, long Cycles, double[] Dc, double[] Rms, DrivePattern First, DrivePattern? Last, string? Note);
}
