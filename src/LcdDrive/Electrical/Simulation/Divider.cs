namespace LcdDrive;

/// <summary>A common's two bias resistors, each as a multiple of its nominal value.</summary>
internal readonly record struct Divider(double Upper, double Lower)
{
    /// <summary>Stands in when a pull resistor must be weighed against bias resistors of unknown size.</summary>
    public const double AssumedOhms = 100_000;

    public static Divider Nominal => new(1, 1);

    /// <summary>The extremes of the tolerance: those of the mid level and, where commons settle, those of the time constant.</summary>
    public static Divider[] Corners(Board board)
    {
        double high = 1 + (board.Options.ResistorTolerancePercent / 100), low = 2 - high;
        return high == 1 || !board.HasDividers ? [Nominal]
            : board.Settles ? [Nominal, new(high, low), new(low, high), new(high, high), new(low, low)]
            : [Nominal, new(high, low), new(low, high)];
    }

    /// <summary>The level at which a common would come to rest, and its time constant in microseconds.</summary>
    /// <param name="board">The board.</param>
    /// <param name="drive">What holds the common.</param>
    /// <param name="crossings">How many elements load it.</param>
    public (double Target, double Tau) Resolve(Board board, Drive drive, int crossings)
    {
        if (drive.Hold is Hold.Driven or Hold.Open)
        {
            return (drive.Level, 0);
        }

        double ohms = board.Options.BiasOhms ?? AssumedOhms, pull = 1 / ((PortChip)board.Wiring.Chip).PullOhms;
        double up = (1 / (ohms * Upper)) + (drive.Hold == Hold.DividerAndPullUp ? pull : 0);
        double down = (1 / (ohms * Lower)) + (drive.Hold == Hold.DividerAndPullDown ? pull : 0);
        return (Drive.Supply / 2.0 * (up - down) / (up + down), board.Settles ? board.Options.ElementPicofarads * crossings * 1e-6 / (up + down) : 0);
    }
}
