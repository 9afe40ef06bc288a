namespace LcdDrive;

/// <summary>The images of a run of exact levels: how each cycle's compares with the others, and each crossing's history.</summary>
internal sealed class ImageLog(int commons, int lines)
{
    // The latest image. It has held since a time, and is not yet in the histories.
    private ElementState[] _last = new ElementState[commons * lines];
    private double _since;

    private ElementState[] _first = new ElementState[commons * lines];
    private LitHistory[] _histories = new LitHistory[commons * lines];
    private long _stretches;

    public ReadOnlySpan<ElementState> Last => _last;

    /// <summary>The length of the run so far.</summary>
    public double Seconds { get; private set; }

    /// <summary>Adds a cycle's image, and says in its record which lines are as they were.</summary>
    public void AddCycle(CycleRecord cycle, bool isFirst)
    {
        if (isFirst)
        {
            cycle.States.CopyTo(_first, 0);
        }

        if (cycle.States.IsSameImage(_last))
        {
            cycle.IsLineAsLast.AsSpan().Fill(true);
        }
        else
        {
            Compare(cycle.States, _last, cycle.IsLineAsLast);
            Compare(cycle.States, _first, cycle.IsLineAsFirst);
            ChangeTo(cycle.States);
        }

        Hold(cycle.Seconds);
    }

    public void Add(ElementState[] states, double seconds)
    {
        if (!states.IsSameImage(_last))
        {
            ChangeTo(states);
        }

        Hold(seconds);
    }

    /// <summary>Each crossing's history up to now.</summary>
    public LitHistory[] End()
    {
        Flush();
        return _histories;
    }

    public ImageLog Copy()
    {
        var copy = (ImageLog)MemberwiseClone();
        copy._last = [.. _last];
        copy._first = [.. _first];
        copy._histories = [.. _histories];
        return copy;
    }

    public void Reset()
    {
        _last.AsSpan().Clear();
        _histories.AsSpan().Clear();
        _since = Seconds = _stretches = 0;
    }

    private static void Compare(ElementState[] one, ElementState[] other, bool[] isLineEqual)
    {
        isLineEqual.AsSpan().Fill(true);
        for (int crossing = 0; crossing < one.Length;)
        {
            for (int line = 0; line < isLineEqual.Length; line++, crossing++)
            {
                isLineEqual[line] &= one[crossing] == other[crossing];
            }
        }
    }

    private void ChangeTo(ReadOnlySpan<ElementState> states)
    {
        Flush();
        states.CopyTo(_last);
    }

    private void Hold(double seconds)
    {
        _stretches++;
        Seconds += seconds;
    }

    private void Flush()
    {
        for (int crossing = 0; crossing < _histories.Length; crossing++)
        {
            _histories[crossing].Add(_last[crossing], _since, Seconds, _stretches);
        }

        _since = Seconds;
    }
}
