namespace LcdDrive;

/// <summary>
/// The strokes of a digit. The low byte has the usual 7-segment order: A is bit 0 and the point is bit 7.
/// A whole stroke lights both halves on glass that splits it, and either half lights the whole on glass that does not.
/// </summary>
[Flags]
public enum Strokes
{
    /// <summary>A blank digit.</summary>
    None = 0,

    /// <summary>Top.</summary>
    A = 1 << 0,

    /// <summary>Upper right side.</summary>
    B = 1 << 1,

    /// <summary>Lower right side.</summary>
    C = 1 << 2,

    /// <summary>Bottom.</summary>
    D = 1 << 3,

    /// <summary>Lower left side.</summary>
    E = 1 << 4,

    /// <summary>Upper left side.</summary>
    F = 1 << 5,

    /// <summary>Middle.</summary>
    G = 1 << 6,

    /// <summary>The decimal point to the right of the digit.</summary>
    Point = 1 << 7,

    /// <summary>Left half of the top.</summary>
    A1 = 1 << 8,

    /// <summary>Right half of the top.</summary>
    A2 = 1 << 9,

    /// <summary>Left half of the bottom.</summary>
    D1 = 1 << 10,

    /// <summary>Right half of the bottom.</summary>
    D2 = 1 << 11,

    /// <summary>Left half of the middle.</summary>
    G1 = 1 << 12,

    /// <summary>Right half of the middle.</summary>
    G2 = 1 << 13,

    /// <summary>From the centre to the upper left corner.</summary>
    UpperLeft = 1 << 14,

    /// <summary>From the centre straight up.</summary>
    UpperMiddle = 1 << 15,

    /// <summary>From the centre to the upper right corner.</summary>
    UpperRight = 1 << 16,

    /// <summary>From the centre to the lower right corner.</summary>
    LowerRight = 1 << 17,

    /// <summary>From the centre straight down.</summary>
    LowerMiddle = 1 << 18,

    /// <summary>From the centre to the lower left corner.</summary>
    LowerLeft = 1 << 19,
}
