namespace LcdDrive;

/// <summary>
/// A limit on one <see cref="Goal"/> in one corner, which is true after any number of rounds. A mean is a ratio, as timing errors change
/// the cycle's length too. So each round asks by how much a pivot can be passed, and moves the pivot to where that is 0 (Dinkelbach).
/// </summary>
/// <param name="wave">The common.</param>
/// <param name="corner">Which corner that is.</param>
/// <param name="goal">What is sought, with a first guess.</param>
/// <param name="known">A limit that is known without a search.</param>
internal sealed class CornerBound(ElementWave wave, int corner, Goal goal, double known)
{
    // A share of the figure that is under a microvolt. One to three rounds get there.
    private const double Settled = 1e-7;

    // With a timing error near a whole phase the slope misleads, so some rounds just halve what is left.
    private const int RoundsPerHalving = 4, MostRounds = 64;

    // Times the sign, like the value. With exact timing any pivot will do, and from 0 a balanced sum cancels exactly.
    private double _pivot = wave.HasJitter ? goal.Sign * goal.Pivot : 0;

    // The least that the present search can still bring the value to.
    private double _least = double.MinValue;
    private (double Pivot, double Excess) _last;
    private int _rounds;
    private RowSearch? _done;

    public ElementWave Wave => wave;

    public int Corner => corner;

    public int Sign => goal.Sign;

    /// <summary>The most that the sign times the figure can be.</summary>
    public double Value { get; private set; } = known;

    /// <summary>How many searches have given all that they can.</summary>
    public int SearchesDone { get; private set; }

    /// <summary>Does one more round.</summary>
    public void Tighten(RowSearch search)
    {
        if (search == _done || Round(search))
        {
            (_done, _rounds, _least) = (search, 0, double.MinValue);
            SearchesDone++;
        }
    }

    /// <summary>True if it was the search's last.</summary>
    private bool Round(RowSearch search)
    {
        double excess = search.Excess(wave, goal with { Pivot = Sign * _pivot });
        double ifShortest = _pivot + (excess / wave.ShortestCycle), ifLongest = _pivot + (excess / wave.LongestCycle);
        Value = Math.Min(Value, Math.Max(ifShortest, ifLongest));
        if (!wave.HasJitter)
        {
            return true;
        }

        _rounds++;
        _least = Math.Max(_least, Math.Min(ifShortest, ifLongest));
        (_last, _pivot) = ((_pivot, excess), NextPivot(excess));
        return Value - _least <= Settled * Math.Abs(Value) || _rounds == MostRounds;
    }

    private double NextPivot(double excess)
    {
        // The excess falls with the pivot by the length of the worst cycle, which two rounds tell.
        double cycle = _rounds == 1 ? (wave.ShortestCycle + wave.LongestCycle) / 2 : (_last.Excess - excess) / (_pivot - _last.Pivot);
        bool trustsSlope = cycle > 0 && _rounds % RoundsPerHalving != 0;
        return trustsSlope ? Math.Min(Value, Math.Max(_least, _pivot + (excess / cycle))) : (_least + Value) / 2;
    }
}
