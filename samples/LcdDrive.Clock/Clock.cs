namespace LcdDrive.Samples;

/// <summary>
/// A clock as its firmware would be: the display's tick, divided by a <see cref="TimeBase"/>, gives the strobe and the time.
/// </summary>
internal sealed class Clock
{
    private const double Second = 1e6;
    private const double HalfSecond = Second / 2;
    private const double Day = 86_400 * Second;
    private const int DigitsOfTime = 4;

    private readonly TimeBase _time = new();
    private readonly SegmentDisplay _next;
    private readonly TimeFormat _format;

    // The glass's field that shows the time; null if it has no fields.
    private readonly Field? _face;

    // In microseconds: real time that no tick has covered yet, and how far the ticks are into this half second.
    private double _owed;
    private double _intoHalfSecond;
    private bool _hasStrobed;

    // The first digit of the field being set, counted within the time.
    private int? _field;

    /// <summary>Starts a clock, with its first picture ready and the colon lit.</summary>
    /// <exception cref="ArgumentException">The glass, or each of its fields, has fewer than four digits.</exception>
    public Clock(Board board, TimeSpan start)
    {
        _face = ChooseFace(board.Glass);
        int digits = _face?.Digits.Count ?? board.Glass.Digits.Count;
        if (digits < DigitsOfTime)
        {
            throw new ArgumentException(
                Invariant($"A clock needs four digits or more; this board has {digits} in a row. Try an1447, z8 or st6240."));
        }

        SimulatedBoard = new SimulatedBoard(board);
        _next = new SegmentDisplay(board.Glass);

        // A half digit cannot show the 2 of 20:00.
        _format = ShowsEveryHour(TimeFormat.None) || !ShowsEveryHour(TimeFormat.TwelveHour) ? TimeFormat.None : TimeFormat.TwelveHour;
        _owed = start.Ticks % TimeSpan.TicksPerSecond / (double)TimeSpan.TicksPerMicrosecond;
        _time.TimeOfDay = TimeSpan.FromSeconds(start.Ticks / TimeSpan.TicksPerSecond);
        Write();
        SimulatedBoard.Settle();
    }

    public SimulatedBoard SimulatedBoard { get; }

    public TimeSpan TimeOfDay => _time.TimeOfDay;

    public bool IsSetting => _field is not null;

    /// <summary>The longest that a change takes to be measured: the rest of one cycle, then a whole one.</summary>
    public TimeSpan Lag => TimeSpan.FromMicroseconds(Math.Min(HalfSecond, (2 * Second / SimulatedBoard.Board.CycleHz) + 1000));

    /// <summary>How long until the next strobe has been measured.</summary>
    public TimeSpan UntilNextPicture
    {
        get
        {
            double untilLast = Lag.TotalMicroseconds - _intoHalfSecond - _owed;
            return TimeSpan.FromMicroseconds(_hasStrobed && untilLast > 0 ? untilLast : Math.Max(0, untilLast + HalfSecond));
        }
    }

    /// <summary>Runs the ticks that fall in this much real time.</summary>
    public void Advance(TimeSpan elapsed)
    {
        _owed += elapsed.TotalMicroseconds;

        // After a suspension only the last second is worth driving. Skipping whole seconds keeps the strobe in step.
        if (_owed > 2 * Second)
        {
            double skipped = (Math.Floor(_owed / Second) - 1) * Second;
            _owed -= skipped;
            SetTime(TimeOfDay.TotalMicroseconds + (skipped % Day), _intoHalfSecond);
        }

        while (_owed > 0)
        {
            double tick = SimulatedBoard.Tick();
            _owed -= tick;
            for (; tick > 0; tick -= HalfSecond)
            {
                Count(Math.Min(tick, HalfSecond));
            }
        }
    }

    /// <summary>H or M picks a field, and steps it if it is picked already. Returns whether the key meant anything.</summary>
    public bool Press(char key)
    {
        int? picked = key switch { 'h' => 0, 'm' => 2, _ => null };
        if (_field is not null && (picked == _field || key is Keys.Up or Keys.Down))
        {
            Step(key == Keys.Down ? -1 : 1);
        }
        else if (picked is not null || (key == Keys.Enter && IsSetting))
        {
            _field = picked;
            Write();
        }
        else
        {
            return false;
        }

        // The answer to a key should be seen at once, not after the blank half of a flash.
        if (SimulatedBoard.Driver.IsStrobeSet)
        {
            SimulatedBoard.Driver.Strobe();
        }

        return true;
    }

    /// <summary>The first field that is long enough and has a colon; failing that, the first that is long enough.</summary>
    private static Field? ChooseFace(Glass glass) => glass.Fields
        .OrderByDescending(field => Math.Min(field.Digits.Count, DigitsOfTime))
        .ThenByDescending(field => field.Digits.Any(digit => glass.Digits[digit].Colon is not null))
        .FirstOrDefault();

    private bool ShowsEveryHour(TimeFormat format) =>
        Enumerable.Range(0, 24).All(hour => WriteTime(TimeSpan.FromHours(hour), format).IsExact);

    private WriteResult WriteTime(TimeSpan time, TimeFormat format) =>
        _face is null ? _next.WriteTime(time, format) : _next.Field(_face).WriteTime(time, format);

    // Setting the minutes starts the minute afresh and never carries into the hours.
    private void Step(int by)
    {
        if (_field == 0)
        {
            SetTime((TimeOfDay + TimeSpan.FromHours(by)).TotalMicroseconds, _intoHalfSecond);
        }
        else
        {
            SetTime(new TimeSpan(TimeOfDay.Hours, (TimeOfDay.Minutes + by + 60) % 60, 0).TotalMicroseconds, 0);
        }
    }

    private void SetTime(double microseconds, double intoHalfSecond)
    {
        _time.TimeOfDay = TimeSpan.FromMicroseconds((long)((microseconds + Day) % Day));
        _intoHalfSecond = 0;
        Count(intoHalfSecond);
        Write();
    }

    private void Count(double microseconds)
    {
        _intoHalfSecond += microseconds;
        if (_time.Tick(microseconds))
        {
            _intoHalfSecond = Math.Max(0, _intoHalfSecond - HalfSecond);
            _hasStrobed = true;
            Write();
            SimulatedBoard.Driver.Strobe();
        }
    }

    private void Write()
    {
        _next.Clear();
        int first = WriteTime(TimeOfDay, _format).FirstDigit;
        IEnumerable<int> row = _face?.Digits ?? Enumerable.Range(0, _next.Glass.Digits.Count);
        int[] digits = [.. row.SkipWhile(digit => digit != first)];
        Digit hours = _next.Glass.Digits[digits[1]];
        if ((hours.Colon ?? hours.Point) is { } mark)
        {
            _next.Flash(mark);
        }

        if (_field is { } field)
        {
            _next.FlashDigit(digits[field]);
            _next.FlashDigit(digits[field + 1]);
        }

        SimulatedBoard.Driver.CopyFrom(_next);
    }
}
