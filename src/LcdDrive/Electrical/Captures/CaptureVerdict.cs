namespace LcdDrive;

/// <summary>Turns a capture's voltages into named elements, findings and text.</summary>
internal sealed class CaptureVerdict
{
    private readonly Board? _board;
    private readonly BoardOptions _limits;
    private readonly Place[] _places;
    private readonly string[] _commons, _lines;

    public CaptureVerdict(Board? board, BoardOptions limits, int[] commons, string[] lines)
    {
        (_board, _limits, _commons, _lines) = (board, limits, [.. commons.Select(c => Invariant($"COM{c}"))], lines);
        BoardRules.CheckOptions(limits);
        Array.ForEach(commons, common => Guard.InRange(common, 0, (board?.Glass.CommonCount ?? Glass.MaxCommons) - 1, "A captured common", name: nameof(commons)));
        if (_commons.Concat(lines.Select(l => "Line " + l)).GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new ArgumentException($"{twice.Key} is captured twice.");
        }

        if (board is not null && lines.Except(board.Glass.Lines).FirstOrDefault() is { } stray)
        {
            throw new ArgumentException($"The board has no line '{stray}'. Its lines are {Phrase.List(board.Glass.Lines)}.", nameof(lines));
        }

        _places = board is null
            ? [.. commons.SelectMany((common, c) => lines.Select((line, l) => new Place(c, l, Invariant($"COM{common} x {line}"), common, line, null)))]
            : [.. board.Glass.Elements.Select(e => new Place(Array.IndexOf(commons, e.Common), Array.IndexOf(lines, board.Glass.Lines[e.Line]), e.Name, e.Common, board.Glass.Lines[e.Line], e))
                .Where(place => place is { Row: >= 0, Column: >= 0 })];
        if (_places.Length == 0)
        {
            throw new ArgumentException("No element lies where the captured commons and lines cross. At least one of each is needed.");
        }
    }

    public int Commons => _commons.Length;

    public int Lines => _lines.Length;

    public CaptureResult Of(CaptureOutcome outcome)
    {
        bool[] lit = [.. _places.Select(place => IsLit(place, outcome.Typical))];
        var changes = new ImageChanges(outcome, Lines, [.. _places.Select(place => (place.Row, place.Column))]);
        (double Volts, bool Changes)[] rms = [.. _places.Select(place => changes.Rms(place.Row, place.Column))];
        string[] changed = [.. _places.Where((_, i) => rms[i].Changes).Select(place => place.Name)];
        double[] dc = changes.Dc();
        bool[] idle = [.. outcome.Typical.IdleCommons().Zip(outcome.Last?.IdleCommons() ?? new bool[Commons], (early, late) => early || late)];
        Extremes[] elements = [.. _places.Select((place, i) => new Extremes(place.Name, place.Common, place.Line, lit[i] ? rms[i].Volts : null, lit[i] ? null : rms[i].Volts, dc[i]))];
        var measurement = new Measurement(outcome.CycleHz, elements)
        {
            Open = [.. _commons.Where((_, row) => idle[row])],
        };
        string?[] notes =
        [
            .. outcome.Notes,
            outcome.Typical.Swing == 1 && _limits.SupplyVolts != 1 ? "The levels are 0 and 1, and were taken as volts. If they are logic levels, save the capture as VCD, whose 1 is the supply." : null,
            changed.Length > 0 ? $"The image changes during the capture, so these have their RMS from an early cycle: {Phrase.List(changed)}." : null,
            _board is not null && _places.Length < _board.Glass.Elements.Count ? Invariant($"Only {_places.Length} of the glass's {_board.Glass.Elements.Count} elements were captured: those of {Phrase.List(_commons)} (the first common is COM0) on {(Lines == 1 ? "line" : "lines")} {Phrase.List(_lines)}.") : null,
        ];
        double samplingVolts = outcome.Typical.Swing * outcome.Step * outcome.CycleHz;
        Finding[] findings =
        [
            .. Findings.Of(measurement, _limits).Select(f => new Finding(f.Kind, $"{f.Message} {CaptureAdvice.For(f.Kind, measurement, _limits, samplingVolts)}".TrimEnd(), f.Elements)),
            .. Shorts(outcome.Typical, idle),
        ];
        var report = new Report(measurement, _limits, _board?.Glass.CommonCount ?? Commons, findings, notes.OfType<string>());
        return new CaptureResult(report, outcome.Cycles, _board is null ? null : Shown(_board.Glass, outcome.Typical));
    }

    // The capture's supply and dead time need not be the board's, so the voltages themselves say what is lit.
    private static bool IsLit(Place place, DrivePattern cycle) => cycle.IsLit(place.Row, place.Column);

    // Without a board it may be right: controllers repeat a common on their spare outputs.
    private IEnumerable<Finding> Shorts(DrivePattern cycle, bool[] idle) =>
        from row in Enumerable.Range(0, _board is null ? 0 : Commons)
        from other in Enumerable.Range(0, row).Where(other => !idle[row] && cycle.AreAlike(row, other)).Take(1)
        select new Finding(
            FindingKind.Ghosting,
            $"{_commons[other]} and {_commons[row]} carry the same voltage, so their elements light together. Look for a short, or two probes on one pin.",
            [.. _places.Where(place => place.Row == row || place.Row == other).Select(place => place.Name)]);

    private string Shown(Glass glass, DrivePattern cycle)
    {
        Dictionary<Element, bool> seen = [];
        foreach (Place place in _places)
        {
            seen[Guard.NotNull(place.Element)] = _limits.ThresholdVolts is { } threshold ? cycle.Rms(place.Row, place.Column) > threshold : IsLit(place, cycle);
        }

        return TextReadback.Read(glass, e => seen.TryGetValue(e, out bool lit) ? lit : null, default);
    }

    /// <summary>An element, and the captured common (row) and line (column) that it lies on.</summary>
    private sealed record Place(int Row, int Column, string Name, int Common, string Line, Element? Element);
}
