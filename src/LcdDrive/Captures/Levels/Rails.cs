namespace LcdDrive;

/// <summary>One of the two rails.</summary>
internal enum Side
{
    Low,
    High,
}

/// <summary>The lowest and the highest level at which a channel stays, in volts.</summary>
internal readonly record struct Rails(double Low, double High)
{
    /// <summary>A common this near a rail, as a share of its swing, has arrived. That is room for hum and a sagging supply.</summary>
    public const double Near = 0.14;

    /// <summary>One this far from it has left. The nearest idle level, that of quarter bias, is at 0.25.</summary>
    public const double Away = 0.2;

    public static readonly Side[] Sides = [Side.High, Side.Low];

    public double Swing => High - Low;

    public double Middle => (Low + High) / 2;

    public double At(Side side) => side == Side.High ? High : Low;

    /// <summary>How far a voltage lies inside one rail, as a share of the swing; negative beyond it.</summary>
    public double Inset(double volts, Side side) => (side == Side.High ? High - volts : volts - Low) / Swing;

    /// <summary>Whether a voltage is clear of both rails, and between them.</summary>
    public bool IsBetween(double volts) => Inset(volts, Side.High) > Near && Inset(volts, Side.Low) > Near;
}
