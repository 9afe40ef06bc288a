namespace LcdDrive.Gpio;

/// <summary>
/// What a <see cref="GpioLcd"/> has done since it started. The voltages follow from the times of its pin changes, with ideal
/// parts: nothing measures the glass itself. Every figure is 0 or more. Immutable.
/// </summary>
public sealed record DriveStatistics
{
    /// <summary>The time that the figures cover, stand-by included.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The number of whole cycles.</summary>
    public long Cycles { get; init; }

    /// <summary>The largest mean DC on any element over <see cref="Elapsed"/>, in volts.</summary>
    public double MeanDcVolts { get; init; }

    /// <summary>The largest imbalance still to be paid back on any element, in volt-seconds; at most the supply for 2 s.</summary>
    public double OwedVoltSeconds { get; init; }

    /// <summary>The longest by which a phase's pins were set after its deadline.</summary>
    public TimeSpan LongestStall { get; init; }

    /// <summary>The time given to paying back.</summary>
    public TimeSpan PaybackTime { get; init; }
}
