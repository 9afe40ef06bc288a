using BenchmarkDotNet.Attributes;

namespace LcdDrive.Benchmarks;

/// <summary>What a user waits for: the verdict on a board with real parts, and its cures if it has findings.</summary>
[MemoryDiagnoser]
public class CheckBenchmarks
{
    private const int Halvings = 12;

    private static readonly BoardOptions Parts = new()
    {
        SupplyVolts = 5,
        PhaseMicroseconds = 2000,
        BiasOhms = 470e3,
        ElementPicofarads = 100,
        ResistorTolerancePercent = 1,
        JitterMicroseconds = 10,
    };

    // Each moves one setting a share of the way to its practical limit.
    private static readonly Func<BoardOptions, double, BoardOptions>[] Levers =
    [
        (parts, share) => parts with { SupplyVolts = double.Lerp(parts.SupplyVolts, 1.8, share) },
        (parts, share) => parts with { ResistorTolerancePercent = double.Lerp(parts.ResistorTolerancePercent, 0.1, share) },
        (parts, share) => parts with { JitterMicroseconds = double.Lerp(parts.JitterMicroseconds, 0, share) },
        (parts, share) => parts with { BiasOhms = double.Lerp(parts.BiasOhms!.Value, 1000, share) },
    ];

    private Board _board = null!;

    [Params(false, true)]
    public bool IsLarge { get; set; }

    [Params(false, true)]
    public bool HasFindings { get; set; }

    internal double[] Results { get; private set; } = [];

    [GlobalSetup]
    public void Setup()
    {
        (int commons, int lines) = IsLarge ? (8, 20) : (4, 8);
        BoardOptions parts = (IsLarge, HasFindings) switch
        {
            (false, false) => Parts with { BiasOhms = 47e3 },
            (false, true) => Parts with { ThresholdVolts = 2.25, SaturationVolts = 3.1 },
            (true, false) => Parts with { BiasOhms = 10e3, JitterMicroseconds = 2, PhaseMicroseconds = 1000 },
            (true, true) => Parts with { ResistorTolerancePercent = 5, ThresholdVolts = 1.5, SaturationVolts = 1.7, PhaseMicroseconds = 1000 },
        };
        var builder = new GlassBuilder(commons);
        for (int line = 0; line < lines; line++)
        {
            builder.AddLine($"{line}", [.. Enumerable.Range(0, commons).Select(common => $"icon:E{line}x{common}y")]);
        }

        string[] pins = [.. Enumerable.Range(0, commons + lines).Select(pin => $"{pin}")];
        _board = new Board(builder.Build(), Scheme.HalfBias(commons), Wiring.ToPins(Chips.Gpio, pins[..commons], pins[commons..]), parts);
    }

    [Benchmark]
    public void Check()
    {
        Report report = Evaluator.Check(_board);
        Results = [report.MaxAbsDc, report.MinOnRms!.Value, report.MaxOffRms!.Value];
    }

    /// <summary>For each figure past its limit, halves its way to where each setting cures it. It tries no margin and no pair of settings.</summary>
    [Benchmark(Baseline = true)]
    public void Plain()
    {
        BoardOptions parts = _board.Options;
        double[] Figures(BoardOptions tried) => new PlainCheck(_board.Glass.CommonCount, _board.Glass.Lines.Count, tried).Figures();
        Results = Figures(parts);
        Func<double[], bool>[] faults = [found => found[0] > parts.DcLimitMillivolts / 1000, found => found[2] > parts.ThresholdVolts];
        foreach (Func<double[], bool> fails in faults.Where(fails => fails(Results)))
        {
            foreach (Func<BoardOptions, double, BoardOptions> lever in Levers.Where(lever => !fails(Figures(lever(parts, 1)))))
            {
                double share = 0.5;
                for (int i = 2; i <= Halvings + 1; i++)
                {
                    share += (fails(Figures(lever(parts, share))) ? 1.0 : -1.0) / (1 << i);
                }
            }
        }
    }
}
