namespace LcdDrive.Formats;

/// <summary>
/// Fits a board's phases to a timer whose period is a whole number of microseconds. Dead time is exact if a tick of some
/// fraction of a phase can make it so; otherwise it is rounded up, which errs against ghosting.
/// </summary>
internal sealed class TickPlan
{
    private const int MostTicksInPhase = 10;
    private const double ShortestTick = 200, LongestPhase = 1e7, MostDeadTime = 0.95, NearEnough = 0.01, Tolerance = 1e-6;

    public TickPlan(Board board)
    {
        Scheme scheme = board.Scheme;
        double phase = Math.Ceiling(board.PhaseMicroseconds);
        double Error(int ticks) => Math.Abs(DeadTime(scheme, ticks) - scheme.DeadTime);

        // Each tick costs an interrupt, so take the fewest that will do. Only exactness is worth a slightly longer phase.
        int[] choices = [.. Enumerable.Range(1, MostTicksInPhase).Where(n => n == 1 || (phase / n >= ShortestTick && Math.Ceiling(phase / n) * n <= LongestPhase))];
        int ticks = choices.FirstOrDefault(n => Error(n) < Tolerance, choices.Where(n => phase % n == 0).MinBy(n => Math.Max(NearEnough, Error(n))));
        Microseconds = Math.Ceiling(phase / ticks);
        Board = board.With(new Dictionary<Setting, double> { [Setting.DeadTime] = DeadTime(scheme, ticks), [Setting.PhaseMicroseconds] = Microseconds * ticks });
        Ticks = [.. Board.Scheme.Phases.Select(p => (int)Math.Round(p.Length * ticks))];
        double driven = DrivenTicks(scheme, ticks), resting = Math.Max(0, Ticks.Sum() - driven - Rests(scheme));
        ShorterDeadTime = Math.Floor((1e4 * resting / (resting + driven)) + Tolerance) / 1e4;
        if (Error(ticks) >= Tolerance)
        {
            Notes.Add(Invariant($"The dead time is {Board.Scheme.DeadTime:0.####} of the cycle instead of {scheme.DeadTime}, to make it whole ticks."));
        }

        if (Board.PhaseMicroseconds != board.PhaseMicroseconds)
        {
            Notes.Add(Invariant($"A phase is {Board.PhaseMicroseconds} microseconds instead of {board.PhaseMicroseconds:0.###}, to make a tick whole microseconds."));
        }
    }

    /// <summary>The board as the firmware runs it.</summary>
    public Board Board { get; }

    public double Microseconds { get; }

    /// <summary>How many ticks each phase lasts.</summary>
    public int[] Ticks { get; }

    /// <summary>The dead time with each rest one tick shorter, rounded down to four decimals.</summary>
    public double ShorterDeadTime { get; }

    public List<string> Notes { get; } = [];

    private static double DrivenTicks(Scheme scheme, int ticksInPhase) => ticksInPhase * scheme.WithDeadTime(0).Phases.Sum(p => p.Length);

    private static int Rests(Scheme scheme) => Math.Max(1, scheme.Phases.Count - scheme.WithDeadTime(0).Phases.Count);

    // A scheme with two rests needs both to be whole, and equal.
    private static double DeadTime(Scheme scheme, int ticksInPhase)
    {
        double driven = DrivenTicks(scheme, ticksInPhase);
        int rests = Rests(scheme);
        double EachRest(double fraction) => driven * fraction / (1 - fraction) / rests;
        double resting = rests * Math.Min(Math.Ceiling(EachRest(scheme.DeadTime) - Tolerance), Math.Floor(EachRest(MostDeadTime) + Tolerance));
        return Math.Min(MostDeadTime, resting / (resting + driven));
    }
}
