namespace LcdDrive.Tests.Captures;

/// <summary>What only shows when each cycle is judged, and what a capture must admit that it cannot tell.</summary>
public class CycleByCycleTests
{
    private const double Cycle = 0.012;

    private static readonly Board An1447 = Boards.An1447;
    private static readonly Signal Clock = Showing("12:34");
    private static readonly Signal Eights = Showing("8888");

    [Fact]
    public void Dc_is_found_beside_a_change_of_image_wherever_that_falls()
    {
        for (double start = 0.03; start < 1; start += 0.125)
        {
            Report report = Run(4.1, cycle => WithIdleOff((cycle + start < 2 ? Clock : Eights).At(Cycle * (cycle + start)), 0.2f)).Report;

            // COM2 idles for three quarters of the time.
            Assert.All(report.Elements, element => Assert.Equal(element.Common == 2 ? 0.15 : 0, element.Dc, 0.015));
        }
    }

    [Fact]
    public void An_image_that_changes_in_every_cycle_gives_no_dc_but_a_note()
    {
        Report report = Run(60.5, cycle => ((int)(cycle + 0.3) % 2 == 0 ? Clock : Eights).At(Cycle * (cycle + 0.3))).Report;
        Assert.Empty(report.Findings);
        Assert.Contains(report.Notes, note => note.Contains("No two cycles in a row are alike"));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(5, 6)]
    [InlineData(8, 12)]
    public void A_slow_stretch_is_flicker_wherever_it_falls(int firstSlow, int endOfSlow)
    {
        // The slow cycles take four times as long.
        double Drive(double cycle) => cycle - (0.75 * Math.Min(Math.Max(cycle - firstSlow, 0), 4 * (endOfSlow - firstSlow)));
        Report report = Run(12 + (3 * (endOfSlow - firstSlow)), cycle => Clock.At(Cycle * Drive(cycle))).Report;
        Assert.Equal("flicker", Assert.Single(report.Findings).Code);
        Assert.Equal(1 / Cycle / 4, report.CycleHz, 0.1);
    }

    [Fact]
    public void The_timeline_has_each_image_and_stand_by_with_its_time()
    {
        float[] At(double cycle) => cycle switch
        {
            < 5 => Clock.At(Cycle * cycle),
            < 11 => Eights.At(Cycle * cycle),
            < 20 => new float[12],
            _ => Clock.At(Cycle * cycle),
        };
        IReadOnlyList<TimelineEntry> timeline = Run(26, At).Timeline;
        Assert.Equal(["12:34", "8888", "    ", "12:34"], timeline.Select(entry => entry.Shown));
        Assert.All(timeline.Zip([0, 5, 11, 20], (entry, cycle) => entry.Seconds - (Cycle * cycle)), late => Assert.InRange(late, -1e-4, 1.01 * Cycle));
        Assert.Equal(28, timeline[1].Lit.Count);
    }

    [Fact]
    public void A_long_timeline_is_cut_off_with_a_note()
    {
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        for (int phase = 0; phase < 6 * 10_500; phase++)
        {
            float common = 3 * (1 - (phase % 2));
            analyzer.Add(phase * 0.01, [common, phase / 6 % 2 == 0 ? common : 3 - common]);
        }

        CaptureResult result = analyzer.Finish();
        Assert.Equal((10_000, true), (result.Timeline.Count, result.Report.Ok));
        Assert.Contains(result.Report.Notes, note => note.Contains("timeline is cut off"));
    }

    [Fact]
    public void Deep_and_noisy_captures_fit_the_memory()
    {
        var random = new Random(3);
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        float Noise() => 0.8f * (random.NextSingle() - 0.5f);
        for (int i = 0; i < 4_000_000; i++)
        {
            float common = 5 * (i / 500_000 % 2);
            analyzer.Add(i * 2e-8, [common + Noise(), 5 - common + Noise()]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Empty(report.Findings);
        Assert.Equal(50, report.CycleHz, 0.05);
        Assert.Equal(5, report.Elements[0].Rms, 0.02);
    }

    [Theory]
    [InlineData(1e-3, 9, 180, 0.278)]
    [InlineData(1e-4, 25, 100, 0.1)]
    [InlineData(1e-4, 26, 100, 0)]
    public void A_blink_on_an_odd_number_of_half_cycles_is_dc(double step, int halves, int allHalves, double volts)
    {
        // Static drive at 5 V and 50 Hz. An odd blink leaves 5 V for one half-cycle, in twice so many as it lasts.
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        int samplesInHalf = (int)Math.Round(0.01 / step);
        for (int i = 0; i < allHalves * samplesInHalf; i++)
        {
            int half = i / samplesInHalf;
            analyzer.Add(i * step, [5 * (half % 2), 5 * ((half + (half / halves)) % 2)]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Equal(volts, report.MaxAbsDc, 0.002);
        Assert.Equal(volts > 0 ? ["dc"] : [], report.Findings.Select(finding => finding.Code));
    }

    [Theory]
    [InlineData("")]
    [InlineData("8888")]
    public void What_is_shown_is_not_the_image_of_start_up(string first)
    {
        Signal start = Showing(first);
        Assert.Equal("12:34", Run(40, cycle => (cycle < 4 ? start : Clock).At(Cycle * cycle)).Shown);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(6, true)]
    public void Lines_that_switch_faster_than_a_common_without_bias_are_a_fault(int linePhases, bool isFault)
    {
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        for (int i = 0; i < 3000; i++)
        {
            analyzer.Add(i * 2e-5, [3 * (i / 300 % 2), 3 * (i * linePhases / 600 % 2)]);
        }

        Assert.Equal(isFault, analyzer.Finish().Report.Findings.Any(finding => finding.Message.Contains("two bias resistors")));
    }

    [Fact]
    public void A_common_that_swings_less_than_a_line_is_not_driven()
    {
        // Third bias, with a common that only idles.
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        for (int i = 0; i < 2000; i++)
        {
            analyzer.Add(i * 5e-5, i / 200 % 2 == 0 ? [1, 0] : [2, 3]);
        }

        Assert.Contains("drives COM0", Assert.Single(analyzer.Finish().Report.Findings).Message);
    }

    [Theory]
    [InlineData(false, "floating")]
    [InlineData(true, "short")]
    public void An_open_or_bridged_line_gets_no_advice_on_resistors(bool isBridged, string code)
    {
        float[] At(double cycle)
        {
            float[] volts = [.. Clock.At(Cycle * cycle)];
            volts[5] = isBridged ? (volts[4] + volts[5]) / 2 : volts.Take(4).Average() - 2.5f;
            volts[4] = isBridged ? volts[5] : volts[4];
            return volts;
        }

        Finding finding = Assert.Single(Run(5, At).Report.Findings);
        Assert.Equal(code, finding.Code);
        Assert.DoesNotContain("resistor", finding.Message);
    }

    private static Signal Showing(string text) => new(Boards.An1447, Make.Content(Boards.An1447, text), [0, 1, 2, 3]);

    private static float[] WithIdleOff(float[] volts, float error) =>
        [.. volts.Select((level, channel) => channel == 2 && level == 2.5f ? level + error : level)];

    private static CaptureResult Run(double cycles, Func<double, float[]> voltsAtCycle)
    {
        var analyzer = new CaptureAnalyzer(An1447, [0, 1, 2, 3], An1447.Glass.Lines);
        for (int i = 0; i < 800 * cycles; i++)
        {
            double cycle = (i + 0.5) / 800;
            analyzer.Add(Cycle * cycle, voltsAtCycle(cycle));
        }

        return analyzer.Finish();
    }
}
