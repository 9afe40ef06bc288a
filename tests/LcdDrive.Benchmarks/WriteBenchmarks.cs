using System.Device.I2c;
using BenchmarkDotNet.Attributes;
using Iot.Device.Display;

namespace LcdDrive.Benchmarks;

/// <summary>Four characters, from a string to the point where the hardware could take them.</summary>
[MemoryDiagnoser]
public class WriteBenchmarks : IDisposable
{
    private const int Writes = 1000;

    private readonly string[] _texts = [.. Enumerable.Range(0, Writes).Select(i => FormattableString.Invariant($"{i * 7919 % 10_000:0000}"))];
    private readonly LcdDriver _driver = new(Boards.An1447);
    private readonly Large4Digit7SegmentDisplay _iot = new(new NullBus());

    [Benchmark(OperationsPerInvoke = Writes)]
    public void Driver()
    {
        foreach (string text in _texts)
        {
            _driver.Write(text);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Writes)]
    public void Iot()
    {
        foreach (string text in _texts)
        {
            _iot.Write(text);
        }
    }

    public void Dispose()
    {
        _iot.Dispose();
        GC.SuppressFinalize(this);
    }

    private sealed class NullBus : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x70);

        public override void Read(Span<byte> buffer)
        {
        }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
        }

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
        }
    }
}
