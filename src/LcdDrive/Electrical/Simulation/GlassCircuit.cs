namespace LcdDrive;

/// <summary>The state of every common and line of a board, whether pins or a controller make it.</summary>
internal sealed class GlassCircuit
{
    private readonly Board _board;
    private readonly PinCircuit? _pins;
    private readonly ControllerModel? _controller;

    // The fewest commons that a running controller has been set to drive.
    private int _drivenCommons = Glass.MaxCommons;

    public GlassCircuit(Board board)
    {
        _board = board;
        _pins = board.Wiring.Chip is PortChip chip ? new PinCircuit(board, chip) : null;
        _controller = (board.Wiring.Chip as ControllerChip)?.CreateModel(board.Scheme, board.Wiring.Outputs);
    }

    public PinCircuit Pins => _pins ?? throw WrongKind("is a controller: it takes transfers, not port writes");

    public ControllerModel Model => _controller ?? throw WrongKind("is not a controller: it takes port writes, not transfers");

    public Pin? Forbidden => _pins?.Forbidden;

    /// <summary>The phases that the controller runs through. While it is off, the board's stand in for them at 0 V.</summary>
    public IReadOnlyList<SchemePhase> ControllerPhases => (Model.Running ?? _board.Scheme).Phases;

    /// <summary>The rate that the controller's mode or its own oscillator gives; null where the board's phase time sets it.</summary>
    public double? ControllerHz =>
        Model.ProgrammedHz ?? ((ControllerChip)_board.Wiring.Chip).OwnCycleHz((Model.Running ?? _board.Scheme).CommonCount);

    /// <summary>
    /// Fills a <see cref="RowLayout"/> row with what the controller does in one of its phases. What is not driven gets 0.
    /// </summary>
    public void SampleController(SchemePhase phase, Span<double> row)
    {
        var layout = new RowLayout(_board.Glass);
        Span<double> commons = row[..layout.Commons], lines = row.Slice(layout.FirstLine, layout.Lines);
        if (Model.Running is not { } running)
        {
            commons.Fill(Level.Low.Sixths());
            lines.Fill(Level.Low.Sixths());
            return;
        }

        _drivenCommons = Math.Min(_drivenCommons, running.CommonCount);
        for (int common = 0; common < commons.Length; common++)
        {
            commons[common] = common < running.CommonCount
                ? (float)(phase.Commons[common].Sixths() * (phase.IsRest ? 1 : running.Boost))
                : 0;
        }

        for (int line = 0; line < lines.Length; line++)
        {
            lines[line] = _board.Drives(line) ? LevelOf(_board.Wiring.Outputs[line].GetValueOrDefault(), phase).Sixths() : 0;
        }
    }

    /// <summary>Names the commons and lines that some sample found nothing holding. One without elements does no harm.</summary>
    /// <param name="neverSelected">A bit for each further common that has been left to its divider for good.</param>
    public string[] OpenChannels(uint neverSelected = 0)
    {
        Glass glass = _board.Glass;
        IEnumerable<int> commons = glass.Elements.Select(e => e.Common).Distinct().Where(c => IsCommonOpen(c) || (neverSelected >> c & 1) != 0);
        IEnumerable<int> lines = glass.Elements.Select(e => e.Line).Distinct().Where(IsLineOpen);
        return [.. commons.Select(Phrase.Common), .. lines.Select(line => "line " + glass.Lines[line])];
    }

    public void ForgetOpens()
    {
        _pins?.ForgetOpens();
        _drivenCommons = Glass.MaxCommons;
    }

    private Level LevelOf(int output, SchemePhase phase) => phase.Selected is { } row && Model.IsSet(output, row) ? phase.Lit : phase.Unlit;

    private bool IsCommonOpen(int common) =>
        _pins is null ? common >= _drivenCommons : _pins.WasCommonOpen(common) || IsMissing(_board.Wiring.CommonPins[common]);

    private bool IsLineOpen(int line) =>
        !_board.Drives(line) || (_pins is not null && (_pins.WasLineOpen(line) || IsMissing(_board.Wiring.LinePins[line])));

    private bool IsMissing(Pin? pin) => pin is { } named && !((PortChip)_board.Wiring.Chip).Has(named);

    private InvalidOperationException WrongKind(string reason) => new($"The {_board.Wiring.Chip.Name} {reason}.");
}
