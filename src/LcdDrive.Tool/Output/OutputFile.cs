using System.Globalization;

namespace LcdDrive.Tool;

internal static class OutputFile
{
    private static readonly string[] InputEndings = [".csv", ".tsv", ".json", ".md", ".txt"];

    /// <summary>Writes a file only once its whole text is ready, and never over what looks like one of the user's tables.</summary>
    public static void Write(string? path, Action<TextWriter> write)
    {
        if (path is null)
        {
            return;
        }

        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new ArgumentException($"'{path}' is not the name of a file.");
        }

        if (File.Exists(path) && InputEndings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"'{path}' exists and looks like a pin table or a board file, so it is left alone. Name an .svg or .vcd file.");
        }

        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(text);
        File.WriteAllText(path, text.ToString());
    }
}
