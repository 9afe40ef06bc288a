namespace LcdDrive;

/// <summary>The values that can be bought or set.</summary>
internal static class StockValues
{
    /// <summary>The closest resistors that are sold at an ordinary price, in per cent.</summary>
    public const double ClosestTolerance = 0.1;

    /// <summary>The volts that ordinary regulators give.</summary>
    public static readonly double[] Supplies = [5, 3.3, 3, 2.5, 1.8];

    private static readonly double[] Tolerances = [ClosestTolerance, 0.5, 1, 2];

    // One decade of IEC 60063, and the start of the next.
    private static readonly double[] E24 =
        [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91, 100];

    /// <summary>The nearest value of a setting on one side.</summary>
    public static double Round(Setting setting, double value, bool up) => setting switch
    {
        Setting.BiasOhms => InDigits(value, 2, digits => Next(E24, digits, up)),
        Setting.ResistorTolerancePercent => Next(Tolerances, Math.Round(value, 6), up),
        _ => Round(value, up),
    };

    /// <summary>Three significant digits, rounded up or down.</summary>
    public static double Round(double value, bool up) => InDigits(value, 3, digits => up ? Math.Ceiling(digits) : Math.Floor(digits));

    /// <summary>Rounds a value while it has so many digits before its point.</summary>
    private static double InDigits(double value, int count, Func<double, double> round)
    {
        if (value <= 0)
        {
            return 0;
        }

        int places = count - 1 - (int)Math.Floor(Math.Log10(value));
        double digits = round(Math.Round(value * Math.Pow(10, places), 6));
        return places >= 0 ? digits / Math.Pow(10, places) : digits * Math.Pow(10, -places);
    }

    /// <summary>Beyond a series, it is its end.</summary>
    private static double Next(double[] series, double value, bool up)
    {
        int found = Array.BinarySearch(series, value), next = found >= 0 ? found : up ? ~found : ~found - 1;
        return series[Math.Max(0, Math.Min(series.Length - 1, next))];
    }
}
