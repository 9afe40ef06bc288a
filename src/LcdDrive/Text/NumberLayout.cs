namespace LcdDrive;

/// <summary>
/// Deals numbers out to a field's digits. A number is shown right or not at all, since a wrong reading is worse than dashes.
/// </summary>
/// <param name="field">The field.</param>
/// <param name="zeroPad">Whether to fill it with leading zeros.</param>
/// <param name="alignment">Where the number goes otherwise.</param>
/// <param name="hasMinus">Whether the sign has an element of its own, and so takes no digit.</param>
internal readonly struct NumberLayout(Field field, bool zeroPad, TextAlignment alignment, bool hasMinus)
{
    public const int MaxDecimals = 28;

    // 29 significant digits, and as many zeros again.
    private const int MaxNumerals = 60;

    /// <summary>Takes every digit to have a point, to find out what a number lacks.</summary>
    private bool AssumesPoints { get; init; }

    public static WriteResult Decimal(Field field, decimal value, int? decimals, bool zeroPad, TextAlignment alignment, Span<Cell> cells)
    {
        if (new NumberLayout(field, zeroPad, alignment, field.Minus is not null).TryDecimal(value, decimals, cells) is { } result)
        {
            return result;
        }

        bool needsMinus = value < 0
            && new NumberLayout(field, zeroPad, alignment, hasMinus: true).TryDecimal(value, decimals, cells) is not null;
        return Overflow(field, cells) with { NeedsMinus = needsMinus };
    }

    public static WriteResult Hex(Field field, ulong value, bool zeroPad, TextAlignment alignment, Span<Cell> cells)
    {
        Span<char> numerals = stackalloc char[16];
        int first = numerals.Length;
        do
        {
            numerals[--first] = "0123456789ABCDEF"[(int)(value & 15)];
            value >>= 4;
        }
        while (value != 0);

        var layout = new NumberLayout(field, zeroPad, alignment, hasMinus: false);
        return layout.TryPlace(numerals[first..], places: 0, negative: false, cells) ?? Overflow(field, cells);
    }

    public static WriteResult Overflow(Field field, Span<Cell> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = new Cell(field.DigitAt(i).CanShow('-') ? '-' : ' ');
        }

        return new WriteResult(TextProblems.Overflow, '\0', 0);
    }

    private static int Scale(decimal value) =>
#if NET
        value.Scale;
#else
        // The flags word comes first in every runtime's decimal, and GetBits would allocate.
        (System.Runtime.CompilerServices.Unsafe.As<decimal, int>(ref value) >> 16) & 0xFF;
#endif

    private WriteResult? TryDecimal(decimal value, int? decimals, Span<Cell> cells)
    {
        if (decimals is { } asked)
        {
            return TryRounded(value, asked, cells);
        }

        // Its own decimals; else more, where the glass has its point further left; else fewer.
        int own = Scale(value);
        int most = Math.Min(MaxDecimals, cells.Length - 1);
        WriteResult? result = null;
        for (int places = own; result is null && places <= most; places++)
        {
            result = TryRounded(value, places, cells);
        }

        for (int places = Math.Min(own - 1, most); result is null && places > 0; places--)
        {
            result = TryRounded(value, places, cells);
        }

        return result ?? TryWhole(value, cells);
    }

    // Rounding is no problem where the digits run out. It is one where only the point is lacking, or nothing but 0 is left.
    private WriteResult? TryWhole(decimal value, Span<Cell> cells)
    {
        decimal whole = Math.Round(value, MidpointRounding.AwayFromZero);
        bool lacksOnlyPoint = (this with { AssumesPoints = true }).TryRounded(value, places: 1, cells) is not null;
        bool dropsPoint = whole != value && (lacksOnlyPoint || whole == 0);
        WriteResult? result = TryRounded(value, places: 0, cells);
        return dropsPoint ? result?.And(TextProblems.MarkDropped, '.') : result;
    }

    private WriteResult? TryRounded(decimal value, int places, Span<Cell> cells)
    {
        decimal rounded = Math.Round(value, places, MidpointRounding.AwayFromZero);
        decimal whole = decimal.Truncate(Math.Abs(rounded));
        decimal fraction = Math.Abs(rounded) - whole;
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
        return TryPlace(numerals[first..], places, rounded < 0, cells);
    }

    private WriteResult? TryPlace(ReadOnlySpan<char> numerals, int places, bool negative, Span<Cell> cells)
    {
        int signWidth = negative && !hasMinus ? 1 : 0;
        int width = signWidth + numerals.Length;
        bool fromRight = zeroPad || alignment == TextAlignment.Right;
        int wanted = TextLayout.Start(fromRight ? TextAlignment.Right : alignment, width, cells.Length);

        // From the right, each digit keeps its weight. Otherwise a number moves to the nearest place that has its point and strokes.
        int tries = fromRight ? 1 : 2 * cells.Length;
        for (int i = 0; i < tries; i++)
        {
            int start = wanted + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            if (start >= 0 && start + width <= cells.Length && TryPlaceAt(start + signWidth, numerals, places, signWidth, cells) is { } result)
            {
                cells[0] = cells[0].WithMinus(negative && hasMinus);
                return result;
            }
        }

        return null;
    }

    private WriteResult? TryPlaceAt(int first, ReadOnlySpan<char> numerals, int places, int signWidth, Span<Cell> cells)
    {
        int units = numerals.Length - places - 1;
        if (places > 0 && !AssumesPoints && field.DigitAt(first + units).Point is null)
        {
            return null;
        }

        cells.Fill(Cell.Blank);
        for (int i = 0; i < numerals.Length; i++)
        {
            if (!CanShow(first + i, numerals[i]))
            {
                return null;
            }

            cells[first + i] = new Cell(numerals[i]).WithPoint(places > 0 && i == units);
        }

        while (zeroPad && first > signWidth && CanShow(first - 1, '0') && (signWidth == 0 || CanShowSign(first - 2)))
        {
            cells[--first] = new Cell('0');
        }

        if (signWidth > 0)
        {
            cells[--first] = new Cell('-');
        }

        return signWidth > 0 && !CanShowSign(first) ? null : new WriteResult(TextProblems.None, '\0', first);
    }

    private bool CanShow(int index, char character) => field.DigitAt(index).CanShow(character);

    // A glass may give the dash a glyph of no strokes, as for a half digit.
    private bool CanShowSign(int index) => CanShow(index, '-') && new Cell('-').Shape(field.DigitAt(index)) != Strokes.None;
}
