namespace LcdDrive;

/// <summary>Turns a capture's voltages into named elements, findings and text.</summary>
internal sealed class CaptureVerdict
{
    private readonly Board? _board;
    private readonly BoardOptions _limits;
    private readonly Place[] _places;

    public CaptureVerdict(Board? board, BoardOptions limits, int[] commons, string[] lines)
    {
        (_board, _limits, Commons, Lines) = (board, limits, commons.Length, lines.Length);
        BoardRules.CheckOptions(limits);
        Array.ForEach(commons, common => Guard.InRange(common, 0, (board?.Glass.CommonCount ?? Glass.MaxCommons) - 1, "A captured common", name: nameof(commons)));
        if (commons.Select(c => Invariant($"COM{c}")).Concat(lines.Select(l => "Line " + l)).GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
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

    public int Commons { get; }

    public int Lines { get; }

    public CaptureResult Of(CycleWindow.Outcome outcome)
    {
        bool[] lit = [.. _places.Select(place => IsLit(place, outcome.First))];
        bool[] changes = [.. _places.Select(place => Changes(place, outcome))];
        var measurement = new Measurement(outcome.CycleHz, [.. _places.Select((place, i) =>
        {
            // A mean over both states would pass for ghosting or faintness.
            double rms = changes[i] ? outcome.First.Rms(place.Row, place.Column) : outcome.Rms[(place.Row * Lines) + place.Column];
            return new Extremes(place.Name, place.Common, place.Line, lit[i] ? rms : null, lit[i] ? null : rms, outcome.Dc[(place.Row * Lines) + place.Column]);
        })]);
        string?[] notes =
        [
            outcome.Note,
            changes.Contains(true) ? $"The image changes during the capture, so these have their RMS from the first cycle: {Phrase.List(_places.Where((_, i) => changes[i]).Select(place => place.Name))}." : null,
            _board is not null && _places.Length < _board.Glass.Elements.Count ? Invariant($"Only {_places.Length} of the glass's {_board.Glass.Elements.Count} elements were captured.") : null,
        ];
        Finding[] findings = [.. Findings.Of(measurement, _limits).Select(f => new Finding(f.Kind, $"{f.Message} {Advice(f.Kind, measurement)}".TrimEnd(), f.Elements))];
        var report = new Report(measurement, _limits, _board?.Glass.CommonCount ?? Commons, findings, notes.OfType<string>());
        return new CaptureResult(report, outcome.Cycles, _board is null ? null : Shown(_board.Glass, outcome.First));
    }

    // The capture's supply and dead time need not be the board's, so the voltages themselves say what is lit.
    private static bool IsLit(Place place, DrivePattern cycle) => cycle.IsLit(place.Row, place.Column);

    // What flashes may end as it began, but then its mean is unlike either end. That of a sagging supply lies between them.
    private bool Changes(Place place, CycleWindow.Outcome outcome)
    {
        if (outcome.Last is not { } last)
        {
            return false;
        }

        double Square(DrivePattern cycle) => Math.Pow(cycle.Rms(place.Row, place.Column), 2);
        (double start, double end, double mean) = (Square(outcome.First), Square(last), Math.Pow(outcome.Rms[(place.Row * Lines) + place.Column], 2));
        return IsLit(place, last) != IsLit(place, outcome.First) || Math.Max(mean - Math.Max(start, end), Math.Min(start, end) - mean) > 0.15 * last.LitStep;
    }

    private string Shown(Glass glass, DrivePattern cycle)
    {
        Dictionary<Element, bool> seen = [];
        foreach (Place place in _places)
        {
            seen[Guard.NotNull(place.Element)] = _limits.ThresholdVolts is { } threshold ? cycle.Rms(place.Row, place.Column) > threshold : IsLit(place, cycle);
        }

        return TextReadback.Read(glass, e => seen.TryGetValue(e, out bool lit) ? lit : null, default);
    }

    private string Advice(FindingKind kind, Measurement m)
    {
        double? most = _limits.ThresholdVolts / m.MaxOff, least = Findings.Needed(_limits) / m.MinOn;
        static double Percent(double? ratio, bool up) => Lever.Round(100 * ratio.GetValueOrDefault(), up);
        FormattableString advice = kind switch
        {
            FindingKind.Dc => $"The imbalance must fall to {Percent(_limits.DcLimitMillivolts / 1000 / m.MaxDc, up: false)} % of this. If a common's elements share it, match that common's bias resistors and turn its pull-up off; otherwise make opposite phases equally long. Rule out the probes' own offset first.",
            FindingKind.Ghosting or FindingKind.Faint when least > most || (kind == FindingKind.Ghosting && most is null) => $"No supply cures it: the ratio of lit to unlit is too low. If the commons settle slowly, use smaller bias resistors.",
            FindingKind.Ghosting => $"To cure it, lower the supply to {Percent(most, up: false)} % of this; or add a dead time of {Lever.Round(1 - Math.Pow(most.GetValueOrDefault(), 2), up: true)} of the cycle.",
            FindingKind.Faint => $"To cure it, raise the supply to {Percent(least, up: true)} % of this.",
            FindingKind.Flicker => $"To cure it, shorten the cycle to {Percent(m.CycleHz / Findings.SlowestHz, up: false)} % of this.",
            FindingKind.TooFast => $"To cure it, lengthen the cycle to {Percent(m.CycleHz / Findings.FastestHz, up: true)} % of this.",
            _ => $"",
        };
        return Invariant(advice);
    }

    /// <summary>An element, and the captured common (row) and line (column) that it lies on.</summary>
    private sealed record Place(int Row, int Column, string Name, int Common, string Line, Element? Element);
}
