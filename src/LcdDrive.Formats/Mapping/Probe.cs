namespace LcdDrive.Formats;

/// <summary>Lights unknown glass one step at a time. <see cref="GlassMap"/> turns what lit into a pin table. Immutable.</summary>
/// <remarks>A probe is an ordinary board, so the drivers, the evaluator and the exporter treat it like any other.</remarks>
public sealed class Probe
{
    /// <summary>The speed of the sketch's serial port.</summary>
    public const int Baud = 9600;

    /// <summary>The usual name of the file that <see cref="WriteSheet"/> fills.</summary>
    public const string SheetName = "lit.csv";

    // Long enough that the moments in which some pins have changed, and others not yet, light nothing.
    private const double PhaseMicroseconds = 8000;

    private const int UsualCommons = 4;
    private const int MostCommons = 8;
    private const int OutputsOfLargeBlock = 52;

    private Probe(Board board, IEnumerable<ProbeStep> steps)
    {
        Board = board;
        Steps = Array.AsReadOnly([.. steps]);
    }

    /// <summary>The board that the firmware drives, with a made-up element wherever a real one could be.</summary>
    public Board Board { get; }

    /// <summary>The steps, in order.</summary>
    public IReadOnlyList<ProbeStep> Steps { get; }

    /// <summary>A probe for bare glass on the usual pins of an Uno or Leonardo (18), a Mega (60) or a Pico (24).</summary>
    /// <param name="chip">The chip of one of those boards.</param>
    /// <param name="count">How many pins the glass has, from 2; null for all that the board has.</param>
    /// <exception cref="ArgumentException">The chip is another, or the board has too few pins.</exception>
    public static Probe ForPins(PortChip chip, int? count = null)
    {
        ArgumentNullException.ThrowIfNull(chip);
        return Refusals.Of(nameof(count), () => ForPins(chip, ProbePins.Usual(chip, count)));
    }

    /// <summary>A probe for bare glass. Each step drives one pin against all the others, with static AC.</summary>
    /// <param name="chip">The chip.</param>
    /// <param name="pins">
    /// The chip's pin for each pin of the glass, from the glass's pin 1. An item may be a list or range: <c>PD2-7, PB0</c>.
    /// </param>
    /// <exception cref="ArgumentException">There are not 2 to 257 pins, or one is unknown or used twice.</exception>
    public static Probe ForPins(PortChip chip, IEnumerable<string> pins)
    {
        ArgumentNullException.ThrowIfNull(chip);
        ArgumentNullException.ThrowIfNull(pins);
        string[] names = [.. pins.SelectMany(list => PinRanges.Expand(Guard.NotNull(list, nameof(pins))))];
        Guard.InRange(names.Length, 2, Glass.MaxLines + 1, "The number of the glass's pins", name: nameof(pins));

        // Static drive has two sides: the common with its unlit lines, and the lit lines. Pin 1 plays the common,
        // so lighting one line sets that pin against the rest, and lighting all of them sets pin 1 against the rest.
        var builder = new GlassBuilder(1);
        for (int pin = 2; pin <= names.Length; pin++)
        {
            builder.AddLine(Invariant($"{pin}"), ElementName(pin));
        }

        Glass glass = builder.Build();
        var options = new BoardOptions { PhaseMicroseconds = PhaseMicroseconds };
        Wiring wiring = Refusals.Of(nameof(pins), () => Wiring.ToPins(chip, names[..1], names[1..]));
        var board = new Board(glass, Scheme.Static, wiring, options);
        ProbeStep Step(int pin) => new(pin, new SheetPlace(Invariant($"{pin}")), pin == 1 ? glass.Elements : [glass[ElementName(pin)]]);
        return new Probe(board, Enumerable.Range(1, names.Length).Select(Step));
    }

    /// <summary>A probe for glass on a controller. Each step lights one crossing.</summary>
    /// <param name="controller">The controller.</param>
    /// <param name="commons">How many of its commons to try; null for 4, or for 8 on a chip that has no other mode.</param>
    /// <param name="outputs">How many of its outputs to try, from the first; null for all those of one chip, or 52 on an LCD block.</param>
    /// <exception cref="ArgumentException">The controller has no such mode, or fewer outputs.</exception>
    public static Probe ForController(ControllerChip controller, int? commons = null, int? outputs = null)
    {
        ArgumentNullException.ThrowIfNull(controller);
        int rows = commons ?? (controller.Supports(Scheme.ThirdBias(UsualCommons)) ? UsualCommons : MostCommons);
        int lines = outputs ?? Math.Min(controller.OutputCount, OutputsOfLargeBlock);
        int mostLines = Math.Min(Glass.MaxLines, controller.LastOutput - controller.FirstOutput + 1);
        Guard.InRange(rows, 1, MostCommons, "The number of commons", name: nameof(commons));
        Guard.InRange(lines, 1, mostLines, "The number of outputs", name: nameof(outputs));

        var builder = new GlassBuilder(rows);
        for (int line = 0; line < lines; line++)
        {
            builder.AddLine(
                Invariant($"{controller.FirstOutput + line}"),
                [.. Enumerable.Range(1 + (line * rows), rows).Select(ElementName)]);
        }

        Glass glass = builder.Build();
        Scheme[] schemes = rows == 1 ? [Scheme.Static] : [Scheme.ThirdBias(rows), Scheme.QuarterBias(rows)];
        var board = new Board(glass, schemes.FirstOrDefault(controller.Supports, schemes[0]), Wiring.ToOutputs(controller, glass));
        ProbeStep Step(int number)
        {
            Element element = glass[ElementName(number)];
            return new ProbeStep(number, new SheetPlace(glass.Lines[element.Line], element.Common), [element]);
        }

        return new Probe(board, Enumerable.Range(1, lines * rows).Select(Step));
    }

    /// <summary>Makes the firmware: the board's usual driver, and a program that a serial key moves from step to step.</summary>
    /// <exception cref="ArgumentException">
    /// An option is not allowed, a sketch's glass is on the serial port, or the chip has no firmware.
    /// </exception>
    public GeneratedFirmware Generate(ExportOptions options) => ProbeFirmware.Generate(this, Guard.NotNull(options));

    /// <summary>The CSV that <see cref="GlassMap"/> reads, with a row for each step.</summary>
    /// <param name="lit">The names of what lit at a step; null for a sheet to fill in. A space within a name becomes an underscore.</param>
    public string WriteSheet(Func<ProbeStep, IEnumerable<string>>? lit = null) =>
        LitSheet.Write(Steps.Select(step => (step.Place, lit?.Invoke(step) ?? [])));

    // No final number, which would make a bar graph of them.
    private static string ElementName(int step) => Invariant($"step{step}lit");
}
