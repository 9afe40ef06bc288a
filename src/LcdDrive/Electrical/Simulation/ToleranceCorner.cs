namespace LcdDrive;

/// <summary>One way in which the parts on a common may turn out.</summary>
/// <param name="Upper">The bias resistor to the supply, as a multiple of its nominal value.</param>
/// <param name="Lower">Likewise the one to ground.</param>
/// <param name="HasUpperDiode">Whether the pin has a diode to the supply. Every pin has one to ground.</param>
internal readonly record struct ToleranceCorner(double Upper, double Lower, bool HasUpperDiode = true)
{
    /// <summary>Stands in when something must be weighed against bias resistors of unknown size.</summary>
    public const double AssumedOhms = 100_000;

    /// <summary>The output resistance of a pin that feeds the dividers. Most pins have less.</summary>
    public const double FeedOhms = 50;

    public static ToleranceCorner Nominal => new(1, 1);

    /// <summary>The extremes of the parts: those of the mid level and, where commons settle, those of the time constant.</summary>
    public static ToleranceCorner[] Corners(Board board)
    {
        if (!board.HasDividers)
        {
            return [Nominal];
        }

        double high = 1 + (board.Options.ResistorTolerancePercent / 100), low = 2 - high;

        // All the dividers' current passes through a feeding pin, so to each it is that many resistances in series.
        double feed = board.Wiring.DividerPin is null ? 0 : board.Glass.CommonCount * FeedOhms / (board.Options.BiasOhms ?? AssumedOhms);
        ToleranceCorner[] ofLevel = [Nominal, new(high + feed, low), new(low, high)];
        ToleranceCorner[] ofSettling = board.Settles ? [new(high, high), new(low, low)] : [];
        ToleranceCorner[] corners = [.. ofLevel.Concat(ofSettling).Distinct()];
        return board.MayLackUpperDiode ? [.. corners, .. corners.Select(corner => corner with { HasUpperDiode = false })] : corners;
    }

    /// <summary>The two resistors in parallel.</summary>
    public double DividerOhms(Board board) => (board.Options.BiasOhms ?? AssumedOhms) * Upper * Lower / (Upper + Lower);

    /// <summary>Where a common comes to rest, given the level that it has if it is driven.</summary>
    public double RestingLevel(Board board, Hold hold, double driven) => hold == Hold.Driven ? driven : Source(board, hold).Level;

    /// <summary>The level at which a floating common comes to rest, and the resistance through which it gets there.</summary>
    public (double Level, double Ohms) Source(Board board, Hold hold)
    {
        double ohms = board.Options.BiasOhms ?? AssumedOhms, pull = 1 / ((PortChip)board.Wiring.Chip).PullOhms;
        double upper = 1 / (ohms * Upper), lower = 1 / (ohms * Lower);
        (double up, double down) = hold switch
        {
            Hold.DividerAndPullUp => (upper + pull, lower),
            Hold.DividerAndPullDown => (upper, lower + pull),
            Hold.UnfedDivider => (0, upper + lower),
            _ => (upper, lower),
        };
        return (LevelMath.Rail * (up - down) / (up + down), 1 / (up + down));
    }
}
