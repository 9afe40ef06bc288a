namespace LcdDrive;

/// <summary>One phase of a <see cref="CycleTrace"/>.</summary>
public sealed class TracePhase
{
    private readonly Board _board;

    internal TracePhase(Board board, double microseconds, Drive[] drives, RegisterWrite[] writes, Dictionary<string, uint> registers)
    {
        _board = board;
        Microseconds = microseconds;
        Drives = drives;
        Writes = writes;
        Registers = registers;
    }

    /// <summary>Its length in microseconds.</summary>
    public double Microseconds { get; }

    /// <summary>The writes that start it, in order. Empty on a controller.</summary>
    public IReadOnlyList<RegisterWrite> Writes { get; }

    /// <summary>The port registers after those writes, by name, with 0 in bits that the board does not own. Empty on a controller.</summary>
    public IReadOnlyDictionary<string, uint> Registers { get; }

    internal Drive[] Drives { get; }

    /// <summary>The voltage at which a common, from 0, comes to rest, in volts above ground. A boost takes it beyond the rails.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such common.</exception>
    public double GetCommonVolts(int common)
    {
        Guard.InRange(common, 0, _board.Glass.CommonCount - 1, "The common");
        return Volts(Drives[common]);
    }

    /// <summary>The voltage of a line, by its index in <see cref="Glass.Lines"/>, in volts above ground. An open line reads half the supply.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such line.</exception>
    public double GetLineVolts(int line)
    {
        Guard.InRange(line, 0, _board.Glass.Lines.Count - 1, "The line");
        return Volts(Drives[_board.Glass.CommonCount + line]);
    }

    private double Volts(Drive drive) => ((Divider.Nominal.Resolve(_board, drive, 0).Target / Drive.Supply) + 0.5) * _board.Options.SupplyVolts;
}
