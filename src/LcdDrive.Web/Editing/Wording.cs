namespace LcdDrive.Web;

/// <summary>The library's notes as the user of the page needs them.</summary>
internal static class Wording
{
    public const string PointsOnLeft = "Each point stands left of its digit";
    public const string DigitsFromRight = "Digit 1 is the rightmost";

    public static string WithControls(string note) => note
        .Replace(NameOptions.PointsOnLeft, $"tick box '{PointsOnLeft}'", StringComparison.Ordinal)
        .Replace(NameOptions.DigitsFromRight, $"tick box '{DigitsFromRight}'", StringComparison.Ordinal)
        .Replace(NameOptions.Strokes, "key 'strokes' of a board file", StringComparison.Ordinal);
}
