namespace LcdDrive;

/// <summary>No real chip: it plays any scheme on any glass, so that levels which pins cannot make can still be evaluated.</summary>
internal sealed class IdealController() : ControllerChip("ideal", 0, Glass.MaxLines)
{
    internal override string Modes => "every scheme";

    internal override bool Supports(Scheme scheme) => true;

    internal override void Configure(IControllerBus bus, Scheme scheme, double cycleHz)
    {
    }

    internal override void Switch(IControllerBus bus, Scheme scheme, double cycleHz, bool on) => bus.Send(stackalloc byte[] { on ? (byte)1 : (byte)0 }, 8);

    internal override void SendRam(IControllerBus bus, ReadOnlySpan<ushort> ram, ReadOnlySpan<ushort> held, int commons)
    {
        Span<byte> write = stackalloc byte[3];
        for (int i = 0; i < ram.Length; i++)
        {
            if (ram[i] != (held.IsEmpty ? -1 : held[i]))
            {
                (write[0], write[1], write[2]) = ((byte)i, (byte)(ram[i] >> 8), (byte)ram[i]);
                bus.Send(write, 24);
            }
        }
    }

    internal override ControllerModel CreateModel(Scheme scheme) => new Model(scheme);

    private sealed class Model(Scheme scheme) : ControllerModel(scheme, Glass.MaxLines, 0)
    {
        private readonly Scheme _scheme = scheme;
        private bool _on;

        public override Scheme? Running => _on ? _scheme : null;

        public override bool Receive(ReadOnlySpan<byte> data, int bitCount)
        {
            if (bitCount == 8)
            {
                _on = data[0] != 0;
            }
            else if (bitCount == 24)
            {
                Ram[data[0]] = (ushort)((data[1] << 8) | data[2]);
            }

            return bitCount is 8 or 24;
        }
    }
}
