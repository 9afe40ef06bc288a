namespace LcdDrive;

/// <summary>A port pin; made by <see cref="PortChip.GetPin(string)"/>.</summary>
public readonly record struct Pin
{
    internal Pin(string name, int port, int bit)
    {
        Name = name;
        Port = port;
        Bit = bit;
    }

    /// <summary>The datasheet's name, such as <c>PB3</c> or <c>GP7</c>.</summary>
    public string Name { get; }

    /// <summary>The port, with A as 0. Numbered pins are in ports of 32.</summary>
    public int Port { get; }

    /// <summary>The bit within the port, from 0.</summary>
    public int Bit { get; }

    internal uint Mask => 1u << Bit;

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
