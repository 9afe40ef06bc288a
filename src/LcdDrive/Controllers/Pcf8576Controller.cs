namespace LcdDrive;

/// <summary>The PCF8576 family on I2C, at sub-address 0. A data byte fills outputs from its top bit, COM0 first.</summary>
internal sealed class Pcf8576Controller(string name, int outputs) : ControllerChip(name, 0, outputs)
{
    private const byte More = 0x80, ModeSet = 0x40, On = 0x08, HalfBias = 0x04, DeviceSelect = 0x60, Blink = 0x70, Bank = 0x78;

    internal override string Modes => "static drive, or half or third bias with 2 to 4 commons, without dead time";

    internal override bool Supports(Scheme scheme) => IsStandard(scheme);

    internal override void Configure(IControllerBus bus, Scheme scheme, double cycleHz) => Send(bus, stackalloc byte[] { (byte)(More | Mode(scheme)), More | Bank, Blink });

    internal override void Switch(IControllerBus bus, Scheme scheme, double cycleHz, bool on) => Send(bus, stackalloc byte[] { (byte)(Mode(scheme) | (on ? On : 0)) });

    internal override void SendRam(IControllerBus bus, ReadOnlySpan<ushort> ram, ReadOnlySpan<ushort> held, int commons)
    {
        // In 1:3 a byte skips COM2 of its third output. So each byte gets its own pointer, two outputs on from the last.
        int step = commons == 3 ? 2 : 8 / commons;
        Span<byte> message = stackalloc byte[2 + 20];
        for (int start = 0; NextRun(ram, held, 3 * step, ref start, out int end); start = end)
        {
            end += (step - (end % step)) % step;
            for (int output = start - (start % step); output < end;)
            {
                // Writing the last output moves the chip on to the next sub-address, so select ours each time.
                message[0] = More | DeviceSelect;
                message[1] = (byte)output;
                int length = 2;
                do
                {
                    message[length++] = Pack(ram, output, commons);
                    output += step;
                }
                while (output < end && commons != 3);
                Send(bus, message[..length]);
            }
        }
    }

    internal override ControllerModel CreateModel(Scheme scheme) => new Model(scheme, OutputCount);

    private static int Mode(Scheme scheme) => ModeSet | (scheme.Kind == SchemeKind.HalfBias ? HalfBias : 0) | (scheme.CommonCount & 3);

    private static void Send(IControllerBus bus, ReadOnlySpan<byte> message) => bus.Send(message, 8 * message.Length);

    private static byte Pack(ReadOnlySpan<ushort> ram, int first, int commons)
    {
        int packed = 0;
        for (int i = 0; i < 8; i++)
        {
            int output = first + (i / commons);
            packed = (packed << 1) | (output < ram.Length ? (ram[output] >> (i % commons)) & 1 : 0);
        }

        return (byte)packed;
    }

    // Blinking and the spare bank are accepted but not modelled; the driver uses neither.
    private sealed class Model(Scheme scheme, int outputs) : ControllerModel(scheme, outputs, (1 << scheme.CommonCount) - 1)
    {
        private int _commons = 4, _pointer, _device;
        private bool _on, _halfBias;

        public override Scheme? Running => _on ? Mode(_commons, _halfBias) : null;

        public override bool Receive(ReadOnlySpan<byte> data, int bitCount)
        {
            if (bitCount == 0 || bitCount % 8 != 0)
            {
                return false;
            }

            bool command = true;
            foreach (byte value in data[..(bitCount / 8)])
            {
                if (command)
                {
                    Obey(value & 0x7F);
                    command = (value & More) != 0;
                }
                else
                {
                    Store(value);
                }
            }

            return true;
        }

        private void Obey(int command)
        {
            switch (command)
            {
                case < 0x40:
                    _pointer = command;
                    break;
                case < 0x60:
                    (_on, _halfBias, _commons) = ((command & On) != 0, (command & HalfBias) != 0, (command & 3) == 0 ? 4 : command & 3);
                    break;
                case < 0x68:
                    _device = command & 7;
                    break;
            }
        }

        private void Store(byte value)
        {
            int common = 0;
            for (int bit = 7; bit >= 0; bit--)
            {
                if (_device == 0 && _pointer < Ram.Length)
                {
                    Ram[_pointer] = (ushort)((Ram[_pointer] & ~(1 << common)) | (((value >> bit) & 1) << common));
                }

                if (++common == _commons || bit == 0)
                {
                    common = 0;
                    (_pointer, _device) = _pointer + 1 < Ram.Length ? (_pointer + 1, _device) : (0, (_device + 1) & 7);
                }
            }
        }
    }
}
