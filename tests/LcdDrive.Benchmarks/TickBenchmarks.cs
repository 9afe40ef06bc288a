using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;

namespace LcdDrive.Benchmarks;

/// <summary>One an1447 phase, applied to an array of registers. Each tick is a call of its own, as an interrupt would be.</summary>
[MemoryDiagnoser]
public class TickBenchmarks
{
    private const int Ticks = 800;

    private readonly LcdDriver _driver = new(Boards.An1447);
    private readonly LookupDriver _lookup = new() { Digits = [1, 2, 3, 4], Icons = 0b0010, Flashing = 0b0010 };
    private readonly byte[] _registers = new byte[256];

    public TickBenchmarks()
    {
        _driver.Write("12:34");
        _driver.Flash("COL2");
    }

    internal double[] Results => [.. _registers.Select(r => (double)r)];

    [Benchmark(OperationsPerInvoke = Ticks)]
    public void Driver()
    {
        for (int i = 0; i < Ticks; i++)
        {
            Tick(_driver, _registers);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Ticks)]
    public void Lookup()
    {
        for (int i = 0; i < Ticks; i++)
        {
            _lookup.Tick(_registers);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Tick(LcdDriver driver, byte[] registers)
    {
        foreach (ref readonly RegisterWrite write in driver.NextPhase())
        {
            ref byte register = ref registers[write.Address];
            register = (byte)write.ApplyTo(register);
        }
    }
}
