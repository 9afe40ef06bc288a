namespace LcdDrive;

/// <summary>RP2040. Pads reset with the pull-down on, which would spoil the mid level.</summary>
internal sealed class Rp2040Chip : PortChip
{
    private const int Pins = 30;
    private const uint Out = 0xD000_0010, Enable = 0xD000_0020, Function = 0x4001_4004, Pad = 0x4001_C004;
    private const uint FunctionField = 0x1F, Sio = 5, PullDown = 0x04, PullUp = 0x08, OutputDisable = 0x80;

    public Rp2040Chip()
        : base("rp2040", 32, 50_000)
    {
        AddNumberedPins(Pins, "GP", "GPIO");
        foreach ((uint address, string name) in new[] { (Out, "SIO.GPIO_OUT"), (Enable, "SIO.GPIO_OE") })
        {
            AddRegister(address, name);
            AddRegister(address + 4, name + "_SET");
            AddRegister(address + 8, name + "_CLR");
            AddRegister(address + 12, name + "_XOR");
        }

        for (uint pin = 0; pin < Pins; pin++)
        {
            AddRegister(Function + (8 * pin), Invariant($"IO_BANK0.GPIO{pin}_CTRL"));
            AddRegister(Pad + (4 * pin), Invariant($"PADS_BANK0.GPIO{pin}"));
        }
    }

    internal override IEnumerable<RegisterWrite> Prepare(PortTarget[] pins) =>
        Enumerable.Range(0, Pins).Where(pin => ((pins[0].Mask >> pin) & 1) != 0).SelectMany(pin => new RegisterWrite[]
        {
            new(Pad + (4 * (uint)pin), PullDown | PullUp | OutputDisable, 0),
            new(Function + (8 * (uint)pin), FunctionField, Sio),
        });

    internal override RegisterWrite Data(int port, uint mask, uint high) => new(Out, mask, high);

    internal override PortModel CreateModel() => new Model();

    private protected override IEnumerable<RegisterWrite> Direction(int port, uint mask, bool output) => [new(Enable, mask, output ? mask : 0)];

    private sealed class Model : PortModel
    {
        private readonly uint[] _function = [.. Enumerable.Repeat(0x1Fu, Pins)], _pad = [.. Enumerable.Repeat(0x56u, Pins)];
        private uint _out, _enable;

        public override bool Write(RegisterWrite write) =>
            TrySio(write, Out, ref _out) || TrySio(write, Enable, ref _enable) || TryStore(write, _function, Function, 8) || TryStore(write, _pad, Pad, 4);

        public override PinState Read(int port, int bit) =>
            (_function[bit] & FunctionField) == Sio && Bit(_enable, bit) && (_pad[bit] & OutputDisable) == 0 ? Driven(_out, bit)
            : (_pad[bit] & PullDown) != 0 ? PinState.PullDown
            : (_pad[bit] & PullUp) != 0 ? PinState.PullUp
            : PinState.Floating;

        public override IEnumerable<(string, uint)> Registers(int port, uint pins) => [("SIO.GPIO_OUT", _out & pins), ("SIO.GPIO_OE", _enable & pins)];

        // The register itself, then its set, clear and toggle aliases.
        private static bool TrySio(RegisterWrite write, uint address, ref uint register)
        {
            uint bits = write.Value & write.Mask;
            uint? next = (write.Address - address) switch
            {
                0 => write.ApplyTo(register),
                4 => register | bits,
                8 => register & ~bits,
                12 => register ^ bits,
                _ => null,
            };
            register = next ?? register;
            return next is not null;
        }
    }
}
