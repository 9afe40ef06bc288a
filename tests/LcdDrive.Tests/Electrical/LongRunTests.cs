namespace LcdDrive.Tests.Electrical;

/// <summary>Faults that a mean over the whole of a <see cref="VirtualGlass"/>'s run would hide.</summary>
public class LongRunTests
{
    private const double Minute = 60e6;

    // The first line is lit on the first common.
    private static readonly uint[] OneLit = [1, 0, 0, 0];

    [Fact]
    public void Dc_that_changes_its_sign_does_not_cancel()
    {
        // At 50 Hz, three quarters of each cycle at 5 V and one at -5 V; and then the other way round.
        Func<int, Firmware.Step, Firmware.Step> Longer(int which) => (phase, step) => step with { Microseconds = phase == which ? 15_000 : 5000 };
        Report report = Check(new Firmware(1).Run(3000, OneLit, 0, Longer(0)).Run(3000, OneLit, 0, Longer(1)));
        Assert.Equal("dc", Assert.Single(report.Findings).Code);
        Assert.Equal(2.5, report.MaxAbsDc, 1e-6);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 100)]
    [InlineData(4, 100)]
    public void A_minute_at_each_polarity_is_dc(int commons, int soundCycles)
    {
        Firmware firmware = new Firmware(commons).Run(soundCycles, OneLit, 2000);
        firmware.Then(firmware.Phase(0, OneLit, Minute)).Then(firmware.Phase(commons, OneLit, Minute)).Run(soundCycles, OneLit, 2000);
        Report report = Check(firmware);
        Assert.Contains(report.Findings, finding => finding.Code == "dc");
        Assert.Equal(5, report.MaxAbsDc, 0.01);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5000)]
    public void A_second_of_dc_after_a_sound_minute_has_its_full_size(int cyclesAfter)
    {
        // The first phase takes 2 ms of a cycle of 12.5, and its opposite 1.5.
        Firmware firmware = new Firmware(4).Run(5000, OneLit, 1500)
            .Run(80, OneLit, 1500, (phase, step) => phase == 0 ? step with { Microseconds = 2000 } : step)
            .Run(cyclesAfter, OneLit, 1500);
        Report report = Check(firmware);
        Assert.Equal("dc", Assert.Single(report.Findings).Code);
        Assert.Equal(5 * 0.5 / 12.5, report.MaxAbsDc, 1e-6);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(1000, "dc")]
    public void A_tick_that_is_late_in_every_fourth_cycle_adds_up_but_one_that_is_late_once_does_not(int times, string? code)
    {
        Firmware firmware = new Firmware(4).Run(5000, OneLit, 1500);
        for (int i = 0; i < times; i++)
        {
            firmware.Run(3, OneLit, 1500).Run(1, OneLit, 1500, (phase, step) => phase == 0 ? step with { Microseconds = 2500 } : step);
        }

        Report report = Check(firmware.Run(20_000, OneLit, 1500));
        Assert.Equal(code, report.Findings.SingleOrDefault()?.Code);
        Assert.Equal(code is null ? 0.005 : 5 / 49.0, report.MaxAbsDc, 0.005);
    }

    [Theory]
    [InlineData(1, 60_000, "flicker")]
    [InlineData(3, 60_000, "flicker")]
    [InlineData(6, 4000, null)]
    [InlineData(6, 8000, "faint")]
    [InlineData(3, 20_000, "faint")]
    [InlineData(125, 500_000, null)]
    public void Drive_that_comes_in_bursts_is_dim_or_flickers_unless_it_flashes(int cycles, double pause, string? code)
    {
        // Lit elements get 3.31 V while the drive runs at 250 Hz, and 3.06 V if it does so for 24 ms in 28.
        var firmware = new Firmware(4);
        for (int burst = 0; burst < 20; burst++)
        {
            firmware.Run(cycles, OneLit, 500).StandBy(pause);
        }

        Report report = Check(firmware, new BoardOptions { PhaseMicroseconds = 500, SaturationVolts = code == "flicker" ? null : 3 });
        Assert.Equal(code, report.Findings.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(700)]
    [InlineData(1400)]
    public void A_run_may_begin_and_end_within_a_phase(double first)
    {
        Firmware firmware = new Firmware(4).Run(3, OneLit, 1500);
        firmware.Steps[0] = firmware.Steps[0] with { Microseconds = first };
        Report report = Check(firmware.Then(firmware.Phase(0, OneLit, 900)), new BoardOptions { PhaseMicroseconds = 1500 });
        Assert.True(report is { Ok: true, MaxAbsDc: 0 }, report.ToString());
    }

    [Theory]
    [InlineData(200, 3)]
    [InlineData(0, 200)]
    public void Commons_that_float_while_the_lines_run_fail_at_either_end(int before, int after)
    {
        static Firmware.Step Floating(int phase, Firmware.Step step) => step with { Outputs = 0, Commons = 0 };
        Report report = Check(new Firmware(4).Run(before, OneLit, 1500, Floating).Run(800, OneLit, 1500).Run(after, OneLit, 1500, Floating));
        Assert.Equal("floating", Assert.Single(report.Findings).Code);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Dc_in_every_second_cycle_is_not_taken_for_jitter(bool changesImage)
    {
        // 5 V for 0.55 ms in 24.55.
        Firmware firmware = new Firmware(1).Run(changesImage ? 0 : 5000, OneLit, 6000);
        for (int pair = 0; pair < 800; pair++)
        {
            firmware.Run(1, OneLit, 6000, (phase, step) => phase == 0 ? step with { Microseconds = 6550 } : step);
            firmware.Run(1, changesImage ? [2] : OneLit, 6000);
        }

        Report report = Check(firmware);
        Assert.Equal("dc", Assert.Single(report.Findings).Code);
        Assert.Equal(5 * 0.55 / 24.55, report.MaxAbsDc, 0.002);
    }

    [Fact]
    public void An_edge_that_is_late_once_is_no_dc()
    {
        Firmware firmware = new Firmware(1).Run(800, OneLit, 6000).Run(1, OneLit, 0, (phase, step) => step with { Microseconds = phase == 0 ? 8500 : 3500 });
        Assert.Equal("OK", Check(firmware.Run(2, OneLit, 6000)).ToString());
    }

    [Fact]
    public void Images_that_change_at_any_moment_leave_no_dc()
    {
        var random = new Random(4);
        var firmware = new Firmware(1);
        uint[] image = [0];
        for (int phase = 0; phase < 3000; phase++)
        {
            double before = phase % 25 == 0 ? 10_000 * random.NextDouble() : 10_000;
            firmware.Then(firmware.Phase(phase % 2, image, before));
            image = phase % 25 == 0 ? [(uint)random.Next(8)] : image;
            firmware.Then(firmware.Phase(phase % 2, image, 10_000 - before));
        }

        Assert.Equal("OK", Check(firmware).ToString());
    }

    [Theory]
    [InlineData("12", 0.01, 0, false)]
    [InlineData("", 1, 0.0004, true)]
    public void On_static_glass_a_brief_voltage_lights_nothing(string text, double drivenShare, double writeShare, bool ok)
    {
        var rig = new Rig(Boards.Direct);
        rig.Display.Write(text);
        RunFor(rig, 10);
        for (int phase = 0; phase < 200; phase++)
        {
            foreach (RegisterWrite write in rig.Driver.NextPhase())
            {
                rig.Glass.Apply(write);
                rig.Glass.Hold(10_000 * writeShare);
            }

            rig.Glass.Hold(10_000 * drivenShare);
            rig.Glass.Apply(rig.Driver.StandByWrites);
            rig.Glass.Hold(10_000 * (1 - drivenShare));
        }

        Assert.Equal(ok ? [] : ["wrong-image"], rig.Glass.Check(rig.Display).Findings.Select(finding => finding.Code));
    }

    [Fact]
    public void A_custom_table_may_run_a_little_slower_than_its_board()
    {
        var rig = new Rig(new Board(Boards.An1447.Glass, Scheme.Custom(Scheme.HalfBias(4).Phases), Boards.An1447.Wiring));
        rig.Display.Write("1234");
        for (int phase = 0; phase < 40; phase++)
        {
            rig.Glass.Apply(rig.Driver.NextPhase());
            rig.Glass.Hold(1.01 * rig.Driver.PhaseMicroseconds);
        }

        Assert.Equal("OK", rig.Glass.Check(rig.Display).ToString());
    }

    [Fact]
    public void Checking_does_not_disturb_the_run()
    {
        var rig = new Rig(Boards.An1447);
        rig.Display.Write("1234");
        for (int tick = 1; tick <= 200; tick++)
        {
            rig.Tick();
            Report report = rig.Glass.Check(rig.Display);
            Assert.True(tick < 8 || report is { Ok: true, MaxAbsDc: 0 }, $"After {tick} ticks: {report}");
        }
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    [InlineData(30, false)]
    public void A_custom_table_must_show_the_image_in_every_cycle(int wrongCycles, bool ok)
    {
        SchemePhase High(int length) => new(0, [Level.High], Level.Low, Level.High, length);
        SchemePhase Low(int length) => new(0, [Level.Low], Level.High, Level.Low, length);
        Scheme[] schemes =
        [
            Scheme.Custom([High(1), Low(2), High(1)]),
            Scheme.Custom([High(1), Low(1), new(null, [Level.High], Level.Low, Level.Low), new(null, [Level.Low], Level.High, Level.High)]),
        ];
        Board[] boards =
        [
            .. schemes.Select(scheme => new Board(Boards.Direct.Glass, scheme, Boards.Direct.Wiring)),
            new Board(Boards.An1447.Glass, Scheme.Custom(Scheme.HalfBias(4).Phases), Boards.An1447.Wiring),
        ];
        Assert.All(boards, board =>
        {
            var rig = new Rig(board);
            rig.Display.Write("12");
            rig.Cycle();
            Assert.Empty(rig.Glass.Check(rig.Display).Findings);
            for (int cycle = 0; cycle < 100; cycle++)
            {
                rig.Display.Write(cycle >= 50 && cycle < 50 + wrongCycles ? "88" : "12");
                rig.Glass.RunCycle(rig.Driver);
            }

            Assert.Equal(ok ? [] : ["wrong-image"], rig.Glass.Check(rig.Display).Findings.Select(finding => finding.Code));
        });
    }

    [Theory]
    [InlineData("an1447", true, 0.5, true)]
    [InlineData("an1447", true, 3, false)]
    [InlineData("an1447", true, 60, false)]
    [InlineData("an1447", false, 3, false)]
    [InlineData("direct", true, 60, false)]
    [InlineData("direct", false, 60, false)]
    public void What_flashes_may_not_stay_dark(string board, bool inStandBy, double darkSeconds, bool ok)
    {
        var rig = new Rig(Boards.Get(board));
        rig.Display.Write("12");
        rig.Display.FlashDigit(0);
        rig.Display.FlashDigit(1);
        for (int half = 0; half < 121; half++)
        {
            RunFor(rig, 0.5);
            rig.Display.Strobe();
        }

        if (inStandBy)
        {
            rig.Glass.Apply(rig.Driver.StandByWrites);
            rig.Glass.Hold(1e6 * darkSeconds);
        }
        else
        {
            RunFor(rig, darkSeconds);
        }

        Assert.Equal(ok ? [] : ["wrong-image"], rig.Glass.Check(rig.Display).Findings.Select(finding => finding.Code));
    }

    [Fact]
    public void A_saturation_alone_limits_what_is_unlit()
    {
        // Unlit elements get 5 x sqrt(3) / 4 = 2.17 V.
        Board board = Boards.An1447.With(o => o with { SaturationVolts = 1.5 });
        Finding finding = Assert.Single(Evaluator.Check(board).Findings);
        Assert.StartsWith("ghosting: Up to 2.166 V RMS", finding.ToString());
        Assert.NotEmpty(finding.Cures);
        Assert.All(finding.Cures, cure => Assert.InRange(1.5, Evaluator.Check(cure.Board).MaxOffRms.Value, Evaluator.Check(cure.Board).MinOnRms.Value));

        SegmentDisplay blank = Make.Content(board, "");
        Assert.Equal("ghosting", Assert.Single(Evaluator.Check(board, blank).Findings).Code);
        Assert.True(Evaluator.Measure(board, blank).IsLit(board.Glass["1A"]));
        Assert.True(Evaluator.Check(board.With(o => o with { SaturationVolts = 3 })).Ok);
    }

    [Theory]
    [InlineData(0x08, 16, "flicker")]
    [InlineData(0x09, 21.25, "flicker")]
    [InlineData(0x0A, 32, null)]
    [InlineData(0x0C, 64, null)]
    [InlineData(0x0F, 0, "wrong-image")]
    public void The_st6240_runs_at_the_rate_of_its_mode_register(byte mode, double hertz, string? code)
    {
        var rig = new Rig(Boards.St6240);
        rig.Display.Write("ABC");
        ((ControllerDriver)rig.Display).Flush();
        rig.Glass.Send([0xDC, 0xFF, mode], 24);
        rig.Glass.RunControllerCycle();
        rig.Glass.RunControllerCycle();
        Report report = rig.Glass.Check(rig.Display);
        Assert.Equal(hertz, report.CycleHz, 1e-4);
        Assert.Equal(code, report.Findings.SingleOrDefault()?.Code);
    }

    [Fact]
    public void An_st6240_board_is_judged_at_the_rate_that_its_driver_programs()
    {
        // Six phases of 5 ms ask for 33 Hz. The nearest base frequency to 100 Hz is 85.
        Glass glass = Make.Grid(3, 2);
        var board = new Board(glass, Scheme.ThirdBias(3), Wiring.ToOutputs(Chips.St6240, [9, 10]), new BoardOptions { PhaseMicroseconds = 5000 });
        Report report = Evaluator.Check(board);
        Assert.Equal(85 / 3.0, report.CycleHz, 1e-6);
        Assert.Equal("flicker", Assert.Single(report.Findings).Code);
        Assert.InRange(Evaluator.Check(Assert.Single(report.Findings[0].Cures).Board).CycleHz, 128 / 3.0, 256 / 3.0);
    }

    [Fact]
    public void A_report_prints_its_verdict_and_findings()
    {
        Assert.Equal("OK", Evaluator.Check(Boards.An1447).ToString());
        Assert.Equal(
            $"FAULT{Environment.NewLine}flicker: The cycle repeats at 12.5 Hz; under 30 Hz the glass flickers.",
            Check(new Firmware(4).Run(3, OneLit, 10_000)).ToString());
    }

    private static Report Check(Firmware firmware, BoardOptions? options = null) => firmware.Play(firmware.Board(options ?? new())).Check();

    private static void RunFor(Rig rig, double seconds)
    {
        for (int cycle = 0; cycle < seconds * rig.Glass.Board.CycleHz; cycle++)
        {
            rig.Glass.RunCycle(rig.Driver);
        }
    }
}
