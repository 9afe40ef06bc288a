using System.Runtime.CompilerServices;

namespace LcdDrive;

/// <summary>What lies between a chip's registers and the glass: its ports, and the dividers or pumps on them.</summary>
internal sealed class PinCircuit
{
    private readonly Board _board;
    private readonly PortChip _chip;
    private readonly PortModel _ports;
    private readonly PinSampler _sampler;
    private readonly ChargePump? _pump;
    private readonly Pin[] _commons;
    private readonly bool _hasDividers, _supposePullUps;

    // Whether a floating common may have more than a plain divider on it, even while its own pin has no pull.
    private readonly bool _hasExtras;

    public PinCircuit(Board board, PortChip chip)
    {
        _board = board;
        _chip = chip;
        _ports = chip.CreateModel();
        _commons = [.. board.Wiring.CommonPins];
        IEnumerable<Pin?> lines = board.Wiring.LinePins.Select((pin, line) => board.Drives(line) ? pin : null);
        _sampler = new PinSampler(_ports, new RowLayout(board.Glass), _commons, lines);
        _pump = board.Scheme.Kind == SchemeKind.ChargePump ? new ChargePump(board, _ports) : null;
        _hasDividers = board.HasDividers;
        _supposePullUps = (board.Options.Faults & Faults.PullUpLeftOn) != 0;
        _hasExtras = _supposePullUps || board.Wiring.DividerPin is not null;
    }

    /// <summary>A pin of the board that has been in a forbidden state, even if only between two writes.</summary>
    public Pin? Forbidden =>
        _board.Wiring.AllPins.Where(pin => (_ports.EverForbidden(pin.Port) & pin.Mask) != 0).Cast<Pin?>().FirstOrDefault();

    public PinState State(Pin pin) => _ports.Read(pin.Port, pin.Bit);

    public IEnumerable<(string Name, uint Value)> Registers() =>
        PortTarget.Of(_board.Wiring.AllPins, Level.Low).SelectMany(port => _ports.Registers(port.Port, port.Mask));

    public void Apply(ReadOnlySpan<RegisterWrite> writes)
    {
        if (_pump is null)
        {
            Write(writes);
            return;
        }

        for (int i = 0; i < writes.Length; i++)
        {
            Write(writes.Slice(i, 1));
            _pump.Watch();
        }
    }

    /// <summary>How much of a hold passes before the levels change by themselves.</summary>
    public double Steady(double microseconds) => _pump is null ? microseconds : _pump.Steady(microseconds);

    /// <summary>Fills a <see cref="RowLayout"/> row with what the pins do for the next while. What is not driven gets 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CommonHolds Sample(Span<double> row, double microseconds)
    {
        uint floating = _sampler.Sample(row);
        if (!_hasDividers)
        {
            _pump?.Mix(row, microseconds);
            return default;
        }

        return _hasExtras || _sampler.IsAnyCommonPulled ? HoldsWithExtras(floating) : new CommonHolds(floating, 0, 0, 0);
    }

    /// <summary>Whether some sample has found nothing holding a common.</summary>
    public bool WasCommonOpen(int common) =>
        _pump is null ? !_hasDividers && _sampler.WasUndriven(common) : ChargePump.PinsOf(common).Any(_sampler.WasUndriven);

    /// <summary>Likewise for a wired line.</summary>
    public bool WasLineOpen(int line) => _sampler.WasUndriven(new RowLayout(_board.Glass).FirstLine + line);

    public void ForgetOpens() => _sampler.ForgetUndriven();

    // On its own, its loop has all the processor's registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Write(ReadOnlySpan<RegisterWrite> writes)
    {
        PortModel ports = _ports;
        foreach (ref readonly RegisterWrite write in writes)
        {
            if (!ports.Write(write))
            {
                _sampler.Refresh();
                throw _chip.NoRegister(write.Address, parameter: null);
            }
        }

        _sampler.Refresh();
    }

    private CommonHolds HoldsWithExtras(uint floating)
    {
        uint pullUp = _supposePullUps ? floating : 0, pullDown = 0;
        for (int common = 0; common < _commons.Length; common++)
        {
            PinState state = State(_commons[common]);
            pullUp |= state == PinState.PullUp ? 1u << common : 0;
            pullDown |= state == PinState.PullDown ? 1u << common : 0;
        }

        bool fed = _board.Wiring.DividerPin is not { } feed || State(feed) == PinState.High;
        return new CommonHolds(floating, pullUp, pullDown, fed ? 0 : floating);
    }
}
