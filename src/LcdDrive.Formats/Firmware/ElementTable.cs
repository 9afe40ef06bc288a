using System.Text;

namespace LcdDrive.Formats;

/// <summary>A glass as the firmware numbers it: each digit's strokes in turn, then the points, colons and icons. The fonts are learnt from the library's own writes.</summary>
internal sealed class ElementTable
{
    public ElementTable(Glass glass)
    {
        Glass = glass;
        Elements = [.. glass.Digits.SelectMany(Strokes), .. glass.Elements.Where(e => e.Kind != ElementKind.Stroke)];
        Characters = [.. Enumerable.Range(' ', 95).Select(c => (char)c).Union(glass.Digits.SelectMany(d => d.Font.Characters).Order())];
        var display = new SegmentDisplay(glass);
        var fonts = new List<(uint[] Glyphs, bool[] Spoiled)>();
        FontOf = [.. glass.Digits.Select((digit, position) =>
        {
            Element[] strokes = [.. Strokes(digit)];
            (uint Glyph, bool Spoiled)[] drawn = [.. Characters.Select(c => c is '.' or ':' ? default : Draw(display, position, strokes, c))];
            display.Clear();
            int same = fonts.FindIndex(font => font.Glyphs.Zip(font.Spoiled).SequenceEqual(drawn));
            fonts.AddRange(same < 0 ? [([.. drawn.Select(d => d.Glyph)], [.. drawn.Select(d => d.Spoiled)])] : []);
            return same < 0 ? fonts.Count - 1 : same;
        })];
        Fonts = [.. fonts];
    }

    public Glass Glass { get; }

    public Element[] Elements { get; }

    /// <summary>Printable ASCII, then the others that the fonts have.</summary>
    public char[] Characters { get; }

    /// <summary>By character: a bit for each of the digit's strokes and then one for its point, and whether ties or gaps spoil it.</summary>
    public (uint[] Glyphs, bool[] Spoiled)[] Fonts { get; }

    public int[] FontOf { get; }

    /// <summary>Text that cannot end a comment, form a trigraph or continue a line.</summary>
    public static string Comment(string text) =>
        string.Concat(text.Select(c => c is >= ' ' and <= '~' and not ('*' or '?' or '\\' or '/') ? c.ToString() : Invariant($"<U+{(int)c:X4}>")));

    /// <summary>A different C identifier for each element. The prefix keeps them clear of our own names and the system's.</summary>
    public string[] Identifiers()
    {
        var taken = new HashSet<string>();
        return [.. Elements.Select(element =>
        {
            var name = new StringBuilder("LCD_EL_");
            foreach (char c in element.Name.Replace("℃", "°C", StringComparison.Ordinal).Replace("°", "DEG", StringComparison.Ordinal).Replace("%", "PERCENT", StringComparison.Ordinal))
            {
                name.Append(char.IsAsciiLetterOrDigit(c) ? c.ToString() : name[^1] == '_' ? "" : "_");
            }

            return Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? name.ToString() : Invariant($"{name.ToString().TrimEnd('_')}_{n}")).First(taken.Add);
        })];
    }

    // In one order, so that digits wired differently still share a font.
    private static IEnumerable<Element> Strokes(Digit digit) => digit.Strokes.OrderBy(e => e.Stroke);

    private static (uint Glyph, bool Spoiled) Draw(SegmentDisplay display, int position, Element[] strokes, char character)
    {
        WriteResult result = display.WriteAt(position, character);
        display.Glass.Digits[position].Font.TryGetGlyph(character, out Strokes wanted);
        bool point = wanted.HasFlag(LcdDrive.Strokes.Point);
        uint glyph = strokes.Select((stroke, bit) => display.IsLit(stroke) ? 1u << bit : 0).Aggregate(point ? 1u << strokes.Length : 0, (all, bit) => all | bit);

        // The firmware sees a missing point for itself.
        return (glyph, !result.IsExact && !(point && display.Glass.Digits[position].Point is null));
    }
}
