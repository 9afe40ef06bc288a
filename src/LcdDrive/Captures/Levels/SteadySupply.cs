namespace LcdDrive;

/// <summary>Finds for how long the supply stays as it is. Levels that are learnt across a sag fit no cycle.</summary>
internal static class SteadySupply
{
    // Two halves whose highest levels differ by more than this share have different supplies.
    private const double SupplyStepShare = 0.03;

    // A half must hold whole cycles, or its highest level may be an idle one: two at the slowest sound rate, and some turns.
    private const double LeastSeconds = 2 / Findings.SlowestHz;
    private const int LeastTurns = 3;

    // The rest of a drive's time is edges.
    private const double PlateauTimeShare = 0.8;

    // Plateaus this near the highest, as a share of it, are turns at that rail.
    private const double TurnShare = 0.1;

    // Plateaus further up than this share of the time are ringing.
    private const double RingingShare = 0.005;

    /// <summary>The end of a stretch at the start of a longer one, found by halving.</summary>
    /// <param name="plateaus">Each channel's, in order.</param>
    /// <param name="from">The start of both.</param>
    /// <param name="until">The end of the longer.</param>
    public static double Until(List<Plateau>[] plateaus, double from, double until)
    {
        while (until - from >= 2 * LeastSeconds && Changes(plateaus, (from + until) / 2, until))
        {
            until = (from + until) / 2;
        }

        return until;
    }

    private static bool Changes(List<Plateau>[] plateaus, double middle, double until)
    {
        Plateau[][] early = [.. plateaus.Select(channel => channel.Where(plateau => plateau.Start < middle).ToArray())];
        Plateau[][] late =
            [.. plateaus.Select(channel => channel.Where(plateau => plateau.Start >= middle && plateau.Start < until).ToArray())];
        double before = early.Max(Top);
        double after = late.Max(Top);
        bool areDriven = Math.Min(before, after) >= DriveLevels.LeastSwing && early.Any(channel => HoldsCycles(channel, before));
        return areDriven && Math.Abs(after - before) > SupplyStepShare * before;
    }

    private static double Top(Plateau[] plateaus) =>
        plateaus.Length == 0 ? 0 : Plateau.Quantile(plateaus, plateau => plateau.Volts, 1 - RingingShare);

    // The drive may start just before the half ends.
    private static bool HoldsCycles(Plateau[] plateaus, double top) =>
        Turns(plateaus, top) >= LeastTurns && plateaus.Sum(plateau => plateau.Weight) >= PlateauTimeShare * LeastSeconds;

    private static int Turns(Plateau[] plateaus, double top)
    {
        bool IsHigh(int plateau) => plateaus[plateau].Volts > (1 - TurnShare) * top;
        return Enumerable.Range(0, plateaus.Length).Count(plateau => IsHigh(plateau) && (plateau == 0 || !IsHigh(plateau - 1)));
    }
}
