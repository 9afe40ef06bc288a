namespace LcdDrive;

/// <summary>
/// The one model of a common, under both the simulation and the checks. While it floats, each move of its lines kicks it, its
/// pin's diodes clamp it, and it relaxes toward its divider's level. Levels are in <see cref="LevelMath.Sixths"/>.
/// </summary>
internal sealed class CommonModel
{
    // An ordinary silicon diode at room temperature.
    private const double ThermalVolts = 0.02585, SaturationAmperes = 1e-14;

    private readonly Board _board;
    private readonly ToleranceCorner _corner;

    public CommonModel(Board board, int[] loads, ToleranceCorner corner)
    {
        _board = board;
        _corner = corner;
        Loads = loads;
        double clamp = LevelMath.Rail + (DiodeVolts(board, corner) * LevelMath.Supply / board.Options.SupplyVolts);
        Lowest = -clamp;

        // No element is ever charged to more than the supply, so even without a diode there is a limit.
        Highest = corner.HasUpperDiode ? clamp : LevelMath.Rail + LevelMath.Supply;
    }

    /// <summary>The lines that have an element on it. A floating common moves with their mean level.</summary>
    public int[] Loads { get; }

    /// <summary>The lowest level that the diodes let it reach.</summary>
    public double Lowest { get; }

    public double Highest { get; }

    public static int[] LoadsOf(Glass glass, int common) =>
        [.. Enumerable.Range(0, glass.Lines.Count).Where(line => glass.HasElementAt(common, line))];

    public double Clamp(double level) => level > Highest ? Highest : level < Lowest ? Lowest : level;

    /// <param name="hold">What holds it.</param>
    /// <param name="level">Its level if it is driven.</param>
    /// <param name="microseconds">For how long.</param>
    public Relaxation Phase(Hold hold, double level, double microseconds)
    {
        if (hold == Hold.Driven)
        {
            return new Relaxation(level, 0, microseconds);
        }

        (double target, double ohms) = _corner.Source(_board, hold);
        double microfarads = _board.Settles ? _board.Options.ElementPicofarads * Loads.Length * 1e-6 : 0;
        return new Relaxation(target, ohms * microfarads, microseconds);
    }

    /// <summary>
    /// A diode drains the common until it carries no more than the divider does, in about a hundredth of the time constant. So it acts
    /// as a hard clamp at its drop for that current. Half the current is taken, which covers what a real diode's soft knee drains.
    /// </summary>
    private static double DiodeVolts(Board board, ToleranceCorner corner)
    {
        const double RoughDrop = 0.5;
        double amperes = ((board.Options.SupplyVolts / 2) + RoughDrop) / corner.DividerOhms(board);
        return ThermalVolts * Math.Log(amperes / 2 / SaturationAmperes);
    }
}
