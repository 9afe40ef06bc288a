using System.Text;

namespace LcdDrive;

/// <summary>Reads lit elements as a person would.</summary>
internal static class TextReadback
{
    /// <param name="glass">The glass.</param>
    /// <param name="isLit">Whether an element shows; null if that is unknown.</param>
    /// <param name="expected">What was written, if known. It only chooses among characters of the shape that is there.</param>
    public static string Read(Glass glass, Func<Element, bool?> isLit, ReadOnlySpan<Cell> expected)
    {
        var text = new StringBuilder();
        for (int i = 0; i < glass.Digits.Count; i++)
        {
            Digit digit = glass.Digits[i];
            Strokes shape = digit.StrokeArray.Where(e => isLit(e) == true).Aggregate(Strokes.None, (all, e) => all | e.Stroke.Halved());
            string candidates = (expected.IsEmpty ? "" : expected[i].Character.ToString()) + digit.Font.Characters;
            char? Find(Func<Strokes, Strokes> look) =>
                candidates.Cast<char?>().FirstOrDefault(c => c is not ('.' or ':') && digit.Font.TryGetGlyph(c.GetValueOrDefault(), out Strokes glyph) && look(glyph) == shape);

            text.Append(digit.StrokeArray.Any(e => isLit(e) is null) ? '?' : Find(glyph => glyph.Halved() & ~Strokes.Point) ?? Find(digit.Appearance) ?? '?');
            text.Append(digit.Point is { } point && isLit(point) == true ? "." : "");
            text.Append(digit.Colon is { } colon && isLit(colon) == true ? ":" : "");
        }

        return text.ToString();
    }
}
