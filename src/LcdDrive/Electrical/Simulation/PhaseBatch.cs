using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LcdDrive;

/// <summary>Phases that wait to be summed: each one's <see cref="RowLayout"/> row, its length and what its commons do in it.</summary>
/// <param name="layout">The row.</param>
/// <param name="settles">Whether floating commons move within a phase.</param>
/// <param name="capacity">How many phases it holds.</param>
internal readonly struct PhaseBatch(RowLayout layout, bool settles, int capacity)
{
    private readonly int _rowLength = layout.Length;
    private readonly int _firstLine = layout.FirstLine;
    private readonly int _rippleLength = settles ? layout.Commons : 0;
    private readonly double[] _rows = new double[layout.Length * capacity];
    private readonly double[] _ripples = new double[layout.Commons * capacity];
    private readonly double[] _durations = new double[capacity];
    private readonly ushort[] _floating = new ushort[capacity];

    public int Capacity => _durations.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int phase) => _rows.AsSpan(phase * _rowLength, _rowLength);

    /// <summary>Each common's variance x time; empty if the commons settle at once.</summary>
    public Span<double> Ripples(int phase) => _ripples.AsSpan(phase * _rippleLength, _rippleLength);

    public double Microseconds(int phase) => _durations[phase];

    /// <summary>A bit for each common that is not driven.</summary>
    public uint Floating(int phase) => _floating[phase];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int phase, double microseconds, ushort floating)
    {
        // Rounded to a float, its product with a level is exact, so balanced drive sums to a DC of exactly 0.
        _durations[phase] = (float)microseconds;
        _floating[phase] = floating;
    }

    /// <summary>Whether the lines are as in the phase before. That of the first is no longer known, and they are taken to be.</summary>
    public bool KeepsLines(int phase) => phase == 0 || Row(phase)[_firstLine..].SequenceEqual(Row(phase - 1)[_firstLine..]);

    /// <summary>Whether so many phases from each of two on are the same.</summary>
    public bool AreEqual(int one, int other, int count)
    {
        bool Has<T>(T[] values, int length)
            where T : struct =>
            MemoryMarshal.AsBytes(values.AsSpan(one * length, count * length))
                .SequenceEqual(MemoryMarshal.AsBytes(values.AsSpan(other * length, count * length)));
        return Has(_durations, 1) && Has(_rows, _rowLength) && Has(_floating, 1) && Has(_ripples, _rippleLength);
    }

    /// <summary>Sums the phases from one up to another, which is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(PhaseKernel kernel, int from, int to)
    {
        kernel.Add(_rows.AsSpan(from * _rowLength), _durations.AsSpan(from, to - from));
        if (_rippleLength > 0)
        {
            kernel.AddRipples(_ripples.AsSpan(from * _rippleLength, (to - from) * _rippleLength));
        }
    }
}
