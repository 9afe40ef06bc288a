using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>Sums phases into every crossing's DC and RMS. Phases are kept as rows, and go through the vector kernel in batches.</summary>
internal sealed class Integrator
{
    // A cycle of any standard scheme is one batch. A run's batch holds many, since those that repeat are not worked out again.
    private const int CyclePhases = 40, RunPhases = 128;

    private readonly PhaseBatch _batch;
    private readonly FloatingCommons? _floating;
    private readonly RunRecorder? _run;
    private readonly PhaseKernel _kernel;
    private readonly double _voltsPerLevel;
    private readonly bool _dividersAreReal;
    private int _count, _summed;
    private bool _hasDrained;

    /// <param name="board">The board.</param>
    /// <param name="corner">The parts on its commons.</param>
    /// <param name="run">Is shown each phase before its row is reused.</param>
    public Integrator(Board board, ToleranceCorner corner, RunRecorder? run = null)
    {
        var layout = new RowLayout(board.Glass);
        _batch = new PhaseBatch(layout, board.Settles, run is null ? CyclePhases : RunPhases);
        _kernel = PhaseKernel.For(layout);
        _floating = board.HasDividers ? new FloatingCommons(board, corner, _kernel) : null;
        _run = run;
        _voltsPerLevel = board.Options.SupplyVolts / LevelMath.Supply;
        _dividersAreReal = board.Settles || corner != ToleranceCorner.Nominal;
    }

    /// <summary>The row to fill before <see cref="Hold"/>.</summary>
    public Span<double> NextRow => _batch.Row(_count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(CommonHolds holds, double microseconds)
    {
        // An ideal divider holds its common at 0, where the row has it already.
        if (_dividersAreReal || holds.AreDisturbed)
        {
            _floating?.Settle(NextRow, _batch.Ripples(_count), holds, microseconds);
        }

        _batch.Set(_count, microseconds, holds.Floating);
        if (++_count == _batch.Capacity)
        {
            Drain();
        }
    }

    /// <summary>Sums and shows the recorder every phase so far.</summary>
    public void Drain()
    {
        Sum();
        _run?.See(_batch, _count);
        _hasDrained = true;
        _count = _summed = 0;
    }

    /// <summary>Forgets the sums but not the commons' charge.</summary>
    public void Restart()
    {
        _kernel.Reset();
        if (_hasDrained)
        {
            _run?.Reset();
            _hasDrained = false;
        }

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
        _batch.AddTo(_kernel, _summed, _count);
        _summed = _count;
    }
}
