namespace LcdDrive;

/// <summary>Finds the edges at which cycles could be cut, and how long a phase is, before anything is known of the cycle.</summary>
internal static class MarkerFinder
{
    // A phase is judged from so few visits that a change of rate soon after does not sway it.
    private const int VisitsForPhase = 4;

    // With dead time after every phase of four commons, only one low visit in so many is a selection.
    private const int LowVisitsForPhase = 8;

    // Anything shorter is noise: even 16 commons at the highest sound rate stay three times as long.
    private const double LeastPhaseSeconds = 5e-6;

    /// <summary>A marker for each rail that a driven common visits after a time.</summary>
    public static Marker[] All(StepTrace trace, DriveLevels levels, double start)
    {
        (int Common, Side Side, double Phase)[] rails =
        [
            .. from common in Enumerable.Range(0, levels.Commons)
               where levels.HasMovingCommon && levels.IsDriven(common)
               from side in Rails.Sides
               let visits = side == Side.High ? VisitsForPhase : LowVisitsForPhase
               let stays = Stays(trace, levels, common, side, start).Take(visits).OrderBy(seconds => seconds).ToArray()
               where stays.Length > 0
               select (common, side, LikeliestPhase(stays, side)),
        ];

        // Faults make a common's visits longer than a phase, but not shorter.
        double phase = rails.Select(rail => rail.Phase).DefaultIfEmpty().Min();
        return [.. rails.Select(rail => new Marker(rail.Common, rail.Side, levels.RailsOf(rail.Common), phase))];
    }

    // A low visit may be a short dead time. Of several high ones, the shortest may be the pins' set-up.
    private static double LikeliestPhase(double[] sortedStays, Side side) =>
        side == Side.Low ? sortedStays[sortedStays.Length - 1] : sortedStays[sortedStays.Length < VisitsForPhase ? 0 : 1];

    /// <summary>The length of each whole visit in which the common is driven, and not merely kicked: it has a plateau there.</summary>
    private static IEnumerable<double> Stays(StepTrace trace, DriveLevels levels, int common, Side side, double start)
    {
        Rails rails = levels.RailsOf(common);
        bool IsThere(int step) => step >= 0 && step < trace.Count && rails.Inset(trace.Volts(step, common), side) < Rails.Away;
        bool IsSpike(int step) => !trace.ListsEdges && trace.Samples(step) == 1 && IsThere(step - 1) && IsThere(step + 1);
        bool IsAtRail(int step) => IsThere(step) || IsSpike(step);
        foreach (Plateau plateau in levels.Channels[common].Plateaus.Where(plateau => rails.Inset(plateau.Volts, side) < Rails.Near))
        {
            if (plateau.Start < start || plateau.Seconds < LeastPhaseSeconds)
            {
                continue;
            }

            int first = trace.StepAt(plateau.Start);
            int end = first + 1;
            while (first > 0 && IsAtRail(first - 1))
            {
                first--;
            }

            while (end < trace.Count && IsAtRail(end))
            {
                end++;
            }

            start = trace.Edge(end);
            if (first > 0 && end < trace.Count)
            {
                yield return trace.Edge(end) - trace.Edge(first);
            }
        }
    }
}
