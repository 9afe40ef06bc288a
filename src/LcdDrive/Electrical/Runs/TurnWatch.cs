namespace LcdDrive;

/// <summary>What ends when a phase begins.</summary>
internal enum Ending
{
    Nothing,
    Cycle,

    /// <summary>The time before the first turn, or drive in which some common did not come round.</summary>
    Gap,
}

/// <summary>
/// Finds where cycles begin in exact levels. A turn is a common's stay at a rail. A cycle is over when every common has had its
/// turns and the run's first turn comes again, so firmware may order its phases as it likes.
/// </summary>
internal sealed class TurnWatch
{
    // A level that lasts less than this, or than a tenth of a phase, lies between two writes.
    private const double GlitchMicroseconds = 10, GlitchShare = 0.1;

    // A common that has not come round while another did so this often is no longer waited for.
    private const int MostRounds = 16;

    private readonly double _glitch;

    // For each common, how often the scheme takes it to the upper rail in a cycle, and how often it has gone there in this one.
    private readonly int[] _risesInCycle;
    private readonly int[] _rises;
    private readonly uint _reversing;
    private State _state;

    public TurnWatch(Board board)
    {
        Glass glass = board.Glass;
        _glitch = Math.Min(GlitchMicroseconds, GlitchShare * board.PhaseMicroseconds);
        int[] rises = [.. Enumerable.Range(0, glass.CommonCount).Select(common => RisesInCycle(board.Scheme, common))];
        _risesInCycle = [.. rises.Select(count => Math.Max(1, count))];
        _rises = new int[rises.Length];
        _reversing = glass.Elements.Where(element => rises[element.Common] > 0).Aggregate(0u, (all, e) => all | (1u << e.Common));
    }

    /// <summary>Whether any common has been selected at the upper rail, which stand-by never does.</summary>
    public bool SawDrive => _state.SawDrive;

    /// <summary>Whether every common has had its turns since the cycle began.</summary>
    public bool HasComeRound => (Awaited & ~(_state.Seen.High & _state.Seen.Low)) == 0;

    /// <summary>How many cycles the busiest common has begun since then.</summary>
    public int Rounds => _rises.Select((rises, common) => rises / _risesInCycle[common]).Max();

    /// <summary>Likewise in the whole run, if no cycle has ended in it.</summary>
    public int RoundsInAll => Rounds + _state.RoundsGivenUp;

    /// <summary>The commons that had no turn while others came round again.</summary>
    public uint Missed => _state.Missed | (Rounds > 1 ? Awaited & ~_state.Seen.Either : 0);

    private uint Awaited => _reversing & ~_state.GivenUp;

    public Ending See(Selection selection, bool isDark, double microseconds)
    {
        if (selection != _state.Present)
        {
            _state.Present = selection;
            _state.HeldFor = 0;
            _state.IsCounted = false;
        }

        // A lone common that is low on dark glass may be in stand-by.
        _state.HeldFor += microseconds;
        bool mayBeStandBy = _state.Opening == default && isDark && selection.High == 0;
        if (_state.IsCounted || _state.HeldFor < _glitch || selection.Either == 0 || mayBeStandBy)
        {
            return Ending.Nothing;
        }

        _state.IsCounted = true;
        return BeginTurns(selection);
    }

    /// <summary>The next turn, whichever it is, begins a cycle.</summary>
    public void StartAfresh()
    {
        _state.Opening = _state.LastRails = default;
        _state.IsCounted = false;
    }

    public void Reset()
    {
        _state = default;
        _rises.AsSpan().Clear();
    }

    /// <summary>Once in a standard scheme. A user's table may reverse a common more often.</summary>
    private static int RisesInCycle(Scheme scheme, int common)
    {
        bool[] isHigh =
        [
            .. from phase in scheme.Phases
               let selection = Selection.Of([.. phase.Commons.Select(level => level.Sixths())]).UnlessAtRest(scheme.CommonCount)
               where (selection.Either & (1u << common)) != 0
               select (selection.High & (1u << common)) != 0,
        ];
        return isHigh.Where((high, i) => !high && isHigh[(i + 1) % isHigh.Length]).Count();
    }

    private static uint FirstOf(uint commons) => commons & (0 - commons);

    private Ending BeginTurns(Selection now)
    {
        Selection last = _state.LastRails;
        var arrivals = new Selection(now.High & ~last.High, now.Low & ~last.Low);
        _state.LastRails = new Selection((last.High | now.High) & ~now.Low, (last.Low | now.Low) & ~now.High);
        _state.SawDrive |= now.High != 0;

        Ending ending = EndingAt(arrivals);
        if (ending != Ending.Nothing)
        {
            _state.Seen = default;
            _state.Returns = 0;
            _state.IsOverdue = false;
            _rises.AsSpan().Clear();
        }

        _state.Seen = new Selection(_state.Seen.High | now.High, _state.Seen.Low | now.Low);
        for (int common = 0; arrivals.High >> common != 0; common++)
        {
            _rises[common] += (int)(arrivals.High >> common) & 1;
            _state.IsOverdue |= _rises[common] > MostRounds * _risesInCycle[common];
        }

        return ending;
    }

    private Ending EndingAt(Selection arrivals)
    {
        if (_state.IsOverdue)
        {
            _state.RoundsGivenUp += MostRounds;
            _state.Missed |= Awaited & ~_state.Seen.Either;
            _state.GivenUp |= _reversing & ~(_state.Seen.High & _state.Seen.Low);
            _state.Opening = default;
        }

        if (_state.Opening == default)
        {
            return Open(arrivals);
        }

        bool isBack = ((arrivals.High & _state.Opening.High) | (arrivals.Low & _state.Opening.Low)) != 0;
        return isBack && ++_state.Returns >= _state.ReturnsInCycle && HasComeRound ? Ending.Cycle : Ending.Nothing;
    }

    private Ending Open(Selection arrivals)
    {
        uint first = FirstOf(arrivals.Either & Awaited);
        if (first == 0)
        {
            return Ending.Nothing;
        }

        int common = 0;
        while (first >> common != 1)
        {
            common++;
        }

        _state.Opening = new Selection(arrivals.High & first, arrivals.Low & first);
        _state.ReturnsInCycle = _risesInCycle[common];
        return Ending.Gap;
    }

    private struct State
    {
        /// <summary>The commons' state now, for how long it has held, and whether its turns have been counted.</summary>
        public Selection Present;
        public double HeldFor;
        public bool IsCounted;

        /// <summary>The rail at which each common was last.</summary>
        public Selection LastRails;

        /// <summary>The turn with which cycles begin, and how often it has come again in this one.</summary>
        public Selection Opening;
        public int Returns, ReturnsInCycle;

        /// <summary>The turns of this cycle so far.</summary>
        public Selection Seen;
        public bool IsOverdue, SawDrive;
        public uint Missed, GivenUp;
        public int RoundsGivenUp;
    }
}
