namespace LcdDrive;

/// <summary>ST62: three registers a port. OR may be 1 only while DDR is 1, and a pin floats only with DR at 1.</summary>
internal sealed class St62Chip : PortChip
{
    private const int Ports = 4;
    private const uint Dr = 0xC0, Ddr = 0xC4, Or = 0xCC;

    public St62Chip()
        : base("st62", 8, 100_000)
    {
        for (int port = 0; port < Ports; port++)
        {
            AddPort(port, 8);
            AddRegister(Dr + (uint)port, $"DR{Letter(port)}");
            AddRegister(Ddr + (uint)port, $"DDR{Letter(port)}");
            AddRegister(Or + (uint)port, $"OR{Letter(port)}");
        }
    }

    internal override RegisterWrite Data(int port, uint mask, uint high) => new(Dr + (uint)port, mask, high);

    // Open drain is the only safe way between input and push-pull.
    internal override IEnumerable<RegisterWrite> Switch(PortTarget[] targets) =>
    [
        .. targets.Select(t => new RegisterWrite(Or + (uint)t.Port, t.Mask, 0)),
        .. targets.Select(t => new RegisterWrite(Ddr + (uint)t.Port, t.Mask, t.Driven)),
        .. targets.Select(t => Data(t.Port, t.Mask, t.High | t.Floating)),
        .. targets.Select(t => new RegisterWrite(Or + (uint)t.Port, t.Mask, t.Driven)),
    ];

    internal override PortModel CreateModel() => new Model();

    private protected override IEnumerable<RegisterWrite> Direction(int port, uint mask, bool output) => [new(Ddr + (uint)port, mask, output ? mask : 0)];

    private sealed class Model : PortModel
    {
        private readonly uint[] _dr = new uint[Ports], _ddr = new uint[Ports], _or = new uint[Ports];

        public override bool Write(RegisterWrite write) => TryStore(write, _dr, Dr, 1) || TryStore(write, _ddr, Ddr, 1) || TryStore(write, _or, Or, 1);

        public override PinState Read(int port, int bit) => (Bit(_ddr[port], bit), Bit(_or[port], bit), Bit(_dr[port], bit)) switch
        {
            (false, false, false) => PinState.PullUp,
            (false, true, _) => PinState.Forbidden,
            (_, false, true) => PinState.Floating,
            (true, _, false) => PinState.Low,
            (true, true, true) => PinState.High,
        };

        public override uint Forbidden(int port) => _or[port] & ~_ddr[port];

        public override IEnumerable<(string, uint)> Registers(int port, uint pins) =>
            [($"DR{Letter(port)}", _dr[port] & pins), ($"DDR{Letter(port)}", _ddr[port] & pins), ($"OR{Letter(port)}", _or[port] & pins)];
    }
}
