using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace LcdDrive;

/// <summary>
/// Sums whole phases in double, with one line in each vector lane, since a cycle is too short to fill the lanes with time.
/// </summary>
internal abstract class PhaseKernel(int commons)
{
    /// <summary>By common: level² x time to add to all its crossings.</summary>
    protected double[] Ripple { get; } = new double[commons];

    /// <summary>The kernel with the widest vectors that the lines fill.</summary>
    public static PhaseKernel For(RowLayout layout)
    {
#if NET
        if (Vector512.IsHardwareAccelerated && layout.Lines >= Vector512<double>.Count)
        {
            return new PhaseKernel<WidestLanes, Vector512<double>>(layout);
        }
#endif
        return Vector.IsHardwareAccelerated && layout.Lines >= Vector<double>.Count
            ? new PhaseKernel<UsualLanes, Vector<double>>(layout)
            : new PhaseKernel<OneLane, double>(layout);
    }

    /// <summary>Adds one <see cref="RowLayout"/> row for each duration.</summary>
    public abstract void Add(ReadOnlySpan<double> rows, ReadOnlySpan<double> durations);

    /// <summary>Adds a value for each common, for each of some phases.</summary>
    public void AddRipples(ReadOnlySpan<double> squares)
    {
        double[] ripple = Ripple;
        for (int common = 0; common < ripple.Length; common++)
        {
            double sum = ripple[common];
            for (int i = common; i < squares.Length; i += ripple.Length)
            {
                sum += squares[i];
            }

            ripple[common] = sum;
        }
    }

    /// <summary>The weighted sum of a row's lines. The weights are padded as the lines are.</summary>
    public abstract double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<double> lines);

    /// <summary>Gives every crossing's mean and RMS level, times a scale; 0 if nothing was added.</summary>
    public abstract void Read(double scale, Span<double> dc, Span<double> rms);

    public abstract void Reset();
}

internal sealed unsafe class PhaseKernel<TLanes, T>(RowLayout layout) : PhaseKernel(layout.Commons)
    where TLanes : struct, ILanes<T>
    where T : struct
{
    // Level x time, laid out as a row; then (common - line)² x time, a padded run of lines for each common.
    private readonly double[] _totals = new double[layout.Length + (layout.FirstLine * layout.PaddedLines)];
    private double _time;

    private static TLanes Lanes => default;

    public override void Add(ReadOnlySpan<double> rows, ReadOnlySpan<double> durations)
    {
        Guard.Holds(rows.Length, (long)durations.Length * layout.Length, nameof(rows));
        fixed (double* first = rows, lengths = durations, totals = _totals)
        {
            for (int line = 0; line < layout.Lines; line += Lanes.Count)
            {
                for (int common = 0; common < layout.Commons; common += RowLayout.Group)
                {
                    double* squares = totals + layout.Length + (common * layout.PaddedLines) + line;
                    AddSquares(first + common, layout.FirstLine + line - common, lengths, durations.Length, squares);
                }
            }

            for (int channel = 0; channel < layout.FirstLine + layout.Lines; channel += Lanes.Count)
            {
                AddSums(first + channel, lengths, durations.Length, totals + channel);
            }
        }

        double time = _time;
        foreach (double duration in durations)
        {
            time += duration;
        }

        _time = time;
    }

    public override double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<double> lines)
    {
        Guard.Holds(lines.Length, weights.Length, nameof(lines));
        T sum = default;
        fixed (double* a = weights, b = lines)
        {
            for (int i = 0; i < weights.Length; i += Lanes.Count)
            {
                sum = Lanes.MultiplyAdd(Lanes.Load(a + i), Lanes.Load(b + i), sum);
            }
        }

        return Lanes.Sum(sum);
    }

    public override void Read(double scale, Span<double> dc, Span<double> rms)
    {
        int lines = layout.Lines;
        Guard.Holds(Math.Min(dc.Length, rms.Length), layout.Commons * lines, nameof(dc));
        double perTime = _time > 0 ? scale / _time : 0;
        T toMean = Lanes.Create(perTime), toMeanSquare = Lanes.Create(perTime * scale);
        fixed (double* totals = _totals, dcs = dc, roots = rms)
        {
            for (int common = 0; common < layout.Commons; common++)
            {
                double* squares = totals + layout.Length + (common * layout.PaddedLines);
                T commonSum = Lanes.Create(totals[common]), ripple = Lanes.Create(Ripple[common] * perTime * scale);
                for (int next = 0; next < lines; next += Lanes.Count)
                {
                    // The last vector overlaps the one before if the lines do not divide evenly.
                    int line = Math.Min(next, lines - Lanes.Count), crossing = (common * lines) + line;
                    T sum = Lanes.Subtract(commonSum, Lanes.Load(totals + layout.FirstLine + line));
                    Lanes.Store(Lanes.Multiply(sum, toMean), dcs + crossing);
                    Lanes.Store(Lanes.Sqrt(Lanes.MultiplyAdd(Lanes.Load(squares + line), toMeanSquare, ripple)), roots + crossing);
                }
            }
        }
    }

    public override void Reset()
    {
        _totals.AsSpan().Clear();
        Ripple.AsSpan().Clear();
        _time = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Square(double common, T lines, T duration, T sum)
    {
        T difference = Lanes.Subtract(Lanes.Create(common), lines);
        return Lanes.MultiplyAdd(Lanes.Multiply(difference, duration), difference, sum);
    }

    /// <summary>Four commons by one vector of lines, in registers through all the phases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSquares(double* commons, nint toLines, double* durations, nint phases, double* squares)
    {
        nint stride = layout.Length, next = layout.PaddedLines;
        T a0 = Lanes.Load(squares), a1 = Lanes.Load(squares + next);
        T a2 = Lanes.Load(squares + (2 * next)), a3 = Lanes.Load(squares + (3 * next));
        for (nint phase = 0; phase < phases; phase++, commons += stride)
        {
            T lines = Lanes.Load(commons + toLines), duration = Lanes.Create(durations[phase]);
            a0 = Square(commons[0], lines, duration, a0);
            a1 = Square(commons[1], lines, duration, a1);
            a2 = Square(commons[2], lines, duration, a2);
            a3 = Square(commons[3], lines, duration, a3);
        }

        Lanes.Store(a0, squares);
        Lanes.Store(a1, squares + next);
        Lanes.Store(a2, squares + (2 * next));
        Lanes.Store(a3, squares + (3 * next));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSums(double* levels, double* durations, nint phases, double* sums)
    {
        nint stride = layout.Length;
        T sum = Lanes.Load(sums);
        for (nint phase = 0; phase < phases; phase++, levels += stride)
        {
            sum = Lanes.MultiplyAdd(Lanes.Load(levels), Lanes.Create(durations[phase]), sum);
        }

        Lanes.Store(sum, sums);
    }
}
