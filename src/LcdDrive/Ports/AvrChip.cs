namespace LcdDrive;

/// <summary>ATmega328P, by data-space address. PORT at 1 on an input is the pull-up.</summary>
internal sealed class AvrChip : PortChip
{
    private const uint DdrB = 0x24, PortB = 0x25, Stride = 3;

    public AvrChip()
        : base("atmega328p", 8, 35_000)
    {
        for (int port = 1; port <= 3; port++)
        {
            AddPort(port, Letter(port) == 'C' ? 7 : 8);
            AddRegister(At(DdrB, port), $"DDR{Letter(port)}");
            AddRegister(At(PortB, port), $"PORT{Letter(port)}");
        }
    }

    internal override string? Caution(Pin pin) => pin.Name switch
    {
        "PC6" => "is the reset pin, and drives nothing unless the RSTDISBL fuse is set.",
        "PB6" or "PB7" => "is a crystal pin on most boards, and is free only with the internal oscillator.",
        _ => null,
    };

    internal override RegisterWrite Data(int port, uint mask, uint high) => new(At(PortB, port), mask, high);

    internal override PortModel CreateModel() => new Model();

    private protected override IEnumerable<RegisterWrite> Direction(int port, uint mask, bool output) => [new(At(DdrB, port), mask, output ? mask : 0)];

    private static uint At(uint registerOfB, int port) => registerOfB + (Stride * (uint)(port - 1));

    private sealed class Model : PortModel
    {
        private readonly uint[] _ddr = new uint[3], _port = new uint[3];

        public override bool Write(RegisterWrite write) => TryStore(write, _ddr, DdrB, Stride) || TryStore(write, _port, PortB, Stride);

        public override PinState Read(int port, int bit) =>
            Bit(_ddr[port - 1], bit) ? Driven(_port[port - 1], bit) : Bit(_port[port - 1], bit) ? PinState.PullUp : PinState.Floating;

        public override IEnumerable<(string, uint)> Registers(int port, uint pins) =>
            [($"PORT{Letter(port)}", _port[port - 1] & pins), ($"DDR{Letter(port)}", _ddr[port - 1] & pins)];
    }
}
