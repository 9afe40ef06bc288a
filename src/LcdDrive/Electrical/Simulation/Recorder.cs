namespace LcdDrive;

/// <summary>Runs a board's real driver into the model of its chip, a cycle at a time.</summary>
internal sealed class Recorder : IControllerBus
{
    private readonly Board _board;
    private readonly GlassCircuit _circuit;
    private readonly bool _forPeople;
    private readonly List<string> _transfers = [];

    /// <param name="board">The board.</param>
    /// <param name="forPeople">Whether to keep the registers and transfers too, which a check does not need.</param>
    public Recorder(Board board, bool forPeople)
    {
        _board = board;
        _forPeople = forPeople;
        _circuit = new GlassCircuit(board);
        Display = board.Wiring.Chip is ControllerChip ? new ControllerDriver(board, this) : new LcdDriver(board);
        if (Display is LcdDriver driver)
        {
            _circuit.Pins.Apply(driver.InitialWrites);
        }
    }

    public SegmentDisplay Display { get; }

    public static CycleTrace Record(Board board, SegmentDisplay content, bool forPeople)
    {
        board.Glass.RequireSame(Guard.NotNull(content).Glass, "content", nameof(content));
        var recorder = new Recorder(board, forPeople);
        recorder.Display.CopyFrom(content);
        return recorder.Record();
    }

    public CycleTrace Record() => Display is LcdDriver driver ? Record(driver) : Record((ControllerDriver)Display);

    public void Send(ReadOnlySpan<byte> data, int bitCount)
    {
        if (!_circuit.Model.Receive(data, bitCount))
        {
            throw new InvalidOperationException($"The {_board.Wiring.Chip} would not accept a transfer. No driver may send such a one.");
        }

        if (_forPeople)
        {
            _transfers.Add(((ControllerChip)_board.Wiring.Chip).Format(data, bitCount));
        }
    }

    private CycleTrace Record(LcdDriver driver)
    {
        PinCircuit pins = _circuit.Pins;
        var phases = new List<TracePhase>();
        do
        {
            ReadOnlySpan<RegisterWrite> writes = driver.NextPhase();
            pins.Apply(writes);
            double[] row = NewRow();
            CommonHolds holds = pins.Sample(row, driver.PhaseMicroseconds);
            Dictionary<string, uint> registers = _forPeople ? pins.Registers().ToDictionary(r => r.Name, r => r.Value) : [];
            phases.Add(new TracePhase(_board, driver.PhaseMicroseconds, row, holds, writes.ToArray(), registers));
        }
        while (!driver.IsCycleComplete);
        return new CycleTrace(_board, [.. phases], driver.InitialWrites.ToArray(), [], [])
        {
            Forbidden = _circuit.Forbidden,
            Open = _circuit.OpenChannels(),
        };
    }

    private CycleTrace Record(ControllerDriver driver)
    {
        driver.Flush();
        var phases = new List<TracePhase>();
        foreach (SchemePhase phase in _circuit.ControllerPhases)
        {
            double[] row = NewRow();
            _circuit.SampleController(phase, row);
            phases.Add(new TracePhase(_board, _board.Microseconds(phase), row, default, [], []));
        }

        int[] ram = [.. _circuit.Model.Ram.Select(word => (int)word)];
        return new CycleTrace(_board, [.. phases], [], ram, [.. _transfers])
        {
            Open = _circuit.OpenChannels(),
            ControllerHz = _circuit.ControllerHz,
        };
    }

    private double[] NewRow() => new double[new RowLayout(_board.Glass).Length];
}
