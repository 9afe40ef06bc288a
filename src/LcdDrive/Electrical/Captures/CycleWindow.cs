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

    // In seconds: a little more than the longest cycle that does not flicker.
    private const double LongestCycle = 0.035;

    private readonly SampleMeter _meter = new(commons, lines);
    private Sketch _latest = new(commons + lines);
    private Sketch? _first;
    private float[]? _resting;

    // What came before the drive started; null until it has.
    private Sums? _head;
    private double _period, _now, _lastMove;
    private long _samples, _moves;
    private bool _restarted;

    public bool HasMoved => _moves > 0;

    public void Add(ReadOnlySpan<float> volts, double duration)
    {
        _resting ??= volts.ToArray();
        for (int common = 0; common < commons; common++)
        {
            if (Math.Abs(volts[common] - _resting[common]) > Quiet)
            {
                // Firmware sets its pins low some time before its first tick. A lone common and its unlit lines do the same in every cycle.
                OnMove(isSetUp: volts[common] < _resting[common] && IsQuiet(volts) && !(commons == 1 && IsQuiet(_resting)));
                volts.CopyTo(_resting);
                break;
            }
        }

        _meter.Add(volts, duration);
        _samples++;
        if (_head is null)
        {
            return;
        }

        // Once the drive has stopped, one long step keeps its last cycles in the sketch.
        if (_first is not null)
        {
            _latest.Resolution = _now - _lastMove > 1.5 * _period ? double.PositiveInfinity : _period / StepsInCycle;
        }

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
        if (_head is null || (_first is null && !Lock(leastCycles: 1.25)))
        {
            return null;
        }

        Sketch first = _first ?? _latest;
        bool stopped = _now - _lastMove > 1.5 * _period;
        bool stuckAtEnd = stopped && !IsQuiet(_latest.Volts(_latest.Count - 1));
        bool stuckAtStart = _head.Seconds > 1.5 * _period && _head.Dc.Any(dc => Math.Abs(dc) > Quiet);
        double end = stopped ? _lastMove : _latest.End, latest = Math.Max(_latest.Start, end - _period);
        double lastCycle = CycleFinder.BestMatch(first, _latest, Math.Max(_latest.Start, latest - _period), latest, _period, commons);
        bool steady = CycleFinder.Matches(first, _latest, lastCycle, _period, commons);
        long cycles = (long)Math.Round(lastCycle / _period) + 1;

        var leftOver = new SampleMeter(commons, lines);
        foreach ((int step, double duration) in steady ? _latest.Between(lastCycle + _period, _latest.End) : [])
        {
            leftOver.Add(_latest.Volts(step), duration);
        }

        string?[] notes =
        [
            stuckAtStart ? Invariant($"A voltage stands on the glass for the {1000 * _head.Seconds:0.#} ms before the drive starts. That counts as DC.") : null,
            !steady ? "The drive at the end of the capture is not that at its start, so all of it was measured, whole cycles or not."
                : stuckAtEnd ? Invariant($"The drive stops {1000 * (_now - _lastMove):0.#} ms before the end of the capture and leaves a voltage on the glass. That counts as DC.")
                : stopped ? "The capture ends in stand-by, which was left out."
                : null,
        ];
        (Sums all, Sums tail) = (_meter.Read(), leftOver.Read());
        return new Outcome(
            steady ? cycles / (lastCycle + _period) : 1 / _period,
            cycles,
            all.Without(stuckAtStart ? null : _head).Without(stuckAtEnd ? null : tail).Dc,
            all.Without(_head).Without(tail).Rms,
            new DrivePattern(first, first.Start, _period, commons),
            steady ? new DrivePattern(_latest, lastCycle, _period, commons) : null,
            _samples > 2 * _moves ? all.Seconds / _samples : 0,
            [.. notes.OfType<string>()]);
    }

    private static bool IsQuiet(ReadOnlySpan<float> volts)
    {
        (float least, float most) = (volts[0], volts[0]);
        foreach (float value in volts)
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return most - least < Quiet;
    }

    private void OnMove(bool isSetUp)
    {
        // Silence with no cycle before it means that the start was only the power coming on. A slow drive must not lose more than one.
        if (_head is not null && _first is null && !_restarted && _now - _lastMove > LongestCycle)
        {
            _latest.Close();
            if (!Lock(leastCycles: 1.5))
            {
                (_head, _latest, _now, _restarted) = (null, new Sketch(commons + lines), 0, true);
            }
        }

        _head ??= isSetUp ? null : _meter.Read();
        _lastMove = _now;
        _moves++;
    }

    // Until enough cycles are in view, look further by looking less closely. In a short time, what repeats may be only the 16 slots of one cycle.
    private void MakeRoom()
    {
        _latest.Close();
        if (_first is null && !Lock(leastCycles: _now > LongestCycle ? 4 : 20))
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

    /// <summary>
    /// Voltages are by common and then by line. <paramref name="Last"/> is null if the last cycle is not like the first.
    /// <paramref name="Step"/> is the seconds between samples, or 0 if the capture seems to list the edges themselves.
    /// </summary>
    public sealed record Outcome(double CycleHz, long Cycles, double[] Dc, double[] Rms, DrivePattern First, DrivePattern? Last, double Step, string[] Notes);
}
