namespace LcdDrive;

/// <summary>
/// A board's chip and glass in software. It takes register writes or bus transfers from a driver or from your own firmware,
/// replays them through the chip's truth table, and measures what each element gets.
/// </summary>
/// <remarks>
/// It starts in the chip's reset state, with nominal resistors and the times that you give it. Apart from
/// <see cref="Check"/>, nothing allocates after construction. Not thread-safe.
/// </remarks>
public sealed class VirtualGlass : IControllerBus
{
    private readonly GlassCircuit _circuit;
    private readonly Integrator _integrator;
    private readonly RunRecorder _run;

    /// <summary>Makes the model of a board.</summary>
    /// <exception cref="ArgumentNullException">The board is null.</exception>
    public VirtualGlass(Board board)
    {
        Board = Guard.NotNull(board);
        _circuit = new GlassCircuit(board);
        _run = new RunRecorder(board);
        _integrator = new Integrator(board, ToleranceCorner.Nominal, _run);
    }

    /// <summary>The board.</summary>
    public Board Board { get; }

    /// <summary>
    /// The controller's RAM as the transfers left it, laid out like <see cref="ControllerDriver.Ram"/>. It powers up full of ones.
    /// </summary>
    /// <exception cref="InvalidOperationException">The board has no controller.</exception>
    public ReadOnlySpan<ushort> Ram => _circuit.Model.Ram;

    /// <summary>Applies register writes in order. No time passes.</summary>
    /// <exception cref="ArgumentException">No port register is at a write's address; the writes before it stay applied.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public void Apply(params ReadOnlySpan<RegisterWrite> writes) => _circuit.Pins.Apply(writes);

    /// <summary>Lets time pass with the pins as they are.</summary>
    /// <param name="microseconds">0 to 10^12.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is out of range.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public void Hold(double microseconds)
    {
        Guard.InRange(microseconds, 0, 1e12, "The time", "µs");
        Hold(_circuit.Pins, microseconds);
    }

    /// <summary>Applies and holds a driver's phases up to the end of its cycle. Apply its initial writes first.</summary>
    /// <exception cref="ArgumentNullException">The driver is null.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public void RunCycle(LcdDriver driver)
    {
        Guard.NotNull(driver);
        PinCircuit pins = _circuit.Pins;
        do
        {
            pins.Apply(driver.NextPhase());
            Hold(pins, driver.PhaseMicroseconds);
        }
        while (!driver.IsCycleComplete);
    }

    /// <summary>Lets the controller run one cycle from its RAM, in the mode and at the rate that it was sent.</summary>
    /// <exception cref="InvalidOperationException">The board has no controller.</exception>
    public void RunControllerCycle()
    {
        IReadOnlyList<SchemePhase> phases = _circuit.ControllerPhases;
        double? ownMicroseconds = 1e6 / _circuit.ControllerHz / phases.Count;
        for (int p = 0; p < phases.Count; p++)
        {
            _circuit.SampleController(phases[p], _integrator.NextRow);
            _integrator.Hold(default, ownMicroseconds ?? Board.Microseconds(phases[p]));
        }
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The transfer is malformed.</exception>
    /// <exception cref="InvalidOperationException">The board has no controller.</exception>
    public void Send(ReadOnlySpan<byte> data, int bitCount)
    {
        Guard.InRange(bitCount, 0, 8.0 * data.Length, "The number of bits");
        if (!_circuit.Model.Receive(data, bitCount))
        {
            throw new ArgumentException(
                Invariant(
                    $"The {Board.Wiring.Chip.Name} does not understand the {bitCount}-bit transfer {BitConverter.ToString(data.ToArray())}."),
                nameof(data));
        }
    }

    /// <summary>What a pin of the chip is doing now, whether or not the board uses it.</summary>
    /// <exception cref="ArgumentException">The chip has no such pin.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public PinState GetPinState(string pin) => _circuit.Pins.State(((PortChip)Board.Wiring.Chip).GetPin(pin, nameof(pin)));

    /// <summary>Starts a new measurement. Registers, RAM and the charge on the commons stay.</summary>
    public void Restart()
    {
        _integrator.Restart();
        _circuit.ForgetOpens();
    }

    /// <summary>Fills a reading with what the elements have had since the start or the last <see cref="Restart"/>.</summary>
    /// <exception cref="ArgumentException">The reading is for another glass.</exception>
    public void Read(GlassReading reading)
    {
        Board.Glass.RequireSame(Guard.NotNull(reading).Glass, "reading", nameof(reading));
        _integrator.Read(reading.DcByCrossing, reading.RmsByCrossing);
        reading.SetThresholds(Board, Board.Options.SupplyVolts);
    }

    /// <summary>
    /// Judges the run since the start or the last <see cref="Restart"/> cycle by cycle, as a capture is judged: its
    /// voltages, its rate as measured, and its image. A run in which nothing was driven fails. It offers no cures.
    /// </summary>
    /// <param name="expected">What the glass should have shown throughout; null takes what it does show.</param>
    /// <exception cref="ArgumentException">The expected content is for another glass.</exception>
    public Report Check(SegmentDisplay? expected = null)
    {
        Board.Glass.RequireSame(expected?.Glass ?? Board.Glass, "content", nameof(expected));
        var reading = new GlassReading(Board.Glass);
        _integrator.Drain();
        Read(reading);
        return new RunCheck(Board, reading, _run.Summarize(reading), expected).Run(_circuit, _run.Turns);
    }

    /// <summary>
    /// The volts above ground at which the commons, and then the lines, would come to rest now. What is open has half the supply.
    /// </summary>
    internal void ReadVolts(Span<float> volts)
    {
        var layout = new RowLayout(Board.Glass);
        Span<double> row = _integrator.NextRow;
        CommonHolds holds = _circuit.Pins.Sample(row, 0);
        for (int common = 0; common < layout.Commons; common++)
        {
            volts[common] = (float)Board.Volts(ToleranceCorner.Nominal.RestingLevel(Board, holds.Of(common), row[common]));
        }

        for (int line = 0; line < layout.Lines; line++)
        {
            volts[layout.Commons + line] = (float)Board.Volts(row[layout.FirstLine + line]);
        }
    }

    private void Hold(PinCircuit pins, double microseconds)
    {
        // Pumps may run down part of the way through.
        while (microseconds > 0)
        {
            double steady = pins.Steady(microseconds);
            _integrator.Hold(pins.Sample(_integrator.NextRow, steady), steady);
            microseconds -= steady;
        }
    }
}
