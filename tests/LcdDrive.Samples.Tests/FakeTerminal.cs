extern alias Duplex;

namespace LcdDrive.Samples.Tests;

/// <summary>A terminal and a clock in one: waiting for a key is what makes time pass. It quits when the script runs out.</summary>
internal sealed class FakeTerminal(params (double Seconds, char Key)[] script) : TimeProvider, ITerminal, Duplex::LcdDrive.Samples.ITerminal
{
    private readonly Queue<(double Seconds, char Key)> _script = new(script);
    private TimeSpan _now;

    public (int Width, int Height) Size { get; init; } = (80, int.MaxValue);

    public bool Color => false;

    public bool IsLive { get; init; }

    /// <summary>How far the date jumps after the first second, unseen by the stopwatch.</summary>
    public TimeSpan DateJump { get; init; }

    public List<string[]> Frames { get; } = [];

    /// <summary>The line of each frame that has the glass's text, which comes just before the words.</summary>
    public string[] Texts => [.. Frames.Select(frame => frame.TakeWhile(line => line.Split(' ')[0] is not ("Phase" or "RAM" or "Stand-by")).Last())];

    public int Waits { get; private set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public static FakeTerminal Typing(string keys) => new([.. keys.Select(key => (0.0, key))]);

    public override long GetTimestamp() => _now.Ticks;

    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch + _now + (_now.TotalSeconds > 1 ? DateJump : TimeSpan.Zero);

    public void Show(IReadOnlyList<string> frame) => Frames.Add([.. frame]);

    public char ReadKey(TimeSpan timeout)
    {
        Waits++;
        if (!_script.TryPeek(out (double Seconds, char Key) next))
        {
            return 'q';
        }

        if (timeout != Timeout.InfiniteTimeSpan && _now + timeout < TimeSpan.FromSeconds(next.Seconds))
        {
            _now += timeout;
            return '\0';
        }

        _now = TimeSpan.FromSeconds(next.Seconds);
        return _script.Dequeue().Key;
    }
}
