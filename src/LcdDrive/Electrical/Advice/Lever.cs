namespace LcdDrive;

/// <summary>A setting that could be moved from where it is towards a practical limit, or the range of it that works.</summary>
internal readonly record struct Lever(Setting Setting, double From, double To)
{
    public static Lever Fixed(Setting setting, double value) => new(setting, value, value);

    /// <summary>A stock value at or past a fraction of the way. Sizes move by ratio, so a search is as fine at either end.</summary>
    public double At(double fraction)
    {
        bool byRatio = Setting is Setting.BiasOhms or Setting.PhaseMicroseconds;
        return Nearest(StockValues.Round(Setting, byRatio ? From * Math.Pow(To / From, fraction) : Along(fraction), up: To > From));
    }

    /// <summary>A stock value at or before a fraction of the distance, so as to ask for no closer resistors than will do.</summary>
    public double Between(double fraction) => Nearest(StockValues.Round(Setting, Along(fraction), up: To < From));

    public double Nearest(double value) => Math.Max(Math.Min(From, To), Math.Min(Math.Max(From, To), value));

    /// <summary>Names a value, and this lever's span as the range that works. A tolerance is a range already.</summary>
    public string Describe(double value)
    {
        string least = Setting == Setting.BiasOhms ? Amount(Math.Min(From, To)) : Invariant($"{Math.Min(From, To)}");
        bool hasRange = From != To && Setting != Setting.ResistorTolerancePercent;
        return hasRange ? $"{Name(value)} (from {least} to {Amount(Math.Max(From, To))} works)" : Name(value);
    }

    private string Name(double value) => Setting switch
    {
        Setting.SupplyVolts => $"a supply of {Amount(value)}",
        Setting.DeadTime => $"a dead time of {Amount(value)} of the cycle",
        Setting.Boost => $"a boost of {Amount(value)}",
        Setting.ResistorTolerancePercent => $"bias resistors within {Amount(value)}",
        Setting.JitterMicroseconds => $"a tick that is off by at most {Amount(value)}",
        Setting.BiasOhms => $"bias resistors of {Amount(value)}",
        _ => $"phases of {Amount(value)}",
    };

    private double Along(double fraction) => From + ((To - From) * fraction);

    private string Amount(double value) => Setting switch
    {
        Setting.BiasOhms => Phrase.Ohms(value),
        Setting.SupplyVolts => Invariant($"{value} V"),
        Setting.ResistorTolerancePercent => Invariant($"{value} %"),
        Setting.JitterMicroseconds or Setting.PhaseMicroseconds => Invariant($"{value} µs"),
        _ => Invariant($"{value}"),
    };
}
