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
        (_board, _forPeople) = (board, forPeople);
        _circuit = new GlassCircuit(board);
        Display = board.Wiring.Chip is ControllerChip ? new ControllerDriver(board, this) : new LcdDriver(board);
        if (Display is LcdDriver driver)
        {
            Apply(driver.InitialWrites);
        }
    }

    public SegmentDisplay Display { get; }

    public static CycleTrace Record(Board board, SegmentDisplay content, bool forPeople)
    {
        var recorder = new Recorder(board, forPeople);
        recorder.Display.CopyFrom(content);
        return recorder.Record();
    }

    public CycleTrace Record() => Display is LcdDriver driver ? Record(driver) : Record((ControllerDriver)Display);

    public void Send(ReadOnlySpan<byte> data, int bitCount)
    {
        _circuit.Model.Receive(data, bitCount);
        if (_forPeople)
        {
            _transfers.Add(((ControllerChip)_board.Wiring.Chip).Format(data, bitCount));
        }
    }

    private CycleTrace Record(LcdDriver driver)
    {
        var phases = new List<TracePhase>();
        do
        {
            ReadOnlySpan<RegisterWrite> writes = driver.NextPhase();
            Apply(writes);
            Dictionary<string, uint> registers = _forPeople ? _circuit.Pins.Registers().ToDictionary(r => r.Name, r => r.Value) : [];
            phases.Add(new TracePhase(_board, driver.PhaseMicroseconds, _circuit.HoldPins(driver.PhaseMicroseconds).ToArray(), writes.ToArray(), registers));
        }
        while (!driver.IsCycleComplete);
        return new CycleTrace(_board, [.. phases], driver.InitialWrites.ToArray(), [], [], _circuit.Forbidden);
    }

    private CycleTrace Record(ControllerDriver driver)
    {
        driver.Flush();
        TracePhase[] phases = [.. _circuit.ControllerPhases.Select(p => new TracePhase(_board, _board.Microseconds(p), _circuit.HoldController(p).ToArray(), [], []))];
        return new CycleTrace(_board, phases, [], [.. _circuit.Model.Ram.Select(word => (int)word)], [.. _transfers], null);
    }

    private void Apply(ReadOnlySpan<RegisterWrite> writes)
    {
        foreach (RegisterWrite write in writes)
        {
            _circuit.Pins.Apply(write);
        }
    }
}
