namespace LcdDrive;

/// <summary>
/// Measures a stream over its whole cycles, in one pass. Everything goes through the meter. The first cycles and the latest
/// ones are also sketched; at the end the two are lined up, and the part of a cycle left over is taken out of the sums again.
/// </summary>
internal sealed class CycleWindow(int commons, int lines)
{
    private const int StepsInCycle = 1024;

    // In seconds. A longer one would blur the sketch.
    private const double LongSilence = 0.25;

    private readonly SampleMeter _meter = new(commons, lines);
    private Sketch _latest = new(commons + lines);
    private Sketch? _first;
    private float[] _resting = [], _before = [];

    // What came before the drive started; null until it has.
    private Sums? _head;
    private double _period, _now, _lastMove;
    private float _range, _leastMove = DriveStart.Quiet;
    private long _samples, _moves;
    private bool _restarted;

    public bool HasMoved => _moves > 0;

    private bool HasStopped => _now - _lastMove > 1.5 * _period;

    public void Add(ReadOnlySpan<float> volts, double duration)
    {
        _resting = _samples++ == 0 ? volts.ToArray() : _resting;
        for (int common = 0; common < commons; common++)
        {
            if (Math.Abs(volts[common] - _resting[common]) > _leastMove)
            {
                // Firmware sets its pins low some time before its first tick. A lone common and its unlit lines do the same in every cycle.
                OnMove(isSetUp: volts[common] < _resting[common] && DriveStart.IsQuiet(volts) && !(commons == 1 && DriveStart.IsQuiet(_resting)));
                volts.CopyTo(_resting);
                break;
            }
        }

        _meter.Add(volts, duration);
        if (_head is null)
        {
            return;
        }

        // Once the drive has stopped, one long step keeps its last cycles in the sketch.
        if (_first is not null)
        {
            _latest.Resolution = HasStopped ? double.PositiveInfinity : _period / StepsInCycle;
        }

        _latest.Add(volts, duration);
        _now += duration;
        if (_latest.IsFull)
        {
            MakeRoom();
        }
    }

    /// <summary>Null if no cycle was found.</summary>
    public CaptureOutcome? Finish()
    {
        _latest.Close();
        if (_head is null || (_first ?? Lock(leastCycles: 1.25)) is not { } first)
        {
            return null;
        }

        bool stuckAtEnd = HasStopped && !DriveStart.IsQuiet([.. _resting.Select((_, channel) => (float)_latest.Spread(channel, _lastMove, _latest.End).Mean)]);

        // Part of a cycle is unbalanced too, but by less than the supply for a whole one.
        bool longHead = _head.Seconds > 1.5 * _period, stuckAtStart = longHead && _head.Dc.Any(dc => Math.Abs(dc) > DriveStart.Quiet && Math.Abs(dc) * _head.Seconds > _range * _period);
        double end = HasStopped ? _lastMove : _latest.End, latest = Math.Max(_latest.Start, end - _period);
        double lastCycle = CycleFinder.BestMatch(first, _latest, Math.Max(_latest.Start, latest - _period), latest, _period, commons);
        bool steady = CycleFinder.Matches(first, _latest, lastCycle, _period, commons);
        long cycles = (long)Math.Round(lastCycle / _period) + 1;
        string?[] notes =
        [
            stuckAtStart ? Invariant($"A voltage stands on the glass in the {1000 * _head.Seconds:0.#} ms before the drive starts. That counts as DC.")
                : longHead ? Invariant($"The {1000 * _head.Seconds:0.#} ms before the drive runs steadily were left out.")
                : null,
            !steady ? "The drive at the end of the capture is not that at its start, so all of it was measured, whole cycles or not."
                : stuckAtEnd ? Invariant($"The drive stops {1000 * (_now - _lastMove):0.#} ms before the end of the capture and leaves a voltage on the glass. That counts as DC.")
                : HasStopped ? "The capture ends in stand-by, which was left out."
                : null,
        ];
        (Sums all, Sums tail) = (_meter.Read(), Measure(steady ? lastCycle + _period : _latest.End, _latest.End));
        var opening = new DrivePattern(first, 0, _period, commons);
        double typical = CycleFinder.Typical(first, _period, commons, commons + lines);
        return new CaptureOutcome(
            steady ? cycles / (lastCycle + _period) : 1 / _period,
            cycles,
            all.Without(stuckAtStart ? null : _head).Without(stuckAtEnd ? null : tail),
            all.Without(_head).Without(tail),
            opening,
            typical == 0 ? opening : new DrivePattern(first, typical, _period, commons),
            steady ? new DrivePattern(_latest, lastCycle, _period, commons) : null,
            _samples > 2 * _moves ? all.Seconds / _samples : 0,
            [.. notes.OfType<string>()]);
    }

    private Sums Measure(double from, double to)
    {
        var meter = new SampleMeter(commons, lines);
        foreach ((int step, double duration) in _latest.Between(from, to))
        {
            meter.Add(_latest.Volts(step), duration);
        }

        return meter.Read();
    }

    private void OnMove(bool isSetUp)
    {
        // Silence with no cycle before it means that the start was only the power coming on. A very slow drive must not lose more than one.
        if (_head is not null && _first is null && !_restarted && _now - _lastMove > LongSilence && Lock(leastCycles: 1.5) is null)
        {
            (_head, _latest, _now, _restarted) = (null, new Sketch(commons + lines), 0, true);
        }

        if (_head is null && !isSetUp)
        {
            (_head, _before) = (_meter.Read(), [.. _resting]);
        }

        _lastMove = _now;
        _moves++;
    }

    // Until enough cycles are in view, look further by looking less closely. In a short time, what repeats may be only the 16 slots of one cycle.
    private void MakeRoom()
    {
        _latest.Close();
        if ((_first ?? Lock(leastCycles: _now > DriveStart.LongestCycle ? 4 : 20)) is null)
        {
            _latest.Redraw(Math.Max(2 * _latest.Resolution, 4 * _now / Sketch.Capacity), 0);
            return;
        }

        _latest.Redraw(_period / StepsInCycle, _lastMove - (2.1 * _period));
    }

    /// <summary>Fixes the start and the period, and returns the sketch of the first cycles; null if there are too few.</summary>
    private Sketch? Lock(double leastCycles)
    {
        _latest.Close();
        if (DriveStart.Find(_latest, _before, commons, leastCycles) is not { } start)
        {
            return null;
        }

        _head = Measure(0, start.Origin).With(_head);
        (_latest, _period, _now, _lastMove) = (start.Sketch, start.Period, start.Sketch.End, start.LastMove);
        (_range, _leastMove) = (start.Volts, DriveStart.LeastMove(start.Volts));
        return _first = _latest.From(0);
    }
}
