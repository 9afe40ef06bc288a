namespace LcdDrive;

/// <summary>Rounds a limit for print so that it stays true.</summary>
internal static class SafeRounding
{
    // A thousandth of the last digit is float dust, and does not move it.
    private const int DustDigits = 3;

    public static double? Up(double? limit, int decimals)
    {
        double scale = Math.Pow(10, decimals);

        // Adding 0 turns -0 into 0.
        return limit is { } value ? (Math.Ceiling(Math.Round(value * scale, DustDigits)) / scale) + 0.0 : null;
    }

    public static double? Down(double? limit, int decimals) => 0 - Up(-limit, decimals);
}
