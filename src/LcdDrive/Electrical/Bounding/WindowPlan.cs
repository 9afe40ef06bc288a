namespace LcdDrive;

/// <summary>
/// Shares a cycle's phases among windows of neighbouring rows. A settling common soon forgets, so a phase depends on little but the
/// last few rows, and is summed in the window that holds most of them.
/// </summary>
internal sealed class WindowPlan
{
    /// <param name="wave">The common.</param>
    /// <param name="images">The rows that its phases follow.</param>
    /// <param name="width">How many rows a window holds.</param>
    public WindowPlan(ElementWave wave, ImageSet images, int width)
    {
        int[] phases = [.. Enumerable.Range(wave.Origin, wave.Length).Select(p => p % wave.Length)];
        Rows = [.. phases.Select(p => images.Phases[p].Row).Where(row => row != ImageSet.NoRow).Distinct()];
        Width = Math.Min(width, Rows.Length);
        double[][] errors = [.. Enumerable.Range(0, Rows.Length - Width + 1).Select(first => Errors(wave, images, phases, first))];
        double[] least = [.. Enumerable.Range(0, wave.Length).Select(p => errors.Min(window => window[p]))];
        int[] home = [.. least.Select((error, p) => Array.FindIndex(errors, window => window[p] == error))];
        Steps = [.. errors.Select((error, window) => StepsOf(wave, phases, error, p => home[p] == window))];
        Error = least.Max();
    }

    /// <summary>The rows in the order in which the floating common meets them. Window n starts at the nth.</summary>
    public int[] Rows { get; }

    public int Width { get; }

    /// <summary>By window, the phases to follow.</summary>
    public WaveStep[][] Steps { get; }

    /// <summary>The largest share, 0 to 1, of an unknown level outside its window that reaches any phase.</summary>
    public double Error { get; }

    private static WaveStep[] StepsOf(ElementWave wave, int[] phases, double[] errors, Func<int, bool> counts)
    {
        var steps = new List<WaveStep>();
        bool leadsOn = false;
        for (int i = phases.Length - 1; i >= 0; i--)
        {
            int p = phases[i];
            if (leadsOn || counts(p))
            {
                leadsOn = wave.Remembers(p) && !double.IsInfinity(errors[wave.Before(p)]);
                steps.Insert(0, new WaveStep(p, Follows: leadsOn, counts(p)));
            }
        }

        return [.. steps];
    }

    /// <summary>By phase, how much of its first level a window leaves unknown; infinite if its row lies outside.</summary>
    private double[] Errors(ElementWave wave, ImageSet images, int[] phases, int first)
    {
        double[] errors = new double[phases.Length];
        foreach (int p in phases)
        {
            int row = images.Phases[p].Row, before = wave.Before(p);
            if (row != ImageSet.NoRow && Array.IndexOf(Rows, row, first, Width) < 0)
            {
                errors[p] = double.PositiveInfinity;
            }
            else if (wave.Remembers(p))
            {
                errors[p] = double.IsInfinity(errors[before]) ? 1 : errors[before] * wave.Decay(before);
            }
        }

        return errors;
    }
}
