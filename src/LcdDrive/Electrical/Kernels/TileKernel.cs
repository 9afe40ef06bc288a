#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace LcdDrive;

/// <summary>
/// Sums (common - line)² for four commons by two lines at a time, all in registers, so that a line is read once for four
/// elements. The difference is squared directly: expanding the square would cancel badly on unlit static glass.
/// </summary>
/// <remarks>
/// Volts x duration is summed in double, where a product of two floats is exact, so balanced drive has a DC of exactly 0.
/// </remarks>
internal static unsafe class TileKernel<TSimd, T, TWide>
    where TSimd : ISimd<T, TWide>
    where T : unmanaged
    where TWide : unmanaged
{
    private const int TileCommons = 4, TileLines = 2, CacheLine = 64;

    // Main memory is slow to start on a row, so chunks shorter than a page are read from it several at a time.
    private const int PageOfSamples = 1024, ChunksInRun = 4;

    // Few enough additions a lane for float to hold six digits, and its steps stay in the first-level cache.
    private static int Chunk => 64 * TSimd.Count;

    // Scaling each channel by the root of the duration weights all its squares without a product for each element. But a root is
    // seldom exact, so one lane does without: a few samples in round numbers then give a round answer.
    private static bool ScalesChannels => TSimd.Count > 1;

    /// <summary>Adds the samples from <paramref name="first"/> on that fill whole vectors, and returns where it stopped.</summary>
    [SkipLocalsInit]
    public static int Add(in SampleRows rows, int first, int end)
    {
        end -= (end - first) % TSimd.Count;
        int block = Block(rows);
        byte* room = stackalloc byte[(block / TSimd.Count * sizeof(Step)) + CacheLine];
        var steps = (Step*)(((nint)room + CacheLine - 1) & -CacheLine);
        for (int start = first; start < end; start += block)
        {
            int length = Math.Min(block, end - start);
            if (rows.Durations is null)
            {
                AddBlock<Even>(rows, start, length, steps);
            }
            else
            {
                AddBlock<Timed>(rows, start, length, steps);
            }
        }

        return end;
    }

    /// <summary>How many samples of a row are read before the next row's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Block(in SampleRows rows) => rows.ExceedsCache && Chunk < PageOfSamples ? ChunksInRun * Chunk : Chunk;

    private static void AddBlock<TTime>(in SampleRows rows, int start, int length, Step* steps)
        where TTime : struct
    {
        for (int common = 0; common < rows.Commons; common += TileCommons)
        {
            for (int done = 0; done < length; done += Chunk)
            {
                Gather<TTime>(rows, common, start + done, Math.Min(Chunk, length - done), steps + (done / TSimd.Count));
            }

            for (int line = 0; line < rows.Lines; line += TileLines)
            {
                for (int done = 0; done < length; done += Chunk)
                {
                    AddTile<TTime>(rows, common, line, start + done, Math.Min(Chunk, length - done), steps + (done / TSimd.Count));
                }
            }
        }
    }

    /// <summary>Fills the steps for four commons, and sums those commons. At the edge the last one is repeated.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void Gather<TTime>(in SampleRows rows, int common, int start, nint length, Step* step)
        where TTime : struct
    {
        int last = rows.Commons - 1;
        float* c0 = rows.At(common, start);
        float* c1 = rows.At(Math.Min(common + 1, last), start);
        float* c2 = rows.At(Math.Min(common + 2, last), start);
        float* c3 = rows.At(Math.Min(common + 3, last), start);
        float* durations = rows.Durations + start;
        RowSum<TTime> sum0 = default, sum1 = default, sum2 = default, sum3 = default;
        for (nint i = 0; i < length; i += TSimd.Count, step++)
        {
            if (typeof(TTime) == typeof(Timed))
            {
                T duration = TSimd.Load(durations + i);
                step->Weights = ScalesChannels ? TSimd.Sqrt(duration) : duration;
                TSimd.Widen(durations + i, &step->LowerDurations);
            }

            step->Common0 = sum0.Add(c0 + i, step);
            step->Common1 = sum1.Add(c1 + i, step);
            step->Common2 = sum2.Add(c2 + i, step);
            step->Common3 = sum3.Add(c3 + i, step);
        }

        int commons = rows.Commons - common;
        Keep(rows.Sums + common, true, commons, sum0.Total, sum1.Total);
        Keep(rows.Sums + common + 2, commons > 2, commons - 2, sum2.Total, sum3.Total);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void AddTile<TTime>(in SampleRows rows, int common, int line, int start, nint length, Step* step)
        where TTime : struct
    {
        // A tile at the edge repeats its last channel and drops the repeats' sums.
        int commons = rows.Commons - common, lines = rows.Lines - line;
        float* l0 = rows.At(rows.Commons + line, start);
        float* l1 = lines > 1 ? l0 + rows.Stride : l0;

        bool fetches = Sse.IsSupported && TSimd.Count > 1 && rows.ExceedsCache;
        float* next0 = null, next1 = null, nextGathered = null;
        if (fetches)
        {
            // Each tile starts new streams, too late for the processor to see them coming. A wrong guess is harmless.
            int nextBlock = start + Block(rows);
            next0 = lines > TileLines ? l0 + (TileLines * rows.Stride) : rows.At(rows.Commons, nextBlock);
            next1 = next0 + rows.Stride;
            nextGathered = ToGatherNext(rows, line / TileLines, nextBlock);
        }

        T a00 = default, a01 = default, a10 = default, a11 = default, a20 = default, a21 = default, a30 = default, a31 = default;
        RowSum<TTime> sum0 = default, sum1 = default;
        for (nint i = 0; i < length; i += TSimd.Count, step++)
        {
            if (fetches)
            {
                // Only as far as the second-level cache: the steps and this tile's lines all but fill the first.
                Sse.Prefetch1(next0 + i);
                Sse.Prefetch1(next1 + i);
                Sse.Prefetch1(nextGathered + i);
            }

            T x = sum0.Add(l0 + i, step), y = sum1.Add(l1 + i, step);
            AddSquares<TTime>(x, y, step->Common0, step, ref a00, ref a01);
            AddSquares<TTime>(x, y, step->Common1, step, ref a10, ref a11);
            AddSquares<TTime>(x, y, step->Common2, step, ref a20, ref a21);
            AddSquares<TTime>(x, y, step->Common3, step, ref a30, ref a31);
        }

        double* squares = rows.Squares + (common * rows.Lines) + line;
        Keep(squares, true, lines, TSimd.Sum(a00), TSimd.Sum(a01));
        Keep(squares + rows.Lines, commons > 1, lines, TSimd.Sum(a10), TSimd.Sum(a11));
        Keep(squares + (2 * rows.Lines), commons > 2, lines, TSimd.Sum(a20), TSimd.Sum(a21));
        Keep(squares + (3 * rows.Lines), commons > 3, lines, TSimd.Sum(a30), TSimd.Sum(a31));
        Keep(rows.Sums + rows.Commons + line, common == 0, lines, sum0.Total, sum1.Total);
    }

    /// <summary>The first tiles each fetch one of the next block's commons, and the others its durations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float* ToGatherNext(in SampleRows rows, int tile, int nextBlock) =>
        tile < rows.Commons || rows.Durations is null
            ? rows.At(Math.Min(tile, rows.Commons - 1), nextBlock)
            : rows.Durations + nextBlock;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddSquares<TTime>(T line0, T line1, T common, Step* step, ref T sum0, ref T sum1)
        where TTime : struct
    {
        sum0 = AddSquare<TTime>(TSimd.Subtract(line0, common), step, sum0);
        sum1 = AddSquare<TTime>(TSimd.Subtract(line1, common), step, sum1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AddSquare<TTime>(T difference, Step* step, T sum)
        where TTime : struct =>
        typeof(TTime) == typeof(Timed) && !ScalesChannels
            ? TSimd.MultiplyAdd(TSimd.Multiply(difference, step->Weights), difference, sum)
            : TSimd.MultiplyAdd(difference, difference, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(double* totals, bool wanted, int count, double first, double second)
    {
        if (wanted)
        {
            totals[0] += first;
            if (count > 1)
            {
                totals[1] += second;
            }
        }
    }

    /// <summary>A channel's volts x time, lane by lane.</summary>
    private struct RowSum<TTime>
        where TTime : struct
    {
        private T _even;
        private TWide _timed;

        public readonly double Total
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => typeof(TTime) == typeof(Timed) ? TSimd.Sum(_timed) : TSimd.Sum(_even);
        }

        /// <summary>Adds a vector of samples, and returns it ready to be squared.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Add(float* volts, Step* step)
        {
            if (typeof(TTime) == typeof(Timed))
            {
                _timed = TSimd.AddProducts(volts, &step->LowerDurations, _timed);
                return ScalesChannels ? TSimd.Multiply(step->Weights, TSimd.Load(volts)) : TSimd.Load(volts);
            }

            T loaded = TSimd.Load(volts);
            _even = TSimd.Add(_even, loaded);
            return loaded;
        }
    }

    /// <summary>What every tile needs for one vector of samples. Read from this aligned copy, no load spans two cache lines.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Step
    {
        public TWide LowerDurations, UpperDurations;
        public T Weights, Common0, Common1, Common2, Common3;
    }

    private struct Even;

    private struct Timed;
}
#endif
