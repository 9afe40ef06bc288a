using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LcdDrive.Gpio;

/// <summary>The monotonic clock. It sleeps, and spins only where a sleep would take longer than the wait.</summary>
internal sealed class SystemClock : IClock
{
    private const double ShortestSleep = 20e-6, LongestSleep = 0.5;

    private readonly long _origin = Stopwatch.GetTimestamp();

    public double Now => (Stopwatch.GetTimestamp() - _origin) / (double)Stopwatch.Frequency;

    public void WaitUntil(double seconds)
    {
        for (double left = seconds - Now; left > 0; left = seconds - Now)
        {
            if (left < ShortestSleep)
            {
                Thread.SpinWait(1);
            }
            else if (OperatingSystem.IsWindows())
            {
                Thread.Sleep((int)(1e3 * Math.Min(left, LongestSleep)));
            }
            else
            {
                // Thread.Sleep counts whole milliseconds, and spinning for the rest would cost half a core.
                _ = SleepMicroseconds((uint)Math.Ceiling(1e6 * Math.Min(left, LongestSleep)));
            }
        }
    }

    [DllImport("libc", EntryPoint = "usleep")]
    private static extern int SleepMicroseconds(uint microseconds);
}
