using System.Globalization;

namespace LcdDrive;

/// <summary>A family of chips whose port pins drive the glass directly.</summary>
public abstract class PortChip : Chip
{
    private readonly Dictionary<string, Pin> _pins = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<uint, string> _registers = [];
    private readonly List<string> _ranges = [];
    private readonly List<Pin> _all = [];

    private protected PortChip(string name, int registerBits, double pullOhms)
        : base(name)
    {
        RegisterBits = registerBits;
        PullOhms = pullOhms;
    }

    /// <summary>The width of its registers: 8 or 32.</summary>
    public int RegisterBits { get; }

    /// <summary>Every pin that some member of the family has, in order.</summary>
    public IReadOnlyList<Pin> Pins => _all.AsReadOnly();

    /// <summary>A typical internal pull resistor.</summary>
    internal double PullOhms { get; }

    /// <summary>Whether some pins tolerate more than the supply, and so have no diode to it.</summary>
    internal bool HasPinsWithoutUpperDiode { get; private protected init; }

    /// <summary>Pins with another job: their names, separated by spaces, and what to say of each.</summary>
    private protected (string Pins, string? Caution)[] Cautions { get; init; } = [];

    /// <summary>The pin of that name, in any case.</summary>
    /// <exception cref="ArgumentException">The chip has no such pin.</exception>
    public Pin GetPin(string name) => GetPin(name, nameof(name));

    /// <summary>The datasheet's name for the register at an address, such as <c>DDRB</c> or <c>GPIOA.BSRR</c>.</summary>
    /// <exception cref="ArgumentException">No port register is there.</exception>
    public string GetRegisterName(uint address) =>
        _registers.TryGetValue(address, out string? name) ? name : throw NoRegister(address, nameof(address));

    internal Pin GetPin(string name, string parameter) =>
        _pins.TryGetValue(Guard.NotNull(name, parameter).Trim(), out Pin pin)
            ? pin
            : throw new ArgumentException($"The {Name} has no pin '{name}'. Its pins are {string.Join(", ", _ranges)}.", parameter);

    internal ArgumentException NoRegister(uint address, string? parameter) =>
        new(Invariant($"The {Name} has no port register at 0x{address:X}. It has: {Phrase.List(_registers.Values, 12)}."), parameter);

    /// <summary>
    /// What the port model cannot see about a pin, as the rest of a sentence that starts with its name; null for most pins.
    /// </summary>
    internal string? Caution(Pin pin) => Has(pin)
        ? Array.Find(Cautions, row => row.Pins.Split(' ').Contains(pin.Name)).Caution
        : $"does not exist on any {Name}. Its pins are {string.Join(", ", _ranges)}.";

    internal bool Has(Pin pin) => _all.Contains(pin);

    /// <summary>What must happen once, after reset, before these pins can be driven. Those that will ever float are marked so.</summary>
    internal virtual IEnumerable<RegisterWrite> Prepare(PortTarget[] pins) => [];

    /// <summary>
    /// Sets the levels of pins that are outputs already. Flipping one pin's level must flip the same bits whatever the others do.
    /// </summary>
    internal abstract RegisterWrite Data(int port, uint mask, uint high);

    /// <summary>
    /// Takes pins from any state to their targets. All ports finish one step before any starts the next, so that the old
    /// common lets go before the new one drives, and a level is set before its output is enabled.
    /// </summary>
    internal virtual IEnumerable<RegisterWrite> Switch(PortTarget[] targets) =>
    [
        .. targets.Where(t => t.Floating != 0).SelectMany(t => Direction(t.Port, t.Floating, output: false)),
        .. targets.Select(t => Data(t.Port, t.Mask, t.High)),
        .. targets.Where(t => t.Driven != 0).SelectMany(t => Direction(t.Port, t.Driven, output: true)),
    ];

    /// <summary>Starts a charge pump's stroke.</summary>
    internal virtual IEnumerable<RegisterWrite> ChargePumps(PortTarget[] pumps) => Switch(pumps);

    /// <summary>A model of the ports in their reset state.</summary>
    internal abstract PortModel CreateModel();

    private protected static char Letter(int port) => (char)('A' + port);

    private protected abstract IEnumerable<RegisterWrite> Direction(int port, uint mask, bool output);

    private protected void AddRegister(uint address, string name) => _registers.Add(address, name);

    /// <summary>Adds a lettered port.</summary>
    /// <param name="port">Its number.</param>
    /// <param name="pins">A bit for each pin.</param>
    /// <param name="missing">
    /// Pins that no chip has, but that board files may name. They must still open, so a check objects instead.
    /// </param>
    private protected void AddPort(int port, uint pins, uint missing = 0)
    {
        bool Exists(int bit) => bit is >= 0 and < 32 && ((pins >> bit) & 1) != 0;
        string NameOf(int bit) => Invariant($"P{Letter(port)}{bit}");

        int first = 0;
        foreach (int bit in Enumerable.Range(0, 32).Where(Exists))
        {
            Add(new Pin(NameOf(bit), port, bit));
            first = Exists(bit - 1) ? first : bit;
            if (!Exists(bit + 1))
            {
                _ranges.Add(first == bit ? NameOf(bit) : $"{NameOf(first)}-{NameOf(bit)}");
            }
        }

        foreach (int bit in Enumerable.Range(0, 32).Where(bit => ((missing >> bit) & 1) != 0))
        {
            _pins.Add(NameOf(bit), new Pin(NameOf(bit), port, bit));
        }
    }

    private protected void AddNumberedPins(int pins, string prefix, string otherPrefix)
    {
        for (int n = 0; n < pins; n++)
        {
            string number = n.ToString(CultureInfo.InvariantCulture);
            var pin = new Pin(prefix + number, n / 32, n % 32);
            Add(pin);
            _pins.Add(otherPrefix + number, pin);
        }

        _ranges.Add(Invariant($"{prefix}0-{prefix}{pins - 1}"));
    }

    private void Add(Pin pin)
    {
        _pins.Add(pin.Name, pin);
        _all.Add(pin);
    }
}
