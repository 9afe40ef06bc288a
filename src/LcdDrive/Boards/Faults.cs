namespace LcdDrive;

/// <summary>Mistakes for the evaluator to suppose, to show what they would do to the glass. They never change the driver's words.</summary>
[Flags]
public enum Faults
{
    /// <summary>No mistake.</summary>
    None = 0,

    /// <summary>The commons' internal pull-ups stay on while they float.</summary>
    PullUpLeftOn = 1,

    /// <summary>The charge pumps are never serviced.</summary>
    PumpsUnserviced = 2,

    /// <summary>The tick stops for good in the worst phase.</summary>
    TickStops = 4,
}
