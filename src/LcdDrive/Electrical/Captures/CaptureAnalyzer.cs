namespace LcdDrive;

/// <summary>
/// Judges measured voltages. It finds the cycle and measures over whole cycles only, since part of one shows DC on healthy
/// drive. It takes one pass, and its memory does not grow with the capture. Not thread-safe.
/// </summary>
public sealed class CaptureAnalyzer
{
    private const float MostVolts = 1e6f;

    private readonly CaptureVerdict _verdict;
    private readonly CycleWindow _window;
    private readonly float[] _held;
    private double _first = double.NaN, _last = double.NaN;

    /// <summary>Analyses channels of a known board, with its limits, element names and text.</summary>
    /// <param name="board">The board.</param>
    /// <param name="commons">Which of its commons, from 0, were captured, in the order of their samples.</param>
    /// <param name="lines">The labels of the captured lines, likewise.</param>
    /// <exception cref="ArgumentException">A common or line is repeated or not the board's, or no element lies where they cross.</exception>
    public CaptureAnalyzer(Board board, IEnumerable<int> commons, IEnumerable<string> lines)
        : this(new CaptureVerdict(Guard.NotNull(board), board.Options, [.. Guard.NotNull(commons)], [.. Guard.NotNull(lines)]))
    {
    }

    /// <summary>Analyses channels of unknown glass, taking every crossing as an element.</summary>
    /// <param name="commons">A number, 0 to 15, for each captured common, in the order of their samples.</param>
    /// <param name="lines">A label for each of 1 to 256 captured lines, likewise.</param>
    /// <param name="limits">The threshold, saturation and DC limit; its other properties are not used.</param>
    /// <exception cref="ArgumentException">A common or line is repeated or out of range, or a limit is.</exception>
    public CaptureAnalyzer(IEnumerable<int> commons, IEnumerable<string> lines, BoardOptions? limits = null)
        : this(new CaptureVerdict(null, limits ?? new BoardOptions(), [.. Guard.NotNull(commons)], [.. Guard.NotNull(lines)]))
    {
    }

    private CaptureAnalyzer(CaptureVerdict verdict)
    {
        _verdict = verdict;
        _window = new CycleWindow(verdict.Commons, verdict.Lines);
        _held = new float[verdict.Commons + verdict.Lines];
    }

    /// <summary>Adds a sample, which holds until the next. Steps may be uneven; of two samples at one time the later counts.</summary>
    /// <param name="seconds">Its time, never less than the one before.</param>
    /// <param name="volts">The commons, then the lines; each within a million volts of 0.</param>
    /// <exception cref="ArgumentException">The time runs backwards, a value is not a number in range, or there are too many or few. The sample is then ignored.</exception>
    public void Add(double seconds, ReadOnlySpan<float> volts)
    {
        if (volts.Length != _held.Length || !(Math.Abs(seconds) < 1e12) || seconds < _last)
        {
            throw Refusal(seconds, volts.Length);
        }

        foreach (float value in volts)
        {
            Guard.InRange(value, -MostVolts, MostVolts, "A sample", "V", nameof(volts));
        }

        if (seconds > _last)
        {
            _window.Add(_held, seconds - _last);
        }

        volts.CopyTo(_held);
        (_first, _last) = (double.IsNaN(_first) ? seconds : _first, seconds);
    }

    /// <summary>Gives the verdict on all that was added.</summary>
    /// <exception cref="InvalidOperationException">No common moves, or no cycle was found; the message says which.</exception>
    public CaptureResult Finish()
    {
        double milliseconds = double.IsNaN(_first) ? 0 : 1000 * (_last - _first);
        return _window.Finish() is { } outcome ? _verdict.Of(outcome) : throw new InvalidOperationException(_window.HasMoved
            ? Invariant($"The capture is too short, or its commons do not repeat: no whole cycle was found in its {milliseconds:0.###} ms. Capture at least two cycles, which is 67 ms at 30 Hz, in true volts.")
            : Invariant($"No common moves in the capture's {milliseconds:0.###} ms. Either it is too short to hold a cycle, or the drive has stopped, which may leave DC on the glass."));
    }

    private ArgumentException Refusal(double seconds, int length) =>
        length != _held.Length ? new(Invariant($"The sample has {length} values; it needs {_held.Length}, one for each common and line."))
        : seconds < _last ? new(Invariant($"The time runs backwards, from {_last} s to {seconds} s."))
        : new(Invariant($"The time is {seconds} s; it must be a number below 10^12."));
}
