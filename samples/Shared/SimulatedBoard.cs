namespace LcdDrive.Samples;

/// <summary>A board's real driver, wired to a <see cref="VirtualGlass"/> that is measured after every cycle.</summary>
internal sealed class SimulatedBoard
{
    private readonly VirtualGlass _glass;
    private readonly List<RegisterWrite> _writes = [];
    private long _cycles;

    public SimulatedBoard(Board board)
    {
        Board = board;
        _glass = new VirtualGlass(board);
        Reading = new GlassReading(board.Glass);
        Driver = board.Wiring.Chip is ControllerChip ? new ControllerDriver(board, _glass) : new LcdDriver(board);
        if (Driver is LcdDriver driver)
        {
            _glass.Apply(driver.InitialWrites);
        }
    }

    public Board Board { get; }

    public SegmentDisplay Driver { get; }

    /// <summary>The voltages of the last whole cycle.</summary>
    public GlassReading Reading { get; }

    /// <summary>Runs a phase, or a controller's whole cycle, and returns its length in microseconds.</summary>
    public double Tick()
    {
        if (Driver is not LcdDriver driver)
        {
            ((ControllerDriver)Driver).Flush();
            _glass.RunControllerCycle();
            EndCycle();
            return 1e6 / Board.CycleHz;
        }

        ReadOnlySpan<RegisterWrite> writes = driver.NextPhase();
        _writes.Clear();
        _writes.AddRange(writes);
        _glass.Apply(writes);
        _glass.Hold(driver.PhaseMicroseconds);
        if (driver.IsCycleComplete)
        {
            EndCycle();
        }

        return driver.PhaseMicroseconds;
    }

    /// <summary>Runs until the reading shows the present content: the rest of this cycle, and a whole one.</summary>
    public void Settle()
    {
        for (long end = _cycles + 2; _cycles < end;)
        {
            Tick();
        }
    }

    /// <summary>The current phase's writes in order, or a controller's RAM, in hexadecimal.</summary>
    public string[] DescribeWords() => Driver is LcdDriver driver
        ? [driver.IsAsleep ? "Stand-by" : Invariant($"Phase {driver.Phase}"), .. _writes.Select(Describe)]
        : ["RAM", .. _glass.Ram.ToArray().Chunk(8).Select(words => string.Join(' ', words.Select(word => Invariant($"{word:X2}"))))];

    /// <summary>The weakest element that shows, the strongest that does not, and the most DC.</summary>
    public string[] DescribeVolts()
    {
        static string Rms(double? volts) => volts is null ? "none" : Invariant($"{volts:0.00} V RMS");

        IReadOnlyList<Element> all = Board.Glass.Elements;
        return
        [
            "Lit " + Rms(all.Where(Reading.IsLit).Min(e => (double?)Reading.GetRms(e))),
            "Unlit " + Rms(all.Where(e => !Reading.IsLit(e)).Max(e => (double?)Reading.GetRms(e))),
            Invariant($"DC {all.Max(e => Math.Abs(Reading.GetDc(e))):0.000} V"),
        ];
    }

    private string Describe(RegisterWrite write) =>
        ((PortChip)Board.Wiring.Chip).GetRegisterName(write.Address)
        + (write.Mask > 0xFF ? Invariant($"={write.Value:X8}") : Invariant($"={write.Value:X2}"));

    private void EndCycle()
    {
        _glass.Read(Reading);
        _glass.Restart();
        _cycles++;
    }
}
