namespace LcdDrive.Samples;

/// <summary>The two applications of ST's note AN594 on 1:2 glass. The exit code is 0 after quitting and 2 for bad arguments.</summary>
internal static class DuplexProgram
{
    private const string Usage = """
        Two small applications on two-digit duplex glass, drawn from its voltages.

        Usage: dotnet run --project samples/LcdDrive.Duplex -- [keypad|meter]

          keypad   The default. 0-9 shift in from the right; o enters and leaves stand-by.
          meter    The up and down arrows or + and - move a value from 0 to 255, shown as
                   0 to 99 per cent.

        q quits. Keys may also be piped in. NO_COLOR turns colour off.
        """;

    /// <summary>Nothing changes between keys, so the driver ticks only long enough to show each one.</summary>
    public static void Run(IApplication application, ITerminal terminal)
    {
        for (char key = Keys.Redraw; key != Keys.Quit; key = terminal.ReadKey(Timeout.InfiniteTimeSpan))
        {
            if (key == Keys.Redraw || application.Press(key))
            {
                application.SimulatedBoard.Settle();
                Screen.Show(terminal, application.SimulatedBoard, application.Footer);
            }
        }
    }

    private static int Main(string[] arguments)
    {
        if (arguments.Any(argument => argument is "--help" or "-h" or "-?"))
        {
            Console.WriteLine(Usage);
            return 0;
        }

        if (arguments is not ([] or ["keypad" or "meter"]))
        {
            Console.Error.WriteLine(
                $"'{PlainText.Escape(string.Join(' ', arguments))}' is not an application. Give keypad or meter, or --help.");
            return 2;
        }

        using var terminal = new Terminal(endsWithInput: true);
        Run(arguments is ["meter"] ? new Meter() : new Keypad(), terminal);
        return 0;
    }
}
