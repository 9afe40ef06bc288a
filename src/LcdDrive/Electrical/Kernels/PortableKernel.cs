using System.Numerics.Tensors;

namespace LcdDrive;

/// <summary>The same sums through TensorPrimitives: for netstandard2.0, processors without vectors, and the samples left over.</summary>
internal static class PortableKernel
{
    // Short enough for float sums to hold six digits even when added one by one.
    private const int Block = 128;

    public static void Add(ReadOnlySpan<float> volts, int stride, int first, int end, ReadOnlySpan<float> durations, int commons, int lines, Span<double> sums, Span<double> squares)
    {
        Span<float> scratch = stackalloc float[Block];
        for (int start = first; start < end; start += Block)
        {
            int length = Math.Min(Block, end - start);
            Span<float> difference = scratch[..length];
            for (int channel = 0; channel < commons + lines && durations.IsEmpty; channel++)
            {
                sums[channel] += TensorPrimitives.Sum(volts.Slice((channel * stride) + start, length));
            }

            for (int element = 0; element < commons * lines; element++)
            {
                TensorPrimitives.Subtract(volts.Slice((element / lines * stride) + start, length), volts.Slice(((commons + (element % lines)) * stride) + start, length), difference);
                TensorPrimitives.Multiply(difference, difference, difference);
                squares[element] += durations.IsEmpty ? TensorPrimitives.Sum(difference) : TensorPrimitives.Dot(difference, durations.Slice(start, length));
            }
        }
    }

    /// <summary>See <see cref="WaveformMeter.MeasureCycles"/>. Its rows are too short for a library call to pay.</summary>
    public static void Sweep(ReadOnlySpan<float> volts, int commons, int lines, int phases, int cycles, Span<float> dc, Span<float> rms)
    {
        int channels = commons + lines;
        for (int i = 0; i < cycles * commons * lines; i++)
        {
            ReadOnlySpan<float> cycle = volts.Slice(i / (commons * lines) * phases * channels, phases * channels);
            float sum = 0, square = 0;
            for (int common = i / lines % commons, line = commons + (i % lines); line < cycle.Length; common += channels, line += channels)
            {
                float difference = cycle[common] - cycle[line];
                sum += difference;
                square += difference * difference;
            }

            (dc[i], rms[i]) = (sum / phases, (float)Math.Sqrt(square / phases));
        }
    }
}
