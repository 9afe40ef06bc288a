namespace LcdDrive;

/// <summary>What can be wrong with one channel.</summary>
internal enum Defect
{
    None,

    /// <summary>Nothing drives it.</summary>
    Open,

    /// <summary>Nothing drives it, and its probe pulls it to ground.</summary>
    OpenUnderProbe,

    /// <summary>It stays at ground, and the capture cannot tell whether its pin or its probe holds it there.</summary>
    Grounded,

    /// <summary>A common that is driven in its turn, but that nothing holds between turns.</summary>
    Unbiased,

    /// <summary>It fights another channel.</summary>
    Short,

    /// <summary>A common that is selected for more than its share of the board's cycle.</summary>
    ExtraTurn,

    /// <summary>A common that is sound in itself, but the same as another.</summary>
    Copy,
}

/// <summary>A channel's defect, and the other channel that shares it, if that was captured.</summary>
internal readonly record struct Diagnosis(Defect Defect, int? Partner = null);
