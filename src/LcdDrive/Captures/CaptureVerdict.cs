namespace LcdDrive;

/// <summary>Turns what was logged of a capture into figures, findings and text.</summary>
internal sealed class CaptureVerdict
{
    // A supply that sags by a tenth over a capture ends about this share from its mean.
    private const double MostDrift = 0.06;

    private readonly CaptureLayout _layout;
    private readonly CaptureSetup _setup;
    private readonly DriveLog _log;
    private readonly DriveSummary _summary;

    // Each element in both its states, at its worst.
    private readonly Extremes[] _both;

    public CaptureVerdict(CaptureLayout layout, CaptureSetup setup, DriveLog log, DriveSummary summary)
    {
        _layout = layout;
        _setup = setup;
        _log = log;
        _summary = summary;
        _both = [.. layout.Elements.Select(Measure)];
    }

    /// <param name="fileNotes">What the reader of a file had to assume.</param>
    public CaptureResult ToResult(IEnumerable<string> fileNotes)
    {
        var wiring = new WiringFindings(_layout, _log.Diagnoses);
        Finding[] named = [.. VoltageFindings(wiring), .. wiring.Findings()];
        Finding[] findings = named.Length > 0 ? named : [.. OutOfStep()];
        Measurement worst = Reported(_both), mean = Reported([.. _both.Select(AsMean)]);
        bool onlyDrifts = findings.Length == 0 && IsDrift(worst.MinOn, mean.MinOn) && IsDrift(worst.MaxOff, mean.MaxOff);
        Measurement measurement = onlyDrifts ? mean : worst;
        string[] notes =
        [
            .. fileNotes,
            .. DriftNotes(worst, measurement),
            .. new CaptureNotes(_layout, _setup, _log, _summary).All(findings),
            .. wiring.Notes(),
            .. findings.Length == 0 ? new BlindSpots(_layout, _setup, _log.Shape, _summary).Notes() : [],
        ];
        int commons = _layout.Board?.Glass.CommonCount ?? _layout.Commons.Length;
        var report = new Report(measurement, _layout.Limits, commons, findings, notes);
        TimelineEntry[] timeline = [.. _summary.Images.Select(image => Describe(image.Seconds, image.Lit))];
        return new CaptureResult(report, CyclesSpanned(), MeasuredSupply(), Shown(), timeline);
    }

    private static bool IsDrift(double? worst, double? mean) => !(Math.Abs((worst - mean) ?? 0) > MostDrift * mean);

    private static IEnumerable<string> DriftNotes(Measurement worst, Measurement reported)
    {
        if (SafeRounding.Down(worst.MinOn, 2) is { } on && on < SafeRounding.Down(reported.MinOn, 2))
        {
            yield return Invariant($"The lit figure is a mean. It drifts as low as {on:0.00} V RMS, and the verdict allows for that.");
        }

        if (SafeRounding.Up(worst.MaxOff, 2) is { } off && off > SafeRounding.Up(reported.MaxOff, 2))
        {
            yield return Invariant($"The unlit figure is a mean. It drifts as high as {off:0.00} V RMS, and the verdict allows for that.");
        }
    }

    // A report lists the elements that have one state, and takes its least and most from all.
    private Measurement Reported(Extremes[] both) =>
        new(_summary.Rates.WorstHz, [.. both.Select(InFirstState), .. both.Where(figures => figures is { On: not null, Off: not null })]);

    private Extremes AsMean(Extremes worst, int index) =>
        worst with { On = _summary.Elements[index].MeanOn, Off = _summary.Elements[index].MeanOff };

    // The parts before the first cut and after the last may add up to one more.
    private long CyclesSpanned() => _log.Cycles + Math.Min(1, (long)(_summary.Gaps.EndSeconds / _log.LongestCycleSeconds));

    private double? MeasuredSupply() =>
        Guard.NotNull(_log.Calibration).IsAnalogue(_log.Shape.Levels.Reference) ? _log.Shape.Supply.Swing : null;

    private Extremes Measure(CapturedElement element, int index)
    {
        ElementLog log = _summary.Elements[index];
        return new Extremes(
            element.Name,
            _layout.Commons[element.Row],
            _layout.Lines[element.Column],
            log.On(),
            log.Off(),
            log.Dc(WholeDc(log.All, element.Crossing)));
    }

    /// <summary>The mean over every cycle and the gaps that count. Each unbroken stretch may start and end in mid-image.</summary>
    private Estimate WholeDc(Tally cycles, int crossing)
    {
        GapLog gaps = _summary.Gaps;
        double seconds = cycles.Seconds + gaps.CountedSeconds;
        double ends = _log.Shape.Supply.Swing * _log.LongestCycleSeconds * (1 + gaps.StandBys) / seconds;
        return new Estimate((cycles.VoltSeconds + gaps.VoltSeconds[crossing]) / seconds, ends + _log.SamplingVolts);
    }

    private Extremes InFirstState(Extremes both, int index)
    {
        bool isLit = both.Off is null || (both.On is not null && _summary.Images[0].Lit[index]);
        return isLit ? both with { Off = null } : both with { On = null };
    }

    // An open or shorted channel gives its elements any voltage, and advice on those voltages would mislead.
    private IEnumerable<Finding> VoltageFindings(WiringFindings wiring)
    {
        Extremes[] judged = [.. _both.Select((figures, i) => wiring.Discount(_layout.Elements[i], figures))];
        var measurement = new Measurement(_summary.Rates.WorstHz, judged);
        var advice = new CaptureAdvice(_layout, _setup, _log, _summary.Gaps, measurement);
        Finding[] found = Findings.Of(measurement, _layout.Limits);
        if (_summary.Gaps.StuckAtEndSeconds > 0 && !found.Any(finding => finding.Kind == FindingKind.Dc))
        {
            found = [new Finding(FindingKind.Dc, "A voltage stands on the glass when the capture ends.", []), .. found];
        }

        return found.Select(
            finding => new Finding(finding.Kind, $"{finding.Message} {advice.For(finding.Kind)}".TrimEnd(), finding.Elements));
    }

    // Drive that could not be judged must not pass on the strength of the cycles before it.
    private IEnumerable<Finding> OutOfStep()
    {
        if (_summary.Gaps.LosesStep)
        {
            double milliseconds = 1000 * _summary.Gaps.UnsteadySeconds;
            string message = Invariant($"For {milliseconds:0.#} ms the glass is driven, but its commons are out of step. ")
                + "Look for a loose or bridged common, or an uneven tick. If the supply was switched off then, end the capture sooner.";
            yield return new Finding(FindingKind.Floating, message, []);
        }
    }

    // Where the threshold is known, a person sees what is above it, whether that is meant or not.
    private string? Shown()
    {
        bool[] meant = _summary.Images[0].Lit;
        bool Shows(Extremes figures, int i) =>
            _layout.Limits.ThresholdVolts is { } threshold && (meant[i] ? figures.On : figures.Off) is { } rms ? rms > threshold : meant[i];
        return _layout.Read([.. _both.Select(Shows)]);
    }

    private TimelineEntry Describe(double seconds, bool[] lit) =>
        new(seconds, _layout.Read(lit), [.. _layout.Elements.Where((_, i) => lit[i]).Select(element => element.Name)]);
}
