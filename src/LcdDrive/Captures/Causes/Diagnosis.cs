namespace LcdDrive;

/// <summary>What can be wrong with one channel.</summary>
internal enum Defect
{
    None,

    /// <summary>Nothing drives it.</summary>
    Open,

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

/// <summary>What one cycle says of a channel.</summary>
/// <param name="Defect">Its defect.</param>
/// <param name="Partner">The other channel that shares it, if that was captured.</param>
internal readonly record struct Diagnosis(Defect Defect, int? Partner = null)
{
    /// <summary>
    /// Whether the only sign of the defect is that the channel is not at its levels. A level that is off, such as a ladder's tap or a
    /// weak pin's, gives that sign too. But it also gives DC, and an open or a bridge does not: those only mix balanced channels.
    /// </summary>
    public bool MayBeLevel { get; private init; }

    public static Diagnosis UnlessLevel(Defect defect, int? partner = null) => new(defect, partner) { MayBeLevel = true };
}
