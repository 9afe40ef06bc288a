namespace LcdDrive.Samples;

/// <summary>Lays out a frame: the glass, what was measured, and the keys.</summary>
internal static class Screen
{
    /// <summary>Shows as much as fits. The glass shrinks first, then the figures go, and at last the glass is only its text.</summary>
    /// <param name="terminal">Where to show it.</param>
    /// <param name="bench">What to show.</param>
    /// <param name="footer">Phrases for the last line, each kept whole if the line wraps.</param>
    public static void Show(ITerminal terminal, SimulatedBoard bench, params string[] footer)
    {
        (int width, int height) = terminal.Size;
        string text = bench.Reading.ReadText(bench.Driver);
        text = text[..Math.Min(text.Length, width)].TrimEnd();
        List<string> last = Wrap(footer, width);

        // Whatever reads a pipe gets the text as well, on a line of its own.
        List<string> volts = Wrap(bench.DescribeVolts(), width);
        List<string> figures = [terminal.IsLive ? "" : text, .. Wrap(bench.DescribeWords(), width), .. volts];
        var options =
            new GlassArtOptions { Color = terminal.Color, Width = width, Height = Math.Max(1, height - figures.Count - last.Count) };
        string[] glass = width < GlassArtOptions.MinWidth ? [] : GlassArt.Draw(bench.Reading, options).Split('\n')[..^1];
        if (terminal.IsLive && (glass.Length == 0 || glass.Length > height))
        {
            glass = [text];
        }

        int room = height - glass.Length - last.Count;
        terminal.Show([.. glass.Concat(figures.Count <= room ? figures : volts.Take(room)).Concat(last).Take(height)]);
    }

    private static List<string> Wrap(string[] phrases, int width)
    {
        var lines = new List<string>();
        foreach (string phrase in phrases)
        {
            if (lines.Count > 0 && lines[^1].Length + 3 + phrase.Length <= width)
            {
                lines[^1] += "   " + phrase;
            }
            else
            {
                lines.Add(phrase[..Math.Min(phrase.Length, width)]);
            }
        }

        return lines;
    }
}
