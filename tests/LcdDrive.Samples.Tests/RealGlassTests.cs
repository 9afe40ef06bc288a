using System.Device.Gpio;
using System.Device.I2c;

namespace LcdDrive.Samples.Tests;

public class RealGlassTests
{
    private static readonly Glass Glass = Boards.An1447.Glass;
    private static readonly TimeSpan Start = new(12, 34, 0);

    [Fact]
    public void A_pcf8576_follows_the_clock_and_ends_at_zero_volts()
    {
        var chip = new VirtualGlass(On(Chips.Pcf8576));
        I2cConnectionSettings? opened = null;
        RealGlass real = RealGlass.Open(chip.Board, ClockOptions.Parse(["--gpio", "--i2c", "3:0x39"]), openI2c: settings => new FakeI2c(opened = settings, chip));

        Assert.Equal((3, 0x39), (opened.BusId, opened.DeviceAddress));
        AssertFollows(real, chip);
    }

    [Fact]
    public void An_ht1621_follows_the_clock_and_ends_at_zero_volts()
    {
        var chip = new VirtualGlass(On(Chips.Ht1621));
        (byte[] frame, int bits, bool[] high) = (new byte[64], 0, new bool[8]);
        var pins = new FakePins((pin, level) =>
        {
            bool rises = level && !high[pin];
            high[pin] = level;
            if (rises && pin == 6 && !high[5])
            {
                frame[bits / 8] |= (byte)(high[7] ? 0x80 >> (bits % 8) : 0);
                bits++;
            }
            else if (rises && pin == 5 && bits > 0)
            {
                chip.Send(frame, bits);
                (frame, bits) = (new byte[64], 0);
            }
        });

        AssertFollows(RealGlass.Open(chip.Board, ClockOptions.Parse(["--gpio", "--pins", "5,6,7"]), new GpioController(pins)), chip);
    }

    [Fact]
    public async Task Bare_glass_gets_the_notes_words_and_ends_low()
    {
        // Lines are pins 0 to 7 and commons 8 to 11. E3 is the first word of 12:34, and of no blank phase.
        int levels = 0;
        var seen = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var pins = new FakePins((pin, level) =>
        {
            levels = level ? levels | (1 << pin) : levels & ~(1 << pin);
            if ((levels & 0x1FF) == 0x1E3)
            {
                seen.TrySetResult();
            }
        });
        var board = new Board(Glass, Scheme.HalfBias(4), Wiring.Ideal(Glass, Scheme.HalfBias(4)));

        using (RealGlass real = RealGlass.Open(board, ClockOptions.Parse(["--gpio"]), new GpioController(pins)))
        {
            real.Show(new Clock(board, Start).SimulatedBoard.Driver);
            await seen.Task.WaitAsync(TimeSpan.FromMinutes(1));
        }

        Assert.Equal(0, levels);
    }

    [Theory]
    [InlineData("ht1621", "--gpio", "needs --pins CS,WR,DATA")]
    [InlineData("tm1621", "--gpio --i2c 1", "needs --pins CS,WR,DATA")]
    [InlineData("pcf8566", "--gpio --pins 1,2,3", "takes --i2c and not --pins")]
    [InlineData("pcf8562", "--gpio --pins 1,2,3", "takes --i2c and not --pins")]
    public void Options_must_suit_the_chip(string chip, string arguments, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => RealGlass.Open(On((ControllerChip)Chips.Get(chip)), ClockOptions.Parse(arguments.Split(' ')))).Message);

    private static Board On(ControllerChip controller) => new(Glass, Scheme.ThirdBias(4), Wiring.ToOutputs(controller, Glass));

    private static void AssertFollows(RealGlass real, VirtualGlass chip)
    {
        var reading = new GlassReading(Glass);
        string Look()
        {
            chip.Restart();
            chip.RunControllerCycle();
            chip.Read(reading);
            return reading.ReadText();
        }

        foreach ((double seconds, string shown) in new[] { (0.2, "12:34"), (0.7, "1234"), (60.2, "12:35") })
        {
            var terminal = new FakeTerminal((seconds, 'q'));
            ClockLoop.Run(new Clock(chip.Board, Start), terminal, terminal, real);
            Assert.Equal(shown, Look());
        }

        real.Dispose();
        Look();
        Assert.All(Glass.Elements, element => Assert.Equal(0, reading.GetRms(element)));
    }

    private sealed class FakeI2c(I2cConnectionSettings settings, VirtualGlass chip) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => settings;

        public override void Write(ReadOnlySpan<byte> buffer) => chip.Send(buffer, 8 * buffer.Length);

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
    }
}
