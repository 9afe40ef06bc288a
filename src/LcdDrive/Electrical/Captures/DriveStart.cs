namespace LcdDrive;

/// <summary>Where in a sketch steady drive begins. The first move may have been noise, the power coming on, or drive that soon paused.</summary>
/// <param name="Origin">The time of its first edge. Like every time here, in seconds.</param>
/// <param name="Sketch">The sketch from then on, with that time as 0.</param>
/// <param name="Period">The length of a cycle.</param>
/// <param name="LastMove">When a common last moved, from the origin.</param>
/// <param name="Volts">The widest range of any common.</param>
internal sealed record DriveStart(double Origin, Sketch Sketch, double Period, double LastMove, float Volts)
{
    /// <summary>Less than this many volts is noise or an offset, not drive.</summary>
    public const float Quiet = 0.25f;

    /// <summary>A little more than the longest cycle that does not flicker.</summary>
    public const double LongestCycle = 0.035;

    private bool StartsSteady { get; init; }

    /// <summary>The volts by which a common of this range must move to count.</summary>
    public static float LeastMove(float range) => Math.Max(Quiet, 0.15f * range);

    /// <param name="sketch">The capture from its first move.</param>
    /// <param name="before">The volts before that move.</param>
    /// <param name="commons">How many channels are commons.</param>
    /// <param name="leastCycles">How many cycles must be in view.</param>
    public static DriveStart? Find(Sketch sketch, float[] before, int commons, double leastCycles)
    {
        // In a short capture, a level that was there at first and never comes again shows that no cycle is whole.
        float range = Range(sketch, commons, sketch.End < LongestCycle ? before : []);
        int[] moves = [.. Moves(sketch, before, commons, LeastMove(range))];
        if (moves.Length < 2)
        {
            return null;
        }

        DriveStart? From(int move)
        {
            double origin = sketch.Edge(moves[move]), lastMove = sketch.Edge(moves[^1]) - origin, least = Math.Max(leastCycles, move == 0 ? 0 : 2);
            Sketch rest = sketch.From(origin);

            // A last phase is still part of the drive, but a long silence is not.
            return Range(rest, commons, []) > 0.8 * range
                && (CycleFinder.Period(rest, commons, Math.Min(rest.End, 1.5 * lastMove), least) ?? CycleFinder.Period(rest, commons, lastMove, least)) is { } period
                ? new DriveStart(origin, rest, period, lastMove, range) { StartsSteady = rest.End < 2 * period || CycleFinder.Matches(rest, rest, period, period, commons) }
                : null;
        }

        int afterSilence = Enumerable.Range(1, moves.Length - 1).OrderByDescending(i => sketch.Edge(moves[i]) - sketch.Edge(moves[i - 1])).First();
        afterSilence = Enumerable.Range(afterSilence, moves.Length - afterSilence).Where(i => !IsQuiet(sketch.Volts(moves[i]))).DefaultIfEmpty(afterSilence).First();
        DriveStart[] found = [.. new[] { 0, afterSilence, moves.Length / 3 }.Distinct().OrderBy(move => move).Select(From).OfType<DriveStart>()];

        // Across a pause, only a multiple of the cycle repeats. While the supply rises, each cycle is unlike the last.
        return found.Where(start => start.Period < 1.3 * found.Min(other => other.Period)).OrderBy(start => !start.StartsSteady).FirstOrDefault();
    }

    /// <summary>Whether all channels are at one level, so that the glass has no voltage.</summary>
    public static bool IsQuiet(ReadOnlySpan<float> volts)
    {
        (float least, float most) = (volts[0], volts[0]);
        foreach (float value in volts)
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return most - least < Quiet;
    }

    private static float Range(Sketch sketch, int commons, float[] before) => Enumerable.Range(0, commons).Max(common =>
    {
        float[] volts = [.. Enumerable.Range(0, sketch.Count).Select(step => sketch.Volts(step)[common]), .. before.Skip(common).Take(1)];
        return volts.Length == 0 ? 0 : volts.Max() - volts.Min();
    });

    private static IEnumerable<int> Moves(Sketch sketch, float[] resting, int commons, float least)
    {
        for (int step = 0; step < sketch.Count; step++)
        {
            float[] volts = sketch.Volts(step)[..commons].ToArray();
            if (volts.Where((value, common) => Math.Abs(value - resting[common]) > least).Any())
            {
                resting = volts;
                yield return step;
            }
        }
    }
}
