namespace LcdDrive;

/// <summary>What an element is for.</summary>
public enum ElementKind
{
    /// <summary>Anything that text does not reach: a symbol, a bar, or a stroke that no font knows.</summary>
    Icon,

    /// <summary>A stroke of a digit.</summary>
    Stroke,

    /// <summary>The decimal point to the right of a digit.</summary>
    Point,

    /// <summary>The colon to the right of a digit.</summary>
    Colon,
}
