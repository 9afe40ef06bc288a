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
    private readonly bool[] _open;

    /// <summary>Makes the model of a board.</summary>
    /// <exception cref="ArgumentNullException">The board is null.</exception>
    public VirtualGlass(Board board)
    {
        Board = Guard.NotNull(board);
        _circuit = new GlassCircuit(board);
        _integrator = new Integrator(board, Divider.Nominal);
        _open = new bool[board.Glass.CommonCount + board.Glass.Lines.Count];
    }

    /// <summary>The board.</summary>
    public Board Board { get; }

    /// <summary>The controller's RAM as the transfers left it, laid out like <see cref="ControllerDriver.Ram"/>. It powers up full of ones.</summary>
    /// <exception cref="InvalidOperationException">The board has no controller.</exception>
    public ReadOnlySpan<ushort> Ram => _circuit.Model.Ram;

    /// <summary>Applies register writes in order. No time passes.</summary>
    /// <exception cref="ArgumentException">No port register is at a write's address; the writes before it stay applied.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public void Apply(params ReadOnlySpan<RegisterWrite> writes)
    {
        PinCircuit pins = _circuit.Pins;
        foreach (RegisterWrite write in writes)
        {
            pins.Apply(write);
        }
    }

    /// <summary>Lets time pass with the pins as they are.</summary>
    /// <param name="microseconds">0 to 10^12.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is out of range.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public void Hold(double microseconds)
    {
        Guard.InRange(microseconds, 0, 1e12, "The time", "µs");
        PinCircuit pins = _circuit.Pins;
        double first = microseconds > pins.BoostLeft + pins.Slack ? pins.BoostLeft : 0;
        if (first > 0)
        {
            // The pumps run down part of the way through.
            Integrate(_circuit.HoldPins(first), first);
        }

        Integrate(_circuit.HoldPins(microseconds - first), microseconds - first);
    }

    /// <summary>Applies and holds a driver's phases up to the end of its cycle. Apply its initial writes first.</summary>
    /// <exception cref="ArgumentNullException">The driver is null.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public void RunCycle(LcdDriver driver)
    {
        Guard.NotNull(driver);
        do
        {
            Apply(driver.NextPhase());
            Hold(driver.PhaseMicroseconds);
        }
        while (!driver.IsCycleComplete);
    }

    /// <summary>Lets the controller run one cycle from its RAM, in the mode that it was sent.</summary>
    /// <exception cref="InvalidOperationException">The board has no controller.</exception>
    public void RunControllerCycle()
    {
        IReadOnlyList<SchemePhase> phases = _circuit.ControllerPhases;
        for (int p = 0; p < phases.Count; p++)
        {
            Integrate(_circuit.HoldController(phases[p]), Board.Microseconds(phases[p]));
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
            throw new ArgumentException(Invariant($"The {Board.Wiring.Chip.Name} does not understand the {bitCount}-bit transfer {BitConverter.ToString(data.ToArray())}."), nameof(data));
        }
    }

    /// <summary>What a pin of the chip is doing now, whether or not the board uses it.</summary>
    /// <exception cref="ArgumentException">The chip has no such pin.</exception>
    /// <exception cref="InvalidOperationException">The board has a controller.</exception>
    public PinState GetPinState(string pin) => _circuit.Pins.State(((PortChip)Board.Wiring.Chip).GetPin(pin));

    /// <summary>Starts a new measurement. Registers, RAM and the charge on the commons stay.</summary>
    public void Restart()
    {
        _integrator.Restart();
        _open.AsSpan().Clear();
    }

    /// <summary>Fills a reading with what the elements have had since the start or the last <see cref="Restart"/>.</summary>
    /// <exception cref="ArgumentException">The reading is for another glass.</exception>
    public void Read(GlassReading reading)
    {
        if (Guard.NotNull(reading).Glass != Board.Glass)
        {
            throw new ArgumentException("The reading was made for another glass. Make it with this board's own Glass.", nameof(reading));
        }

        _integrator.Read(reading.DcByCrossing, reading.RmsByCrossing);
        reading.SetThresholds(Board, Board.Options.SupplyVolts);
    }

    /// <summary>Judges what the elements have had since the start or the last <see cref="Restart"/>, at the board's cycle rate. It offers no cures.</summary>
    /// <param name="expected">What the glass should show; null takes what it does show.</param>
    /// <exception cref="ArgumentException">The expected content is for another glass.</exception>
    public Report Check(SegmentDisplay? expected = null)
    {
        var reading = new GlassReading(Board.Glass);
        Read(reading);
        Func<Element, bool> isLit = expected is null ? reading.IsLit : expected.IsLit;
        Extremes[] elements = [.. Board.Glass.Elements.Select(e => Extremes.Of(e, Board.Glass, isLit(e), reading.GetRms(e), reading.GetDc(e)))];
        var measurement = new Measurement(Board.CycleHz, elements) { Open = Measurement.OpenChannels(Board.Glass, _open), Forbidden = _circuit.Forbidden };
        return new Report(measurement, Board, Findings.Of(measurement, Board.Options));
    }

    private void Integrate(ReadOnlySpan<Drive> drives, double microseconds)
    {
        if (microseconds == 0)
        {
            return;
        }

        _integrator.Hold(drives, microseconds);
        for (int i = 0; i < drives.Length; i++)
        {
            _open[i] |= drives[i].Hold == LcdDrive.Hold.Open;
        }
    }
}
