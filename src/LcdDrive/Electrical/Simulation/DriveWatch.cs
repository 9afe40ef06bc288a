namespace LcdDrive;

/// <summary>
/// Sees what averages hide: how often the cycle really repeats, what each element is told in each of its common's turns, and for how
/// long the glass is left without voltage. It goes by the levels alone, so firmware may order its phases as it likes.
/// </summary>
internal sealed class DriveWatch
{
    // A level that lasts less than this, or than a tenth of a phase, lies between two writes.
    private const double GlitchMicroseconds = 10, GlitchShare = 0.1;

    private readonly RowLayout _layout;
    private readonly CommonWatch[] _commons;

    // The places in a row of the commons and lines that have elements.
    private readonly int[] _channels;

    private double _now, _darkFor, _drivenFrom, _drivenUntil;

    public DriveWatch(Board board)
    {
        Glass glass = board.Glass;
        var layout = new RowLayout(glass);
        double glitch = Math.Min(GlitchMicroseconds, GlitchShare * board.PhaseMicroseconds);
        _layout = layout;
        _commons =
        [
            .. Enumerable.Range(0, layout.Commons).Select(c => new CommonWatch(layout.Lines, glitch, RisesInCycle(board.Scheme, c))),
        ];
        _channels = [.. glass.Elements.SelectMany(e => new[] { e.Common, layout.FirstLine + e.Line }).Distinct()];
    }

    /// <summary>Whether any common has been selected at the upper rail, which stand-by never does.</summary>
    public bool SawDrive => _commons.Any(common => common.HasRisen);

    /// <summary>The length of the run.</summary>
    public double Microseconds => _now;

    /// <summary>The longest time for which no element had any voltage.</summary>
    public double LongestDark { get; private set; }

    /// <summary>
    /// The longest cycle. Drive before a common's first cycle or after its last is part of one too, while power-up and stand-by are not.
    /// Until some cycle is complete, the whole run counts as one.
    /// </summary>
    public double LongestCycle => _commons.Any(common => common.HasCycled)
        ? _commons.Where(common => common.HasRisen).Max(common => common.LongestCycle(_drivenFrom, _drivenUntil))
        : _now;

    /// <summary>The shortest whole cycle; infinite if there was none.</summary>
    public double ShortestCycle => _commons.Min(common => common.ShortestCycle);

    public LitHistory HistoryOf(Element element) => _commons[element.Common].HistoryOf(element.Line);

    public void See(ReadOnlySpan<double> row, int floating, double microseconds)
    {
        bool dark = IsDark(row);
        if (dark)
        {
            _darkFor += microseconds;
            LongestDark = Math.Max(LongestDark, _darkFor);
        }
        else
        {
            _darkFor = 0;
            _drivenFrom = _drivenUntil == 0 ? _now : _drivenFrom;
            _drivenUntil = _now + microseconds;
        }

        ReadOnlySpan<double> commons = row[.._layout.Commons], lines = dark ? default : row.Slice(_layout.FirstLine, _layout.Lines);
        bool rests = Rests(commons);
        for (int c = 0; c < commons.Length; c++)
        {
            bool idle = rests || ((floating >> c) & 1) != 0;
            _commons[c].See(idle ? 0 : Polarity(commons[c]), lines, _now, microseconds);
        }

        _now += microseconds;
    }

    public void Reset()
    {
        if (_now == 0)
        {
            return;
        }

        foreach (CommonWatch common in _commons)
        {
            common.Reset();
        }

        _now = _darkFor = _drivenFrom = _drivenUntil = LongestDark = 0;
    }

    private static int Polarity(double level) => level >= LevelMath.Rail ? 1 : level <= -LevelMath.Rail ? -1 : 0;

    /// <summary>Several commons at one level select nothing. A lone common cannot be told to rest.</summary>
    private static bool Rests(ReadOnlySpan<double> commons)
    {
        foreach (double level in commons)
        {
            if (level != commons[0])
            {
                return false;
            }
        }

        return commons.Length > 1;
    }

    /// <summary>
    /// A standard scheme takes a common from the lower rail to the upper once a cycle. A user's table may do so more often.
    /// </summary>
    private static int RisesInCycle(Scheme scheme, int common)
    {
        int[] polarities =
        [
            .. from phase in scheme.Phases
               let levels = phase.Commons.Select(level => (double)level.Sixths()).ToArray()
               where !Rests(levels) && Polarity(levels[common]) != 0
               select Polarity(levels[common]),
        ];
        return Math.Max(1, polarities.Where((polarity, i) => polarity < polarities[(i + 1) % polarities.Length]).Count());
    }

    private bool IsDark(ReadOnlySpan<double> row)
    {
        foreach (int channel in _channels)
        {
            if (row[channel] != row[_channels[0]])
            {
                return false;
            }
        }

        return true;
    }
}
