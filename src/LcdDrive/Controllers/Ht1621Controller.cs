namespace LcdDrive;

/// <summary>HT1621: 32 nibbles behind a three-wire bus. Addresses go top bit first, data bottom bit first.</summary>
internal sealed class Ht1621Controller() : ControllerChip("ht1621", 0, 32)
{
    private const int CommandId = 0b100, WriteId = 0b101;
    private const int SystemOff = 0x00, SystemOn = 0x01, LcdOff = 0x02, LcdOn = 0x03, RcClock = 0x18, Bias = 0x20;

    internal override string Modes => "half or third bias with 2 to 4 commons, without dead time";

    internal override bool Supports(Scheme scheme) => IsStandard(scheme) && scheme.CommonCount > 1;

    internal override void Configure(IControllerBus bus, Scheme scheme, double cycleHz)
    {
        Command(bus, SystemOn);
        Command(bus, RcClock);
        Command(bus, Bias + (4 * (scheme.CommonCount - 2)) + (scheme.Kind == SchemeKind.ThirdBias ? 1 : 0));
    }

    internal override void Switch(IControllerBus bus, Scheme scheme, double cycleHz, bool on)
    {
        Command(bus, on ? LcdOn : LcdOff);
        if (!on)
        {
            Command(bus, SystemOff);
        }
    }

    internal override void SendRam(IControllerBus bus, ReadOnlySpan<ushort> ram, ReadOnlySpan<ushort> held, int commons)
    {
        Span<byte> frame = stackalloc byte[18];
        for (int start = 0; NextRun(ram, held, 2, ref start, out int end); start = end)
        {
            frame.Clear();
            int bits = Append(frame, 0, (WriteId << 6) | start, 9);
            for (int i = 0; i < 4 * (end - start); i++)
            {
                bits = Append(frame, bits, ram[start + (i / 4)] >> (i % 4), 1);
            }

            bus.Send(frame[..((bits + 7) / 8)], bits);
        }
    }

    internal override ControllerModel CreateModel(Scheme scheme) => new Model(scheme);

    internal override string Format(ReadOnlySpan<byte> data, int bitCount) =>
        string.Concat(data.ToArray().Select(b => Convert.ToString(b, 2).PadLeft(8, '0')))[..bitCount];

    private static void Command(IControllerBus bus, int code)
    {
        Span<byte> frame = stackalloc byte[] { 0, 0 };
        bus.Send(frame, Append(frame, 0, (CommandId << 9) | (code << 1), 12));
    }

    private static int Append(Span<byte> frame, int at, int value, int count)
    {
        for (int bit = count - 1; bit >= 0; bit--, at++)
        {
            frame[at / 8] |= (byte)(((value >> bit) & 1) << (7 - (at % 8)));
        }

        return at;
    }

    private sealed class Model(Scheme scheme) : ControllerModel(scheme, 32, 0xF)
    {
        private bool _system, _lcd, _halfBias;
        private int _commons;

        public override Scheme? Running => _system && _lcd && _commons != 0 ? Mode(_commons, _halfBias) : null;

        public override bool Receive(ReadOnlySpan<byte> data, int bitCount)
        {
            int id = bitCount < 12 ? 0 : Take(data, 0, 3);
            if (id == CommandId && (bitCount - 3) % 9 == 0)
            {
                for (int at = 3; at < bitCount; at += 9)
                {
                    Obey(Take(data, at, 8));
                }

                return true;
            }

            if (id != WriteId || (bitCount - 9) % 4 != 0)
            {
                return false;
            }

            for (int at = 9, address = Take(data, 3, 6); at < bitCount; at += 4, address++)
            {
                Ram[address % 32] = (ushort)(Take(data, at, 1) | (Take(data, at + 1, 1) << 1) | (Take(data, at + 2, 1) << 2) | (Take(data, at + 3, 1) << 3));
            }

            return true;
        }

        private static int Take(ReadOnlySpan<byte> data, int at, int count)
        {
            int value = 0;
            for (int i = at; i < at + count; i++)
            {
                value = (value << 1) | ((data[i / 8] >> (7 - (i % 8))) & 1);
            }

            return value;
        }

        // The tone, timer and clock commands do not change the picture.
        private void Obey(int code)
        {
            _system = code == SystemOn || (_system && code != SystemOff);
            _lcd = code == LcdOn || (_lcd && code is not (LcdOff or SystemOff));
            if ((code & 0xF0) == Bias)
            {
                (_commons, _halfBias) = (Math.Min(4, 2 + ((code >> 2) & 3)), (code & 1) == 0);
            }
        }
    }
}
