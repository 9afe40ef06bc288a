using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>Sums phases into every crossing's DC and RMS. Phases are kept as rows, and go through the vector kernel in batches.</summary>
internal sealed class Integrator
{
    // A cycle of any standard scheme is one batch.
    private const int Capacity = 40;

    private readonly RowLayout _layout;
    private readonly FloatingCommons? _floating;
    private readonly DriveWatch? _watch;
    private readonly PhaseKernel _kernel;
    private readonly double[] _rows, _durations = new double[Capacity];
    private readonly ushort[] _floated = new ushort[Capacity];
    private readonly double _voltsPerLevel;
    private readonly bool _dividersAreReal;
    private int _count, _summed;

    /// <param name="board">The board.</param>
    /// <param name="corner">The parts on its commons.</param>
    /// <param name="watch">Is shown each phase before its row is reused.</param>
    public Integrator(Board board, ToleranceCorner corner, DriveWatch? watch = null)
    {
        _layout = new RowLayout(board.Glass);
        _kernel = PhaseKernel.For(_layout);
        _floating = board.HasDividers ? new FloatingCommons(board, corner, _kernel) : null;
        _watch = watch;
        _rows = new double[_layout.Length * Capacity];
        _voltsPerLevel = board.Options.SupplyVolts / LevelMath.Supply;
        _dividersAreReal = board.Settles || corner != ToleranceCorner.Nominal;
    }

    /// <summary>The row to fill before <see cref="Hold"/>.</summary>
    public Span<double> NextRow => _rows.AsSpan(_count * _layout.Length, _layout.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(CommonHolds holds, double microseconds)
    {
        // An ideal divider holds its common at 0, where the row has it already.
        if (_dividersAreReal || holds.AreDisturbed)
        {
            _floating?.Settle(NextRow, holds, microseconds);
        }

        // Rounded to a float, its product with a level is exact, so balanced drive sums to a DC of exactly 0.
        _durations[_count] = (float)microseconds;
        _floated[_count] = holds.Floating;
        if (++_count == Capacity)
        {
            Drain();
        }
    }

    /// <summary>Sums and shows the watch every phase so far.</summary>
    public void Drain()
    {
        Sum();
        for (int phase = 0; _watch is not null && phase < _count; phase++)
        {
            _watch.See(_rows.AsSpan(phase * _layout.Length, _layout.Length), _floated[phase], _durations[phase]);
        }

        _count = _summed = 0;
    }

    /// <summary>Forgets the sums but not the commons' charge.</summary>
    public void Restart()
    {
        _kernel.Reset();
        _watch?.Reset();
        _count = _summed = 0;
    }

    /// <summary>Volts, by crossing.</summary>
    public void Read(double[] dc, double[] rms)
    {
        Sum();
        _kernel.Read(_voltsPerLevel, dc, rms);
    }

    private void Sum()
    {
        _kernel.Add(_rows.AsSpan(_summed * _layout.Length), _durations.AsSpan(_summed, _count - _summed));
        _summed = _count;
    }
}
