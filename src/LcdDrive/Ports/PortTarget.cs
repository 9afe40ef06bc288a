namespace LcdDrive;

/// <summary>What some pins of one port should do. Those neither high nor floating go low.</summary>
internal readonly record struct PortTarget(int Port, uint Mask, uint High, uint Floating)
{
    public uint Driven => Mask & ~Floating;

    /// <summary>Groups pins by port; <see cref="Level.Half"/> floats.</summary>
    public static PortTarget[] Of(IEnumerable<(Pin Pin, Level Level)> pins) =>
    [
        .. pins.GroupBy(p => p.Pin.Port).OrderBy(port => port.Key).Select(port => port.Aggregate(
            new PortTarget(port.Key, 0, 0, 0),
            (t, p) => new PortTarget(
                t.Port,
                t.Mask | p.Pin.Mask,
                t.High | (p.Level == Level.High ? p.Pin.Mask : 0),
                t.Floating | (p.Level == Level.Half ? p.Pin.Mask : 0)))),
    ];

    public static PortTarget[] Of(IEnumerable<Pin> pins, Level level) => Of(pins.Select(pin => (pin, level)));
}
