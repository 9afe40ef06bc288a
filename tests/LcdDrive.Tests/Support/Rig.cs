namespace LcdDrive.Tests;

/// <summary>A board's driver wired to its virtual glass, whichever kind of chip it has.</summary>
internal sealed class Rig
{
    public Rig(Board board)
    {
        Glass = new VirtualGlass(board);
        Reading = new GlassReading(board.Glass);
        Display = board.Wiring.Chip is ControllerChip ? new ControllerDriver(board, Glass) : new LcdDriver(board);
        if (Display is LcdDriver driver)
        {
            Glass.Apply(driver.InitialWrites);
        }
    }

    public VirtualGlass Glass { get; }

    public GlassReading Reading { get; }

    public SegmentDisplay Display { get; }

    public LcdDriver Driver => (LcdDriver)Display;

    public void Tick()
    {
        Glass.Apply(Driver.NextPhase());
        Glass.Hold(Driver.PhaseMicroseconds);
    }

    /// <summary>Measures the next cycle alone.</summary>
    public GlassReading Cycle()
    {
        Glass.Restart();
        if (Display is ControllerDriver controller)
        {
            controller.Flush();
            Glass.RunControllerCycle();
        }
        else
        {
            Glass.RunCycle(Driver);
        }

        return Read();
    }

    public GlassReading Read()
    {
        Glass.Read(Reading);
        return Reading;
    }
}
