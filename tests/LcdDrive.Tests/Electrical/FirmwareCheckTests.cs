namespace LcdDrive.Tests.Electrical;

/// <summary><see cref="VirtualGlass.Check"/> as the assertion in a test of someone's firmware.</summary>
public class FirmwareCheckTests
{
    private static readonly Board Board = Boards.An1447;

    public static TheoryData<string> All => RandomBoard.Names;

    [Theory]
    [InlineData("8888", "1A 1D 1E 1F 1G 2C 2F 3E 3F 4A 4D 4E")]
    [InlineData("", "1B 1C 2A 2B 2D 2E 2G 3A 3B 3C 3D 3G 4B 4C 4F 4G")]
    [InlineData("1284", "3E 3F")]
    public void Another_image_is_a_finding_that_names_the_elements(string shown, string wrong)
    {
        var rig = new Rig(Board);
        rig.Display.Write(shown);
        rig.Cycle();
        Finding finding = Assert.Single(rig.Glass.Check(Make.Content(Board, "1234")).Findings, f => f.Code == "wrong-image");
        Assert.Equal(wrong, string.Join(" ", finding.Elements.Order(StringComparer.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void On_any_board_the_right_image_passes_and_one_wrong_element_fails(string name)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            var random = new Random(seed);
            var rig = new Rig(RandomBoard.Make(name, random));
            RandomBoard.Scribble(random, rig.Display);
            rig.Cycle();
            Assert.DoesNotContain(rig.Glass.Check(rig.Display).Findings, f => f.Kind == FindingKind.WrongImage);
            Element element = rig.Display.Glass.Elements[random.Next(rig.Display.Glass.Elements.Count)];
            rig.Display.Set(element, !rig.Display.IsLit(element));
            Assert.Equal([element.Name], rig.Glass.Check(rig.Display).Findings.Single(f => f.Kind == FindingKind.WrongImage).Elements);
        }
    }

    [Theory]
    [InlineData("an1447", "88")]
    [InlineData("an1447", "")]
    [InlineData("direct", "88")]
    [InlineData("direct", "")]
    public void An_image_that_is_wrong_in_one_cycle_of_five_fails_though_its_mean_looks_right(string board, string glitch)
    {
        var rig = new Rig(Boards.Get(board));
        for (int cycle = 0; cycle < 50; cycle++)
        {
            rig.Display.Write(cycle % 5 == 0 ? glitch : "12");
            rig.Glass.RunCycle(rig.Driver);
        }

        Assert.StartsWith("12", rig.Read().ReadText());
        Assert.Equal("wrong-image", Assert.Single(rig.Glass.Check(rig.Display).Findings).Code);
    }

    [Fact]
    public void What_flashes_may_be_blank_for_a_time_but_not_for_good()
    {
        var rig = new Rig(Board);
        rig.Display.Write("12:34");
        rig.Display.Flash("COL2");
        for (int cycle = 0; cycle < 8; cycle++)
        {
            rig.Glass.RunCycle(rig.Driver);
            rig.Display.Strobe();
        }

        Assert.DoesNotContain(rig.Glass.Check(rig.Display).Findings, f => f.Kind == FindingKind.WrongImage);
        SegmentDisplay expected = Make.Content(Board, "12:34");
        expected.Flash("COL2");
        rig.Display.Write("1234");
        rig.Cycle();
        Assert.Equal(["COL2"], Assert.Single(rig.Glass.Check(expected).Findings).Elements);
    }

    [Theory]
    [InlineData(150_000, 8, "flicker")]
    [InlineData(150_000, 96, "flicker")]
    [InlineData(15, 96, "too-fast")]
    [InlineData(1000, 8, null)]
    [InlineData(1000, 800, null)]
    public void The_rate_is_the_measured_one(double phase, int ticks, string? code)
    {
        var rig = new Rig(Board);
        rig.Display.Write("1234");
        Tick(rig, ticks, phase);
        Report report = rig.Glass.Check(rig.Display);
        Assert.Equal(1e6 / (8 * phase), report.CycleHz, 1e-6);
        Assert.Equal(code, report.Findings.SingleOrDefault()?.Code);
    }

    [Fact]
    public void A_few_slow_cycles_in_a_long_run_flicker()
    {
        var rig = new Rig(Board);
        Tick(rig, 800, 1500);
        Tick(rig, 16, 7000);
        Tick(rig, 800, 1500);
        Report report = rig.Glass.Check();
        Assert.Equal(1e6 / (8 * 7000), report.CycleHz, 1e-6);
        Assert.Equal("flicker", Assert.Single(report.Findings).Code);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_faithful_run_has_the_boards_rate(string name)
    {
        Board board = RandomBoard.Make(name, new Random(3));
        var rig = new Rig(board);
        rig.Cycle();
        Assert.Equal(Evaluator.Check(board).CycleHz, rig.Glass.Check().CycleHz, 0.01);
        for (int cycle = 0; cycle < 3 && rig.Display is LcdDriver; cycle++)
        {
            rig.Glass.RunCycle(rig.Driver);
        }

        Assert.Equal(Evaluator.Check(board).CycleHz, rig.Glass.Check().CycleHz, 0.01);
    }

    [Theory]
    [InlineData("an1447", 0)]
    [InlineData("an1447", 1e6)]
    [InlineData("direct", 1e6)]
    [InlineData("st6240", 0)]
    public void A_run_in_which_nothing_was_driven_fails_whatever_was_expected(string name, double microseconds)
    {
        var rig = new Rig(Boards.Get(name));
        if (rig.Display is LcdDriver)
        {
            rig.Glass.Hold(microseconds);
        }
        else
        {
            rig.Glass.RunControllerCycle();
        }

        Assert.All([rig.Glass.Check(), rig.Glass.Check(rig.Display)], report => Assert.StartsWith("Nothing was driven", Assert.Single(report.Findings).Message));
    }

    [Theory]
    [InlineData("an1447", true)]
    [InlineData("an1447", false)]
    [InlineData("direct", true)]
    [InlineData("direct", false)]
    [InlineData("z8", false)]
    public void Stand_by_at_either_end_is_the_wrong_image_but_no_fault_of_the_drive(string board, bool first)
    {
        var rig = new Rig(Boards.Get(board).With(o => o with { ThresholdVolts = null }));
        rig.Display.Write("12");
        Cycles(rig, first ? 0 : 100);
        rig.Glass.Apply(rig.Driver.StandByWrites);
        rig.Glass.Hold(100_000);
        Cycles(rig, first ? 100 : 0);
        Assert.Empty(rig.Glass.Check().Findings);
        Assert.Contains("no voltage for 100 ms", Assert.Single(rig.Glass.Check(rig.Display).Findings).Message);
    }

    [Theory]
    [InlineData("an1447")]
    [InlineData("direct")]
    public void A_tick_that_stops_at_the_end_of_a_long_run_is_dc(string board)
    {
        var rig = new Rig(Boards.Get(board));
        rig.Display.Write("12");
        Cycles(rig, 5000);
        rig.Glass.Hold(200_000);
        Report report = rig.Glass.Check(rig.Display);
        Assert.Equal("dc", Assert.Single(report.Findings).Code);

        // The supply for a fifth of a second, give or take the half cycle before it.
        Assert.Equal(5 * 0.2, report.MaxAbsDc, 0.05);
    }

    [Fact]
    public void A_cycle_is_complete_only_when_the_polarity_has_come_round()
    {
        var rig = new Rig(Board);
        RegisterWrite[][] phases = [.. Enumerable.Range(0, 8).Select(_ => rig.Driver.NextPhase().ToArray())];
        for (int tick = 0; tick < 1600; tick++)
        {
            // A hundred scans of the four commons at one polarity, and then at the other.
            rig.Glass.Apply(phases[(tick / 400 % 2 * 4) + (tick % 4)]);
            rig.Glass.Hold(1250);
        }

        Assert.Equal(1, rig.Glass.Check().CycleHz, 1e-6);
    }

    [Fact]
    public void A_table_that_rests_at_both_rails_has_the_rate_of_its_whole_cycle()
    {
        Scheme scheme = Scheme.Custom(
        [
            new SchemePhase(0, [Level.High], Level.Low, Level.High),
            new SchemePhase(0, [Level.Low], Level.High, Level.Low),
            new SchemePhase(null, [Level.High], Level.High, Level.High),
            new SchemePhase(null, [Level.Low], Level.Low, Level.Low),
        ]);
        var rig = new Rig(new Board(Boards.Direct.Glass, scheme, Boards.Direct.Wiring, new BoardOptions { PhaseMicroseconds = 12_500 }));
        rig.Display.Write("42");
        Cycles(rig, 10);
        Assert.Equal(20, rig.Glass.Check(rig.Display).CycleHz, 1e-6);
    }

    [Fact]
    public void A_tick_that_races_after_a_good_start_is_too_fast()
    {
        var rig = new Rig(Board);
        Tick(rig, 24, 1500);
        Tick(rig, 800, 20);
        Report report = rig.Glass.Check();
        Assert.Equal(1e6 / (8 * 20), report.CycleHz, 1e-6);
        Assert.Contains(report.Findings, finding => finding.Code == "too-fast");
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    [InlineData(99, false)]
    public void Of_a_hundred_cycles_only_the_first_may_be_wrong(int wrong, bool ok)
    {
        var rig = new Rig(Board);
        for (int cycle = 0; cycle < 100; cycle++)
        {
            rig.Display.Write(cycle == wrong ? "8888" : "1234");
            Cycles(rig, 1);
        }

        Assert.Equal(ok, rig.Glass.Check(Make.Content(Board, "1234")).Ok);
    }

    [Fact]
    public void A_controller_that_is_switched_off_for_a_while_shows_the_wrong_image()
    {
        var rig = new Rig(new Board(Board.Glass, Scheme.ThirdBias(4), Wiring.ToOutputs(Chips.Ht1621, Board.Glass)));
        var driver = (ControllerDriver)rig.Display;
        driver.Write("1234");
        foreach ((Action change, int cycles) in new (Action, int)[] { (driver.Wake, 100), (driver.Sleep, 8), (driver.Wake, 100) })
        {
            change();
            driver.Flush();
            Enumerable.Range(0, cycles).ToList().ForEach(_ => rig.Glass.RunControllerCycle());
        }

        Assert.Equal("wrong-image", Assert.Single(rig.Glass.Check(driver).Findings).Code);
    }

    [Theory]
    [InlineData(40, 40, true)]
    [InlineData(1, 40, true)]
    [InlineData(1, 500, false)]
    public void What_flashes_is_judged_by_its_voltage_while_lit_unless_it_is_stuck(int litCycles, int blankCycles, bool ok)
    {
        var rig = new Rig(Board.With(o => o with { ThresholdVolts = 2.3, SaturationVolts = 3.2 }));
        rig.Display.Write("1234");
        rig.Display.FlashDigit(1);
        Cycles(rig, litCycles);
        rig.Display.Strobe();
        Cycles(rig, blankCycles);
        Report report = rig.Glass.Check(rig.Display);
        Assert.Equal(ok, report.Ok);
        Assert.Equal(5 * Math.Sqrt(7) / 4, report.MinOnRms.Value, 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3000)]
    public void Static_firmware_may_pause_between_writes_and_rest_at_either_rail(double rest)
    {
        var glass = new VirtualGlass(Boards.Direct.With(new Dictionary<Setting, double> { [Setting.DeadTime] = rest / 9000 }));
        void Write(uint address, uint value, double wait)
        {
            glass.Apply(new RegisterWrite(address, 0xFF, value));
            glass.Hold(wait);
        }

        Array.ForEach<uint>([0xC4, 0xC5, 0xC6, 0xCC, 0xCD, 0xCE], register => Write(register, 0xFF, 0));
        for (uint tick = 0, flip = 0; tick < 8; tick++, flip ^= 0xFF)
        {
            Write(0xC0, 0x66 ^ flip, 4);
            Write(0xC1, 0x5B ^ flip, 4);
            Write(0xC2, flip, 6000);
            Write(0xC0, flip, 0);
            Write(0xC1, flip, rest);
        }

        Assert.Empty(glass.Check(Make.Content(glass.Board, "42")).Findings);
    }

    [Fact]
    public void Part_of_a_cycle_is_left_out_unless_it_is_all_there_is()
    {
        var rig = new Rig(Board);
        Tick(rig, 3, 1500);
        Assert.Contains(rig.Glass.Check().Notes, note => note.Contains("less than two whole cycles"));
        Tick(rig, 15, 1500);
        Assert.Empty(rig.Glass.Check().Findings);
        Assert.Equal(0, rig.Glass.Check().MaxAbsDc);
    }

    [Fact]
    public void The_stm32f4_starts_with_its_jtag_pins_pulled_up()
    {
        var wiring = Wiring.ToPins(Chips.Stm32F4, ["PB0", "PB1", "PB2", "PB4"], Enumerable.Range(0, 8).Select(bit => $"PC{bit}"));
        var glass = new VirtualGlass(new Board(Board.Glass, Board.Scheme, wiring));
        Assert.Equal([PinState.PullUp, PinState.PullUp, PinState.Floating], new[] { "PA15", "PB4", "PB3" }.Select(glass.GetPinState));
    }

    [Fact]
    public void A_run_says_that_it_cannot_use_tolerances()
    {
        var rig = new Rig(Board.With(o => o with { ResistorTolerancePercent = 5, JitterMicroseconds = 100 }));
        rig.Cycle();
        Assert.Contains(rig.Glass.Check().Notes, note => note.EndsWith("no effect: the resistor tolerance, the timing error.", StringComparison.Ordinal));
    }

    private static void Cycles(Rig rig, int cycles)
    {
        for (int cycle = 0; cycle < cycles; cycle++)
        {
            rig.Glass.RunCycle(rig.Driver);
        }
    }

    private static void Tick(Rig rig, int ticks, double microseconds)
    {
        for (int tick = 0; tick < ticks; tick++)
        {
            rig.Glass.Apply(rig.Driver.NextPhase());
            rig.Glass.Hold(microseconds);
        }
    }
}
