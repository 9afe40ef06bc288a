namespace LcdDrive.Formats;

/// <summary>The words under the digits: icons, bar graphs and the list of elements.</summary>
internal static class ArtLegend
{
    private const string Gap = "   ";

    public static List<string> Icons(GlassReading reading, GlassArtOptions options)
    {
        IEnumerable<Word> icons = GlassParts.LoneIcons(reading.Glass).Select(e => Marked(reading, e, PlainText.Escape(e.Name)));
        IEnumerable<Word> bars = reading.Glass.BarGraphs.Select(bar =>
            new Word($"{PlainText.Escape(bar.Key)} {string.Concat(bar.Value.Select(e => reading.IsLit(e) ? '■' : '□'))}", !bar.Value.Any(reading.IsLit)));
        IEnumerable<Word> words = icons.Concat(bars).SelectMany(word => word.Cut(options.Width - 1));
        return [.. TextColumns.Flow(words, word => word.Width, options.Width - 1, Gap.Length).Select(row => " " + Join(row, options))];
    }

    public static IEnumerable<string> Labels(GlassReading reading, GlassArtOptions options)
    {
        Word[][] blocks = [.. GlassParts.Groups(reading.Glass).Select(group => Block(reading, group.Title, group.Elements).SelectMany(word => word.Cut(options.Width)).ToArray())];
        int width = blocks.Max(block => block.Max(word => word.Width));
        foreach (List<Word[]> band in TextColumns.Flow(blocks, _ => width, options.Width, Gap.Length))
        {
            yield return "";
            for (int row = 0; row < band.Max(block => block.Length); row++)
            {
                yield return Join(band.Select(block => row < block.Length ? block[row] : new Word("", false)), options, width);
            }
        }
    }

    private static IEnumerable<Word> Block(GlassReading reading, string title, Element[] elements)
    {
        string[][] rows = [.. elements.Select(e => (string[])[PlainText.Escape(e.Name), GlassParts.Place(e), GlassParts.CommonName(e.Common), GlassParts.LineName(reading.Glass, e.Line)])];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => TextColumns.Measure(row[column])))];
        return elements
            .Zip(rows, (e, row) => Marked(reading, e, string.Join("  ", row.Zip(widths, TextColumns.Pad).Where(text => text.Length > 0)).TrimEnd()))
            .Prepend(new Word(title, false));
    }

    private static Word Marked(GlassReading reading, Element element, string text) => reading.IsLit(element) ? new Word("● " + text, false) : new Word("○ " + text, true);

    private static string Join(IEnumerable<Word> words, GlassArtOptions options, int width = 0) =>
        string.Join(Gap, words.Select(word => (word.Faint && options.Color ? $"\e[2m{word.Text}\e[0m" : word.Text) + new string(' ', Math.Max(0, width - word.Width)))).TrimEnd();

    private readonly record struct Word(string Text, bool Faint)
    {
        public int Width => TextColumns.Measure(Text);

        public IEnumerable<Word> Cut(int columns)
        {
            bool faint = Faint;
            return TextColumns.Cut(Text, columns).Select(piece => new Word(piece.TrimEnd(), faint));
        }
    }
}
