namespace LcdDrive;

/// <summary>Every crossing's volts and squared volts, integrated over a stretch of time. Unlike means, these can be subtracted.</summary>
internal sealed class Sums(double seconds, double[] volts, double[] squares)
{
    private readonly double[] _volts = volts, _squares = squares;

    public double Seconds { get; } = seconds;

    public double[] Dc => [.. _volts.Select(sum => sum / Seconds)];

    public double[] Rms => [.. _squares.Select(sum => Math.Sqrt(Math.Max(0, sum) / Seconds))];

    public Sums With(Sums? more) => Plus(more, 1);

    public Sums Without(Sums? part) => Plus(part, -1);

    private Sums Plus(Sums? other, int sign) =>
        other is null ? this : new(Seconds + (sign * other.Seconds), [.. _volts.Zip(other._volts, (a, b) => a + (sign * b))], [.. _squares.Zip(other._squares, (a, b) => a + (sign * b))]);
}
