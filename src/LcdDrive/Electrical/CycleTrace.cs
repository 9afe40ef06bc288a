namespace LcdDrive;

/// <summary>
/// One cycle of a board as it runs: the words that went in, and the voltages that the chip's model made of them. From
/// <see cref="Evaluator.Trace"/>.
/// </summary>
public sealed class CycleTrace
{
    internal CycleTrace(Board board, TracePhase[] phases, RegisterWrite[] initialWrites, int[] ram, string[] transfers)
    {
        Board = board;
        Phases = Array.AsReadOnly(phases);
        InitialWrites = Array.AsReadOnly(initialWrites);
        Ram = Array.AsReadOnly(ram);
        Transfers = Array.AsReadOnly(transfers);
    }

    /// <summary>The board.</summary>
    public Board Board { get; }

    /// <summary>The phases in order.</summary>
    public IReadOnlyList<TracePhase> Phases { get; }

    /// <summary>The writes that come once, before the first cycle. Empty on a controller.</summary>
    public IReadOnlyList<RegisterWrite> InitialWrites { get; }

    /// <summary>
    /// The controller's RAM as decoded from the transfers, laid out like <see cref="ControllerDriver.Ram"/>. Empty on a port chip.
    /// </summary>
    public IReadOnlyList<int> Ram { get; }

    /// <summary>
    /// The transfers from power-up to the picture: a frame's bits on the HT1621, else hex bytes with spaces. Empty on a port chip.
    /// </summary>
    public IReadOnlyList<string> Transfers { get; }

    internal double[] Times => [.. Phases.Select(phase => phase.Microseconds)];

    internal Pin? Forbidden { get; init; }

    /// <summary>The rate that a controller was seen to be set to; null where the board's phase time sets it.</summary>
    internal double? ControllerHz { get; init; }

    /// <summary>The commons and lines that nothing holds in some phase.</summary>
    internal string[] Open { get; init; } = [];

    /// <summary>Each crossing's volts in the steady state.</summary>
    internal GlassReading Measure(ToleranceCorner corner)
    {
        // Every common is driven once a cycle, so one cycle settles them for good.
        var integrator = new Integrator(Board, corner);
        for (int pass = Board.Settles ? 0 : 1; pass < 2; pass++)
        {
            integrator.Restart();
            foreach (TracePhase phase in Phases)
            {
                phase.Levels.CopyTo(integrator.NextRow);
                integrator.Hold(phase.Holds, phase.Microseconds);
            }
        }

        var reading = new GlassReading(Board.Glass);
        integrator.Read(reading.DcByCrossing, reading.RmsByCrossing);
        reading.SetThresholds(Board, Board.Options.SupplyVolts);
        return reading;
    }
}
