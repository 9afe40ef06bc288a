namespace LcdDrive.Tests.Electrical;

/// <summary>The way back must object to wrong words, or its approval would mean nothing.</summary>
public class CorruptionTests
{
    private static readonly Board Board = Boards.An1447;

    [Fact]
    public void Any_one_wrong_bit_that_lasts_a_phase_is_a_finding()
    {
        // The lines' word, the commons' levels, and their push-pull bits while high.
        foreach ((int write, int bits, int phases) in new[] { (0, 8, 8), (3, 4, 8), (4, 4, 4) })
        {
            for (int i = 0; i < bits * phases; i++)
            {
                Report report = Run((phase, writes) => writes[write] = phase == i / bits ? writes[write] with { Value = writes[write].Value ^ (1u << (i % bits)) } : writes[write]);
                Assert.False(report.Ok);
            }
        }

        Assert.True(Run((_, _) => { }).Ok);
    }

    [Fact]
    public void A_line_wrong_for_one_phase_gives_an_eighth_of_the_supply_on_its_elements()
    {
        Report report = Run((phase, writes) => writes[0] = phase == 2 ? writes[0] with { Value = writes[0].Value ^ 1 } : writes[0]);
        Assert.Equal(0.625, report.MaxAbsDc, 1e-9);
        Assert.Equal(["4B", "4C", "4D", "4G"], report.Findings[0].Elements.Order());
    }

    [Fact]
    public void Skipping_the_write_that_clears_OR_is_a_forbidden_state() =>
        Assert.Equal("forbidden-state", Assert.Single(Run((_, writes) => writes[1] = writes[0]).Findings).Code);

    [Fact]
    public void Lines_that_were_never_made_outputs_float()
    {
        var glass = new VirtualGlass(Board);
        glass.RunCycle(new LcdDriver(Board));
        Assert.Contains(glass.Check().Findings, f => f.Kind == FindingKind.Floating && f.Message.Contains("line 0"));
    }

    [Theory]
    [InlineData("stm32f0", "RCC.AHBENR")]
    [InlineData("stm32f4", "RCC.AHB1ENR")]
    [InlineData("stm32g0", "RCC.IOPENR")]
    [InlineData("rp2040", "PADS_BANK0")]
    [InlineData("rp2040", "IO_BANK0")]
    public void A_missing_start_up_write_is_a_finding(string chipName, string register)
    {
        var chip = (PortChip)Chips.Get(chipName);
        string[] pins = RandomBoard.Pins(chip);
        var board = new Board(Board.Glass, Board.Scheme, Wiring.ToPins(chip, pins[..4], pins[4..12]));
        var glass = new VirtualGlass(board);
        var lcd = new LcdDriver(board);
        glass.Apply([.. lcd.InitialWrites.ToArray().Where(w => !chip.GetRegisterName(w.Address).StartsWith(register, StringComparison.Ordinal))]);
        glass.RunCycle(lcd);
        Assert.False(glass.Check(lcd).Ok);
    }

    private static Report Run(Action<int, RegisterWrite[]> spoil)
    {
        var rig = new Rig(Board);
        rig.Display.Write("12:34");
        for (int phase = 0; phase < 8; phase++)
        {
            RegisterWrite[] writes = rig.Driver.NextPhase().ToArray();
            spoil(phase, writes);
            rig.Glass.Apply(writes);
            rig.Glass.Hold(1500);
        }

        return rig.Glass.Check(rig.Display);
    }
}
