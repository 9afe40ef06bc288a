using System.Text;

namespace LcdDrive.Formats.Tests.Captures;

internal enum Outcome
{
    Right,

    /// <summary>A fault did not get its finding.</summary>
    Miss,

    /// <summary>Sound drive got a finding, or no verdict.</summary>
    FalseAlarm,

    /// <summary>The verdict is right, but a figure or the timeline is not.</summary>
    Misread,
}

/// <summary>Analyses one random bench, and holds the result against its truth.</summary>
internal sealed class BenchTrial
{
    private const double RateShare = 0.03;
    private const double RmsShare = 0.03;
    private const double DcVolts = 0.04;

    private static readonly string[] Doubts = ["cannot tell", "perhaps", "uncertain", "would look like"];

    private readonly BenchCase _case;
    private readonly BenchSignal _signal;
    private readonly string _remark;

    public BenchTrial(BenchCase bench)
    {
        _case = bench;
        _signal = new BenchSignal(bench);
        IEnumerable<string> commons = bench.CapturedCommons.Select(common => $"COM{common}");
        IEnumerable<string> lines = Enumerable.Range(0, bench.Lines).Select(line => $"S{line}");
        Outcome wrong = bench.Code is null ? Outcome.FalseAlarm : Outcome.Miss;
        try
        {
            CaptureResult result = Analyze(bench, _signal.ToCsv(commons.Concat(lines)));
            bool isRight = bench.Code is null ? result.Report.Ok : result.Report.Findings.Any(finding => finding.Code == bench.Code);
            string? misreading = isRight ? WrongFigure(result.Report) ?? WrongTimeline(result.Timeline) : null;
            Outcome = !isRight ? wrong : misreading is null ? Outcome.Right : Outcome.Misread;
            HasDoubt = bench.Code is null && result.Report.Notes.Any(note => Doubts.Any(note.Contains));
            HasSecondCause = bench is { Code: "dc", Mishap: not Mishap.StuckLine }
                && result.Report.Findings.Any(finding => finding.Code is "short" or "floating");
            _remark = misreading ?? string.Join(" | ", result.Report.Findings);
        }
        catch (InputFileException refusal)
        {
            Outcome = wrong;
            _remark = refusal.Message;
        }
    }

    public Outcome Outcome { get; }

    /// <summary>Whether sound drive has a note that doubts its verdict.</summary>
    public bool HasDoubt { get; }

    /// <summary>Whether DC is blamed on the wiring too. A line that is stuck low may well be open.</summary>
    public bool HasSecondCause { get; }

    private double Hertz => _case.Mishap is Mishap.SlowsDown or Mishap.StartsSlowly ? _case.SlowHertz : _case.Hertz;

    /// <summary>Whether the fault leaves every level and phase of the textbook's waveform as it is.</summary>
    private bool KeepsShape => _case.Code is null or "flicker" or "too-fast" or "faint" or "ghosting";

    public static CaptureResult Analyze(BenchCase bench, string csv)
    {
        var limits = new BoardOptions
        {
            BiasOhms = bench.BiasOhms,
            SaturationVolts = bench.Mishap == Mishap.Faint ? 1.15 * bench.LitRms : null,
            ThresholdVolts = bench.Mishap == Mishap.Ghosting ? 0.8 * bench.UnlitRms : null,
        };
        var options = new CaptureOptions { Limits = limits, ProbeOhms = bench.BiasOhms is null ? null : BenchCase.ProbeOhms };
        return CaptureFile.Analyze(new MemoryStream(Encoding.UTF8.GetBytes(csv)), "bench.csv", options);
    }

    public override string ToString() => $"{_case}: {_remark}";

    private string? WrongFigure(Report report)
    {
        if (_case.Mishap != Mishap.LongPhase && Math.Abs((report.CycleHz / Hertz) - 1) > RateShare)
        {
            return $"{report.CycleHz} Hz, not {Hertz}";
        }

        // Rounded edges and settling take a little off the textbook's figure.
        double rmsError = Math.Abs((report.MinOnRms / _case.LitRms) - 1 ?? 0);
        if (KeepsShape && _case.SettlingPhases == 0 && rmsError > RmsShare + _case.EdgePhases)
        {
            return $"{report.MinOnRms} V lit, not {_case.LitRms}";
        }

        bool isDcKnown = _case is { Mishap: Mishap.IdleLevelOff, SettlingPhases: 0 };
        return isDcKnown && Math.Abs(report.MaxAbsDc - Math.Abs(_case.DcVolts)) > DcVolts
            ? $"{report.MaxAbsDc} V of DC, not {_case.DcVolts}"
            : null;
    }

    private string? WrongTimeline(IReadOnlyList<TimelineEntry> timeline)
    {
        List<(double Seconds, string Lit)> expected = ExpectedTimeline();
        bool Matches(int i) =>
            expected[i].Lit == string.Join(", ", timeline[i].Lit)
                && (i == 0 || Math.Abs(timeline[i].Seconds - expected[i].Seconds) < 1.1 / Hertz);
        bool isRight = expected.Count == timeline.Count && Enumerable.Range(0, expected.Count).All(Matches);
        return isRight || !(KeepsShape || _case.Mishap == Mishap.IdleLevelOff)
            ? null
            : $"images at {Times(timeline.Select(entry => entry.Seconds))}, not {Times(expected.Select(entry => entry.Seconds))}";

        static string Times(IEnumerable<double> seconds) => string.Join(' ', seconds.Select(time => $"{time:0.0000}"));
    }

    private List<(double Seconds, string Lit)> ExpectedTimeline()
    {
        List<(double Seconds, string Lit)> entries = [];
        foreach ((int cycle, bool[,] image) in _case.Images)
        {
            string lit = string.Join(", ", from common in _case.CapturedCommons
                                           from line in Enumerable.Range(0, _case.Lines)
                                           where image[common, line]
                                           select $"COM{common} x S{line}");
            if (entries.Count == 0 || entries[^1].Lit != lit)
            {
                entries.Add((_signal.CycleStarts[cycle], lit));
            }
        }

        return entries;
    }
}
