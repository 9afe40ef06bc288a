namespace LcdDrive;

/// <summary>Keeps a change of image during a capture from passing for a fault. Crossings are by captured common (row) and line (column).</summary>
internal sealed class ImageChanges(CaptureOutcome outcome, int lines, (int Row, int Column)[] crossings)
{
    private readonly double[] _dc = outcome.ForDc.Dc, _rms = outcome.ForRms.Rms;

    /// <summary>What flashes may end as it began, but then its mean is unlike either end. That of a sagging supply lies between them.</summary>
    private bool Changes(int row, int column)
    {
        if (outcome.Last is not { } last)
        {
            return false;
        }

        (double start, double end, double mean) = (Square(outcome.Typical, row, column), Square(last, row, column), Math.Pow(_rms[(row * lines) + column], 2));
        return last.IsLit(row, column) != outcome.Typical.IsLit(row, column) || Math.Max(mean - Math.Max(start, end), Math.Min(start, end) - mean) > 0.15 * last.LitStep;
    }

    /// <summary>A crossing's RMS volts, and whether it changes. If it does, a mean over both states would pass for ghosting or faintness.</summary>
    public (double Volts, bool Changes) Rms(int row, int column) =>
        Changes(row, column) ? (outcome.Typical.Rms(row, column), true) : (_rms[(row * lines) + column], false);

    /// <summary>
    /// Each crossing's DC. Whole cycles that start anywhere but where the driver changes its image hold part of a cycle of
    /// each image. So where the ends differ, the window is moved to the start that leaves the least.
    /// </summary>
    public double[] Dc()
    {
        double[] best = [.. crossings.Select(c => _dc[(c.Row * lines) + c.Column])];
        if (outcome is not { Last: { } last, First: var first, Cycles: > 1 }
            || !crossings.Any(c => Math.Abs(Square(first, c.Row, c.Column) - Square(last, c.Row, c.Column)) > 0.25 * last.LitStep))
        {
            return best;
        }

        double period = 1 / outcome.CycleHz, step = period / DrivePattern.Points, seconds = outcome.ForDc.Seconds - period;
        double[] sums = [.. crossings.Select((c, i) => (best[i] * outcome.ForDc.Seconds) - (step * Enumerable.Range(0, DrivePattern.Points).Sum(point => last.Volts(point, c.Row, c.Column))))];
        double least = best.Sum(dc => dc * dc);
        for (int point = 0; point < DrivePattern.Points; point++)
        {
            if (sums.Sum(sum => sum * sum) / (seconds * seconds) is var total && total < least)
            {
                (least, best) = (total, [.. sums.Select(sum => sum / seconds)]);
            }

            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += step * (last.Volts(point, crossings[i].Row, crossings[i].Column) - first.Volts(point, crossings[i].Row, crossings[i].Column));
            }
        }

        return best;
    }

    private static double Square(DrivePattern cycle, int row, int column) => Math.Pow(cycle.Rms(row, column), 2);
}
