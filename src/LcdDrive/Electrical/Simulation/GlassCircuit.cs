namespace LcdDrive;

/// <summary>The state of every common and line of a board, whether pins or a controller make it.</summary>
internal sealed class GlassCircuit
{
    private readonly Board _board;
    private readonly PinCircuit? _pins;
    private readonly ControllerModel? _controller;
    private readonly Drive[] _drives;
    private readonly int _floatingLine;

    public GlassCircuit(Board board)
    {
        _board = board;
        _pins = board.Wiring.Chip is PortChip chip ? new PinCircuit(board, chip) : null;
        _controller = (board.Wiring.Chip as ControllerChip)?.CreateModel(board.Scheme);
        _drives = new Drive[board.Glass.CommonCount + board.Glass.Lines.Count];
        _floatingLine = board.Glass.Lines.ToList().IndexOf(board.Options.FloatingLine ?? "");
    }

    public PinCircuit Pins => _pins ?? throw new InvalidOperationException($"The {_board.Wiring.Chip.Name} is a controller: it takes transfers, not port writes.");

    public ControllerModel Model => _controller ?? throw new InvalidOperationException($"The {_board.Wiring.Chip.Name} is not a controller: it takes port writes, not transfers.");

    public Pin? Forbidden => _pins?.Forbidden;

    /// <summary>The phases that the controller runs through. While it is off, the board's stand in for them at 0 V.</summary>
    public IReadOnlyList<SchemePhase> ControllerPhases => (Model.Running ?? _board.Scheme).Phases;

    /// <summary>What the pins do for the next while. The span is valid until the next call.</summary>
    public ReadOnlySpan<Drive> HoldPins(double microseconds)
    {
        Pins.Sample(_drives);
        Pins.Elapse(microseconds);
        return WithFaults();
    }

    /// <summary>What the controller does in one of its phases. The span is valid until the next call.</summary>
    public ReadOnlySpan<Drive> HoldController(SchemePhase phase)
    {
        Scheme? running = Model.Running;
        int commons = _board.Glass.CommonCount;
        for (int c = 0; c < commons; c++)
        {
            _drives[c] = running is null ? Drive.At((int)Level.Low) : c < phase.Commons.Count ? Drive.At((int)phase.Commons[c] * (phase.IsRest ? 1 : running.Boost)) : Drive.Open;
        }

        for (int l = 0; l < _board.Glass.Lines.Count; l++)
        {
            _drives[commons + l] = _board.Wiring.Outputs[l] is not { } output ? Drive.Open
                : Drive.At((int)(running is null ? Level.Low : phase.Selected is { } row && Model.IsSet(output, row) ? phase.Lit : phase.Unlit));
        }

        return WithFaults();
    }

    private Drive[] WithFaults()
    {
        if (_floatingLine >= 0)
        {
            _drives[_board.Glass.CommonCount + _floatingLine] = Drive.Open;
        }

        return _drives;
    }
}
