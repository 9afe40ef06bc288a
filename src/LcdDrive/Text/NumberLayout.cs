namespace LcdDrive;

/// <summary>Deals numbers out to digits. A number is shown right or not at all, since a wrong reading is worse than dashes.</summary>
internal static class NumberLayout
{
    public const int MaxDecimals = 28;

    // 29 significant digits, and as many zeros again.
    private const int MaxNumerals = 60;

    public static WriteResult Decimal(Glass glass, decimal value, int? decimals, bool zeroPad, TextAlignment alignment, Span<Cell> cells)
    {
        if (decimals is { } asked)
        {
            return TryDecimal(glass, value, asked, zeroPad, alignment, cells) ?? Overflow(glass, cells);
        }

        // Its own decimals; else more, where the glass has its point further left; else fewer.
        int own = Scale(value), most = Math.Min(MaxDecimals, cells.Length - 1);
        for (int places = own; places <= most; places++)
        {
            if (TryDecimal(glass, value, places, zeroPad, alignment, cells) is { } result)
            {
                return result;
            }
        }

        for (int places = Math.Min(own - 1, most); places >= 0; places--)
        {
            if (TryDecimal(glass, value, places, zeroPad, alignment, cells) is { } result)
            {
                return result;
            }
        }

        return Overflow(glass, cells);
    }

    public static WriteResult Hex(Glass glass, ulong value, bool zeroPad, TextAlignment alignment, Span<Cell> cells)
    {
        Span<char> numerals = stackalloc char[16];
        int first = numerals.Length;
        do
        {
            numerals[--first] = "0123456789ABCDEF"[(int)(value & 15)];
            value >>= 4;
        }
        while (value != 0);
        return TryPlace(glass, numerals[first..], 0, false, zeroPad, alignment, cells) ?? Overflow(glass, cells);
    }

    public static WriteResult Overflow(Glass glass, Span<Cell> cells)
    {
        for (int digit = 0; digit < cells.Length; digit++)
        {
            cells[digit] = new Cell(CanShow(glass, digit, '-') ? '-' : ' ', false, false);
        }

        return new WriteResult(TextProblems.Overflow, '\0', 0);
    }

    /// <summary>Whether a digit has every stroke of a character. A half digit can show only 1.</summary>
    public static bool CanShow(Glass glass, int digit, char character) =>
        glass.Digits[digit].Font.TryGetGlyph(character, out Strokes glyph) && (glyph.Halved() & ~glass.Digits[digit].Present) == 0;

    private static WriteResult? TryDecimal(Glass glass, decimal value, int places, bool zeroPad, TextAlignment alignment, Span<Cell> cells)
    {
        decimal rounded = Math.Round(value, places, MidpointRounding.AwayFromZero);
        decimal whole = decimal.Truncate(Math.Abs(rounded)), fraction = Math.Abs(rounded) - whole;
        Span<char> numerals = stackalloc char[MaxNumerals];
        int first = MaxNumerals - places;
        for (int i = first; i < MaxNumerals; i++)
        {
            fraction *= 10;
            numerals[i] = (char)('0' + (int)fraction);
            fraction -= (int)fraction;
        }

        do
        {
            decimal last = whole % 10;
            numerals[--first] = (char)('0' + (int)last);
            whole = (whole - last) / 10;
        }
        while (whole != 0);
        return TryPlace(glass, numerals[first..], places, rounded < 0, zeroPad, alignment, cells);
    }

    private static WriteResult? TryPlace(Glass glass, ReadOnlySpan<char> numerals, int places, bool negative, bool zeroPad, TextAlignment alignment, Span<Cell> cells)
    {
        int width = (negative ? 1 : 0) + numerals.Length, wanted = TextLayout.Start(zeroPad ? TextAlignment.Right : alignment, width, cells.Length);

        // From the right, each digit keeps its weight. Otherwise a number moves to the nearest place that has its point and strokes.
        int tries = zeroPad || alignment == TextAlignment.Right ? 1 : 2 * cells.Length;
        for (int i = 0; i < tries; i++)
        {
            int start = wanted + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            if (start >= 0 && start + width <= cells.Length && TryPlaceAt(start, glass, numerals, places, negative, zeroPad, cells) is { } result)
            {
                return result;
            }
        }

        return null;
    }

    private static WriteResult? TryPlaceAt(int start, Glass glass, ReadOnlySpan<char> numerals, int places, bool negative, bool zeroPad, Span<Cell> cells)
    {
        int sign = negative ? 1 : 0;
        if (places > 0 && glass.Digits[start + sign + numerals.Length - places - 1].Point is null)
        {
            return null;
        }

        cells.Fill(Cell.Blank);
        int first = start + sign;
        for (int i = 0; i < numerals.Length; i++)
        {
            if (!CanShow(glass, first + i, numerals[i]))
            {
                return null;
            }

            cells[first + i] = new Cell(numerals[i], places > 0 && i == numerals.Length - places - 1, false);
        }

        while (zeroPad && first > sign && CanShow(glass, first - 1, '0') && (!negative || CanShow(glass, first - 2, '-')))
        {
            cells[--first].Character = '0';
        }

        if (negative)
        {
            cells[--first].Character = '-';
        }

        return negative && !CanShow(glass, first, '-') ? null : new WriteResult(TextProblems.None, '\0', first);
    }

    private static int Scale(decimal value) =>
#if NET
        value.Scale;
#else
        // The flags word comes first in every runtime's decimal, and GetBits would allocate.
        (System.Runtime.CompilerServices.Unsafe.As<decimal, int>(ref value) >> 16) & 0xFF;
#endif
}
