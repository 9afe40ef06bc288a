using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace LcdDrive;

/// <summary>
/// The runtime's vector of doubles, or one double where the processor has no vectors: the runtime's stand-in for them is fifty times
/// slower than that. Nothing is fused or summed across lanes, so every width gives the same digits.
/// The kernels' <see cref="ILanes{T}"/> reaches 512 bits but has no operators, without which the bounds' formulas could not be read.
/// </summary>
internal readonly struct Lanes
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for. Most checks end before the runtime would optimize their loops.
    /// </summary>
    public const MethodImplOptions Optimized = (MethodImplOptions)512;

    private readonly Vector<double> _all;
    private readonly double _one;

    [MethodImpl(AggressiveInlining)]
    private Lanes(Vector<double> all) => _all = all;

    [MethodImpl(AggressiveInlining)]
    private Lanes(double one) => _one = one;

    public static int Count => Vector.IsHardwareAccelerated ? Vector<double>.Count : 1;

    public double First => Vector.IsHardwareAccelerated ? _all[0] : _one;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double value) => Vector.IsHardwareAccelerated ? new(new Vector<double>(value)) : new(value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => Vector.IsHardwareAccelerated ? new(a._all + b._all) : new(a._one + b._one);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) => Vector.IsHardwareAccelerated ? new(a._all - b._all) : new(a._one - b._one);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) => Vector.IsHardwareAccelerated ? new(a._all * b._all) : new(a._one * b._one);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a) => Vector.IsHardwareAccelerated ? new(-a._all) : new(-a._one);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Load(double[] values, int at) => Vector.IsHardwareAccelerated ? new(new Vector<double>(values, at)) : new(values[at]);

    /// <summary>In each lane, <c>a &gt; b ? ifAbove : otherwise</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Choose(Lanes a, Lanes b, Lanes ifAbove, Lanes otherwise) => Vector.IsHardwareAccelerated
        ? new(Vector.ConditionalSelect(Vector.GreaterThan(a._all, b._all), ifAbove._all, otherwise._all))
        : new(a._one > b._one ? ifAbove._one : otherwise._one);

#if NET
    // No NaN gets here, so the processor's own rule will do.
    [MethodImpl(AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) =>
        Vector.IsHardwareAccelerated ? new(Vector.MinNative(a._all, b._all)) : new(double.MinNative(a._one, b._one));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) =>
        Vector.IsHardwareAccelerated ? new(Vector.MaxNative(a._all, b._all)) : new(double.MaxNative(a._one, b._one));
#else
    public static Lanes Min(Lanes a, Lanes b) => Choose(a, b, b, a);

    public static Lanes Max(Lanes a, Lanes b) => Choose(a, b, a, b);
#endif

    [MethodImpl(AggressiveInlining)]
    public void Store(double[] values, int at)
    {
        if (Vector.IsHardwareAccelerated)
        {
            _all.CopyTo(values, at);
        }
        else
        {
            values[at] = _one;
        }
    }
}
