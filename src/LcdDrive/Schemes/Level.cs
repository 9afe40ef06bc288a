namespace LcdDrive;

/// <summary>A voltage on a common or a line. The number is sixths of the supply above half the supply.</summary>
public enum Level
{
    /// <summary>Ground.</summary>
    Low = -3,

    /// <summary>A third of the supply. Only controllers make it.</summary>
    OneThird = -1,

    /// <summary>Half the supply. A port pin makes it, on a common only, by floating between two resistors.</summary>
    Half = 0,

    /// <summary>Two thirds of the supply. Only controllers make it.</summary>
    TwoThirds = 1,

    /// <summary>The supply.</summary>
    High = 3,
}
