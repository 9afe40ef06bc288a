namespace LcdDrive;

/// <summary>
/// The time before, between or after whole cycles: part of a cycle, stand-by, a stopped tick or drive that does not repeat.
/// </summary>
/// <param name="Seconds">Its length.</param>
/// <param name="BlankSeconds">The longest time in it for which nothing moved and the glass had no voltage.</param>
/// <param name="StandingSeconds">The longest time for which a voltage stood on the glass.</param>
/// <param name="DrivenSeconds">All the time for which the glass had a voltage.</param>
/// <param name="StandingAtEndSeconds">For how long a voltage has stood when it ends.</param>
/// <param name="CycleSeconds">The length of the cycles beside it.</param>
internal readonly record struct Gap(
    double Seconds, double BlankSeconds, double StandingSeconds, double DrivenSeconds, double StandingAtEndSeconds, double CycleSeconds)
{
    /// <summary>Dead time is still too, but for less than a cycle.</summary>
    public const double LeastStillCycles = 1.25;

    /// <summary>A stand-by has part of a cycle on either side of it.</summary>
    public const double LeastUnsteadyCycles = 2.5;

    public bool IsStandBy => IsLong(BlankSeconds);

    /// <summary>For how long a voltage stood on the glass; 0 if it was no longer than sound drive has one.</summary>
    public double StuckSeconds => IsLong(StandingSeconds) ? StandingSeconds : 0;

    public bool EndsStuck => IsLong(StandingAtEndSeconds);

    public double MovingSeconds => Seconds - BlankSeconds - StandingSeconds;

    /// <summary>For how long the channels moved without repeating; 0 if that is no more than parts of cycles.</summary>
    public double UnsteadySeconds => MovingSeconds > LeastUnsteadyCycles * CycleSeconds ? MovingSeconds : 0;

    /// <summary>Whether it holds more than stand-by and parts of cycles.</summary>
    public bool IsFaulty => StuckSeconds > 0 || UnsteadySeconds > 0;

    /// <summary>For how long the glass had a changing voltage.</summary>
    public double ChangingSeconds => DrivenSeconds - StandingSeconds;

    /// <summary>Whether that is longer than parts of cycles explain, even of slower ones.</summary>
    public bool IsOutOfStep => ChangingSeconds > Math.Max(LeastUnsteadyCycles * CycleSeconds, 1 / Findings.SlowestHz);

    private bool IsLong(double stillSeconds) => stillSeconds > LeastStillCycles * CycleSeconds;
}
