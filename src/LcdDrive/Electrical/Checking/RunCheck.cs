namespace LcdDrive;

/// <summary>Judges what a <see cref="VirtualGlass"/> has been through, as a test of whatever drove it.</summary>
internal sealed class RunCheck(Board board, GlassReading reading, DriveWatch watch, SegmentDisplay? expected)
{
    // What is lit for under a tenth of a run of over two seconds is not flashing but stuck.
    private const double LeastFlashShare = 0.1, LongestFlashMicroseconds = 2e6;

    // A run that is this near to a whole number of cycles has no DC from the rest.
    private const double WholeCycleSlack = 0.01;

    /// <summary>Whether the glass was left without voltage for longer than dead time can account for.</summary>
    private bool WentDark => watch.LongestDark > Math.Max(1e6 / Findings.SlowestHz, 1e6 / board.CycleHz);

    public Report Run(GlassCircuit circuit)
    {
        Extremes[] elements = [.. board.Glass.Elements.Select(Voltages)];
        var measurement = new Measurement(CycleHz(), elements)
        {
            Open = circuit.OpenChannels(),
            Forbidden = circuit.Forbidden,
            Wiring = board.Wiring,
        };

        // With no drive there is no rate to find fault with.
        List<Finding> findings = [.. Findings.Of(measurement, board.Options).Where(f => watch.SawDrive || f.Kind != FindingKind.Flicker)];
        if ((watch.SawDrive ? WrongImage() : NothingDriven()) is { } image)
        {
            findings.Add(image);
        }

        return new Report(measurement, board, findings, [.. Remarks.OnRun(board), .. Notes(findings)]);
    }

    private static string[] Names(IEnumerable<Element> elements) => [.. elements.Select(element => element.Name)];

    /// <summary>The slowest cycle's rate, unless only the fastest is at fault.</summary>
    private double CycleHz()
    {
        if (!watch.SawDrive)
        {
            return 0;
        }

        double slowest = 1e6 / watch.LongestCycle, fastest = 1e6 / watch.ShortestCycle;
        return board.ChipsOwnHz ?? (slowest >= Findings.SlowestHz && fastest > Findings.FastestHz ? fastest : slowest);
    }

    private Extremes Voltages(Element element)
    {
        bool lit = expected is null ? reading.IsLit(element) : ShouldBeLit(element);
        double rms = lit && IsFlashing(element) ? RmsWhileLit(element) : reading.GetRms(element);
        return Extremes.Of(element, board.Glass, lit, rms, reading.GetDc(element));
    }

    /// <summary>Takes out of a flashing element's RMS the time for which it was rightly blank.</summary>
    private double RmsWhileLit(Element element)
    {
        double share = HistoryOf(element).LitShare, rms = reading.GetRms(element);
        double unlit = board.Scheme.UnlitRms * board.Options.SupplyVolts;
        return share == 0 ? rms : Math.Sqrt(Math.Max(0, (rms * rms) - ((1 - share) * unlit * unlit)) / share);
    }

    private bool IsFlashing(Element element) => expected?.IsFlashing(element) == true;

    // What flashes is rightly blank for as long as the strobe is set.
    private bool ShouldBeLit(Element element) =>
        expected!.IsLit(element) && !(IsFlashing(element) && expected.IsStrobeSet && HistoryOf(element).LitShare == 0);

    private LitHistory HistoryOf(Element element)
    {
        // In a table of the user's own, a common at a rail need not be selected.
        bool lit = reading.IsLit(element);
        return board.Scheme.Kind == SchemeKind.Custom ? new LitHistory(lit ? 1 : 0, lit, !lit) : watch.HistoryOf(element);
    }

    private bool IsWrong(Element element)
    {
        LitHistory told = HistoryOf(element);
        if (!ShouldBeLit(element))
        {
            return reading.IsLit(element) || !told.WasAlwaysBlank;
        }

        bool stuck = told.LitShare == 0 || (told.LitShare < LeastFlashShare && watch.Microseconds > LongestFlashMicroseconds);
        return IsFlashing(element) ? stuck : WentDark || !reading.IsLit(element) || !told.WasAlwaysLit;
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
            missing.Length > 0 && WentDark ? Invariant($"The glass had no voltage for {watch.LongestDark / 1000:0} ms on end.") : null,
            extra.Length > 0 ? $"Expected to be blank, but lit: {Phrase.Elements(extra)}." : null,
            board.Glass.Digits.Count > 0 ? $"Over the whole run the glass reads \"{reading.ReadText(expected)}\"." : null,
        ];
        return new Finding(FindingKind.WrongImage, string.Join(" ", sentences.OfType<string>()), [.. missing, .. extra]);
    }

    private Finding NothingDriven() => new(
        FindingKind.WrongImage,
        "Nothing was driven: no common was ever selected. Either no time has passed, or the pins were never set up, or the display is off.",
        Names(board.Glass.Elements.Where(element => expected?.IsLit(element) == true)));

    private IEnumerable<string> Notes(List<Finding> findings)
    {
        double cycles = watch.Microseconds / watch.LongestCycle;
        if (findings.Any(finding => finding.Kind == FindingKind.Dc) && Math.Abs(cycles - Math.Round(cycles)) > WholeCycleSlack)
        {
            yield return Invariant(
                $"The run is {cycles:0.##} cycles long. Part of a cycle has DC even on sound drive, so run whole cycles.");
        }

        string[] steady = Names(board.Glass.Elements.Where(e => IsFlashing(e) && HistoryOf(e).WasAlwaysLit));
        if (steady.Length > 0)
        {
            yield return $"No flashing was seen on {Phrase.Elements(steady)}. Check the two halves of a flash as two runs.";
        }
    }
}
