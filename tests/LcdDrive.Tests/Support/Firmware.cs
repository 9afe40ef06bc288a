namespace LcdDrive.Tests;

/// <summary>
/// Textbook drive from an AVR at 5 V, written without the library: commons on port B and three lines on port D. It keeps its steps,
/// to be played as register writes or as the volts that those give.
/// </summary>
internal sealed class Firmware(int commons, Waveform order = Waveform.B)
{
    public const int Lines = 3;

    private const uint DdrB = 0x24, PortB = 0x25, DdrD = 0x2A, PortD = 0x2B;

    public List<Step> Steps { get; } = [];

    public int Phases => 2 * commons;

    public uint AllCommons => (1u << commons) - 1;

    public Board Board(BoardOptions options) => new(
        Make.Grid(commons, Lines),
        commons == 1 ? Scheme.Static : Scheme.HalfBias(commons),
        Wiring.ToPins(Chips.Atmega328P, Enumerable.Range(0, commons).Select(c => $"PB{c}"), ["PD0", "PD1", "PD2"]),
        options);

    /// <param name="phase">Counted from the start of a cycle.</param>
    /// <param name="image">For each common, a bit for each line that is lit.</param>
    /// <param name="microseconds">Its length.</param>
    public Step Phase(int phase, uint[] image, double microseconds)
    {
        (int common, bool high) = order == Waveform.A ? (phase / 2, phase % 2 == 0) : (phase % commons, phase < commons);
        return new Step(1u << common, high ? 1u << common : 0, high ? ~image[common] & 7 : image[common], microseconds);
    }

    /// <param name="cycles">How many.</param>
    /// <param name="image">See <see cref="Phase"/>.</param>
    /// <param name="microseconds">The length of a phase.</param>
    /// <param name="change">Changes a step, given its phase.</param>
    public Firmware Run(int cycles, uint[] image, double microseconds, Func<int, Step, Step>? change = null)
    {
        for (int i = 0; i < cycles * Phases; i++)
        {
            Step step = Phase(i % Phases, image, microseconds);
            Steps.Add(change?.Invoke(i % Phases, step) ?? step);
        }

        return this;
    }

    public Firmware Then(Step step)
    {
        Steps.Add(step);
        return this;
    }

    public Firmware StandBy(double microseconds) => Then(new Step(AllCommons, 0, 0, microseconds));

    public VirtualGlass Play(Board board)
    {
        var glass = new VirtualGlass(board);
        glass.Apply(new RegisterWrite(DdrD, 0xFF, 7));
        foreach (Step step in Steps)
        {
            glass.Apply(new(PortD, 0xFF, step.Lines), new(DdrB, 0xFF, step.Outputs), new(PortB, 0xFF, step.Commons));
            glass.Hold(step.Microseconds);
        }

        return glass;
    }

    /// <summary>What a scope on every pin would see. Each step is sampled some times, from its very start.</summary>
    public CaptureResult Capture(Board board)
    {
        const int SamplesInStep = 400;
        var analyzer = new CaptureAnalyzer(board, Enumerable.Range(0, commons), board.Glass.Lines);
        double start = 0;
        foreach (Step step in Steps)
        {
            float[] volts =
            [
                .. Enumerable.Range(0, commons).Select(c => CommonVolts(step.Outputs >> c & 1, step.Commons >> c & 1)),
                .. Enumerable.Range(0, Lines).Select(line => 5f * (step.Lines >> line & 1)),
            ];
            for (int i = 0; i < SamplesInStep; i++)
            {
                analyzer.Add((start + (step.Microseconds * i / SamplesInStep)) / 1e6, volts);
            }

            start += step.Microseconds;
        }

        return analyzer.Finish();
    }

    // An input lies between two resistors of 100 k, and the pull-up's 35 k is beside the upper one.
    private static float CommonVolts(uint isOutput, uint bit) => isOutput == 1 ? 5 * bit : bit == 1 ? 5 * 135f / 170 : 2.5f;

    /// <summary>The direction and data of the commons' port, the data of the lines', and how long they hold.</summary>
    internal sealed record Step(uint Outputs, uint Commons, uint Lines, double Microseconds);
}
