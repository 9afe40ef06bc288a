namespace LcdDrive;

/// <summary>
/// The images of a capture in order. A cycle is cut at any edge, but a driver changes its image when it starts again from its
/// first common. So the commons' selections are put together afresh, into scans that begin there.
/// </summary>
internal sealed class Timeline(CaptureLayout layout)
{
    // Both bound the memory of the result, with small glass and with large.
    private const int MostEntries = 10_000;
    private const int MostElementsInAll = 1_000_000;

    private readonly List<(double Seconds, bool[] Lit)> _entries = [];
    private readonly int[] _order = [.. Enumerable.Range(0, layout.Commons.Length)];
    private readonly double[] _times = new double[layout.Commons.Length];

    // The scan that is being put together.
    private readonly bool[] _scan = new bool[layout.Elements.Length];
    private double _scanStart;
    private int _commonsLeft;

    // The image of the latest scan, which is not entered until the next shows whether it lasts.
    private readonly bool[] _pending = new bool[layout.Elements.Length];
    private double? _pendingSince;

    private readonly bool[] _latest = new bool[layout.Elements.Length];
    private double? _firstCycle;

    /// <summary>How many changes came after the list was full.</summary>
    public long Omitted { get; private set; }

    /// <summary>Whether each element has been both lit and unlit while the drive ran.</summary>
    public bool[] Changes { get; } = new bool[layout.Elements.Length];

    private int Capacity => Math.Min(MostEntries, MostElementsInAll / layout.Elements.Length);

    public void Add(CycleBounds cut, CycleImage image)
    {
        _firstCycle ??= cut.Start;
        int selected = SortByTime(image);
        int first = FirstCommon(selected);
        for (int i = 0; i < selected; i++)
        {
            if (_order[i] == first)
            {
                _scanStart = cut.Start + (_times[i] * cut.Seconds);
                _commonsLeft = selected;
            }

            CopyRow(image, _order[i]);
            if (--_commonsLeft == 0)
            {
                AddScan();
            }
        }
    }

    /// <summary>The next cycle does not follow on from the last.</summary>
    /// <param name="standBy">When the glass went blank in between; null if it did not.</param>
    public void Interrupt(double? standBy)
    {
        _commonsLeft = 0;
        if (standBy is { } seconds)
        {
            EnterPending();
            Enter(seconds, new bool[_scan.Length]);
        }
    }

    /// <summary>All entries, as if the capture ended now. There is at least one.</summary>
    /// <param name="standBy">When the glass went blank at the end; null if it did not.</param>
    public List<(double Seconds, bool[] Lit)> Read(double? standBy)
    {
        List<(double Seconds, bool[] Lit)> entries = [.. _entries];
        void Append(double seconds, bool[] lit)
        {
            if (entries.Count == 0 || (Omitted == 0 && !lit.SequenceEqual(entries[entries.Count - 1].Lit)))
            {
                entries.Add((seconds, lit));
            }
        }

        if (_pendingSince is not null || entries.Count == 0)
        {
            // A single cycle may hold no whole scan.
            Append(_pendingSince ?? 0, [.. _pendingSince is null ? _scan : _pending]);
        }

        if (standBy is { } blank)
        {
            Append(blank, new bool[_scan.Length]);
        }

        entries[0] = (_firstCycle ?? 0, entries[0].Lit);
        return entries;
    }

    /// <summary>Returns how many commons are selected; they come first.</summary>
    private int SortByTime(CycleImage image)
    {
        int selected = 0;
        for (int common = 0; common < _order.Length; common++)
        {
            _order[common] = common;
            _times[common] = image.ScannedAt[common] ?? double.MaxValue;
            selected += image.ScannedAt[common] is null ? 0 : 1;
        }

        Array.Sort(_times, _order);
        return selected;
    }

    private int FirstCommon(int selected)
    {
        int first = _order[0];
        for (int i = 1; i < selected; i++)
        {
            first = layout.Commons[_order[i]] < layout.Commons[first] ? _order[i] : first;
        }

        return first;
    }

    private void CopyRow(CycleImage image, int common)
    {
        for (int i = 0; i < _scan.Length; i++)
        {
            _scan[i] = layout.Elements[i].Row == common ? image.Scanned[i] : _scan[i];
        }
    }

    private void AddScan()
    {
        if (_pendingSince is not null && !IsPendingTorn())
        {
            EnterPending();
        }

        _scan.CopyTo(_pending, 0);
        _pendingSince = _scanStart;
    }

    /// <summary>Whether the pending scan is part the old image and part the new, as when a controller is written in mid-scan.</summary>
    private bool IsPendingTorn()
    {
        if (_entries.Count == 0 || _pending.AsSpan().SequenceEqual(_scan))
        {
            return false;
        }

        for (int i = 0; i < _scan.Length; i++)
        {
            if (_pending[i] != _latest[i] && _pending[i] != _scan[i])
            {
                return false;
            }
        }

        return true;
    }

    private void EnterPending()
    {
        if (_pendingSince is { } since)
        {
            for (int i = 0; i < Changes.Length && _entries.Count > 0; i++)
            {
                Changes[i] |= _pending[i] != _entries[0].Lit[i];
            }

            Enter(since, _pending);
            _pendingSince = null;
        }
    }

    private void Enter(double seconds, bool[] lit)
    {
        if (_entries.Count > 0 && lit.AsSpan().SequenceEqual(_latest))
        {
            return;
        }

        lit.CopyTo(_latest, 0);
        if (_entries.Count < Capacity)
        {
            _entries.Add((seconds, [.. lit]));
        }
        else
        {
            Omitted++;
        }
    }
}
