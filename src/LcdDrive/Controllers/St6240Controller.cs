namespace LcdDrive;

/// <summary>The ST6240's on-chip controller: outputs S4 to S48 in 24 bytes of RAM at E0h, six a common.</summary>
public sealed class St6240Controller : ControllerChip
{
    private const byte RamAddress = 0xE0, ModeAddress = 0xDC;
    private const int RamBytes = 24;

    // Not static, which would allocate in the first Flush.
    private readonly int[] _baseHertz = [64, 85, 128, 171, 256];

    /// <summary>Makes a controller that runs from the given clock.</summary>
    /// <param name="clockSource">Bits 5-3 of the mode register, raw, from 1 to 7. Stand-by writes 0 there, which stops the clock.</param>
    /// <exception cref="ArgumentOutOfRangeException">The clock source is out of range.</exception>
    public St6240Controller(int clockSource = 1)
        : base("st6240", 4, 45)
    {
        Guard.InRange(clockSource, 1, 7, "The clock source");
        ClockSource = clockSource;

        // The range of VDD. VLCD has a pin of its own, whose limits we could not confirm.
        Supply = new SupplyRating(5, 3, 6);
    }

    /// <summary>Bits 5-3 of the mode register while the display is on.</summary>
    public int ClockSource { get; }

    internal override bool TakesPhaseTime => true;

    internal override string Modes => "static drive, third bias with 2 to 4 commons or half bias with 2, without dead time";

    /// <summary>The value for the mode register at DCh, with the base frequency that comes nearest to a cycle rate.</summary>
    /// <param name="commons">1 to 4.</param>
    /// <param name="cycleHz">
    /// The wanted rate in hertz, 0 or more. The chip has 64, 85, 128, 171 and 256 Hz, each divided by the number of commons.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range.</exception>
    public byte GetModeRegister(int commons, double cycleHz)
    {
        Guard.InRange(commons, 1, 4, "The number of commons");
        Guard.InRange(cycleHz, 0, 1e9, "The cycle rate", "Hz");
        int code = 0;
        while (code < 4 && cycleHz * commons > (_baseHertz[code] + _baseHertz[code + 1]) / 2.0)
        {
            code++;
        }

        return (byte)(((commons & 3) << 6) | (ClockSource << 3) | code);
    }

    /// <summary>
    /// A digit's font as a 512-byte table for firmware: four bytes for each ASCII code, one a common, with the digit's
    /// nibble in both halves so that a mask picks either.
    /// </summary>
    /// <param name="digit">A digit on four commons and four consecutive lines, the first of which is bit 0 of the nibble.</param>
    /// <exception cref="ArgumentException">The digit spreads over more commons or lines.</exception>
    public static byte[] GetFontRom(Digit digit)
    {
        Element[] elements = [.. Guard.NotNull(digit).Strokes, .. digit.Point is null ? [] : new[] { digit.Point }];
        int first = elements.Min(e => e.Line);
        if (elements.FirstOrDefault(e => e.Common > 3 || e.Line > first + 3) is { } stray)
        {
            throw new ArgumentException(
                $"'{stray.Name}' lies outside the four commons and four consecutive lines of a nibble.",
                nameof(digit));
        }

        byte[] rom = new byte[4 * 128];
        for (int code = 0; code < 128; code++)
        {
            digit.Font.TryGetGlyph((char)code, out Strokes glyph);
            foreach (Element element in elements.Where(e => (e.Stroke.Halved() & glyph.Halved()) != 0))
            {
                rom[(4 * code) + element.Common] |= (byte)(0x11 << (element.Line - first));
            }
        }

        return rom;
    }

    internal override bool Supports(Scheme scheme) =>
        IsStandard(scheme) && (scheme.Kind != SchemeKind.HalfBias || scheme.CommonCount == 2);

    internal override int RamLength(IReadOnlyList<int?> outputs) => RamBytes;

    internal override (int Index, int Bit) Locate(int output, int common) => ((6 * common) + ((output - 1) / 8), (output - 1) % 8);

    internal override void Configure(IControllerBus bus, Scheme scheme, double cycleHz) => Switch(bus, scheme, cycleHz, on: false);

    internal override void Switch(IControllerBus bus, Scheme scheme, double cycleHz, bool on)
    {
        const int WithoutClock = 0xC7;
        int mode = GetModeRegister(scheme.CommonCount, cycleHz);
        bus.Send(stackalloc byte[] { ModeAddress, 0xFF, (byte)(on ? mode : mode & WithoutClock) }, 24);
    }

    internal override void SendRam(IControllerBus bus, ReadOnlySpan<ushort> ram, ReadOnlySpan<ushort> held, Scheme scheme)
    {
        Span<byte> write = stackalloc byte[3];
        for (int i = 0; i < ram.Length; i++)
        {
            // Two characters share a byte, so only a changed nibble is written.
            int changed = held.IsEmpty ? 0xFF : ram[i] ^ held[i];
            int mask = ((changed & 0x0F) != 0 ? 0x0F : 0) | ((changed & 0xF0) != 0 ? 0xF0 : 0);
            if (mask != 0)
            {
                write[0] = (byte)(RamAddress + i);
                write[1] = (byte)mask;
                write[2] = (byte)(ram[i] & mask);
                bus.Send(write, 24);
            }
        }
    }

    internal override ControllerModel CreateModel(Scheme scheme, IReadOnlyList<int?> outputs) =>
        new Model(scheme, scheme.Kind == SchemeKind.HalfBias ? SchemeKind.HalfBias : SchemeKind.ThirdBias);

    // Half bias is a wire between two of the chip's pins, not a register bit.
    private sealed class Model(Scheme scheme, SchemeKind strapped) : ControllerModel(scheme, 24, 0xFF)
    {
        // By bits 2-0 of the mode register. The last code has none, and is taken to leave the display off.
        private readonly int?[] _baseHz = [64, 85, 128, 171, 256, 341, 512, null];

        private uint _mode;

        public override Scheme? Running => ProgrammedHz is null ? null : Mode(Commons, strapped);

        public override double? ProgrammedHz => (_mode & 0x38) == 0 ? null : _baseHz[_mode & 7] / (double)Commons;

        private int Commons => _mode >> 6 == 0 ? 4 : (int)(_mode >> 6);

        public override bool Receive(ReadOnlySpan<byte> data, int bitCount)
        {
            if (bitCount != 24 || data[0] is not (ModeAddress or (>= RamAddress and < RamAddress + 24)))
            {
                return false;
            }

            var write = new RegisterWrite(data[0], data[1], data[2]);
            if (write.Address == ModeAddress)
            {
                _mode = write.ApplyTo(_mode);
            }
            else
            {
                Ram[write.Address - RamAddress] = (ushort)write.ApplyTo(Ram[write.Address - RamAddress]);
            }

            return true;
        }

        // Each common's six bytes are one row of 48 bits, S1 first.
        public override bool IsSet(int output, int common)
        {
            int bit = (48 * common) + output - 1;
            return ((Ram[bit >> 3] >> (bit & 7)) & 1) != 0;
        }
    }
}
