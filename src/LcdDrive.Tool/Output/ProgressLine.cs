namespace LcdDrive.Tool;

/// <summary>Tells how far a long run has come, once a second. A short run says nothing.</summary>
internal sealed class ProgressLine(Terminal terminal, TimeProvider time) : IProgress<double>
{
    private long _last = time.GetTimestamp();

    public void Report(double value)
    {
        if (time.GetElapsedTime(_last) >= TimeSpan.FromSeconds(1))
        {
            _last = time.GetTimestamp();
            terminal.Tell(Invariant($"{100 * value:0} % read"));
        }
    }
}
