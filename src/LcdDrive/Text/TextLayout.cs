namespace LcdDrive;

/// <summary>Deals text out to digits. A point or colon joins the character before it, or takes a blank digit if there is none to join.</summary>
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

    /// <summary>Fills the cells with text that starts at any digit, on or off the glass.</summary>
    public static WriteResult Place(ReadOnlySpan<char> text, int start, Span<Cell> cells, bool reportCut)
    {
        var result = new WriteResult(TextProblems.None, '\0', start);
        cells.Fill(Cell.Blank);
        long digit = start;
        for (int i = 0; i < text.Length; digit++)
        {
            Cell cell = Next(text, ref i);
            if ((ulong)digit < (ulong)cells.Length)
            {
                cells[(int)digit] = cell;
            }
            else if (digit > 0 && cell != Cell.Blank)
            {
                return reportCut ? result.And(TextProblems.Cut, cell.Character) : result;
            }
        }

        return result;
    }

    private static Cell Next(ReadOnlySpan<char> text, ref int i)
    {
        Cell cell = Cell.Blank;
        if (text[i] is not ('.' or ':'))
        {
            cell.Character = text[i++];
            i += char.IsHighSurrogate(cell.Character) && i < text.Length && char.IsLowSurrogate(text[i]) ? 1 : 0;
        }

        for (; i < text.Length; i++)
        {
            if (text[i] == '.' && !cell.Point)
            {
                cell.Point = true;
            }
            else if (text[i] == ':' && !cell.Colon)
            {
                cell.Colon = true;
            }
            else
            {
                break;
            }
        }

        return cell;
    }
}
