namespace LcdDrive.Tool;

/// <summary>The library's notes as the user of the command needs them.</summary>
internal static class Wording
{
    // A doubt about names calls each of these by its flag, less the dashes.
    private static readonly string[] Options = ["points-on-left option", "digits-from-right option", "strokes option"];

    public static string WithFlags(string note) =>
        Options.Aggregate(note, (text, option) => text.Replace(option, "--" + option, StringComparison.Ordinal));
}
