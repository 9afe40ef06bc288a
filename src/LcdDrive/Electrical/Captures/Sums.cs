namespace LcdDrive;

/// <summary>Every crossing's volts and squared volts, integrated over a stretch of time. Unlike means, these can be subtracted.</summary>
internal sealed class Sums(double seconds, double[] volts, double[] squares)
{
    private readonly double[] _volts = volts, _squares = squares;

    public double Seconds { get; } = seconds;

    public double[] Dc => [.. _volts.Select(sum => sum / Seconds)];

    public double[] Rms => [.. _squares.Select(sum => Math.Sqrt(Math.Max(0, sum) / Seconds))];

    public Sums Without(Sums? part) =>
        part is null ? this : new(Seconds - part.Seconds, [.. _volts.Zip(part._volts, (a, b) => a - b)], [.. _squares.Zip(part._squares, (a, b) => a - b)]);
}
