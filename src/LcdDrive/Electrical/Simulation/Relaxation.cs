namespace LcdDrive;

/// <summary>One phase of a common, in closed form. Lines are driven hard, so each floating common is a single RC.</summary>
internal readonly struct Relaxation
{
    // Under this many time constants, a series keeps the digits that 1 - exp(-x) would lose.
    private const double Brief = 1e-4;

    /// <param name="target">The level at which the common would come to rest.</param>
    /// <param name="tau">Its time constant in microseconds; 0 if it is there at once.</param>
    /// <param name="microseconds">The phase's length.</param>
    public Relaxation(double target, double tau, double microseconds)
    {
        Target = target;
        Tau = tau;
        if (tau > 0)
        {
            double x = microseconds / tau;
            Decay = Math.Exp(-x);
            MeanShare = x < Brief ? 1 - (x / 2) + (x * x / 6) : (1 - Decay) / x;
            VarianceShare = Math.Max(0, (MeanShare * (1 + Decay) / 2) - (MeanShare * MeanShare));
        }
    }

    public double Target { get; }

    public double Tau { get; }

    public bool Settles => Tau > 0;

    /// <summary>The share of the distance to the target that is left at the end.</summary>
    public double Decay { get; }

    /// <summary>The share that is left on average.</summary>
    public double MeanShare { get; }

    /// <summary>The level's variance, as a share of that distance squared.</summary>
    public double VarianceShare { get; }

    public double End(double start) => Target + ((start - Target) * Decay);

    public double Mean(double start) => Target + ((start - Target) * MeanShare);

    public double Variance(double start) => (start - Target) * (start - Target) * VarianceShare;
}
