using System.Device.Gpio;

namespace LcdDrive.Gpio.Tests;

public class BadInputTests
{
    [Theory]
    [InlineData("an1447", "'st62'; it must be 'gpio'")]
    [InlineData("st6240", "ControllerDriver")]
    public void A_board_on_another_chip_is_refused(string board, string message) => AssertRefused(Boards.Get(board), message);

    [Fact]
    public void A_board_with_dc_is_refused()
    {
        // 5 % resistors move the mid level by 5 % of 1.65 V, and three quarters of that is DC.
        Board board = TestBoards.Get("half bias");
        AssertRefused(board.With(board.Options with { ResistorTolerancePercent = 5 }), "61.9 mV");
    }

    [Fact]
    public void It_starts_once_and_not_after_disposal()
    {
        using var bench = new Bench("static");
        bench.Run(0.01);
        Assert.Contains("Sleep and Wake", Assert.Throws<InvalidOperationException>(() => bench.Lcd.Start()).Message);
        bench.Lcd.Dispose();
        Assert.Throws<ObjectDisposedException>(() => bench.Lcd.Start());
    }

    [Fact]
    public void Disposed_before_starting_it_touches_no_pin()
    {
        using var bench = new Bench("static");
        bench.Lcd.Dispose();
        Assert.Equal(0, bench.Pins.Calls);
        Assert.True(bench.Lcd.Completion.IsCompletedSuccessfully);
    }

    [Theory]
    [InlineData(1, 2, 1)]
    [InlineData(1, -2, 3)]
    public void An_ht1621_needs_three_real_pins(int cs, int wr, int data) =>
        Assert.Contains($"{cs}, {wr} and {data}", Assert.Throws<ArgumentException>(() => new Ht1621Bus(cs, wr, data)).Message);

    [Fact]
    public void Null_is_refused()
    {
        Assert.Throws<ArgumentNullException>("board", () => new GpioLcd(null!));
        Assert.Throws<ArgumentNullException>("device", () => new Pcf8576Bus(null!));
    }

    private static void AssertRefused(Board board, string message)
    {
        var pins = new RecordingDriver(new FakeClock());
        using var controller = new GpioController(pins);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => new GpioLcd(board, controller)).Message);
        Assert.Equal(0, pins.Calls);
    }
}
