namespace LcdDrive.Formats;

/// <summary>Lays a glass's elements out and shades them: rows of digits, then rows of icons and bar graphs.</summary>
internal sealed class GlassFace
{
    private const double Margin = 26, MaxRowWidth = 1500, IconSize = 15, IconRow = 26, IconGap = 16, BarPitch = 9, TagSize = 10;
    private const int BarsInRow = 64;
    private const string Ink = "#141a14";

    private readonly GlassReading _reading;
    private readonly SvgCanvas _svg;

    public GlassFace(SvgCanvas svg, GlassReading reading, bool labels)
    {
        (_svg, _reading) = (svg, reading);
        AddDigits(labels);
        AddIcons();
        Width += Margin;
        Height += Margin / 2;
    }

    public double Width { get; private set; } = Margin;

    public double Height { get; private set; } = Margin;

    private void AddDigits(bool labels)
    {
        double scale = labels ? 2.4 : 1;
        var tags = new SvgCanvas();
        foreach (List<Digit> row in TextColumns.Flow(_reading.Glass.Digits, digit => scale * DigitOutline.Advance(digit), MaxRowWidth, 0))
        {
            double x = Margin;
            foreach (Digit digit in row)
            {
                var outline = new DigitOutline(digit, x, Height, scale);
                foreach (Element element in GlassParts.Of(digit))
                {
                    AddShape(element, outline.PathOf(element));
                }

                if (labels)
                {
                    AddTags(tags, digit, outline);
                }

                x += scale * DigitOutline.Advance(digit);
            }

            Width = Math.Max(Width, x - ((row[^1].Point ?? row[^1].Colon) is null ? scale * DigitOutline.Lean : 0));
            Height += scale * (DigitOutline.Height + 13);
        }

        _svg.Add(tags);
    }

    private static void AddTags(SvgCanvas tags, Digit digit, DigitOutline outline)
    {
        // A table may give one stroke to two elements, as 1B and 1BC.
        foreach (IGrouping<(double X, double Y), string> spot in GlassParts.Of(digit).SelectMany(outline.Tags, (e, at) => (e.Name, at)).GroupBy(t => t.at, t => t.Name))
        {
            string name = string.Join("/", spot);
            name = name.Length <= 6 ? name : "…" + name[^5..];
            double width = SvgCanvas.TextWidth(name, TagSize) + 5;
            tags.Add($"<rect class=\"tag\" x=\"{spot.Key.X - (width / 2)}\" y=\"{spot.Key.Y - 7}\" width=\"{width}\" height=\"14\" rx=\"3\" fill=\"#fff\" stroke=\"#6b7565\" stroke-width=\"0.6\"/>");
            tags.Text(spot.Key.X, spot.Key.Y + 3.5, TagSize, name, "middle");
        }
    }

    private void AddIcons()
    {
        // A lone icon is its name; a bar graph is its name and then its bars, in pieces if it is long.
        (string Name, Element? Icon, Element[] Bars)[] items =
        [
            .. GlassParts.LoneIcons(_reading.Glass).Select(e => (e.Name, (Element?)e, Array.Empty<Element>())),
            .. _reading.Glass.BarGraphs.SelectMany(bar => bar.Value.Chunk(BarsInRow).Select(bars => (bar.Key, (Element?)null, bars))),
        ];
        static double WidthOf((string Name, Element? Icon, Element[] Bars) item) => SvgCanvas.TextWidth(item.Name, IconSize) + (item.Bars.Length * BarPitch);

        // Many icons make the glass wider as well as taller.
        double width = Math.Max(Math.Max(Width - Margin, 260), Math.Sqrt(2 * IconRow * items.Sum(item => WidthOf(item) + IconGap)));
        foreach (List<(string Name, Element? Icon, Element[] Bars)> row in TextColumns.Flow(items, WidthOf, width, IconGap))
        {
            double x = Margin, baseline = Height + IconSize;
            foreach ((string Name, Element? Icon, Element[] Bars) item in row)
            {
                if (item.Icon is { } icon)
                {
                    _svg.Add($"<g class=\"element\" fill=\"{Ink}\" fill-opacity=\"{Opacity(icon, 0.17)}\"><title>{Describe(icon)}</title><text x=\"{x}\" y=\"{baseline}\" font-size=\"{IconSize}\" font-weight=\"bold\">{icon.Name}</text></g>");
                }
                else
                {
                    _svg.Text(x, baseline, IconSize, item.Name, fill: "#5d6857");
                    AddBars(item.Bars, x + SvgCanvas.TextWidth(item.Name, IconSize), baseline);
                }

                Width = Math.Max(Width, x + WidthOf(item));
                x += WidthOf(item) + IconGap;
            }

            Height += IconRow;
        }
    }

    private void AddBars(Element[] bars, double left, double baseline)
    {
        for (int i = 0; i < bars.Length; i++)
        {
            double right = left + ((i + 1) * BarPitch), top = baseline - 5 - (11.0 * (i + 1) / bars.Length);
            AddShape(bars[i], SvgCanvas.Path([(right - 6, baseline), (right - 6, top), (right, top), (right, baseline)]) + " Z");
        }
    }

    private void AddShape(Element element, string path) =>
        _svg.Add($"<path class=\"element\" fill=\"{Ink}\" fill-opacity=\"{Opacity(element, 0.08)}\" d=\"{path}\"><title>{Describe(element)}</title></path>");

    // Unlit elements stay just visible, as they do on real glass. Thin letters need more for that than strokes do.
    private double Opacity(Element element, double unlit) => unlit + ((0.94 - unlit) * _reading.GetDarkness(element));

    private string Describe(Element element) =>
        $"{element.Name}: {GlassParts.CommonName(element.Common)}, {GlassParts.LineName(_reading.Glass, element.Line)}, "
        + $"{SvgCanvas.Fixed(_reading.GetRms(element), 2)} V RMS, {SvgCanvas.Fixed(_reading.GetDc(element), 3)} V DC";
}
