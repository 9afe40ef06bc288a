namespace LcdDrive.Samples;

/// <summary>The exit code is 0 after quitting, 1 if real hardware is missing or fails, and 2 for bad arguments.</summary>
internal static class ClockProgram
{
    private static int Main(string[] arguments)
    {
        ClockOptions? options = null;
        try
        {
            options = ClockOptions.Parse(arguments);
            if (options.Help)
            {
                Console.WriteLine(ClockOptions.Usage);
            }
            else
            {
                Run(options);
            }

            return 0;
        }
        catch (Exception e) when (e is ArgumentException or InputFileException)
        {
            Console.Error.WriteLine(PlainText.Describe(e));
            return 2;
        }
        catch (Exception e) when (options is { Gpio: true })
        {
            // GPIO drivers throw anything from IOException to DllNotFoundException.
            Console.Error.WriteLine($"""
                The real glass cannot be driven. Check that this computer has the GPIO pins or the I2C bus, and that you may use them.
                The driver says: {PlainText.Describe(e)}
                Without --gpio the clock runs on simulated glass alone.
                """);
            return 1;
        }
    }

    private static void Run(ClockOptions options)
    {
        (Board board, bool wired, _) = BoardSource.Load(options.Board);
        if (options.Gpio && !wired)
        {
            throw new ArgumentException(
                $"'{options.Board}' is only a pin table. --gpio needs a board file that names the chip and its pins.");
        }

        // Ctrl+Z would freeze real pins with DC on the glass.
        using var terminal = new Terminal(endsWithInput: false, live: !options.Once, canSuspend: !options.Gpio);
        using RealGlass? real = options.Gpio ? RealGlass.Open(board, options) : null;
        var clock = new Clock(board, options.At ?? DateTime.Now.TimeOfDay);
        if (options.Once)
        {
            real?.Show(clock.SimulatedBoard.Driver);
            Screen.Show(terminal, clock.SimulatedBoard);
        }
        else
        {
            ClockLoop.Run(clock, terminal, TimeProvider.System, real);
        }
    }
}
