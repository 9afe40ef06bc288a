using System.Globalization;

namespace LcdDrive;

/// <summary>Which pin or output of a chip goes to each common and line. Immutable.</summary>
public sealed class Wiring
{
    private Chip? _standsInFor;

    private Wiring(Chip chip, Pin[] commons, Pin?[] lines, Pin[] pumps, int?[] outputs, Pin? dividerPin = null)
    {
        Chip = chip;
        CommonPins = Array.AsReadOnly(commons);
        LinePins = Array.AsReadOnly(lines);
        PumpPins = Array.AsReadOnly(pumps);
        Outputs = Array.AsReadOnly(outputs);
        DividerPin = dividerPin;
        AllPins = [.. commons, .. lines.OfType<Pin>(), .. pumps, .. new[] { dividerPin }.OfType<Pin>()];
    }

    /// <summary>The chip.</summary>
    public Chip Chip { get; }

    /// <summary>The pin of each common, or a charge pump's three buffered pins. Empty on a controller.</summary>
    public IReadOnlyList<Pin> CommonPins { get; }

    /// <summary>The pin of each line, null where it is left open. Empty on a controller.</summary>
    public IReadOnlyList<Pin?> LinePins { get; }

    /// <summary>The pin that charges a pump by going low, then the one that does by going high; or none.</summary>
    public IReadOnlyList<Pin> PumpPins { get; }

    /// <summary>
    /// The pin that feeds the bias dividers' upper resistors; null if they go to the supply. See <see cref="WithDividerPin"/>.
    /// </summary>
    public Pin? DividerPin { get; }

    /// <summary>The controller's output for each line, null where it is left open. Empty on a port chip.</summary>
    public IReadOnlyList<int?> Outputs { get; }

    /// <summary>An English sentence on each pin with another job, such as reset, that the evaluator cannot see. Usually empty.</summary>
    public IReadOnlyList<string> Cautions =>
        [.. from pin in AllPins let caution = (Chip as PortChip)?.Caution(pin) where caution is not null select $"{pin} {caution}"];

    internal Pin[] AllPins { get; }

    /// <summary>Whether it is from <see cref="Ideal"/>, and so no real circuit.</summary>
    internal bool IsStandIn { get; private set; }

    internal bool HasController => Chip is ControllerChip && !IsStandIn;

    /// <summary>The chip that must stand the supply; null if none has been named.</summary>
    internal Chip? RatedChip => IsStandIn ? _standsInFor : Chip;

    internal SupplyRating Supply => RatedChip?.Supply ?? SupplyRating.Unlimited;

    /// <summary>Wires glass to port pins.</summary>
    /// <param name="chip">The chip.</param>
    /// <param name="commons">
    /// A pin for each common. With a charge pump these are three buffered pins: COM0 is the mean of the first and second,
    /// COM1 of the first and third, and COM2 of the second and third.
    /// </param>
    /// <param name="lines">A pin for each of <see cref="Glass.Lines"/>; null for a line that has no element.</param>
    /// <param name="pumps">With a charge pump, the pin that goes low to charge and the pin that goes high.</param>
    /// <exception cref="ArgumentException">A pin is unknown or used twice, or there are not two pump pins.</exception>
    public static Wiring ToPins(PortChip chip, IEnumerable<string> commons, IEnumerable<string?> lines, IEnumerable<string>? pumps = null)
    {
        Guard.NotNull(chip);
        var wiring = new Wiring(
            chip,
            [.. Guard.NotNull(commons).Select(name => chip.GetPin(name, nameof(commons)))],
            [.. Guard.NotNull(lines).Select(name => name is null ? (Pin?)null : chip.GetPin(name, nameof(lines)))],
            [.. (pumps ?? []).Select(name => chip.GetPin(name, nameof(pumps)))],
            []);
        if (wiring.PumpPins.Count is not (0 or 2))
        {
            throw new ArgumentException(
                $"The pumps have {Phrase.Count(wiring.PumpPins.Count, "pin")}; they need two, or none.",
                nameof(pumps));
        }

        RequireDistinct(wiring.AllPins.Select(pin => "Pin " + pin.Name));
        return wiring;
    }

    /// <summary>Wires glass to a controller. The commons go to its commons in order.</summary>
    /// <param name="controller">The controller.</param>
    /// <param name="outputs">An output number for each of <see cref="Glass.Lines"/>; null for a line that has no element.</param>
    /// <exception cref="ArgumentException">An output does not exist or is used twice.</exception>
    public static Wiring ToOutputs(ControllerChip controller, IEnumerable<int?> outputs)
    {
        int first = Guard.NotNull(controller).FirstOutput, last = controller.LastOutput;
        int?[] all = [.. Guard.NotNull(outputs)];
        if (all.FirstOrDefault(output => output < first || output > last) is { } stray)
        {
            string cascade = controller.LongestCascade > 1 ? Invariant($", with {controller.LongestCascade} chips in a cascade") : "";
            throw new ArgumentException(
                Invariant($"The {controller.Name} has no output {stray}. Its outputs are {first} to {last}{cascade}."),
                nameof(outputs));
        }

        RequireDistinct(all.OfType<int>().Select(output => Invariant($"Output {output}")));
        return new Wiring(controller, [], [], [], all);
    }

    /// <summary>
    /// Wires each line that has an element to the controller's output that its label names: <c>7</c>, <c>S7</c> or <c>SEG7</c>.
    /// </summary>
    /// <exception cref="ArgumentException">A label is not the number of an output.</exception>
    public static Wiring ToOutputs(ControllerChip controller, Glass glass)
    {
        int? OutputOf(string label, int line)
        {
            if (!glass.Elements.Any(e => e.Line == line))
            {
                return null;
            }

            string number = label.ToUpperInvariant().TrimStart('S', 'E', 'G', '_', ' ');
            return int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int output)
                ? output
                : throw new ArgumentException(
                    $"Line '{label}' is not numbered, so it names no output. Number the lines or list their outputs.",
                    nameof(glass));
        }

        Guard.NotNull(controller);
        return Refusals.Of(nameof(glass), () => ToOutputs(controller, Guard.NotNull(glass).Lines.Select(OutputOf)));
    }

    /// <summary>
    /// A stand-in, for evaluating glass that is not wired yet: <see cref="Chips.Gpio"/> pins where pins can make the scheme's
    /// levels, or else a controller named <c>ideal</c> that can make any. Its usual supply is 5 V, and it has no rating.
    /// </summary>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static Wiring Ideal(Glass glass, Scheme scheme)
    {
        int lines = Guard.NotNull(glass).Lines.Count;
        Wiring wiring = !BoardRules.PinsCanMake(Guard.NotNull(scheme))
            ? ToOutputs(Chips.Ideal, Enumerable.Range(0, lines).Select(line => (int?)line))
            : ToPins(
                Chips.Gpio,
                Numbers(lines, glass.CommonCount),
                Numbers(0, lines),
                Numbers(lines + glass.CommonCount, scheme.Kind == SchemeKind.ChargePump ? 2 : 0));
        wiring.IsStandIn = true;
        return wiring;

        static IEnumerable<string> Numbers(int first, int count) =>
            Enumerable.Range(first, count).Select(n => n.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// This wiring with the bias dividers fed from a pin. It goes low in stand-by and dead time, so that they then draw nothing.
    /// </summary>
    /// <exception cref="ArgumentException">The chip is a controller, or the pin is unknown or in use.</exception>
    public Wiring WithDividerPin(string pin)
    {
        PortChip chip = Chip as PortChip
            ?? throw new ArgumentException($"The {Chip.Name} makes its own bias levels, so it has no dividers to feed.", nameof(pin));
        var wiring = new Wiring(chip, [.. CommonPins], [.. LinePins], [.. PumpPins], [], chip.GetPin(pin, nameof(pin)))
        {
            IsStandIn = IsStandIn,
            _standsInFor = _standsInFor,
        };
        RequireDistinct(wiring.AllPins.Select(used => "Pin " + used.Name));
        return wiring;
    }

    /// <summary>Ideal wiring that keeps a real chip's supply and rating.</summary>
    internal static Wiring StandIn(Glass glass, Scheme scheme, Chip? chip)
    {
        Wiring wiring = Ideal(glass, scheme);
        wiring._standsInFor = chip;
        return wiring;
    }

    private static void RequireDistinct(IEnumerable<string> names)
    {
        if (names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new ArgumentException($"{twice.Key} is used twice. Each common and line needs its own.");
        }
    }
}
