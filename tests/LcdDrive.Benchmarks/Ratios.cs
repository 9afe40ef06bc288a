using System.Text.Json;

namespace LcdDrive.Benchmarks;

/// <summary>Baseline time over ours for each pair. The last line printed is JSON.</summary>
internal sealed class Ratios
{
    // The second is loose, because a baseline that sums a million floats drifts.
    private const double SameLimit = 0.001, SameVolts = 0.02;

    private readonly Dictionary<string, double> _ratios = [];

    public static void Print()
    {
        var ratios = new Ratios();
        ratios.CompareChecks();
        ratios.CompareImages();
        ratios.CompareTimedSamples();
        ratios.CompareEvenSamples();
        ratios.CompareDrivers();
        Console.WriteLine(JsonSerializer.Serialize(ratios._ratios));
    }

    private static void RequireSame(string key, double[] ours, double[] theirs, double within)
    {
        if (ours.Zip(theirs).Any(pair => !(Math.Abs(pair.First - pair.Second) <= within)))
        {
            throw new InvalidOperationException($"The two sides of {key} give different results.");
        }
    }

    private void CompareChecks()
    {
        foreach ((string key, bool isLarge, bool hasFindings) in new[]
        {
            ("curesVsPlain", false, true), ("largeCuresVsPlain", true, true), ("checkVsPlain", false, false), ("largeCheckVsPlain", true, false),
        })
        {
            var check = new CheckBenchmarks { IsLarge = isLarge, HasFindings = hasFindings };
            check.Setup();

            // On the last board a common is far from rest at the end of a phase, so the plain estimate is off.
            Compare(key, check.Plain, check.Check, isLarge && hasFindings ? null : () => check.Results, within: SameLimit);
        }
    }

    private void CompareImages()
    {
        var small = new ImageBenchmarks();
        Compare("imageVsPlain", small.Plain, small.Glass, () => small.PlainResults, () => small.OurResults);
        var large = new LargeImageBenchmarks();
        Compare("largeImageVsPlain", large.Plain, large.Glass, () => large.PlainResults, () => large.OurResults);
    }

    private void CompareTimedSamples()
    {
        TimedMeterBenchmarks small = new() { Samples = 4096 }, large = new() { Samples = 1 << 20 };
        small.Setup();
        large.Setup();
        Compare("timedMeterVsScalar", small.Scalar, small.Meter, () => small.Results);
        Compare("timedMeterVsMemory", () => large.MemoryRead(), large.Meter);
    }

    private void CompareEvenSamples()
    {
        EvaluatorBenchmarks small = new() { Samples = 4096 }, large = new() { Samples = 1 << 20 };
        var sweep = new SweepBenchmarks();
        small.Setup();
        large.Setup();
        sweep.Setup();
        Compare("evaluatorVsScalar", small.Scalar, small.Meter, () => small.Results);
        Compare("evaluatorVsTensorPrimitives", large.Tensors, large.Meter, () => large.Results);
        Compare("evaluatorVsMemoryRead", large.MemoryRead, large.Meter);
        Compare("sweepVsScalar", sweep.Scalar, sweep.Sweep, () => sweep.Results);
    }

    private void CompareDrivers()
    {
        var tick = new TickBenchmarks();
        using var write = new WriteBenchmarks();
        Compare("tickVsLookup", tick.Lookup, tick.Driver, () => tick.Results);
        Compare("writeVsIot", write.Iot, write.Driver);
    }

    /// <param name="key">The ratio's name.</param>
    /// <param name="baseline">The plain code.</param>
    /// <param name="ours">The library's.</param>
    /// <param name="results">What the baseline gave, if the two sides give the same kind of result.</param>
    /// <param name="ourResults">What ours gave, if it is kept elsewhere.</param>
    /// <param name="within">How many volts apart they may be.</param>
    private void Compare(
        string key, Action baseline, Action ours, Func<double[]>? results = null, Func<double[]>? ourResults = null, double within = SameVolts)
    {
        if (results is not null)
        {
            ours();
            double[] mine = (ourResults ?? results)();
            baseline();
            RequireSame(key, mine, results(), within);
        }

        (double theirTime, double ourTime, double ratio) = Interleaved.Time(baseline, ours);
        long before = GC.GetAllocatedBytesForCurrentThread();
        ours();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine(FormattableString.Invariant(
            $"{key,-28} baseline {theirTime * 1e6,10:0.00} us   ours {ourTime * 1e6,9:0.00} us, {allocated} bytes   ratio {ratio:0.00}"));
        _ratios[key] = Math.Round(ratio, 3);
    }
}
