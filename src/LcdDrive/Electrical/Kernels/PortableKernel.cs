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

    /// <summary>See <see cref="WaveformMeter.MeasureCycles"/>; this does the cycles from <paramref name="first"/> on.</summary>
    public static void Sweep(ReadOnlySpan<float> volts, int commons, int lines, int phases, int cycles, int first, Span<float> dc, Span<float> rms)
    {
        int length = cycles - first;
        Span<float> scratch = stackalloc float[Block];
        for (int start = first; start < cycles; start += Block, length -= Block)
        {
            Span<float> difference = scratch[..Math.Min(Block, length)];
            for (int element = 0; element < commons * lines; element++)
            {
                Span<float> sum = dc.Slice((element * cycles) + start, difference.Length), square = rms.Slice((element * cycles) + start, difference.Length);
                sum.Clear();
                square.Clear();
                for (int phase = 0; phase < phases; phase++)
                {
                    TensorPrimitives.Subtract(
                        volts.Slice((((element / lines * phases) + phase) * cycles) + start, difference.Length),
                        volts.Slice(((((commons + (element % lines)) * phases) + phase) * cycles) + start, difference.Length),
                        difference);
                    TensorPrimitives.Add(sum, difference, sum);
                    TensorPrimitives.MultiplyAdd(difference, difference, square, square);
                }

                TensorPrimitives.Divide(sum, phases, sum);
                foreach (ref float value in square)
                {
                    value = (float)Math.Sqrt(value / phases);
                }
            }
        }
    }
}
