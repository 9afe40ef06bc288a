namespace LcdDrive.Tests.Setup;

/// <summary>Addresses and bits from the datasheets, which the chips' two halves could otherwise get wrong together.</summary>
public class PortTests
{
    [Theory]
    [InlineData("atmega328p", "PB0 PD7 PC2", "28:4=4 2A:80=0 25:1=1 2B:80=0 24:1=1")]
    [InlineData("stm32f0", "PA0 PA1 PB3", "48000418:80008=8 48000000:C=C 48000018:30003=20001 48000000:3=1")]
    [InlineData("stm32f4", "PA0 PA1 PC15", "40020818:80008000=8000 40020000:C=C 40020018:30003=20001 40020000:3=1")]
    [InlineData("stm32g0", "PB1 PB0 PA2", "50000018:40004=4 50000400:3=3 50000418:30003=10002 50000400:C=4")]
    [InlineData("rp2040", "GP0 GP29 GP4", "D0000010:10=10 D0000020:20000000=0 D0000010:20000001=1 D0000020:1=1")]
    [InlineData("gpio", "17 40 2", "0:4=4 3:100=0 0:20000=20000 2:100=0 1:20000=20000")]
    public void The_first_phase_of_blank_duplex_glass(string chip, string pins, string writes) => Assert.Equal(writes, Text(Driver(chip, pins).NextPhase()));

    [Theory]
    [InlineData("stm32f0", "PA0 PA1 PB3", "40021014:60000=60000 4800000C:F=0 4800040C:C0=0")]
    [InlineData("stm32f4", "PA0 PA1 PC15", "40023830:5=5")]
    [InlineData("stm32g0", "PB1 PB0 PA2", "40021034:3=3")]
    [InlineData("rp2040", "GP3 GP29 GP4", "4001C010:8C=0 4001401C:1F=5")]
    public void Start_up_enables_clocks_and_clears_pulls(string chip, string pins, string writes) => Assert.StartsWith(writes, Text(Driver(chip, pins).InitialWrites));

    [Theory]
    [InlineData(0b000, PinState.PullUp)]
    [InlineData(0b001, PinState.Floating)]
    [InlineData(0b010, PinState.Forbidden)]
    [InlineData(0b011, PinState.Forbidden)]
    [InlineData(0b100, PinState.Low)]
    [InlineData(0b101, PinState.Floating)]
    [InlineData(0b110, PinState.Low)]
    [InlineData(0b111, PinState.High)]
    public void The_st62_truth_table(uint ddrOrDr, PinState expected)
    {
        var glass = new VirtualGlass(Boards.An1447);
        glass.Apply(new(0xC4, 1, ddrOrDr >> 2), new(0xCC, 1, (ddrOrDr >> 1) & 1), new(0xC0, 1, ddrOrDr & 1));
        Assert.Equal(expected, glass.GetPinState("PA0"));
    }

    [Theory]
    [InlineData("stm32g0", "PA8 PB15 PA0", "PA8 PB15")]
    [InlineData("stm32f0", "PA8 PB15 PA13", "PA13")]
    [InlineData("atmega328p", "PB0 PB6 PC6", "PB6 PC6")]
    [InlineData("st62", "PB0 PB6 PC6", "")]
    public void A_check_names_pins_that_have_another_job(string chip, string pins, string named) =>
        Assert.Equal(named, string.Join(" ", Evaluator.Check(Driver(chip, pins).Board).Notes.Select(note => note.Split(' ')[0]).Where(pins.Split(' ').Contains)));

    private static LcdDriver Driver(string chip, string pins) =>
        new(new Board(Make.Grid(2, 1), Scheme.HalfBias(2), Wiring.ToPins((PortChip)Chips.Get(chip), pins.Split(' ')[..2], pins.Split(' ')[2..])));

    private static string Text(ReadOnlySpan<RegisterWrite> writes) => string.Join(" ", writes.ToArray().Select(w => $"{w.Address:X}:{w.Mask:X}={w.Value:X}"));
}
