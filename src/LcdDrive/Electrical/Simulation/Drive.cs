namespace LcdDrive;

/// <summary>What holds a common or a line where it is.</summary>
internal enum Hold
{
    Driven,
    Divider,
    DividerAndPullUp,
    DividerAndPullDown,

    /// <summary>Nothing does. Its voltage is anyone's guess, and is taken as half the supply.</summary>
    Open,
}

/// <summary>
/// The state of one common or line. Like <see cref="LcdDrive.Level"/>, the level counts sixths of the supply from its middle:
/// ideal levels are then small whole numbers, whose sums are exact.
/// </summary>
internal readonly record struct Drive(Hold Hold, float Level)
{
    public const int Supply = 6;

    public static Drive Open => new(Hold.Open, 0);

    public static Drive At(double level) => new(Hold.Driven, (float)level);
}
