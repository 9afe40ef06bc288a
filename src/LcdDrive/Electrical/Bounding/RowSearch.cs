using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>
/// Dynamic programming along the rows. Every combination within a <see cref="WindowPlan"/>'s window is tried, with the choices of its
/// last row in vector lanes, and whatever lies outside is taken at its worst. So the answer is always a true limit, and is exact
/// when the windows hold all that the common remembers.
/// </summary>
internal sealed class RowSearch
{
    private readonly ImageSet _images;
    private readonly WindowPlan _plan;

    // In the plan's order.
    private readonly Row[] _rows;

    private readonly LineLevels[] _lines;

    /// <param name="images">The images.</param>
    /// <param name="plan">The windows.</param>
    /// <param name="groups">Into how many groups to gather a row's counts of other lines.</param>
    public RowSearch(ImageSet images, WindowPlan plan, int groups)
    {
        _images = images;
        _plan = plan;
        _rows = [.. plan.Rows.Select(row => new Row(images, row, groups))];
        _lines = [.. images.Phases.Select(phase => phase.With(0, 0, 0))];
    }

    /// <summary>The most that the sign times the integral of the voltage, or its square, less the pivot can be.</summary>
    public double Excess(ElementWave wave, Goal goal)
    {
        if (_plan.Width == 0)
        {
            return wave.Sum(_plan.Steps[0], _lines, goal).First;
        }

        // The best so far, for each combination of the rows that the next window shares with the last.
        double[] best = new double[Combinations(0, _plan.Width - 1)];
        for (int window = 0; window < _plan.Steps.Length; window++)
        {
            best = TryAll(wave, goal, window, best);
            best = _plan.Width > 1 ? best : [best.Max()];
        }

        return best.Max();
    }

    [MethodImpl(Lanes.Optimized)]
    private double[] TryAll(ElementWave wave, Goal goal, int window, double[] before)
    {
        int lastPlace = window + _plan.Width - 1, sharedCount = Combinations(window, _plan.Width - 1);
        Row last = _rows[lastPlace];
        WaveStep[] steps = _plan.Steps[window];
        int afterCount = Combinations(window + 1, _plan.Width - 2) * last.Count;
        double[] after = new double[afterCount + Lanes.Count];
        after.AsSpan().Fill(double.NegativeInfinity);
        for (int shared = 0; shared < sharedCount; shared++)
        {
            // The digits of `shared` are the choices of all the window's rows but the last.
            for (int place = lastPlace - 1, digits = shared; place >= window; digits /= _rows[place--].Count)
            {
                Row row = _rows[place];
                int choice = digits % row.Count;
                Show(row, row.Own[choice], row.Fewest[choice], row.Most[choice]);
            }

            for (int choice = 0, at = shared * last.Count % afterCount; choice < last.Count; choice += Lanes.Count, at += Lanes.Count)
            {
                Show(last, Lanes.Load(last.Own, choice), Lanes.Load(last.Fewest, choice), Lanes.Load(last.Most, choice));
                Lanes score = before[shared] + Lanes.Load(last.Penalty, choice) + wave.Sum(steps, _lines, goal);
                Lanes.Max(score, Lanes.Load(after, at)).Store(after, at);
            }
        }

        return after;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Show(Row row, Lanes own, Lanes fewest, Lanes most)
    {
        foreach (int p in row.Phases)
        {
            _lines[p] = _images.Phases[p].With(own, fewest, most);
        }
    }

    private int Combinations(int first, int rows) => rows <= 0 ? 1 : _rows[first].Count * Combinations(first + 1, rows - 1);

    /// <summary>Everything that a row can show. The arrays are by choice, and run on to fill the last vector.</summary>
    private sealed class Row
    {
        public readonly int Count;
        public readonly int[] Phases;
        public readonly double[] Own, Fewest, Most;

        /// <summary>Minus infinity past the last choice, so that those lanes never win.</summary>
        public readonly double[] Penalty;

        public Row(ImageSet images, int row, int groups)
        {
            ImageSet.Row may = images.Rows[row];
            int counts = may.Others + 1;
            groups = Math.Min(groups, counts);
            Count = may.ChoiceCount(groups);
            Phases = [.. Enumerable.Range(0, images.Phases.Length).Where(p => images.Phases[p].Row == row)];
            int padded = Count + Lanes.Count;
            (Own, Fewest, Most, Penalty) = (new double[padded], new double[padded], new double[padded], new double[padded]);
            Penalty.AsSpan(Count).Fill(double.NegativeInfinity);
            for (int choice = 0; choice < Count; choice++)
            {
                int group = choice % groups;
                Own[choice] = may.LeastOwn + (choice / groups);
                Fewest[choice] = group * counts / groups;
                Most[choice] = ((group + 1) * counts / groups) - 1;
            }
        }
    }
}
