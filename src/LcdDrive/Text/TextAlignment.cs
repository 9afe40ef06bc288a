namespace LcdDrive;

/// <summary>Where text that is shorter than the glass goes.</summary>
public enum TextAlignment
{
    /// <summary>From the first digit.</summary>
    Left,

    /// <summary>Up to the last digit.</summary>
    Right,

    /// <summary>In the middle, or half a digit left of it.</summary>
    Center,
}
