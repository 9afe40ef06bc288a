namespace LcdDrive;

/// <summary>What an element is judged by. Each is taken with the sign that makes more of it worse.</summary>
internal enum Criterion
{
    /// <summary>The mean level's distance from 0.</summary>
    Dc,

    /// <summary>Minus the RMS level while lit.</summary>
    Lit,

    /// <summary>The RMS level while unlit.</summary>
    Unlit,
}

/// <summary>Which extreme of an element's voltage is sought.</summary>
/// <param name="Squared">Whether it is the mean square rather than the mean.</param>
/// <param name="Sign">1 for the highest and -1 for the lowest.</param>
/// <param name="Pivot">A guess at it. A phase beyond it is stretched by the timing error, and any other shrunk.</param>
internal readonly record struct Goal(bool Squared, int Sign, double Pivot = 0);

/// <summary>A figure at its worst.</summary>
/// <param name="Value">The <see cref="Criterion"/>.</param>
/// <param name="Sign">That of the goal which gave it.</param>
/// <param name="Corner">The corner of the parts which did.</param>
internal readonly record struct Peak(double Value, int Sign, int Corner)
{
    /// <summary>The mean or RMS level itself. Adding 0 turns -0 into 0.</summary>
    public double Level => (Sign * Value) + 0.0;
}
