#if NET
using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>Measures many short cycles, one in each vector lane, since a cycle alone is too short to fill a vector.</summary>
internal static unsafe class SweepKernel<TSimd, T>
    where TSimd : ISimd<T>
    where T : unmanaged
{
    /// <summary>Does as many leading cycles as fill whole vectors, and returns how many that was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Run(float* volts, int commons, int lines, int phases, int cycles, float* dc, float* rms)
    {
        nint whole = cycles - (cycles % TSimd.Count), channel = (nint)phases * cycles;
        T scale = TSimd.Create(1f / phases);
        for (nint element = 0; element < commons * lines; element++)
        {
            float* common = volts + (element / lines * channel), line = volts + ((commons + (element % lines)) * channel);
            for (nint cycle = 0; cycle < whole; cycle += TSimd.Count)
            {
                T sum = default, square = default;
                for (nint i = cycle; i < channel; i += cycles)
                {
                    T difference = TSimd.Subtract(TSimd.Load(common + i), TSimd.Load(line + i));
                    sum = TSimd.Add(sum, difference);
                    square = TSimd.MultiplyAdd(difference, difference, square);
                }

                TSimd.Store(TSimd.Multiply(sum, scale), dc + (element * cycles) + cycle);
                TSimd.Store(TSimd.Sqrt(TSimd.Multiply(square, scale)), rms + (element * cycles) + cycle);
            }
        }

        return (int)whole;
    }
}
#endif
