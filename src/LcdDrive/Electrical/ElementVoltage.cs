namespace LcdDrive;

/// <summary>What one element gets. Where parts have tolerances, each figure is its worst case.</summary>
/// <param name="Name">The element's name.</param>
/// <param name="Common">Its common, from 0.</param>
/// <param name="Line">Its line's label.</param>
/// <param name="Lit">Whether it is meant to be lit; where that is unknown, whether it shows.</param>
/// <param name="Rms">Its RMS voltage in volts.</param>
/// <param name="Dc">Its mean voltage in volts, common minus line.</param>
public readonly record struct ElementVoltage(string Name, int Common, string Line, bool Lit, double Rms, double Dc);
