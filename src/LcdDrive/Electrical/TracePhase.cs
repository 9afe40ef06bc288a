namespace LcdDrive;

/// <summary>One phase of a <see cref="CycleTrace"/>.</summary>
public sealed class TracePhase
{
    private readonly Board _board;

    internal TracePhase(
        Board board, double microseconds, double[] levels, CommonHolds holds, RegisterWrite[] writes, Dictionary<string, uint> registers)
    {
        _board = board;
        Microseconds = microseconds;
        Levels = levels;
        Holds = holds;
        Writes = Array.AsReadOnly(writes);
        Registers = new System.Collections.ObjectModel.ReadOnlyDictionary<string, uint>(registers);
    }

    /// <summary>Its length in microseconds.</summary>
    public double Microseconds { get; }

    /// <summary>The writes that start it, in order. Empty on a controller.</summary>
    public IReadOnlyList<RegisterWrite> Writes { get; }

    /// <summary>
    /// The port registers after those writes, by name, with 0 in bits that the board does not own. Empty on a controller.
    /// </summary>
    public IReadOnlyDictionary<string, uint> Registers { get; }

    /// <summary>A <see cref="RowLayout"/> row, with 0 for a floating common.</summary>
    internal double[] Levels { get; }

    internal CommonHolds Holds { get; }

    internal ReadOnlySpan<double> Commons => Levels.AsSpan(0, _board.Glass.CommonCount);

    internal ReadOnlySpan<double> Lines => Levels.AsSpan(new RowLayout(_board.Glass).FirstLine, _board.Glass.Lines.Count);

    /// <summary>The voltage at which a common, from 0, comes to rest, in volts above ground. A boost takes it beyond the rails.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such common.</exception>
    public double GetCommonVolts(int common)
    {
        Guard.InRange(common, 0, _board.Glass.CommonCount - 1, "The common");
        return _board.Volts(ToleranceCorner.Nominal.RestingLevel(_board, Holds.Of(common), Levels[common]));
    }

    /// <summary>
    /// The voltage of a line, by its index in <see cref="Glass.Lines"/>, in volts above ground. An open line reads half the supply.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such line.</exception>
    public double GetLineVolts(int line)
    {
        Guard.InRange(line, 0, _board.Glass.Lines.Count - 1, "The line");
        return _board.Volts(Lines[line]);
    }
}
