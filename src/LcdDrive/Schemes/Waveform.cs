namespace LcdDrive;

/// <summary>The order of a cycle's phases. With ideal parts every order gives the same DC and RMS.</summary>
public enum Waveform
{
    /// <summary>Every common high in turn, then every common low.</summary>
    B,

    /// <summary>Each common high and then low before the next.</summary>
    A,

    /// <summary>Up through the commons with alternating polarity, then back down reversed: the ST6215 order.</summary>
    Unsymmetrical,
}
