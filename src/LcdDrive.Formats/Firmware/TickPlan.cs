namespace LcdDrive.Formats;

/// <summary>Fits a board's phases to a timer of one fixed period. Dead time that does not fit is rounded up, which errs against ghosting.</summary>
internal sealed class TickPlan
{
    private const int MostTicksInPhase = 8;
    private const double ShortestTick = 200, NearEnough = 0.01;

    public TickPlan(Board board)
    {
        Scheme scheme = board.Scheme;
        double driven = scheme.WithDeadTime(0).Phases.Sum(p => p.Length);
        int rests = Math.Max(1, scheme.Phases.Count - scheme.WithDeadTime(0).Phases.Count);
        double DeadTime(int ticks)
        {
            double wanted = ticks * driven * scheme.DeadTime / (1 - scheme.DeadTime) / rests, rest = Math.Min(Math.Ceiling(wanted - 1e-6), Math.Floor(19 * ticks * driven / rests)) * rests;
            return Math.Min(0.95, rest / (rest + (ticks * driven)));
        }

        // Each tick costs an interrupt, so take the fewest that come near.
        int[] choices = [.. Enumerable.Range(1, MostTicksInPhase).Where(n => n == 1 || (board.PhaseMicroseconds % n == 0 && board.PhaseMicroseconds / n >= ShortestTick))];
        int ticks = choices.MinBy(n => Math.Max(NearEnough, Math.Abs(DeadTime(n) - scheme.DeadTime)));
        Microseconds = board.PhaseMicroseconds / ticks;
        Board = board.With(new Dictionary<Setting, double> { [Setting.DeadTime] = DeadTime(ticks) });
        Ticks = [.. Board.Scheme.Phases.Select(p => (int)Math.Round(p.Length * ticks))];
        Notes = Math.Abs(DeadTime(ticks) - scheme.DeadTime) < 1e-6 ? [] : [Invariant($"The dead time is {DeadTime(ticks):0.####} of the cycle instead of {scheme.DeadTime}, to make it whole ticks.")];
    }

    /// <summary>The board as the firmware runs it.</summary>
    public Board Board { get; }

    public double Microseconds { get; }

    /// <summary>How many ticks each phase lasts.</summary>
    public int[] Ticks { get; }

    public string[] Notes { get; }
}
