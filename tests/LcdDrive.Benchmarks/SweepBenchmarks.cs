using BenchmarkDotNet.Attributes;

namespace LcdDrive.Benchmarks;

/// <summary>DC and RMS of many an1447 cycles. Each side has the voltages in the order that suits it.</summary>
[MemoryDiagnoser]
public class SweepBenchmarks
{
    private const int Commons = 4, Lines = 8, Phases = 8, Channels = Commons + Lines, Elements = Commons * Lines;

    private float[] _volts = [], _byChannel = [], _dc = [], _rms = [];

    [Params(4096)]
    public int Cycles { get; set; } = 4096;

    internal double[] Results => [.. _dc, .. _rms];

    [GlobalSetup]
    public void Setup()
    {
        var content = new SegmentDisplay(Boards.An1447.Glass);
        _volts = [.. Enumerable.Range(0, Cycles).SelectMany(cycle =>
        {
            content.WriteNumber(cycle % 10_000, zeroPad: true);
            return Evaluator.Trace(Boards.An1447, content).Phases
                .SelectMany(p => Enumerable.Range(0, Channels).Select(i => (float)(i < Commons ? p.GetCommonVolts(i) : p.GetLineVolts(i - Commons))));
        })];
        _byChannel = [.. _volts.Chunk(Phases * Channels).SelectMany(cycle => cycle.Select((_, i) => cycle[(i % Phases * Channels) + (i / Phases)]))];
        (_dc, _rms) = (new float[Elements * Cycles], new float[Elements * Cycles]);
    }

    [Benchmark]
    public void Sweep() => WaveformMeter.MeasureCycles(_volts, Commons, Lines, Phases, _dc, _rms);

    [Benchmark(Baseline = true)]
    public void Scalar()
    {
        for (int cycle = 0; cycle < Cycles; cycle++)
        {
            ReadOnlySpan<float> channels = _byChannel.AsSpan(cycle * Phases * Channels, Phases * Channels);
            for (int element = 0; element < Elements; element++)
            {
                ReadOnlySpan<float> common = channels.Slice(element / Lines * Phases, Phases), line = channels.Slice((Commons + (element % Lines)) * Phases, Phases);
                double sum = 0, squares = 0;
                for (int phase = 0; phase < Phases; phase++)
                {
                    double volts = (double)common[phase] - line[phase];
                    sum += volts;
                    squares += volts * volts;
                }

                _dc[(cycle * Elements) + element] = (float)(sum / Phases);
                _rms[(cycle * Elements) + element] = (float)Math.Sqrt(squares / Phases);
            }
        }
    }
}
