namespace LcdDrive.Tests.Captures;

/// <summary>Captures in which the cycle, or its start, is easy to mistake.</summary>
public class AwkwardCaptureTests
{
    private static readonly Board An1447 = Boards.An1447;
    private static readonly Signal Healthy = new(An1447, Make.Content(An1447, "12:34"), [0, 1, 2, 3]);

    [Seeded(MaxTest = 150)]
    public void Rounded_edges_and_like_slots_do_not_shorten_the_cycle(int seed, long salt)
    {
        var random = new Random((seed * 7919) + (int)salt);
        int n = random.GetItems([2, 3, 4, 4, 8, 16], 1)[0];
        var waveform = (Waveform)random.Next(2);
        Scheme scheme = random.Next(3) == 0 ? Scheme.HalfBias(n, waveform) : Scheme.ThirdBias(n, waveform);
        Board board = Make.Ideal(Make.Grid(n, 2), scheme, new BoardOptions { SupplyVolts = 3.3, PhaseMicroseconds = 8000.0 / n });
        var content = new SegmentDisplay(board.Glass);
        HashSet<Element> lit = RandomBoard.Scribble(random, content);
        int[] commons = random.Next(2) == 0 ? [random.Next(n)] : [.. Enumerable.Range(0, Math.Min(n, 4))];
        var signal = new Signal(board, content, commons);
        var analyzer = new CaptureAnalyzer(board, commons, board.Glass.Lines);
        double phase = 0.008 / n, step = phase / random.Next(40, 900), start = random.NextDouble(), end = 0.016 * (2.1 + (2 * random.NextDouble()));
        double follow = 1 - Math.Exp(-step / (phase * 0.08 * random.NextDouble())), noise = 0.04 * random.Next(2);
        float[] volts = signal.At(start);
        for (double time = 0; time < end; time += step)
        {
            volts = [.. signal.At(start + time).Zip(volts, (wanted, now) => (float)(now + (follow * (wanted - now))))];
            analyzer.Add(time, [.. volts.Select(v => (float)(v + (noise * (random.NextDouble() - 0.5))))]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Equal(62.5, report.CycleHz, 0.1);
        Assert.InRange(report.MaxAbsDc, 0, 0.02);
        Assert.DoesNotContain(report.Findings, finding => finding.Kind != FindingKind.Ghosting || n < 8);
        Assert.All(report.Elements, e => Assert.Equal(lit.Contains(board.Glass[e.Name]), e.Lit));
    }

    [Theory]
    [InlineData(4, 0, 0, 0.6)]
    [InlineData(4, 0, 0, 0.9)]
    [InlineData(4, 0, 0.2, 0.9)]
    [InlineData(4, 1, 0, 0.9)]
    [InlineData(8, 1, 0, 0.7)]
    public void Like_slots_do_not_make_part_of_a_cycle_pass_for_several(int n, int common, double from, double to)
    {
        Board board = Make.Ideal(Make.Grid(n, 1), Scheme.ThirdBias(n, Waveform.A), new BoardOptions { PhaseMicroseconds = 8000.0 / n });
        var signal = new Signal(board, new SegmentDisplay(board.Glass), [common]);
        var analyzer = new CaptureAnalyzer(board, [common], ["0"]);
        for (double time = 0.016 * from; time < 0.016 * to; time += 1.03e-5)
        {
            analyzer.Add(time, signal.At(time));
        }

        Assert.Contains("too short", Assert.Throws<InvalidOperationException>(analyzer.Finish).Message);
    }

    [Fact]
    public void A_voltage_that_stands_before_the_drive_starts_is_dc()
    {
        Report report = Run(0.2 + 0.054, time => Healthy.At(Math.Max(0.0005, time - 0.2))).Report;
        Assert.Equal(5 * 0.2015 / (0.2015 + 0.048), report.MaxAbsDc, 0.01);
        Assert.Equal(5 * Math.Sqrt(7) / 4, report.MinOnRms!.Value, 0.01);
        Assert.Contains(report.Notes, note => note.Contains("before the drive starts"));
    }

    // Off until the first time, all pins floating until the second, all low until the third.
    [Theory]
    [InlineData(0, 0.001, 0.0025)]
    [InlineData(0, 0.01, 0.5)]
    [InlineData(0.01, 0.3, 0.3015)]
    [InlineData(0.01, 0.3, 0.3)]
    public void Power_up_and_the_pins_set_up_are_left_out(double on, double setUp, double firstTick)
    {
        CaptureResult result = Run(firstTick + 0.04, time => time >= firstTick ? Healthy.At(time - firstTick) : [.. Enumerable.Repeat(time >= on && time < setUp ? 2.5f : 0, 12)]);
        Assert.Equal(("12:34", 3), (result.Shown, result.Cycles));
        Assert.InRange(result.Report.MaxAbsDc, 0, 0.005);
        Assert.Equal(5 * Math.Sqrt(7) / 4, result.Report.MinOnRms!.Value, 0.01);
    }

    [Fact]
    public void Stand_by_in_the_middle_does_no_harm()
    {
        CaptureResult result = Run(0.3, time => time < 0.048 ? Healthy.At(time) : time < 0.252 ? new float[12] : Healthy.At(time - 0.252));
        Assert.Equal(("12:34", true), (result.Shown, result.Report.Ok));
        Assert.Equal(5 * Math.Sqrt(7) / 4, result.Report.MinOnRms!.Value, 0.02);
    }

    [Theory]
    [InlineData(false, "floating", "COM2")]
    [InlineData(true, "ghosting", "COM0 and COM2")]
    public void A_dead_or_shorted_common_is_a_finding(bool shorted, string code, string names)
    {
        Report report = Run(0.04, time => [.. Healthy.At(time).Select((volts, channel) => channel != 2 ? volts : shorted ? Healthy.At(time)[0] : 2.5f)]).Report;
        Finding finding = Assert.Single(report.Findings);
        Assert.Equal(code, finding.Code);
        Assert.Contains(names, finding.Message);
    }

    [Theory]
    [InlineData("8888", 0)]
    [InlineData("", 0)]
    [InlineData("12:34", 0.1)]
    public void A_common_that_only_follows_the_lines_is_floating(string text, double from)
    {
        var signal = new Signal(An1447, Make.Content(An1447, text), [0, 1, 2, 3]);
        Report report = Run(0.2, time => [.. signal.At(time).Select((volts, channel) => channel == 1 && time > from ? signal.At(time)[4..].Average() : volts)], 4e-5).Report;
        Assert.Contains(report.Findings, finding => finding.Code == "floating" && finding.Message.Contains("drives COM1,"));
    }

    [Theory]
    [InlineData("1234", 0.1, 5, 0)]
    [InlineData("8888", 0.4, 3, 0)]
    [InlineData("8888", 0.7, 1, 0)]
    [InlineData("8888", 0.4, 3, 0.2f)]
    public void A_change_of_image_between_cycles_adds_no_dc(string next, double start, int change, float offset)
    {
        var after = new Signal(An1447, Make.Content(An1447, next), [0, 1, 2, 3]);
        float[] At(double time) => [.. (time < 0.012 * change ? Healthy : after).At(time).Select((volts, channel) => channel == 2 ? volts + offset : volts)];
        CaptureResult result = Run(0.09, time => At(time + (0.012 * start)));
        Assert.Equal(change > 1 ? "12:34" : next, result.Shown);
        Assert.All(result.Report.Elements, e => Assert.Equal(e.Common == 2 ? offset : 0, e.Dc, 0.01));
    }

    [Theory]
    [InlineData("noisy stand-by")]
    [InlineData("rising supply")]
    [InlineData("early pause")]
    [InlineData("hum")]
    public void Healthy_drive_passes_in_spite_of(string trouble)
    {
        var random = new Random(5);
        CaptureResult result = Run(0.3, time => trouble switch
        {
            "noisy stand-by" => [.. (time is > 0.03 and < 0.15 ? Healthy.At(time - 0.03) : new float[12]).Select(volts => volts + (0.3f * (random.NextSingle() - 0.5f)))],
            "rising supply" => [.. Healthy.At(time).Select(volts => volts * (float)Math.Min(1, time / 0.02))],
            "early pause" => time is > 0.036 and < 0.048 ? new float[12] : Healthy.At(time),
            _ => [.. Healthy.At(time).Select(volts => volts + (float)(0.5 * Math.Sin(100 * Math.PI * time)))],
        });
        Assert.Equal(("12:34", true), (result.Shown, result.Report.Ok));
        Assert.Equal(1000 / 12.0, result.Report.CycleHz, 0.1);

        // The rise itself lowers the RMS of the whole capture by 2.2 %.
        Assert.Equal(5 * Math.Sqrt(7) / 4, result.Report.MinOnRms!.Value, trouble == "rising supply" ? 0.075 : 0.02);
    }

    [Theory]
    [InlineData(50, 0.01)]
    [InlineData(50, 0.53)]
    [InlineData(12, 0.2)]
    public void Two_cycles_of_static_drive_are_enough_wherever_they_start(double hertz, double start)
    {
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        for (int i = 0; i <= 2000; i++)
        {
            analyzer.Add(i / 1000.0 / hertz, (start + ((i + 0.5) / 1000)) % 1 < 0.5 ? [5, 0] : [0, 5]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Equal(hertz, report.CycleHz, 0.01);
        Assert.InRange(report.MaxAbsDc, 0, 0.001);
    }

    [Theory]
    [InlineData(4.1e-4, 0, true)]
    [InlineData(1e-5, 0.2, false)]
    public void Dc_that_the_sampling_could_explain_says_so(double step, float offset, bool doubted)
    {
        Report report = Run(0.03, time => [.. Healthy.At(time).Select((volts, channel) => channel == 0 ? volts + offset : volts)], step).Report;
        Assert.Equal(doubted ? "unproven" : "dc", Assert.Single(report.Findings).Code);
        Assert.Equal(doubted, report.Findings[0].Message.Contains("Samples this far apart"));
    }

    private static CaptureResult Run(double seconds, Func<double, float[]> volts, double step = 1e-5)
    {
        var analyzer = new CaptureAnalyzer(An1447, [0, 1, 2, 3], An1447.Glass.Lines);
        for (double time = step / 2; time < seconds; time += step)
        {
            analyzer.Add(time, volts(time));
        }

        return analyzer.Finish();
    }
}
