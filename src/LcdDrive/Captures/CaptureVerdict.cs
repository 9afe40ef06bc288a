namespace LcdDrive;

/// <summary>Adds to the judge's verdict on a capture what only its waveforms tell: the causes, the cures and the text.</summary>
internal sealed class CaptureVerdict(CaptureLayout layout, CaptureSetup setup, DriveLog log, DriveSummary summary)
{
    private RunVerdict Verdict => summary.Verdict;

    /// <param name="fileNotes">What the reader of a file had to assume.</param>
    public CaptureResult ToResult(IEnumerable<string> fileNotes)
    {
        var wiring = new WiringFindings(layout, log.Defects.Diagnoses);
        Finding[] findings = Verdict.OrOutOfStep([.. VoltageFindings(wiring), .. wiring.Findings()]);
        bool[] shown = summary.Images[0].Lit;
        (Measurement figures, string[] onRun) = Verdict.ForReport(findings.Length == 0, i => shown[i]);
        string[] notes =
        [
            .. fileNotes,
            .. onRun,
            .. new CaptureNotes(layout, setup, log, summary).All(findings),
            .. wiring.Notes(),
            .. findings.Length == 0 ? new BlindSpots(layout, setup, log.Shape, summary).Notes() : [],
        ];
        int commons = layout.Board?.Glass.CommonCount ?? layout.Commons.Length;
        var report = new Report(figures, layout.Limits, commons, findings, notes);
        TimelineEntry[] timeline = [.. summary.Images.Select(image => Describe(image.Seconds, image.Lit))];
        return new CaptureResult(report, CyclesSpanned(), MeasuredSupply(), Read(shown), timeline);
    }

    // The parts before the first cut and after the last may add up to one more.
    private long CyclesSpanned() => Verdict.Cycles + Math.Min(1, (long)(Verdict.Gaps.EndSeconds / Verdict.LongestCycleSeconds));

    private double? MeasuredSupply() =>
        Guard.NotNull(log.Calibration).IsAnalogue(log.Shape.Levels.Reference) ? log.Shape.Supply.Swing : null;

    // An open or shorted channel gives its elements any voltage, and advice on those voltages would mislead.
    private IEnumerable<Finding> VoltageFindings(WiringFindings wiring)
    {
        Extremes[] judged = [.. Verdict.Worst.Select((figures, i) => wiring.Discount(layout.Elements[i], figures))];
        var measurement = new Measurement(Verdict.Rates.WorstHz, judged);
        var advice = new CaptureAdvice(layout, setup, log, Verdict, measurement);
        return Verdict.FindingsOf(measurement)
            .Select(finding => new Finding(finding.Kind, $"{finding.Message} {advice.For(finding.Kind)}".TrimEnd(), finding.Elements));
    }

    // Where the threshold is known, a person sees what is above it, whether that is meant or not.
    private string? Read(bool[] meant)
    {
        bool Shows(Extremes figures, int i) =>
            layout.Limits.ThresholdVolts is { } threshold && (meant[i] ? figures.On : figures.Off) is { } rms ? rms > threshold : meant[i];
        return layout.Read([.. Verdict.Worst.Select(Shows)]);
    }

    private TimelineEntry Describe(double seconds, bool[] lit) =>
        new(seconds, layout.Read(lit), [.. layout.Elements.Where((_, i) => lit[i]).Select(element => element.Name)]);
}
