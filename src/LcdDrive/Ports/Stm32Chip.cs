namespace LcdDrive;

/// <summary>STM32. A common floats in analogue mode, since a digital input at half the supply draws current.</summary>
internal sealed class Stm32Chip : PortChip
{
    private const uint Moder = 0x00, Otyper = 0x04, Pupdr = 0x0C, Odr = 0x14, Bsrr = 0x18, Stride = 0x400;

    private readonly uint _portA, _clock;
    private readonly int _ports, _clockBitOfA;
    private readonly bool _resetsToAnalogue;

    public Stm32Chip(string name, uint portA, int ports, string clockName, uint clock, int clockBitOfA, bool resetsToAnalogue)
        : base(name, 32, 40_000)
    {
        (_portA, _ports, _clock, _clockBitOfA, _resetsToAnalogue) = (portA, ports, clock, clockBitOfA, resetsToAnalogue);
        AddRegister(clock, "RCC." + clockName);
        for (int port = 0; port < ports; port++)
        {
            AddPort(port, 16);
            foreach ((uint offset, string register) in new[] { (Moder, "MODER"), (Otyper, "OTYPER"), (Pupdr, "PUPDR"), (Odr, "ODR"), (Bsrr, "BSRR") })
            {
                AddRegister(At(offset, port), $"GPIO{Letter(port)}.{register}");
            }
        }
    }

    // Start-up leaves those pull-downs alone: without them a board that is powered over USB-C loses its supply.
    internal override string? Caution(Pin pin) => pin.Name switch
    {
        "PA13" or "PA14" => "is a debug pin, so the debugger is cut off once the glass starts.",
        "PA8" or "PB15" or "PD0" or "PD2" when Name == "stm32g0" =>
            "may have a USB-C pull-down after reset, which on a floating common means DC. Use another pin, or set the UCPD strobe bits of SYSCFG_CFGR1 first.",
        _ => null,
    };

    internal override IEnumerable<RegisterWrite> Prepare(PortTarget[] pins)
    {
        uint clocks = pins.Aggregate(0u, (all, t) => all | (1u << (_clockBitOfA + t.Port)));
        return
        [
            new(_clock, clocks, clocks),
            .. pins.Select(t => new RegisterWrite(At(Pupdr, t.Port), Pairs(t.Mask, 3), 0)),
            .. pins.Select(t => new RegisterWrite(At(Otyper, t.Port), t.Mask, 0)),
        ];
    }

    internal override RegisterWrite Data(int port, uint mask, uint high) => new(At(Bsrr, port), mask | (mask << 16), high | ((mask & ~high) << 16));

    internal override PortModel CreateModel() => new Model(this);

    private protected override IEnumerable<RegisterWrite> Direction(int port, uint mask, bool output) =>
        [new(At(Moder, port), Pairs(mask, 3), Pairs(mask, output ? 1u : 3u))];

    /// <summary>A two-bit code in the field of each of these pins.</summary>
    private static uint Pairs(uint pins, uint code) => Enumerable.Range(0, 16).Aggregate(0u, (all, bit) => all | (((pins >> bit) & 1) * code << (2 * bit)));

    private uint At(uint offset, int port) => _portA + (Stride * (uint)port) + offset;

    private sealed class Model : PortModel
    {
        private readonly Stm32Chip _chip;
        private readonly uint[] _moder, _otyper, _pupdr, _odr, _clock = [0];

        public Model(Stm32Chip chip)
        {
            _chip = chip;
            _moder = [.. Enumerable.Repeat(chip._resetsToAnalogue ? uint.MaxValue : 0, chip._ports)];
            (_otyper, _pupdr, _odr) = (new uint[chip._ports], new uint[chip._ports], new uint[chip._ports]);

            // PA13 and PA14 start as the debug port, pulled up and down.
            _moder[0] = (_moder[0] & ~0x3C00_0000u) | 0x2800_0000;
            _pupdr[0] = 0x2400_0000;
        }

        public override bool Write(RegisterWrite write)
        {
            uint port = (write.Address - _chip._portA) / Stride;
            if (port >= _chip._ports)
            {
                return TryStore(write, _clock, _chip._clock, 1);
            }

            // A port without its clock ignores writes.
            if (!Bit(_clock[0], _chip._clockBitOfA + (int)port))
            {
                return true;
            }

            if (write.Address == _chip.At(Bsrr, (int)port))
            {
                uint bits = write.Value & write.Mask;
                _odr[port] = (_odr[port] & ~(bits >> 16)) | (bits & 0xFFFF);
                return true;
            }

            return Store(_moder, Moder) || Store(_otyper, Otyper) || Store(_pupdr, Pupdr) || Store(_odr, Odr);

            bool Store(uint[] bank, uint offset) => TryStore(write, bank, _chip._portA + offset, Stride);
        }

        // A pin given to a peripheral counts as not driven by us.
        public override PinState Read(int port, int bit) =>
            ((_moder[port] >> (2 * bit)) & 3, (_pupdr[port] >> (2 * bit)) & 3) switch
            {
                (1, _) when !Bit(_otyper[port] & _odr[port], bit) => Driven(_odr[port], bit),
                (_, 1) => PinState.PullUp,
                (_, 2) => PinState.PullDown,
                _ => PinState.Floating,
            };

        public override IEnumerable<(string, uint)> Registers(int port, uint pins) =>
            [($"GPIO{Letter(port)}.ODR", _odr[port] & pins), ($"GPIO{Letter(port)}.MODER", _moder[port] & Pairs(pins, 3))];
    }
}
