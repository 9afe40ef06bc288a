namespace LcdDrive;

/// <summary>What a pin does, by its port's truth table.</summary>
public enum PinState
{
    /// <summary>An input without a pull resistor, or a released open drain.</summary>
    Floating,

    /// <summary>Driven to ground.</summary>
    Low,

    /// <summary>Driven to the supply.</summary>
    High,

    /// <summary>An input with its pull-up on.</summary>
    PullUp,

    /// <summary>An input with its pull-down on.</summary>
    PullDown,

    /// <summary>A mode that a pin on glass must never enter, such as the ST62's interrupt or analogue input.</summary>
    Forbidden,
}
