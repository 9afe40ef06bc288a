namespace LcdDrive;

/// <summary>The shape of a digit, which picks its font.</summary>
public enum DigitKind
{
    /// <summary>Strokes A to G, or fewer: a half digit is of this kind.</summary>
    SevenSegment,

    /// <summary>A split middle and six more strokes from the centre.</summary>
    FourteenSegment,

    /// <summary>Fourteen segments with the top and bottom split too.</summary>
    SixteenSegment,
}
