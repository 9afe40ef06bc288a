using System.Text;

namespace LcdDrive;

/// <summary>Reads lit elements as a person would.</summary>
internal static class TextReadback
{
    /// <summary>Reads every digit of the glass.</summary>
    /// <param name="glass">The glass.</param>
    /// <param name="isLit">Whether an element shows; null if that is unknown.</param>
    /// <param name="expected">What was written, if known. It only chooses among characters of the shape that is there.</param>
    public static string Read(Glass glass, Func<Element, bool?> isLit, ReadOnlySpan<Cell> expected) =>
        Read(glass, glass.AllDigits, isLit, expected);

    /// <summary>Reads one field. A lit minus element comes just before the first digit of its field that is not blank.</summary>
    public static string Read(Glass glass, Field field, Func<Element, bool?> isLit, ReadOnlySpan<Cell> expected)
    {
        var shown = new Dictionary<int, string>();
        foreach (int position in field.Positions)
        {
            shown[position] = ReadDigit(glass.Digits[position], isLit, expected.IsEmpty ? '\0' : expected[position].Character);
        }

        foreach (Field signed in field == glass.AllDigits ? glass.Fields : [field])
        {
            if (signed.Minus is { } minus && isLit(minus) == true)
            {
                int first = signed.Positions.Where(position => shown[position] != " ").DefaultIfEmpty(signed.Positions[0]).First();
                shown[first] = "-" + shown[first];
            }
        }

        return string.Concat(field.Positions.Select(position => shown[position]));
    }

    private static string ReadDigit(Digit digit, Func<Element, bool?> isLit, char expected)
    {
        var text = new StringBuilder();
        text.Append(ReadCharacter(digit, isLit, expected) ?? '?');
        text.Append(digit.Point is { } point && isLit(point) == true ? "." : "");
        text.Append(digit.Colon is { } colon && isLit(colon) == true ? ":" : "");
        return text.ToString();
    }

    private static char? ReadCharacter(Digit digit, Func<Element, bool?> isLit, char expected)
    {
        if (digit.StrokeArray.Any(stroke => isLit(stroke) is null))
        {
            return null;
        }

        Strokes shape = digit.StrokeArray.Where(stroke => isLit(stroke) == true).Select(stroke => stroke.Stroke).Sum().Halved();
        return Find(glyph => glyph.Halved() & ~Strokes.Point) ?? Find(digit.Appearance);

        char? Find(Func<Strokes, Strokes> look)
        {
            foreach (char candidate in expected + digit.Font.Characters)
            {
                if (candidate is not ('.' or ':') && digit.Font.TryGetGlyph(candidate, out Strokes glyph) && look(glyph) == shape)
                {
                    return candidate;
                }
            }

            return null;
        }
    }
}
