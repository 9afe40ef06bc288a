namespace LcdDrive;

/// <summary>Finds the figures of any <see cref="LineKind"/> with one board's parts and timing.</summary>
internal sealed class KindSolver
{
    // How many combinations of rows a whole check may try for a figure, in searches that follow each other. Fewer give a looser limit,
    // never a false one. DC gets most, as it is a small difference of large sums. Only a full check makes the last search, and the
    // tightest limit is kept, so what passes a quick check passes a full one.
    private static readonly double[] DcBudgets = [4000, 60_000, 2_000_000], RmsBudgets = [1300, 20_000, 400_000];

    private readonly Board _board;
    private readonly CycleTrace _cycle;
    private readonly Effort _effort;
    private readonly ToleranceCorner[] _corners;
    private readonly double[] _times;
    private (WorstCase? Family, ElementWave[]? Waves, Peak Dc) _shared;

    /// <param name="board">The board.</param>
    /// <param name="cycle">A cycle of a board with the same words.</param>
    /// <param name="effort">How hard to look.</param>
    public KindSolver(Board board, CycleTrace cycle, Effort effort)
    {
        _board = board;
        _cycle = cycle;
        _effort = effort;
        _corners = ToleranceCorner.Corners(board);
        _times = board.Wiring.HasController ? cycle.Times : [.. board.Scheme.Phases.Select(board.Microseconds)];
    }

    public double VoltsPerLevel => _board.Options.SupplyVolts / LevelMath.Supply;

    /// <summary>A kind's common in every corner of the parts.</summary>
    public ElementWave[] Waves(LineKind kind) => [.. _corners.Select((_, corner) => Wave(kind, corner))];

    /// <summary>The same in one corner. Boards with exact resistors have fewer, and give their last.</summary>
    public ElementWave Wave(LineKind kind, int corner)
    {
        var model = new CommonModel(_board, kind.Loads, _corners[Math.Min(corner, _corners.Length - 1)]);
        return new ElementWave(_cycle, kind.Common, model, _times, _board.JitterMicroseconds);
    }

    /// <summary>The value below which a figure is not made tighter. A quick check asks only whether the glass's limits are kept.</summary>
    public double Enough(Criterion criterion)
    {
        double? volts = criterion switch
        {
            _ when _effort != Effort.Quick => null,
            Criterion.Dc => _board.Options.DcLimitMillivolts / 1000,
            Criterion.Lit => -Findings.Needed(_board.Options),

            // Without a threshold, the limit for an unlit element may be a lit one's voltage, which is not known yet.
            _ => _board.Options.ThresholdVolts,
        };
        return volts / VoltsPerLevel ?? double.NegativeInfinity;
    }

    /// <summary>Null if the kind has no such figure.</summary>
    public Peak? Solve(LineKind kind, Criterion criterion, ElementWave[] waves, double guess)
    {
        if (criterion != Criterion.Dc)
        {
            WorstCase? images = criterion == Criterion.Lit ? kind.Lit : kind.Unlit;
            return images is null ? null : Find(images, criterion, waves, kind.KindsInFamily, guess);
        }

        Peak dc = RunningDc(kind, waves, guess);
        for (int corner = 0; corner < waves.Length && (_board.Options.Faults & Faults.TickStops) != 0; corner++)
        {
            double stopped = waves[corner].Stopped(kind.Any.Images);
            dc = Math.Abs(stopped) > dc.Value ? new Peak(Math.Abs(stopped), Math.Sign(stopped), corner) : dc;
        }

        return dc;
    }

    private Peak RunningDc(LineKind kind, ElementWave[] waves, double guess)
    {
        if (waves[0].HasJitter || !waves[0].IsBalanced(kind.Family.Images))
        {
            return Find(kind.Any, Criterion.Dc, waves, kind.KindsInFamily, guess);
        }

        // With exact timing the element's own line adds no DC, so it is just one of the others, whatever its kind.
        if ((_shared.Family, _shared.Waves) != (kind.Family, waves))
        {
            _shared = (kind.Family, waves, Find(kind.Family, Criterion.Dc, waves, kinds: 1, guess));
        }

        return _shared.Dc;
    }

    private Peak Find(WorstCase images, Criterion criterion, ElementWave[] waves, int kinds, double guess)
    {
        double[] whole = criterion == Criterion.Dc ? DcBudgets : RmsBudgets;
        Span<double> budgets = stackalloc double[_effort == Effort.Full ? whole.Length : whole.Length - 1];
        for (int search = 0; search < budgets.Length; search++)
        {
            budgets[search] = whole[search] / (_board.Glass.CommonCount * _corners.Length * kinds);
        }

        return images.Find(criterion, waves, budgets, guess, Enough(criterion));
    }
}
