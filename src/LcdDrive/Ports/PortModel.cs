namespace LcdDrive;

/// <summary>A chip's ports as its datasheet describes them: register writes in, pin states out. It shares no logic with the way in.</summary>
internal abstract class PortModel
{
    /// <summary>False if no register is at that address.</summary>
    public abstract bool Write(RegisterWrite write);

    public abstract PinState Read(int port, int bit);

    /// <summary>The registers that hold the state of a port's pins, with only those pins' bits.</summary>
    public abstract IEnumerable<(string Name, uint Value)> Registers(int port, uint pins);

    /// <summary>The pins of a port that are in a forbidden state.</summary>
    public virtual uint Forbidden(int port) => 0;

    /// <summary>Whether an output can give the current that a charge pump needs.</summary>
    public virtual bool CanPump(int port, int bit) => true;

    protected static bool Bit(uint register, int bit) => ((register >> bit) & 1) != 0;

    protected static PinState Driven(uint data, int bit) => Bit(data, bit) ? PinState.High : PinState.Low;

    /// <summary>Writes a register of a bank whose members lie <paramref name="stride"/> apart, if the address is one of them.</summary>
    protected static bool TryStore(RegisterWrite write, uint[] bank, uint first, uint stride)
    {
        uint offset = write.Address - first;
        if (offset % stride != 0 || offset / stride >= bank.Length)
        {
            return false;
        }

        bank[offset / stride] = write.ApplyTo(bank[offset / stride]);
        return true;
    }
}
