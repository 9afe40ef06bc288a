namespace LcdDrive;

/// <summary>
/// Follows one common through a run. A turn is all the time that it spends at one rail before it goes to the other, so a cycle has two.
/// In a turn, a line at the far rail tells its element to be lit.
/// </summary>
/// <param name="lineCount">How many lines there are.</param>
/// <param name="glitch">The microseconds for which a level must last to count.</param>
/// <param name="risesInCycle">How often a cycle takes the common to the upper rail.</param>
internal sealed class CommonWatch(int lineCount, double glitch, int risesInCycle)
{
    // The share of a turn for which a line may be wrong, while the writes of a phase are made one by one.
    private const double MostWrongShare = 0.1;

    // The first cycle may have begun before the image was set. A run of ten cycles is long enough to be judged without it.
    private const int OpeningTurns = 2, LongRunTurns = 20;

    private readonly Line[] _lines = new Line[lineCount];
    private int _level, _turnLevel;
    private long _turns, _rises;
    private double _levelSince, _turnTime, _firstStart, _lastStart, _longest;

    public bool HasRisen => _rises > 0;

    public bool HasCycled => _rises > risesInCycle;

    public double ShortestCycle { get; private set; } = double.PositiveInfinity;

    /// <summary>The longest cycle, or part of one at either end of the drive.</summary>
    public double LongestCycle(double drivenFrom, double drivenUntil) =>
        Math.Max(_longest, drivenUntil == 0 ? 0 : Math.Max(_firstStart - drivenFrom, drivenUntil - _lastStart));

    public LitHistory HistoryOf(int line)
    {
        // The turn that is still going on counts too.
        Line told = _lines[line];
        long turns = _turns;
        if (_turnTime > 0)
        {
            told.EndTurn(++turns, _turnTime);
        }

        long excused = turns >= LongRunTurns ? OpeningTurns : 0;
        return new LitHistory(
            LitShare: turns == 0 ? 0 : (double)told.LitTurns / turns,
            WasAlwaysLit: turns > 0 && told.LastNotLit <= excused,
            WasAlwaysBlank: told.LastNotBlank <= excused);
    }

    /// <param name="level">1 at the upper rail, -1 at the lower, and 0 if it is not selected.</param>
    /// <param name="lines">The lines' levels; none while the glass has no voltage.</param>
    /// <param name="now">When that began.</param>
    /// <param name="microseconds">How long it lasts.</param>
    public void See(int level, ReadOnlySpan<double> lines, double now, double microseconds)
    {
        if (level != _level)
        {
            _level = level;
            _levelSince = now;
        }

        if (level == 0 || now + microseconds - _levelSince < glitch)
        {
            return;
        }

        if (level != _turnLevel)
        {
            BeginTurn();
        }

        _turnTime += lines.IsEmpty ? 0 : microseconds;
        for (int line = 0; line < lines.Length; line++)
        {
            _lines[line].LitTime += lines[line] == -level * LevelMath.Rail ? microseconds : 0;
        }
    }

    public void Reset()
    {
        _lines.AsSpan().Clear();
        _level = _turnLevel = 0;
        _turns = _rises = 0;
        _turnTime = _longest = 0;
        ShortestCycle = double.PositiveInfinity;
    }

    private void BeginTurn()
    {
        // Turns without voltage are blank ones, except before the drive has begun.
        if (_turnTime > 0 || _turns > 0)
        {
            _turns++;
            foreach (ref Line line in _lines.AsSpan())
            {
                line.EndTurn(_turns, _turnTime);
            }
        }

        _turnLevel = _level;
        _turnTime = 0;
        if (_level > 0 && _rises % risesInCycle == 0)
        {
            BeginCycle(cyclesBefore: _rises / risesInCycle);
        }

        _rises += _level > 0 ? 1 : 0;
    }

    private void BeginCycle(long cyclesBefore)
    {
        double cycle = _levelSince - _lastStart;
        _firstStart = cyclesBefore == 0 ? _levelSince : _firstStart;
        _longest = cyclesBefore == 0 ? 0 : Math.Max(_longest, cycle);

        // The run may have begun part of the way through the first.
        ShortestCycle = cyclesBefore > 1 ? Math.Min(ShortestCycle, cycle) : ShortestCycle;
        _lastStart = _levelSince;
    }

    private struct Line
    {
        /// <summary>In the present turn.</summary>
        public double LitTime;

        /// <summary>Turns count from 1.</summary>
        public long LitTurns, LastNotLit, LastNotBlank;

        public void EndTurn(long turn, double time)
        {
            double share = time > 0 ? LitTime / time : 0;
            LitTurns += share > 0.5 ? 1 : 0;
            LastNotLit = share < 1 - MostWrongShare ? turn : LastNotLit;
            LastNotBlank = share > MostWrongShare ? turn : LastNotBlank;
            LitTime = 0;
        }
    }
}
