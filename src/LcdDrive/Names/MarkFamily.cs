namespace LcdDrive;

/// <summary>
/// Places the marks of one spelling, such as DP1 to DP3. Their numbers may name the digit on either side, or only count them.
/// A mark nearly always shares its line with a digit beside it, and that is the evidence.
/// </summary>
internal sealed class MarkFamily
{
    // On so few digits a lone colon is a clock's, wherever the maker found a crossing for it.
    private const int DigitsOfAClock = 4;

    // Beyond this, P1, P2 and so on are the maker's numbers for all the icons.
    private const int MostMarksForADigit = 3;

    // More answers than this would be no help.
    private const int MostPlacesOffered = 12;

    private readonly NameMeanings _names;
    private readonly MarkPlaces _places;
    private readonly NameSyntax _spelling;
    private readonly int[] _marks;
    private readonly bool _onLeft;
    private readonly ElementKind _kind;
    private readonly int[] _run;

    // Those that share a line with a digit.
    private readonly int[] _witnessed;
    private readonly NameReading _named;
    private readonly NameReading _otherSide;
    private readonly NameReading _counted;

    public MarkFamily(NameMeanings names, MarkPlaces places, NameSyntax spelling, int[] marks, bool onLeft)
    {
        _names = names;
        _places = places;
        _spelling = spelling;
        _marks = [.. marks.OrderBy(NumberOf)];
        _onLeft = onLeft && !spelling.IsSure;
        _kind = spelling.Part == NameSyntax.Colon ? ElementKind.Colon : ElementKind.Point;
        _run = places.Run(spelling.Prefix);
        _witnessed = [.. _marks.Where(i => places.DigitsOnLine(i).Length > 0)];
        _named = ByNumber(_onLeft);
        _otherSide = ByNumber(!_onLeft);
        _counted = _kind == ElementKind.Colon ? AsOnAClock() : ByLine(_onLeft || LinesSuggestLeft());

        Chosen = Choose();
        Doubt = Reason() is { } reason ? new DoubtPlan(Explain(reason), _marks, Readings()) : null;
    }

    public NameReading Chosen { get; }

    public DoubtPlan? Doubt { get; }

    private bool IsBare => NumberOf(_marks[0]) == NameSyntax.NoNumber;

    private string Noun => _kind == ElementKind.Colon ? "colon" : "point";

    // Makers also number their icons P1, P2 and so on.
    private bool MayBeIcons => _spelling is { Part: "P", LetterFirst: true };

    private bool AllOnOwnLines => _witnessed.Length > 0 && _witnessed.All(IsOnOwnLine);

    private bool AllOnLeftHandLines => _marks.All(_places.IsOnLeftHandLine);

    // COL1, COL2 may be the first and second colon, but 1COL is digit 1's.
    private bool MayCount =>
        _spelling.LetterFirst && NumberOf(_marks[0]) is 0 or 1
        && NumberOf(_marks[^1]) - NumberOf(_marks[0]) == _marks.Length - 1
        && !AllOnOwnLines;

    private NameReading Choose()
    {
        if (!_spelling.LetterFirst || _spelling.IsSure || _spelling.Part == "H" || (MayBeIcons && _places.HasPoints))
        {
            return _named;
        }

        if (MayBeIcons && _marks.Length > MostMarksForADigit * _run.Length)
        {
            return NameReading.Icons(_marks);
        }

        int misfits = Misfits(_named).Length;
        bool namesNoDigit = _marks.All(i => DigitOf(i) is null);
        if (_kind == ElementKind.Colon && (namesNoDigit || MayCount))
        {
            bool linesSaySo = misfits > 0 || (_marks.Length == 1 && _witnessed.Length == 1);
            bool fillsAClock = _witnessed.Length == 0 && _marks.Length > 1 && _run.Length == 2 * (_marks.Length + 1);
            return IsBare || linesSaySo || fillsAClock ? _counted : _named;
        }

        bool namesAClock = _kind == ElementKind.Colon && _run.Length <= DigitsOfAClock && _places.AreSame(_named, _counted);
        if (misfits > 0 && !_onLeft && !namesAClock && Misfits(_otherSide).Length == 0)
        {
            return _otherSide;
        }

        bool mostAreAway = misfits > 0 && 2 * _witnessed.Count(IsOnOwnLine) < _witnessed.Length;
        return mostAreAway && (MayCount || (namesNoDigit && !MayBeIcons)) ? _counted : _named;
    }

    /// <summary>Why the choice is in doubt, to follow a sentence that gives it; null if it is not.</summary>
    private string? Reason()
    {
        int[] icons = [.. _marks.Where(i => Chosen.Roles[i].Kind == ElementKind.Icon)];
        if (MayBeIcons && _places.HasPoints && icons.Length == _marks.Length)
        {
            return null;
        }

        if (IsBare)
        {
            return $"{_names.Quote(_marks)} names no digit.";
        }

        if (_spelling is { Part: "H", IsSure: false })
        {
            return "Stroke H is taken to be each digit's decimal point.";
        }

        if (!_places.AreSame(Chosen, _named))
        {
            string counted = $"The numbers seem to count the {Noun}s{(MayBeIcons ? " or icons" : "")}, and not to name digits.";
            return Chosen == _otherSide
                ? $"The lines that they share with digits suggest that, as the {NameOptions.PointsOnLeft} would."
                : counted;
        }

        if (icons.Length > 0)
        {
            return $"No digit that lacks a {Noun} has the number of {_names.Quote(icons)}.";
        }

        return _spelling.IsSure ? null : DoubtOfNumbers() ?? DoubtOfSide();
    }

    private string? DoubtOfNumbers()
    {
        if (Misfits(Chosen) is [_, ..] misfits)
        {
            return $"Yet no digit beside {_names.Quote(misfits)} is on the same line, so the number may mean something else.";
        }

        if (MayBeIcons)
        {
            return "Such names may also be icons, or only count the points.";
        }

        bool fillsEveryGap = _marks.Length >= _run.Length - 1;
        return MayCount && !fillsEveryGap && !_places.AreSame(_counted, _named) ? $"The numbers may only count the {Noun}s." : null;
    }

    // Marks may be named for the digit after them, unless one of them is on the line of the digit beyond.
    private string? DoubtOfSide()
    {
        if (_onLeft || _run.Length < 2 || Misfits(_otherSide).Length > 0)
        {
            return null;
        }

        if (_kind == ElementKind.Colon)
        {
            bool mayBeClock = _run.Length <= DigitsOfAClock || _witnessed.Length > 0;
            return mayBeClock && _places.AreSame(_otherSide, _counted) ? "A clock would have its colons one digit further left." : null;
        }

        if (_marks.All(i => DigitOf(i) is { } digit && _places.IsAtLeftFoot(i, digit)))
        {
            return "Each has its pin next to that of stroke E, on the left of its digit.";
        }

        int[] digits = [.. _marks.Select(DigitOf).OfType<int>()];
        bool afterLast = digits.Contains(_run[^1]);
        if (digits.Contains(_run[0]))
        {
            return afterLast && AllOnLeftHandLines ? "Each shares a line with the left side of its digit." : null;
        }

        bool startsAtSecond = digits.Length > 1 && digits.Contains(_run[0] + 1);
        return _spelling.LetterFirst || startsAtSecond || afterLast || AllOnLeftHandLines ? "The first digit has no point." : null;
    }

    private string Explain(string reason)
    {
        string places = Phrase.List(_marks.Select(i => $"'{_names.Cells[i].Name}' {Describe(Chosen.Roles[i])}"));
        string sure = PlainSpelling.Of(_names.Digits[_run[0]], _kind, Strokes.None, sure: true);
        bool mayBeLeft = !IsBare && !_onLeft && Chosen != _otherSide && Misfits(_otherSide).Length == 0;
        string option = mayBeLeft ? $" If each {Noun} stands to the left of its digit, use the {NameOptions.PointsOnLeft}." : "";
        return $"Taken as: {places}. {reason}{option} A name like {sure} puts a {Noun} to the right of that digit for certain.";
    }

    private string Describe(ElementRole role) =>
        role.Digit is { } digit ? $"the {Noun} {(role.OnLeft ? "left" : "right")} of digit {_names.Digits[digit]}" : "an icon";

    private NameReading[] Readings()
    {
        IEnumerable<NameReading> others = _marks.Length == 1
            ? _run.OrderBy(digit => Math.Abs(digit - (Chosen.Roles[_marks[0]].Digit ?? 0))).Take(MostPlacesOffered).OrderBy(digit => digit)
                .Select(digit => _places.Read($"Right of digit {_names.Digits[digit]}", _marks, _ => Mark(digit, false)))
            : [_named, _otherSide, _counted, ByLine(false), ByLine(true)];
        List<NameReading> readings = [Chosen with { Label = "As shown" }];
        foreach (NameReading reading in others.Prepend(NameReading.Icons(_marks)))
        {
            if (!readings.Exists(other => _places.AreSame(other, reading)))
            {
                readings.Add(reading);
            }
        }

        return [.. readings];
    }

    private int NumberOf(int mark) => _names.Syntax[mark].GetValueOrDefault().Number;

    private int? DigitOf(int mark) => _names.PositionOf(_names.Syntax[mark].GetValueOrDefault().Digit);

    private bool IsOnOwnLine(int mark) => DigitOf(mark) is { } digit && _places.DigitsOnLine(mark).Contains(digit);

    private ElementRole Mark(int? digit, bool onLeft) => digit is { } position ? ElementRole.Mark(_kind, position, onLeft) : default;

    private int[] Misfits(NameReading reading) => [.. _witnessed.Where(i => !_places.IsBeside(i, reading.Roles[i]))];

    private NameReading ByNumber(bool onLeft) =>
        _places.Read($"{(onLeft ? "Left" : "Right")} of the digit with the same number", _marks, i => Mark(DigitOf(i), onLeft));

    private NameReading ByLine(bool onLeft) =>
        _places.Read($"{(onLeft ? "Left" : "Right")} of the digit on the same line", _marks, i => _places.DigitsOnLine(i) switch
        {
            [] => default,
            var digits => Mark(onLeft ? digits[^1] : digits[0], onLeft),
        });

    // A point after the last digit is of less use than one before it.
    private bool LinesSuggestLeft()
    {
        int[] digits = [.. _witnessed.Select(i => _places.DigitsOnLine(i)[0])];
        int onFirst = digits.Count(digit => digit == _places.RunOf(digit)[0]);
        bool onLast = digits.Any(digit => digit == _places.RunOf(digit)[^1]);
        return (AllOnLeftHandLines && onFirst < digits.Length) || (onLast && onFirst == 0);
    }

    private NameReading AsOnAClock() => _places.Read("Between pairs of digits", _marks, i => Mark(DigitBeforeClockColon(i), false));

    private int? DigitBeforeClockColon(int mark)
    {
        int[] onLine = _places.DigitsOnLine(mark);
        int[] run = onLine.Length > 0 && _spelling.Prefix.Length == 0 ? _places.RunOf(onLine[0]) : _run;
        if (run.Length < 2)
        {
            return null;
        }

        // An odd digit goes before the colon: 1:23 and 123:45.
        int middle = run[run.Length == 3 ? 0 : (run.Length - 1) / 2];
        bool middleFits = run.Length <= DigitsOfAClock || onLine.Length == 0 || (IsBare && _places.IsBeside(mark, Mark(middle, false)));
        if (_marks.Length == 1 && middleFits)
        {
            return middle;
        }

        // Of the two places beside its digit, a colon takes the one that ends a pair.
        int pair = onLine.Length > 0 ? Math.Max(0, onLine[0] - run[0] - 1) / 2 : Array.IndexOf(_marks, mark);
        return run[Math.Min((2 * pair) + 1, run.Length - 2)];
    }
}
