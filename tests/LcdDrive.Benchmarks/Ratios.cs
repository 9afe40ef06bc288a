using System.Text.Json;

namespace LcdDrive.Benchmarks;

/// <summary>Baseline time over ours for each pair. The last line printed is JSON.</summary>
internal static class Ratios
{
    public static void Print()
    {
        var ratios = new Dictionary<string, double>();
        void Compare(string key, Action baseline, Action ours, Func<double[]>? results = null)
        {
            if (results is not null)
            {
                RequireSameResults(key, baseline, ours, results);
            }

            (double theirs, double mine, double ratio) = Interleaved.Time(baseline, ours);
            long before = GC.GetAllocatedBytesForCurrentThread();
            ours();
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Console.WriteLine(FormattableString.Invariant($"{key,-28} baseline {theirs * 1e6,10:0.00} us   ours {mine * 1e6,9:0.00} us, {allocated} bytes   ratio {ratio:0.00}"));
            ratios[key] = Math.Round(ratio, 3);
        }

        EvaluatorBenchmarks small = new() { Samples = 4096 }, large = new() { Samples = 1 << 20 };
        var sweep = new SweepBenchmarks();
        var tick = new TickBenchmarks();
        using var write = new WriteBenchmarks();
        small.Setup();
        large.Setup();
        sweep.Setup();
        Compare("evaluatorVsScalar", small.Scalar, small.Meter, () => small.Results);
        Compare("evaluatorVsTensorPrimitives", large.Tensors, large.Meter, () => large.Results);
        Compare("evaluatorVsMemoryRead", large.MemoryRead, large.Meter);
        Compare("sweepVsScalar", sweep.Scalar, sweep.Sweep, () => sweep.Results);
        Compare("tickVsLookup", tick.Lookup, tick.Driver, () => tick.Results);
        Compare("writeVsIot", write.Iot, write.Driver);
        Console.WriteLine(JsonSerializer.Serialize(ratios));
    }

    // Loose, because a baseline that sums a million floats drifts.
    private static void RequireSameResults(string key, Action baseline, Action ours, Func<double[]> results)
    {
        ours();
        double[] mine = results();
        baseline();
        if (mine.Zip(results()).Any(pair => Math.Abs(pair.First - pair.Second) > 0.02))
        {
            throw new InvalidOperationException($"The two sides of {key} give different results.");
        }
    }
}
