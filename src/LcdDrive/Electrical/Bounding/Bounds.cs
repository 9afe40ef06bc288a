using System.Runtime.CompilerServices;
using static LcdDrive.Lanes;

namespace LcdDrive;

/// <summary>In each lane, a number of which only its limits are known. Arithmetic on them gives limits that always hold.</summary>
internal readonly struct Bounds(Lanes low, Lanes high)
{
    public readonly Lanes Low = low, High = high;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds Between(Lanes a, Lanes b) => new(Min(a, b), Max(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds operator +(Bounds a, Bounds b) => new(a.Low + b.Low, a.High + b.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds operator -(Bounds a, Bounds b) => new(a.Low - b.High, a.High - b.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds operator +(Bounds a, Lanes b) => new(a.Low + b, a.High + b);

    /// <summary>Multiplies by a number that is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bounds Times(Bounds factor) => new(Min(Low * factor.Low, Low * factor.High), Max(High * factor.Low, High * factor.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bounds Squared()
    {
        Lanes least = Nearest(default);
        return new Bounds(least * least, Max(Low * Low, High * High));
    }

    /// <summary>The most that the number times a sign, 1 or -1, can be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Most(int sign) => sign > 0 ? High : -Low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Nearest(Lanes value) => Max(Low, Min(High, value));
}
