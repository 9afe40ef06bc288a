namespace LcdDrive.Formats;

/// <summary>Draws a glass as SVG, from the voltages on its elements.</summary>
public static class GlassSvg
{
    private const double Bezel = 6, Margin = 26, TextSize = 12, RowHeight = 17, ColumnGap = 10;

    /// <summary>
    /// Writes a whole document. Each element is shaded by <see cref="GlassReading.GetDarkness"/>, so ghosting and faintness show,
    /// and has a tooltip with its name, common, line and volts.
    /// </summary>
    /// <param name="writer">Where to write. It gets only ASCII, and stays open.</param>
    /// <param name="reading">The voltages.</param>
    /// <param name="labels">Whether to name each stroke in place, and list every element's common and line under the glass.</param>
    /// <exception cref="ArgumentNullException">The writer or the reading is null.</exception>
    public static void Write(TextWriter writer, GlassReading reading, bool labels = false)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(reading);
        var content = new SvgCanvas();
        var face = new GlassFace(content, reading, labels);
        (double width, double height) = labels ? AddTables(content, reading, face) : (face.Width, face.Height);

        var svg = new SvgCanvas();
        svg.Add($"<linearGradient id=\"glass\" x2=\"0.25\" y2=\"1\"><stop stop-color=\"#cdd6c0\"/><stop offset=\"1\" stop-color=\"#aebba2\"/></linearGradient>");
        if (labels)
        {
            svg.Add($"<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
        }

        svg.Add($"<rect x=\"{Bezel / 2}\" y=\"{Bezel / 2}\" width=\"{width - Bezel}\" height=\"{face.Height - Bezel}\" rx=\"10\" fill=\"url(#glass)\" stroke=\"#3b403a\" stroke-width=\"{Bezel}\"/>");
        svg.Add(content);
        svg.WriteTo(writer, width, height, reading.ReadText().Trim() is { Length: > 0 } text ? "Segment LCD showing " + text : "Segment LCD");
    }

    /// <returns>The size of the picture with the tables.</returns>
    private static (double Width, double Height) AddTables(SvgCanvas svg, GlassReading reading, GlassFace face)
    {
        Glass glass = reading.Glass;
        double commonX = glass.Elements.Max(e => SvgCanvas.TextWidth("● " + e.Name, TextSize)) + ColumnGap;
        double lineX = commonX + SvgCanvas.TextWidth(GlassParts.CommonName(glass.CommonCount - 1), TextSize) + ColumnGap;
        double pitch = lineX + glass.Elements.Max(e => SvgCanvas.TextWidth(GlassParts.LineName(glass, e.Line), TextSize)) + Margin;
        double width = Math.Max(face.Width, pitch + Margin), y = face.Height + 10;
        int columns = Math.Max(1, (int)((width - Margin) / pitch));

        // Each table goes under its digit, unless that would waste half the width.
        columns = columns < 2 * glass.Digits.Count ? Math.Min(columns, glass.Digits.Count) : columns;
        foreach ((string Title, Element[] Elements)[] band in GlassParts.Groups(glass).Chunk(columns))
        {
            for (int i = 0; i < band.Length; i++)
            {
                double x = Margin + (i * (width - Margin) / columns), row = y + RowHeight;
                svg.Text(x, row, TextSize + 1, band[i].Title);
                foreach (Element element in band[i].Elements)
                {
                    (string mark, string fill) = reading.IsLit(element) ? ("● ", "#111") : ("○ ", "#666");
                    row += RowHeight;
                    svg.Text(x, row, TextSize, mark + element.Name, fill: fill);
                    svg.Text(x + commonX, row, TextSize, GlassParts.CommonName(element.Common), fill: fill);
                    svg.Text(x + lineX, row, TextSize, GlassParts.LineName(glass, element.Line), fill: fill);
                }
            }

            y += RowHeight * (band.Max(group => group.Elements.Length) + 2);
        }

        return (width, y);
    }
}
