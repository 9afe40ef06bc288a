namespace LcdDrive.Samples;

/// <summary>Keeps a clock in step with real time. It sleeps until a key or the next picture, then runs the ticks that it missed.</summary>
internal static class ClockLoop
{
    private static readonly string[] RunningKeys = ["h set hours", "m set minutes", "q quit"];
    private static readonly string[] SettingKeys = ["↑ ↓ or + - change", "h m field", "Enter done", "q quit"];

    public static void Run(Clock clock, ITerminal terminal, TimeProvider time, RealGlass? real = null)
    {
        long stamp = time.GetTimestamp();
        DateTimeOffset date = time.GetUtcNow();
        TimeSpan untilFrame = TimeSpan.Zero;
        for (char key = Keys.None; key != Keys.Quit;)
        {
            if (untilFrame <= TimeSpan.Zero || key == Keys.Redraw)
            {
                real?.Show(clock.SimulatedBoard.Driver);
                string[] keys = clock.IsSetting ? SettingKeys : RunningKeys;
                Screen.Show(terminal, clock.SimulatedBoard, terminal.IsLive ? keys : []);
                untilFrame = clock.UntilNextPicture;
            }

            // Waits count whole milliseconds, and rounding down would spin through the last one.
            key = terminal.ReadKey(TimeSpan.FromMilliseconds(Math.Ceiling(untilFrame.TotalMilliseconds)));

            // The stopwatch stands still while the computer sleeps; the date does not.
            long nextStamp = time.GetTimestamp();
            DateTimeOffset nextDate = time.GetUtcNow();
            TimeSpan elapsed = time.GetElapsedTime(stamp, nextStamp);
            elapsed = nextDate - date > elapsed + TimeSpan.FromSeconds(1) ? nextDate - date : elapsed;
            stamp = nextStamp;
            date = nextDate;

            clock.Advance(elapsed);
            untilFrame -= elapsed;
            if (clock.Press(key) && clock.Lag < untilFrame)
            {
                untilFrame = clock.Lag;
            }
        }

        // Piped keys can all arrive before the next frame is due.
        if (!terminal.IsLive)
        {
            clock.SimulatedBoard.Settle();
            Screen.Show(terminal, clock.SimulatedBoard);
        }
    }
}
