namespace LcdDrive.Gpio.Tests;

/// <summary>Time that passes only when waited for or spent. Scripted actions run on the waiting thread, so every run is the same.</summary>
internal sealed class FakeClock : IClock
{
    private readonly PriorityQueue<Action, (double, int)> _script = new();
    private int _order;

    public event Action<double>? Passed;

    /// <summary>Raised when a wait starts, with the pins as they will be held.</summary>
    public event Action? Waiting;

    public double Now { get; private set; }

    /// <summary>The seconds by which a wait overruns.</summary>
    public Func<double> Stall { get; set; } = () => 0;

    /// <summary>Runs an action at the end of the first wait that reaches a time.</summary>
    public void At(double seconds, Action action) => _script.Enqueue(action, (seconds, _order++));

    public void Spend(double seconds)
    {
        Passed?.Invoke(seconds);
        Now += seconds;
    }

    public void WaitUntil(double seconds)
    {
        Waiting?.Invoke();
        Spend(Math.Max(0, seconds - Now) + Stall());
        while (_script.TryPeek(out _, out (double Time, int) due) && due.Time <= Now)
        {
            _script.Dequeue()();
        }
    }
}
