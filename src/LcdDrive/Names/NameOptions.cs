namespace LcdDrive;

/// <summary>What a doubt calls each setting that would settle it. A front end puts its own name for the setting in that place.</summary>
internal static class NameOptions
{
    public const string PointsOnLeft = "points-on-left option";
    public const string DigitsFromRight = "digits-from-right option";
    public const string Strokes = "strokes option";
}
