namespace LcdDrive.Tests.Captures;

public class AnalyzerTests
{
    [Seeded(MaxTest = 150)]
    public void Any_sampling_of_any_scheme_gives_the_closed_form(int seed, long salt)
    {
        var random = new Random((seed * 7919) + (int)salt);
        var waveform = (Waveform)random.Next(3);
        int n = random.Next(2, 7);
        Scheme scheme = new[] { Scheme.Static, Scheme.HalfBias(n, waveform), Scheme.ThirdBias(n, waveform), Scheme.ChargePump(1 + random.Next(2), waveform) }[random.Next(4)];
        scheme = scheme.WithDeadTime(random.Next(3) == 0 ? 0.5 * random.NextDouble() : 0);
        Board board = Make.Ideal(Make.Grid(scheme.CommonCount, 3), scheme, new BoardOptions { SupplyVolts = random.Next(3, 6), PhaseMicroseconds = random.Next(500, 1300) });
        var content = new SegmentDisplay(board.Glass);
        HashSet<Element> lit = RandomBoard.Scribble(random, content);
        int[] commons = random.Next(3) == 0 ? [random.Next(scheme.CommonCount)] : [.. Enumerable.Range(0, scheme.CommonCount)];
        var analyzer = new CaptureAnalyzer(board, commons, board.Glass.Lines);
        var signal = new Signal(board, content, commons);
        double offset = random.Next(2) * 0.1, start = random.NextDouble(), cycles = random.Next(2) == 0 ? 2.1 + random.NextDouble() : random.Next(3, 14) + random.NextDouble();
        double step = 1 / board.CycleHz / random.Next(2000, 9000), unevenness = random.Next(2);
        for (double time = 0; time < cycles / board.CycleHz; time += step * (1 + (unevenness * (random.NextDouble() - 0.5))))
        {
            analyzer.Add(time - 0.02, [.. signal.At(time + start).Select((volts, channel) => (float)(volts + (channel < commons.Length ? offset : 0) + (0.02 * (random.NextDouble() - 0.5))))]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Equal(board.CycleHz, report.CycleHz, board.CycleHz / 1000);
        Assert.All(report.Elements, e =>
        {
            bool wanted = lit.Contains(board.Glass[e.Name]);
            Assert.Equal(wanted, e.Lit);
            Assert.Equal(offset, e.Dc, 0.015);
            Assert.Equal(double.Hypot(offset, board.Options.SupplyVolts * (wanted ? scheme.LitRms : scheme.UnlitRms)), e.Rms, 0.015);
        });
        Assert.Equal(offset == 0, report.Ok);
    }

    [Theory]
    [InlineData(24.3719, 400.5, 0.0, 0.01)]
    [InlineData(800, 30.4, 0.02, 0.005)]
    [InlineData(300_000, 2.6, 0.0, 0.001)]
    public void Coarse_drifting_and_fine_captures_show_no_false_dc(double samplesInCycle, double cycles, double drift, double mostDc)
    {
        CaptureResult result = Run(cycles, samplesInCycle, time => time * (1 + (drift * time / (cycles * 0.012))));
        Assert.Equal("12:34", result.Shown);
        Assert.InRange(result.Report.MaxAbsDc, 0, mostDc);
        Assert.DoesNotContain(result.Report.Notes, note => note.Contains("image changes"));
        Assert.Equal(1000 / 12.0 * (1 + drift), result.Report.CycleHz, 0.3);
    }

    [Theory]
    [InlineData("8881", 60)]
    [InlineData("8881", 190)]
    [InlineData("  7 ", 190)]
    [InlineData("12:34", 300)]
    [InlineData("-0-0", 300)]
    [InlineData("8881", 500)]
    [InlineData("-1-1", 500)]
    [InlineData("2323", 500)]
    public void Commons_that_are_kicked_and_settle_slowly_still_read_right(string text, double tauMicroseconds)
    {
        Board board = Boards.An1447;
        var signal = new Signal(board, Make.Content(board, text), [0, 1, 2, 3]);
        var analyzer = new CaptureAnalyzer(board, [0, 1, 2, 3], board.Glass.Lines);
        float[] volts = new float[12];
        for (int step = 0; step < 9000; step++)
        {
            // Euler's method: a floating common follows its lines' mean and leaks back to the middle.
            float[] ideal = signal.At((step + 0.5) * 5e-6);
            float kick = ideal[4..].Average() - volts[4..].Average();
            volts = [.. ideal.Select((level, i) => i < 4 && level == 2.5f ? volts[i] + kick + (float)((2.5 - volts[i]) * 5 / tauMicroseconds) : level)];
            if (step > 1000)
            {
                analyzer.Add(step * 5e-6, volts);
            }
        }

        CaptureResult result = analyzer.Finish();
        Assert.Equal(text, result.Shown);
        Assert.Equal(1000 / 12.0, result.Report.CycleHz, 0.05);
        Assert.InRange(result.Report.MaxAbsDc, 0, 0.003);
    }

    [Theory]
    [InlineData(3.5)]
    [InlineData(40.5)]
    public void Silence_before_and_stand_by_after_are_left_out(double active)
    {
        CaptureResult result = Run(active + 60, 800, time => time < 0.36 || time > 0.36 + (active * 0.012) ? null : time);
        Assert.InRange(result.Report.MaxAbsDc, 0, 0.003);
        Assert.Equal(5 * Math.Sqrt(7) / 4, result.Report.MinOnRms!.Value, 0.005);
        Assert.Contains(result.Report.Notes, note => note.Contains("stand-by"));
    }

    [Theory]
    [InlineData("12:34", "1234", 80)]
    [InlineData("12:34", "1234", 120)]
    [InlineData("1234", "12:34", 120)]
    [InlineData("1234", "12:34", 290)]
    [InlineData("12:59", "13:00", 50)]
    public void What_flashes_or_changes_is_neither_faint_nor_ghosting(string first, string second, int cycles)
    {
        Board board = Boards.An1447.With(o => o with { ThresholdVolts = 2.25, SaturationVolts = 3.2 });
        Signal[] signals = [.. new[] { first, second }.Select(text => new Signal(board, Make.Content(board, text), [0, 1, 2, 3]))];
        var analyzer = new CaptureAnalyzer(board, [0, 1, 2, 3], board.Glass.Lines);
        for (double cycle = 0.3; cycle < cycles; cycle += 1 / 301.7)
        {
            analyzer.Add(cycle * 0.012, signals[(int)cycle / 42 % 2].At(cycle * 0.012));
        }

        CaptureResult result = analyzer.Finish();
        Assert.Equal(first, result.Shown);
        Assert.Empty(result.Report.Findings);
        Assert.All(result.Report.Elements, e => Assert.Equal(5 * Math.Sqrt(e.Lit ? 7 : 3) / 4, e.Rms, 0.03));
        Assert.Contains(result.Report.Notes, note => note.Contains(second == "13:00" ? "image changes" : "these: COL2."));
    }

    [Fact]
    public void A_sagging_supply_is_not_taken_for_a_change_of_image()
    {
        Board board = Boards.An1447;
        var signal = new Signal(board, Make.Content(board, "12:34"), [0, 1, 2, 3]);
        var analyzer = new CaptureAnalyzer(board, [0, 1, 2, 3], board.Glass.Lines);
        for (double cycle = 0.3; cycle < 100; cycle += 1 / 301.7)
        {
            analyzer.Add(cycle * 0.012, [.. signal.At(cycle * 0.012).Select(volts => (float)(volts * (1 - (cycle / 1000))))]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Equal(0.95 * 5 * Math.Sqrt(7) / 4, report.MinOnRms!.Value, 0.01);
        Assert.DoesNotContain(report.Notes, note => note.Contains("image changes"));

        // At its end the supply is at 90 %, which gives 2.98 V.
        Assert.Contains(report.Notes, note => note.Contains("drifts as low as 2.98 V"));
    }

    [Fact]
    public void A_sag_that_passes_a_limit_is_a_finding_though_its_mean_does_not()
    {
        Board board = Boards.An1447.With(o => o with { SaturationVolts = 3.05 });
        var signal = new Signal(board, Make.Content(board, "12:34"), [0, 1, 2, 3]);
        var analyzer = new CaptureAnalyzer(board, [0, 1, 2, 3], board.Glass.Lines);
        for (double cycle = 0.3; cycle < 100; cycle += 1 / 301.7)
        {
            analyzer.Add(cycle * 0.012, [.. signal.At(cycle * 0.012).Select(volts => (float)(volts * (1 - (cycle / 1000))))]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Equal("faint", Assert.Single(report.Findings).Code);
        Assert.InRange(report.MinOnRms!.Value / (5 * Math.Sqrt(7) / 4), 0.9, 0.92);
    }

    [Fact]
    public void Dead_time_that_starts_midway_gives_the_lower_voltage_and_not_the_mean()
    {
        Board board = Boards.An1447, dimmed = board.With(new Dictionary<Setting, double> { [Setting.DeadTime] = 1 / 3.0 });
        Signal before = new(board, Make.Content(board, "12:34"), [0, 1, 2, 3]), after = new(dimmed, Make.Content(board, "12:34"), [0, 1, 2, 3]);
        var analyzer = new CaptureAnalyzer(board, [0, 1, 2, 3], board.Glass.Lines);
        for (double seconds = 0.004; seconds < 1.2; seconds += 0.012 / 301.7)
        {
            analyzer.Add(seconds, [.. seconds < 0.6 ? before.At(seconds) : after.At(seconds - 0.6)]);
        }

        Report report = analyzer.Finish().Report;
        Assert.Empty(report.Findings);
        Assert.Equal(Math.Sqrt(2 / 3.0) * 5 * Math.Sqrt(7) / 4, report.MinOnRms!.Value, 0.02);
    }

    [Fact]
    public void A_tick_that_stops_is_dc()
    {
        CaptureResult result = Run(40, 800, time => Math.Min(time, 0.2405));
        Assert.Equal(5 * (0.48 - 0.2405) / 0.48, result.Report.MaxAbsDc, 0.05);
        Assert.Contains(result.Report.Notes, note => note.Contains("drive stops"));
    }

    [Fact]
    public void A_flat_or_short_capture_is_refused()
    {
        Assert.Contains("No common moves", Assert.Throws<InvalidOperationException>(() => Run(5, 800, _ => 0.0005)).Message);
        Assert.All([0.3, 0.6, 0.9, 1.1], cycles => Assert.Contains("too short", Assert.Throws<InvalidOperationException>(() => Run(cycles, 800, time => time)).Message));
    }

    [Fact]
    public void Bad_samples_are_refused()
    {
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        analyzer.Add(1, [0, 0]);
        Assert.Contains("backwards", Assert.Throws<ArgumentException>(() => analyzer.Add(0.5, [0, 0])).Message);
        Assert.Contains("NaN", Assert.ThrowsAny<ArgumentException>(() => analyzer.Add(2, [0, float.NaN])).Message);
        Assert.Contains("needs 2", Assert.Throws<ArgumentException>(() => analyzer.Add(2, [0])).Message);
        Assert.Contains("'S9'", Assert.Throws<ArgumentException>(() => new CaptureAnalyzer(Boards.An1447, [0], ["S9"])).Message);
    }

    [Fact]
    public void Sums_keep_their_accuracy_and_memory_stays_flat_over_a_hundred_million_samples()
    {
        var analyzer = new CaptureAnalyzer([0], ["S0"]);
        float[] high = [3.301f, 0], low = [0.001f, 3.3f];
        long allocated = 0;
        for (int i = 0; i < 100_000_000; i++)
        {
            allocated = i == 1_000_000 ? GC.GetAllocatedBytesForCurrentThread() : allocated;
            analyzer.Add(i * 1e-6, i / 10_000 % 2 == 0 ? high : low);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 100_000);
        Report report = analyzer.Finish().Report;
        Assert.Equal(0.001, report.Elements[0].Dc, 1e-6);
        Assert.Equal(3.3, report.Elements[0].Rms, 1e-5);
        Assert.Equal(50, report.CycleHz, 1e-4);
    }

    /// <summary>Board an1447 showing 12:34, at a warped time; null is 0 V everywhere.</summary>
    private static CaptureResult Run(double cycles, double samplesInCycle, Func<double, double?> warp)
    {
        Board board = Boards.An1447;
        var signal = new Signal(board, Make.Content(board, "12:34"), [0, 1, 2, 3]);
        var analyzer = new CaptureAnalyzer(board, [0, 1, 2, 3], board.Glass.Lines);
        float[] nothing = new float[12];
        for (int i = 0; i < cycles * samplesInCycle; i++)
        {
            double time = (i + 0.37) * 0.012 / samplesInCycle;
            analyzer.Add(time, warp(time) is { } warped ? signal.At(warped) : nothing);
        }

        return analyzer.Finish();
    }
}
