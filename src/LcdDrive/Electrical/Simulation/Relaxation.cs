namespace LcdDrive;

/// <summary>One phase of a common, in closed form. Lines are driven hard, so each floating common is a single RC.</summary>
internal readonly struct Relaxation
{
    private readonly double _decay, _mean, _variance;

    public Relaxation((double Target, double Tau) source, double microseconds)
    {
        Target = source.Target;
        Floats = source.Tau > 0;
        if (Floats)
        {
            // The series keeps its digits where 1 - exp(-x) would lose them.
            double x = microseconds / source.Tau;
            _decay = Math.Exp(-x);
            _mean = x < 1e-4 ? 1 - (x / 2) + (x * x / 6) : (1 - _decay) / x;
            _variance = Math.Max(0, (_mean * (1 + _decay) / 2) - (_mean * _mean));
        }
    }

    public double Target { get; }

    public bool Floats { get; }

    /// <summary>Takes a level from the phase's start to its end, and gives its mean and variance in between.</summary>
    public (double Mean, double Variance) Run(ref double level)
    {
        double offset = level - Target;
        level = Target + (offset * _decay);
        return (Target + (offset * _mean), offset * offset * _variance);
    }
}
