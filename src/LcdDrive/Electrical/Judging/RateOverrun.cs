namespace LcdDrive;

/// <summary>
/// Of all stretches of cycles, the one that takes most time beyond what a limit on the rate allows. A mean would hide the end of a
/// slow drift, and one cycle is timed too coarsely to show it.
/// </summary>
internal struct RateOverrun
{
    // Times in a file are rounded. A drive that is exactly on the limit passes.
    private const double RoundingShare = 1e-3;

    private Stretch _current;
    private Stretch _worst;
    private double _doubt;

    /// <summary>The stretch's rate, if it is beyond the limit by more than the timing of its ends could explain.</summary>
    public readonly double? SureHz => _worst.Excess > Rounding + (2 * _doubt) ? _worst.Cycles / _worst.Seconds : null;

    /// <summary>Whether the rate was measured beyond the limit, surely or not.</summary>
    public readonly bool IsSeen => _worst.Excess > Rounding;

    private readonly double Rounding => RoundingShare * _worst.Seconds / Math.Max(1, _worst.Cycles);

    /// <param name="seconds">A cycle's length.</param>
    /// <param name="excess">By how much that is beyond the limit; negative if it is within.</param>
    /// <param name="doubt">How far each of its ends may be off.</param>
    public void Add(double seconds, double excess, double doubt)
    {
        var longer = new Stretch(_current.Cycles + 1, _current.Seconds + seconds, _current.Excess + excess);
        _current = longer.Excess > 0 ? longer : default;
        _worst = _current.Excess > _worst.Excess ? _current : _worst;
        _doubt = Math.Max(_doubt, doubt);
    }

    private readonly record struct Stretch(long Cycles, double Seconds, double Excess);
}
