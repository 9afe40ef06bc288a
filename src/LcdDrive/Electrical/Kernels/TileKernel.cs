#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace LcdDrive;

/// <summary>
/// Sums (common - line)² for four commons by two lines at a time, all in registers, so that a line is read once for four
/// elements. The difference is squared directly: expanding the square would cancel badly on unlit static glass.
/// </summary>
internal static unsafe class TileKernel<TSimd, T>
    where TSimd : ISimd<T>
    where T : unmanaged
{
    // Few enough additions a lane for float to hold six digits, and four commons of it stay in the first-level cache.
    private static int Block => 64 * TSimd.Count;

    /// <summary>Adds as many leading samples as fill whole vectors, and returns how many that was.</summary>
    public static int Add(float* volts, int stride, int count, float* durations, int commons, int lines, double* sums, double* squares)
    {
        count -= count % TSimd.Count;
        for (int start = 0; start < count; start += Block)
        {
            int length = Math.Min(Block, count - start);
            for (int c = 0; c < commons; c += 4)
            {
                for (int l = 0; l < lines; l += 2)
                {
                    float* line = volts + start + ((long)(commons + l) * stride), ahead = l + 2 < lines ? line + (2L * stride) : volts + start + Block + ((long)commons * stride);
                    var tile = new Tile(volts + start + ((long)c * stride), line, ahead, stride, Math.Min(4, commons - c), Math.Min(2, lines - l));
                    double* lineSums = c == 0 && durations is null ? sums + commons + l : null;
                    if (durations is null)
                    {
                        Run<Even>(tile, length, null, squares + (c * lines) + l, lines, lineSums);
                    }
                    else
                    {
                        Run<Weighted>(tile, length, durations + start, squares + (c * lines) + l, lines, lineSums);
                    }
                }
            }

            for (int c = 0; c < commons && durations is null; c++)
            {
                sums[c] += System.Numerics.Tensors.TensorPrimitives.Sum(new ReadOnlySpan<float>(volts + start + ((long)c * stride), length));
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void Run<TSteps>(in Tile tile, nint length, float* durations, double* squares, int lines, double* lineSums)
        where TSteps : struct
    {
        // A tile at the edge repeats its last channel and drops the repeats' sums.
        float* c0 = tile.Common, c1 = c0 + (tile.Commons > 1 ? tile.Stride : 0), c2 = c1 + (tile.Commons > 2 ? tile.Stride : 0), c3 = c2 + (tile.Commons > 3 ? tile.Stride : 0);
        float* l0 = tile.Line, l1 = l0 + (tile.Lines > 1 ? tile.Stride : 0);
        float* ahead = tile.Ahead;
        nint stride = tile.Stride;
        T a00 = default, a01 = default, a10 = default, a11 = default, a20 = default, a21 = default, a30 = default, a31 = default, s0 = default, s1 = default;
        for (nint i = 0; i < length; i += TSimd.Count)
        {
            T x = TSimd.Load(l0 + i), y = TSimd.Load(l1 + i), w = typeof(TSteps) == typeof(Weighted) ? TSimd.Load(durations + i) : default;
            if (Sse.IsSupported)
            {
                // Each tile starts new streams, too late for the processor to see them coming. A wrong guess is harmless.
                Sse.Prefetch0(ahead + i);
                Sse.Prefetch0(ahead + stride + i);
            }

            s0 = TSimd.Add(s0, x);
            s1 = TSimd.Add(s1, y);
            T c = TSimd.Load(c0 + i);
            a00 = Square<TSteps>(c, x, w, a00);
            a01 = Square<TSteps>(c, y, w, a01);
            c = TSimd.Load(c1 + i);
            a10 = Square<TSteps>(c, x, w, a10);
            a11 = Square<TSteps>(c, y, w, a11);
            c = TSimd.Load(c2 + i);
            a20 = Square<TSteps>(c, x, w, a20);
            a21 = Square<TSteps>(c, y, w, a21);
            c = TSimd.Load(c3 + i);
            a30 = Square<TSteps>(c, x, w, a30);
            a31 = Square<TSteps>(c, y, w, a31);
        }

        Flush(squares, true, tile.Lines, a00, a01);
        Flush(squares + lines, tile.Commons > 1, tile.Lines, a10, a11);
        Flush(squares + (2 * lines), tile.Commons > 2, tile.Lines, a20, a21);
        Flush(squares + (3 * lines), tile.Commons > 3, tile.Lines, a30, a31);
        Flush(lineSums, lineSums is not null, tile.Lines, s0, s1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Square<TSteps>(T common, T line, T weight, T sum)
        where TSteps : struct
    {
        T difference = TSimd.Subtract(common, line);
        return TSimd.MultiplyAdd(typeof(TSteps) == typeof(Weighted) ? TSimd.Multiply(difference, weight) : difference, difference, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Flush(double* totals, bool wanted, int lines, T first, T second)
    {
        if (wanted)
        {
            totals[0] += TSimd.Sum(first);
            if (lines > 1)
            {
                totals[1] += TSimd.Sum(second);
            }
        }
    }

    private readonly struct Tile(float* common, float* line, float* ahead, nint stride, int commons, int lines)
    {
        public readonly float* Common = common, Line = line, Ahead = ahead;
        public readonly nint Stride = stride;
        public readonly int Commons = commons, Lines = lines;
    }

    private struct Even;

    private struct Weighted;
}
#endif
