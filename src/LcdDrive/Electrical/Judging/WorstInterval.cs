namespace LcdDrive;

/// <summary>An interval of a run.</summary>
/// <param name="Seconds">Its length.</param>
/// <param name="Amount">What it holds, such as cycles or volt-seconds.</param>
/// <param name="Excess">How far it is beyond a limit; negative if it is within.</param>
/// <param name="Error">How far the amount may be off.</param>
/// <param name="Variance">The square of how far it may be off besides, by chance.</param>
internal readonly record struct Interval(double Seconds, double Amount, double Excess, double Error = 0, double Variance = 0)
{
    public Interval Plus(Interval next) =>
        new(Seconds + next.Seconds, Amount + next.Amount, Excess + next.Excess, Error + next.Error, Variance + next.Variance);
}

/// <summary>
/// Of all intervals of a run, the one that is furthest beyond a limit. A mean would hide it, and one cycle is too little to show it.
/// </summary>
internal struct WorstInterval
{
    private Interval _current;

    /// <summary>Empty if the run is within the limit throughout.</summary>
    public Interval Found { get; private set; }

    public void Add(Interval next)
    {
        Interval longer = _current.Plus(next);
        _current = longer.Excess > 0 ? longer : default;
        if (_current.Excess > Found.Excess)
        {
            Found = _current;
        }
    }
}
