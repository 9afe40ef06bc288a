namespace LcdDrive;

/// <summary>A stretch of a run.</summary>
/// <param name="Seconds">Its length.</param>
/// <param name="Amount">What it holds, such as cycles or volt-seconds.</param>
/// <param name="Excess">How far it is beyond a limit; negative if it is within.</param>
/// <param name="Error">How far the amount may be off.</param>
internal readonly record struct Stretch(double Seconds, double Amount, double Excess, double Error = 0)
{
    public Stretch Plus(Stretch next) => new(Seconds + next.Seconds, Amount + next.Amount, Excess + next.Excess, Error + next.Error);
}

/// <summary>
/// Of all stretches of a run, the one that is furthest beyond a limit. A mean would hide it, and one cycle is too little to show it.
/// </summary>
internal struct WorstStretch
{
    private Stretch _current;

    /// <summary>Empty if the run is within the limit throughout.</summary>
    public Stretch Found { get; private set; }

    public void Add(Stretch next)
    {
        Stretch longer = _current.Plus(next);
        _current = longer.Excess > 0 ? longer : default;
        if (_current.Excess > Found.Excess)
        {
            Found = _current;
        }
    }
}
