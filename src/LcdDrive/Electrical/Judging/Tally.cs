using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>What one element got over some cycles.</summary>
internal struct Tally(long cycles, double seconds, double voltSeconds, double squareSeconds)
{
    public long Cycles { get; private set; } = cycles;

    public double Seconds { get; private set; } = seconds;

    /// <summary>The integral of its voltage.</summary>
    public double VoltSeconds { get; private set; } = voltSeconds;

    private double SquareSeconds { get; set; } = squareSeconds;

    public readonly double Dc => VoltSeconds / Seconds;

    public readonly double Rms => Math.Sqrt(SquareSeconds / Seconds);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddCycle(double seconds, double dc, double rms)
    {
        Cycles++;
        Seconds += seconds;
        VoltSeconds += dc * seconds;
        SquareSeconds += rms * rms * seconds;
    }

    public void AddDeadTime(double seconds) => Seconds += seconds;

    public void Add(in Tally other)
    {
        Cycles += other.Cycles;
        Seconds += other.Seconds;
        VoltSeconds += other.VoltSeconds;
        SquareSeconds += other.SquareSeconds;
    }
}
