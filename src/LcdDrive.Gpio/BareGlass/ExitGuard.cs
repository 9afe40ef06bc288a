using System.Runtime.InteropServices;

namespace LcdDrive.Gpio;

/// <summary>Gets the glass to 0 V before the process ends, since pins can keep their last levels for good.</summary>
internal sealed class ExitGuard : IDisposable
{
    // A driver that hangs must not keep the process alive.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(PhasePlayer.LongestSettling + 1);

    private readonly TickLoop _loop;
    private readonly Task _stopped;
    private readonly PosixSignalRegistration[] _signals;

    public ExitGuard(TickLoop loop, Task stopped)
    {
        (_loop, _stopped) = (loop, stopped);

        // These signals end the process without raising ProcessExit.
        PosixSignal[] fatal = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        _signals = [.. fatal.Select(signal => PosixSignalRegistration.Create(signal, OnSignal))];
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        AppDomain.CurrentDomain.UnhandledException += OnExit;
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        AppDomain.CurrentDomain.UnhandledException -= OnExit;
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private void OnExit(object? sender, EventArgs e)
    {
        _loop.StopWanted = true;
        SpinWait.SpinUntil(() => _stopped.IsCompleted, Patience);
    }

    // Only a pause, because a later handler may yet cancel the signal and carry on.
    private void OnSignal(PosixSignalContext context)
    {
        if (!context.Cancel)
        {
            _loop.PauseFor(context);
            SpinWait.SpinUntil(() => _loop.IsAsleep || _stopped.IsCompleted, Patience);
        }
    }
}
