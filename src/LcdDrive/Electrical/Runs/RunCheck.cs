namespace LcdDrive;

/// <summary>Adds to the judge's verdict what only a <see cref="VirtualGlass"/> knows: its pins, and the image expected.</summary>
/// <param name="board">The board.</param>
/// <param name="reading">The voltages over the whole run.</param>
/// <param name="run">The run.</param>
/// <param name="expected">What the glass should have shown; null if anything will do.</param>
internal sealed class RunCheck(Board board, GlassReading reading, RecordedRun run, SegmentDisplay? expected)
{
    // What is blank for over two seconds on end, or lit for under a tenth of a longer run, is not flashing but stuck.
    private const double LongestFlashSeconds = 2, LeastFlashShare = 0.1;

    // The first cycle may have begun before the image was set. A run of this many is long enough to be judged without it.
    private const int LongRunCycles = 10;

    /// <summary>The longest that dead time can leave the glass without its image.</summary>
    private double LongestRestSeconds => Math.Max(1 / Findings.SlowestHz, 1 / board.CycleHz);

    private bool WentDark => run.DarkSeconds > LongestRestSeconds;

    private bool StartsLate => run.StartSeconds > LongestRestSeconds;

    private long ExcusedStretches => run.Verdict.Cycles >= LongRunCycles ? 1 : 0;

    public Report Run(GlassCircuit circuit, TurnWatch turns)
    {
        RunVerdict verdict = run.Verdict;
        Measurement measurement = verdict.Measurement with
        {
            Open = circuit.OpenChannels(turns.Missed),
            Forbidden = circuit.Forbidden,
            Wiring = board.Wiring,
        };

        // With no drive there is no rate to find fault with.
        Finding[] ofDrive = [.. Findings.Of(measurement, board.Options).Where(finding => turns.SawDrive || !finding.Kind.IsRate())];
        Finding? ofImage = turns.SawDrive ? WrongImage() : NothingDriven();
        Finding[] findings = verdict.OrBadEnd(ofImage is null ? ofDrive : [.. ofDrive, ofImage]);

        (Measurement figures, string[] notes) = verdict.ForReport(findings.Length == 0, i => IsListedLit(board.Glass.Elements[i]));
        figures = turns.SawDrive ? figures : figures with { CycleHz = 0 };
        return new Report(figures, board, findings, [.. Remarks.OnRun(board), .. notes, .. Notes(findings)]);
    }

    private static string[] Names(IEnumerable<Element> elements) => [.. elements.Select(element => element.Name)];

    private LitHistory HistoryOf(Element element) => run.Histories[element.Crossing];

    private bool IsListedLit(Element element) => expected?.IsLit(element) ?? reading.IsLit(element);

    private bool IsFlashing(Element element) => expected?.IsFlashing(element) == true;

    private bool WasAlwaysLit(Element element) => HistoryOf(element).LastNotLit <= ExcusedStretches;

    // What flashes is rightly blank for as long as the strobe is set, if the glass is driven meanwhile.
    private bool ShouldBeLit(Element element)
    {
        bool isBlankHalf = expected!.IsStrobeSet && HistoryOf(element).LitSeconds == 0 && run.DarkSeconds <= LongestFlashSeconds;
        return expected.IsLit(element) && !(IsFlashing(element) && isBlankHalf);
    }

    private bool IsWrong(Element element)
    {
        Extremes worst = run.Verdict.Worst[element.Index];
        if (!ShouldBeLit(element))
        {
            return worst.Off > reading.VisibleVolts || HistoryOf(element).LastNotBlank > ExcusedStretches;
        }

        bool wasBlank = IsFlashing(element) ? IsStuckBlank(HistoryOf(element)) : WentDark || StartsLate || !WasAlwaysLit(element);
        return wasBlank || worst.On <= reading.VisibleVolts;
    }

    private bool IsStuckBlank(LitHistory history)
    {
        bool isSeldomLit = run.Seconds > LongestFlashSeconds && history.LitSeconds < LeastFlashShare * run.Seconds;
        double longestBlank = Math.Max(run.DarkSeconds, history.LongestBlank(run.Seconds));
        return history.LitSeconds == 0 || isSeldomLit || longestBlank > LongestFlashSeconds;
    }

    private Finding? WrongImage()
    {
        Element[] wrong = expected is null ? [] : [.. board.Glass.Elements.Where(IsWrong)];
        if (wrong.Length == 0)
        {
            return null;
        }

        string[] missing = Names(wrong.Where(ShouldBeLit)), extra = Names(wrong.Where(e => !ShouldBeLit(e)));
        string?[] sentences =
        [
            missing.Length > 0 ? $"Expected to be lit, but not lit throughout: {Phrase.Elements(missing)}." : null,
            missing.Length > 0 && WentDark ? Invariant($"The glass had no voltage for {1000 * run.DarkSeconds:0} ms on end.") : null,
            extra.Length > 0 ? $"Expected to be blank, but lit: {Phrase.Elements(extra)}." : null,
            board.Glass.Digits.Count > 0 ? $"Over the whole run the glass reads \"{reading.ReadText(expected)}\"." : null,
        ];
        return new Finding(FindingKind.WrongImage, string.Join(" ", sentences.OfType<string>()), [.. missing, .. extra]);
    }

    private Finding NothingDriven() => new(
        FindingKind.WrongImage,
        "Nothing was driven: no common was ever selected. Either no time has passed, or the pins were never set up, or the display is off.",
        Names(board.Glass.Elements.Where(element => expected?.IsLit(element) == true)));

    private IEnumerable<string> Notes(Finding[] findings)
    {
        if (findings.Any(finding => finding.Kind == FindingKind.Dc) && (!run.IsWhole || run.Verdict.Cycles == 1))
        {
            yield return "The run holds less than two whole cycles. Part of a cycle has DC even on sound drive, so run it for longer.";
        }

        string[] steady = Names(board.Glass.Elements.Where(e => IsFlashing(e) && WasAlwaysLit(e)));
        if (steady.Length > 0)
        {
            yield return $"No flashing was seen on {Phrase.Elements(steady)}. Check the two halves of a flash as two runs.";
        }
    }
}
