namespace LcdDrive;

/// <summary>
/// Shares a cycle's phases among windows of neighbouring rows. A settling common soon forgets, so a phase depends on little but the
/// last few rows, and is summed in the window that holds most of them. A plan holds for any parts and timing.
/// </summary>
internal sealed class WindowPlan
{
    // For how many phases before one the lines are known to a window: none, not even its own; or all that the common remembers.
    private const int Outside = -1, All = int.MaxValue;

    private readonly int[] _rowOf;
    private readonly bool[] _settles;
    private WindowPlan? _wider;

    /// <param name="rowOf">By phase, the row that the lines follow.</param>
    /// <param name="settles">By phase, whether the common takes time to come to rest.</param>
    /// <param name="width">How many rows a window holds.</param>
    public WindowPlan(int[] rowOf, bool[] settles, int width = 1)
    {
        _rowOf = rowOf;
        _settles = settles;

        // Nothing matters before a phase in which the common is driven.
        int origin = Math.Max(0, Array.IndexOf(settles, false));
        int[] phases = [.. Enumerable.Range(origin, rowOf.Length).Select(p => p % rowOf.Length)];
        Rows = [.. phases.Select(p => rowOf[p]).Where(row => row != ImageSet.NoRow).Distinct()];
        Width = Math.Min(width, Rows.Length);
        int[][] known = [.. Enumerable.Range(0, Rows.Length - Width + 1).Select(first => Known(phases, first))];
        int[] home = new int[phases.Length];
        for (int window = 1; window < known.Length; window++)
        {
            foreach (int p in phases)
            {
                home[p] = known[window][p] > known[home[p]][p] ? window : home[p];
            }
        }

        Steps = [.. known.Select((_, window) => StepsOf(phases, known[window], home, window))];
    }

    /// <summary>The rows in the order in which the floating common meets them. Window n starts at the nth.</summary>
    public int[] Rows { get; }

    public int Width { get; }

    /// <summary>By window, the phases to follow.</summary>
    public WaveStep[][] Steps { get; }

    /// <summary>The plan with one more row in each window; null if this one holds them all.</summary>
    public WindowPlan? Wider => Width == Rows.Length ? null : _wider ??= new WindowPlan(_rowOf, _settles, Width + 1);

    /// <summary>The largest share, 0 to 1, of an unknown level outside its window that reaches any phase.</summary>
    public double Error(ElementWave wave)
    {
        double error = 0, largest = 0;
        foreach (WaveStep[] window in Steps)
        {
            foreach (WaveStep step in window)
            {
                error = step.Follows ? error * wave[step.Before].MostDecay : step.Remembers ? 1 : 0;
                largest = step.Counts && error > largest ? error : largest;
            }
        }

        return largest;
    }

    private int Before(int phase) => (phase == 0 ? _rowOf.Length : phase) - 1;

    private bool Remembers(int phase) => _settles[phase] && _settles[Before(phase)];

    private int[] Known(int[] phases, int first)
    {
        int[] known = new int[phases.Length];
        int before = Outside;
        foreach (int p in phases)
        {
            bool isOutside = _rowOf[p] != ImageSet.NoRow && Array.IndexOf(Rows, _rowOf[p], first, Width) < 0;
            known[p] = before = isOutside ? Outside : before == All || !Remembers(p) ? All : before + 1;
        }

        return known;
    }

    private WaveStep[] StepsOf(int[] phases, int[] known, int[] home, int window)
    {
        var steps = new List<WaveStep>();
        bool leadsOn = false;
        for (int i = phases.Length - 1; i >= 0; i--)
        {
            int p = phases[i];
            if (leadsOn || home[p] == window)
            {
                leadsOn = Remembers(p) && known[p] > 0;
                steps.Insert(0, new WaveStep(p, Before(p), Remembers(p), Remembers((p + 1) % phases.Length), leadsOn, home[p] == window));
            }
        }

        return [.. steps];
    }
}

/// <param name="Phase">The phase to follow the common through.</param>
/// <param name="Before">The phase before it in the cycle.</param>
/// <param name="Remembers">Whether its level depends on where that one ended.</param>
/// <param name="IsRemembered">Whether the next phase's level depends on this one.</param>
/// <param name="Follows">Whether the step before was the phase that it remembers. If not, the common may be anywhere.</param>
/// <param name="Counts">Whether the phase is added to the sum, or only leads up to one that is.</param>
internal readonly record struct WaveStep(int Phase, int Before, bool Remembers, bool IsRemembered, bool Follows, bool Counts);
