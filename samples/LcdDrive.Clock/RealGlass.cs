using System.Device.Gpio;
using System.Device.I2c;
using LcdDrive.Gpio;

namespace LcdDrive.Samples;

/// <summary>Glass on this computer's pins or I2C bus, kept showing what the simulated one does. Disposing it leaves 0 V on every element.</summary>
internal sealed class RealGlass : IDisposable
{
    private readonly SegmentDisplay _display;
    private readonly IDisposable _device;

    private RealGlass(SegmentDisplay display, IDisposable device) => (_display, _device) = (display, device);

    /// <param name="board">The board, whose chip says how the glass is attached.</param>
    /// <param name="options">The pins or the bus.</param>
    /// <param name="pins">Null for this computer's own.</param>
    /// <param name="openI2c">Null for this computer's own.</param>
    /// <exception cref="ArgumentException">The board cannot be driven from here, or the options do not suit its chip.</exception>
    public static RealGlass Open(Board board, ClockOptions options, GpioController? pins = null, Func<I2cConnectionSettings, I2cDevice>? openI2c = null)
    {
        string chip = board.Wiring.Chip.Name;
        switch (chip, options.Pins, options.I2c)
        {
            case ("gpio", null, null):
                var lcd = new GpioLcd(board, pins) { AutoStrobe = false };
                try
                {
                    lcd.Start();
                    return new RealGlass(lcd.Display, lcd);
                }
                catch
                {
                    lcd.Dispose();
                    throw;
                }

            case ("ht1621", [int select, int write, int data], null):
                var wires = new Ht1621Bus(select, write, data, pins);
                return new RealGlass(new ControllerDriver(board, wires), wires);

            case ("pcf8576" or "pcf8562", null, var i2c):
                var bus = new Pcf8576Bus((openI2c ?? I2cDevice.Create)(new I2cConnectionSettings(i2c?.Bus ?? 1, i2c?.Address ?? Pcf8576Bus.DefaultI2cAddress)));
                return new RealGlass(new ControllerDriver(board, bus), bus);

            default:
                throw new ArgumentException(chip switch
                {
                    "gpio" => "The board's chip is gpio, whose pins are in the board file. It takes neither --pins nor --i2c.",
                    "ht1621" => "The board's chip is ht1621, which needs --pins CS,WR,DATA and takes no --i2c.",
                    "pcf8576" or "pcf8562" => $"The board's chip is {chip}, which takes --i2c and not --pins.",
                    _ => $"The board's chip is {chip}. --gpio needs a board file whose chip is gpio, ht1621, pcf8576 or pcf8562.",
                });
        }
    }

    /// <summary>Takes a display's content and strobe. If the pins have failed meanwhile, throws what they threw.</summary>
    public void Show(SegmentDisplay content)
    {
        if (_device is GpioLcd { Completion: { IsFaulted: true } failure })
        {
            failure.GetAwaiter().GetResult();
        }

        _display.CopyFrom(content);
        if (_display.IsStrobeSet != content.IsStrobeSet)
        {
            _display.Strobe();
        }

        (_display as ControllerDriver)?.Flush();
    }

    public void Dispose() => _device.Dispose();
}
