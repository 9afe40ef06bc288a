namespace LcdDrive;

/// <summary>What lies between a chip's registers and the glass: its ports, and the dividers, mixers and pumps on them.</summary>
internal sealed class PinCircuit
{
    private readonly Board _board;
    private readonly PortChip _chip;
    private readonly PortModel _ports;
    private readonly Pin[] _commons, _pumps;
    private readonly Pin?[] _lines;
    private readonly PortTarget[] _owned;
    private bool _charging;
    private double _sinceService = double.PositiveInfinity;

    public PinCircuit(Board board, PortChip chip)
    {
        (_board, _chip, _ports) = (board, chip, chip.CreateModel());
        (_commons, _lines, _pumps) = ([.. board.Wiring.CommonPins], [.. board.Wiring.LinePins], [.. board.Wiring.PumpPins]);
        _owned = PortTarget.Of(board.Wiring.AllPins, Level.Low);
    }

    /// <summary>A pin of the board that has been in a forbidden state, even if only between two writes.</summary>
    public Pin? Forbidden { get; private set; }

    /// <summary>How many microseconds the pumps' last service still lasts. One lasts one phase.</summary>
    public double BoostLeft => Math.Max(0, _board.PhaseMicroseconds - _sinceService);

    /// <summary>A time, in microseconds, that is only the rounding of a phase's length.</summary>
    public double Slack => _board.PhaseMicroseconds / 1000;

    public PinState State(Pin pin) => _ports.Read(pin.Port, pin.Bit);

    public IEnumerable<(string Name, uint Value)> Registers() => _owned.SelectMany(port => _ports.Registers(port.Port, port.Mask));

    public void Apply(RegisterWrite write)
    {
        if (!_ports.Write(write))
        {
            // No register is there, which is what this throws.
            _ = _chip.GetRegisterName(write.Address);
        }

        foreach (PortTarget port in _owned)
        {
            if ((_ports.Forbidden(port.Port) & port.Mask) != 0)
            {
                Forbidden ??= Array.Find(_board.Wiring.AllPins, IsForbidden);
            }
        }

        if (_pumps.Length != 0)
        {
            WatchPumps();
        }
    }

    public void Elapse(double microseconds) => _sinceService += microseconds;

    /// <summary>The commons, then the lines.</summary>
    public void Sample(Span<Drive> drives)
    {
        for (int c = 0; c < _commons.Length; c++)
        {
            drives[c] = _board.Scheme.Kind == SchemeKind.ChargePump ? Mixed(c) : Common(State(_commons[c]));
        }

        for (int l = 0; l < _lines.Length; l++)
        {
            drives[_commons.Length + l] = _lines[l] is { } pin ? Output(State(pin)) : Drive.Open;
        }
    }

    private static Drive Output(PinState state) => state switch
    {
        PinState.Low => Drive.At((int)Level.Low),
        PinState.High => Drive.At((int)Level.High),
        _ => Drive.Open,
    };

    private bool IsForbidden(Pin pin) => State(pin) == PinState.Forbidden;

    private Drive Common(PinState state) => state switch
    {
        _ when state is PinState.Low or PinState.High || !_board.HasDividers => Output(state),
        PinState.PullDown => new Drive(Hold.DividerAndPullDown, 0),
        _ when state == PinState.PullUp || (_board.Options.Faults & Faults.PullUpLeftOn) != 0 => new Drive(Hold.DividerAndPullUp, 0),
        _ => new Drive(Hold.Divider, 0),
    };

    private Drive Mixed(int common)
    {
        Drive first = Output(State(_commons[common == 2 ? 1 : 0])), second = Output(State(_commons[common == 0 ? 1 : 2]));
        bool boosted = BoostLeft > Slack && (_board.Options.Faults & Faults.PumpsUnserviced) == 0;
        return first.Hold == Hold.Open || second.Hold == Hold.Open ? Drive.Open : Drive.At((first.Level + second.Level) / 2 * (boosted ? _board.Scheme.Boost : 1));
    }

    // A service is a full stroke: both pumps charged hard, then both let go.
    private void WatchPumps()
    {
        (PinState low, PinState high) = (State(_pumps[0]), State(_pumps[1]));
        if (low == PinState.Low && high == PinState.High && _ports.CanPump(_pumps[0].Port, _pumps[0].Bit) && _ports.CanPump(_pumps[1].Port, _pumps[1].Bit))
        {
            _charging = true;
        }
        else if (_charging && low == PinState.Floating && high == PinState.Floating)
        {
            (_charging, _sinceService) = (false, 0);
        }
    }
}
