namespace LcdDrive;

/// <summary>
/// Deals text out to digits. A point or colon joins the character before it, or takes a blank digit if there is none to join.
/// </summary>
internal static class TextLayout
{
    public static int Start(TextAlignment alignment, int width, int digits) => alignment switch
    {
        TextAlignment.Left => 0,
        TextAlignment.Right => Math.Max(0, digits - width),
        TextAlignment.Center => Math.Max(0, digits - width) / 2,
        _ => throw new ArgumentOutOfRangeException(nameof(alignment), $"{alignment} is not an alignment; use Left, Right or Center."),
    };

    public static int Width(ReadOnlySpan<char> text)
    {
        int width = 0;
        for (int i = 0; i < text.Length; width++)
        {
            Next(text, ref i);
        }

        return width;
    }

    /// <summary>Fills the cells with aligned text. Where there is a minus element, it takes the sign.</summary>
    public static WriteResult Align(ReadOnlySpan<char> text, TextAlignment alignment, bool hasMinus, Span<Cell> cells)
    {
        if (hasMinus && text.TrimStart(' ') is ['-', .. var rest] && IsSign(text, rest, cells.Length, out int indent))
        {
            return AlignSigned(rest, indent, alignment, cells);
        }

        int start = alignment == TextAlignment.Left ? 0 : Start(alignment, Width(text), cells.Length);
        return Place(text, start, cells, reportCut: true);
    }

    /// <summary>Fills the cells with text that starts at any digit, on or off the glass.</summary>
    public static WriteResult Place(ReadOnlySpan<char> text, int start, Span<Cell> cells, bool reportCut)
    {
        int i = 0;
        for (int digit = start; digit < 0 && i < text.Length; digit++)
        {
            Next(text, ref i);
        }

        for (int digit = 0; digit < cells.Length; digit++)
        {
            cells[digit] = digit >= start && i < text.Length ? Next(text, ref i) : Cell.Blank;
        }

        while (reportCut && i < text.Length)
        {
            Cell cell = Next(text, ref i);
            if (cell != Cell.Blank)
            {
                return new WriteResult(TextProblems.Cut, cell.Character, start);
            }
        }

        return new WriteResult(TextProblems.None, '\0', start);
    }

    /// <summary>Whether the dash before the rest of a text is its sign, and how many blank digits then come before that rest.</summary>
    private static bool IsSign(ReadOnlySpan<char> text, ReadOnlySpan<char> rest, int digits, out int indent)
    {
        // Text that is padded to fit keeps its columns, or its point would move. A point after the sign has that digit anyway.
        int spaces = text.Length - rest.Length - 1;
        bool startsNumber = rest is [(>= '0' and <= '9') or '.', ..];
        bool leavesBlank = spaces > 0 && rest is not ['.', ..] && Width(text) <= digits;
        indent = leavesBlank ? spaces + 1 : spaces;

        // A field reads back one wider than it is when its minus is lit, whatever follows that.
        return startsNumber || Width(text) == digits + 1;
    }

    private static WriteResult AlignSigned(ReadOnlySpan<char> rest, int indent, TextAlignment alignment, Span<Cell> cells)
    {
        int start = alignment == TextAlignment.Left ? 0 : Start(alignment, indent + Width(rest), cells.Length);
        WriteResult result = Place(rest, start + indent, cells, reportCut: true);
        cells[0] = cells[0].WithMinus();
        return result with { FirstDigit = start };
    }

    private static Cell Next(ReadOnlySpan<char> text, ref int i)
    {
        Cell cell = Cell.Blank;
        if (text[i] is not ('.' or ':'))
        {
            cell = new Cell(text[i++]);
            i += char.IsHighSurrogate(cell.Character) && i < text.Length && char.IsLowSurrogate(text[i]) ? 1 : 0;
        }

        for (; i < text.Length; i++)
        {
            if (IsPoint(text, i) && !cell.Point)
            {
                cell = cell.WithPoint();
            }
            else if (text[i] == ':' && !cell.Colon)
            {
                cell = cell.WithColon();
            }
            else
            {
                break;
            }
        }

        return cell;
    }

    // Much of the world writes 21,5.
    private static bool IsPoint(ReadOnlySpan<char> text, int i) =>
        text[i] == '.' || (text[i] == ',' && i > 0 && text[(i - 1)..] is [>= '0' and <= '9', _, >= '0' and <= '9', ..]);
}
