namespace LcdDrive;

/// <summary>A measured voltage, and how far it may be off.</summary>
internal readonly record struct Estimate(double Volts, double Error)
{
    /// <summary>The least that its size can truly be.</summary>
    public double Least => Math.Abs(Volts) - Error;

    /// <summary>The most that its size can truly be.</summary>
    public double Most => Math.Abs(Volts) + Error;

    /// <summary>This or another, whichever is more surely large.</summary>
    public Estimate OrSurer(Estimate other) => other.Least > Least ? other : this;
}
