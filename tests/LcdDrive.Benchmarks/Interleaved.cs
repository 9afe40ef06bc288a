using System.Diagnostics;

namespace LcdDrive.Benchmarks;

/// <summary>Times two actions in alternate slices, so that a busy or throttled machine slows both alike.</summary>
internal static class Interleaved
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1), Measure = TimeSpan.FromSeconds(2.5), Slice = TimeSpan.FromMilliseconds(10);

    /// <summary>The median seconds a call of each, and the median of their ratios.</summary>
    public static (double First, double Second, double Ratio) Time(Action first, Action second)
    {
        Rounds(first, second, WarmUp);
        List<(double First, double Second)> rounds = Rounds(first, second, Measure);
        return (Median(rounds.Select(r => r.First)), Median(rounds.Select(r => r.Second)), Median(rounds.Select(r => r.First / r.Second)));
    }

    private static List<(double, double)> Rounds(Action first, Action second, TimeSpan length)
    {
        var rounds = new List<(double, double)>();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < length;)
        {
            rounds.Add((SecondsACall(first), SecondsACall(second)));
        }

        return rounds;
    }

    private static double SecondsACall(Action action)
    {
        long start = Stopwatch.GetTimestamp(), calls = 0;
        do
        {
            action();
            calls++;
        }
        while (Stopwatch.GetElapsedTime(start) < Slice);
        return Stopwatch.GetElapsedTime(start).TotalSeconds / calls;
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
