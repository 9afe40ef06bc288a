using System.Numerics.Tensors;
using BenchmarkDotNet.Attributes;

namespace LcdDrive.Benchmarks;

/// <summary>DC and RMS of 4 commons by 32 lines.</summary>
[MemoryDiagnoser]
public class EvaluatorBenchmarks
{
    private const int Commons = 4, Lines = 32;

    private readonly WaveformMeter _meter = new(Commons, Lines);
    private readonly double[] _dc = new double[Commons * Lines], _rms = new double[Commons * Lines], _sums = new double[Commons + Lines];
    private float[] _volts = [];

    [Params(4096, 1 << 20)]
    public int Samples { get; set; }

    internal double[] Results => [.. _dc, .. _rms];

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        _volts = new float[(Commons + Lines) * Samples];
        for (int i = 0; i < _volts.Length; i++)
        {
            _volts[i] = (2.5f * random.Next(3)) + (0.01f * random.NextSingle());
        }
    }

    [Benchmark]
    public void Meter()
    {
        _meter.Reset();
        _meter.Add(_volts, Samples);
        _meter.Read(_dc, _rms);
    }

    [Benchmark(Baseline = true)]
    public void Scalar()
    {
        for (int element = 0; element < Commons * Lines; element++)
        {
            ReadOnlySpan<float> common = Channel(element / Lines), line = Channel(Commons + (element % Lines));
            double sum = 0, squares = 0;
            for (int i = 0; i < common.Length; i++)
            {
                double volts = (double)common[i] - line[i];
                sum += volts;
                squares += volts * volts;
            }

            _dc[element] = sum / Samples;
            _rms[element] = Math.Sqrt(squares / Samples);
        }
    }

    [Benchmark]
    public void Tensors()
    {
        MemoryRead();
        for (int element = 0; element < Commons * Lines; element++)
        {
            int common = element / Lines, line = Commons + (element % Lines);
            _dc[element] = (_sums[common] - _sums[line]) / Samples;
            _rms[element] = TensorPrimitives.Distance(Channel(common), Channel(line)) / Math.Sqrt(Samples);
        }
    }

    [Benchmark]
    public void MemoryRead()
    {
        for (int channel = 0; channel < _sums.Length; channel++)
        {
            _sums[channel] = TensorPrimitives.Sum(Channel(channel));
        }
    }

    private ReadOnlySpan<float> Channel(int channel) => _volts.AsSpan(channel * Samples, Samples);
}
