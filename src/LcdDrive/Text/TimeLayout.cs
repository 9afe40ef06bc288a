namespace LcdDrive;

/// <summary>Puts a time where the glass has colons for it, or else points.</summary>
internal static class TimeLayout
{
    public static WriteResult Place(Glass glass, TimeSpan time, TimeFormat format, Span<Cell> cells)
    {
        int width = (format & TimeFormat.Seconds) != 0 ? 6 : 4;
        if (width > cells.Length)
        {
            return NumberLayout.Overflow(glass, cells);
        }

        int start = 0;
        for (int candidate = 1; candidate + width <= cells.Length; candidate++)
        {
            start = Fit(glass, candidate, width) > Fit(glass, start, width) ? candidate : start;
        }

        int hours = (format & TimeFormat.TwelveHour) != 0 ? ((time.Hours + 11) % 12) + 1 : time.Hours;
        cells.Fill(Cell.Blank);
        for (int i = 0; i < width; i++)
        {
            int field = i < 2 ? hours : i < 4 ? time.Minutes : time.Seconds;
            Digit digit = glass.Digits[start + i];
            bool mark = i % 2 == 1 && i < width - 1, point = digit is { Colon: null, Point: not null };
            char numeral = (char)('0' + (i % 2 == 0 ? field / 10 : field % 10));
            bool showable = NumberLayout.CanShow(glass, start + i, numeral);
            if (i == 0 && numeral == '0' && (!showable || (format & (TimeFormat.TwelveHour | TimeFormat.BlankLeadingZero)) != 0))
            {
                continue;
            }

            if (!showable)
            {
                return NumberLayout.Overflow(glass, cells);
            }

            cells[start + i] = new Cell(numeral, mark && point, mark && !point);
        }

        return new WriteResult(TextProblems.None, '\0', start);
    }

    private static int Fit(Glass glass, int start, int width)
    {
        int fit = 0;
        for (int digit = start + 1; digit < start + width - 1; digit += 2)
        {
            fit += glass.Digits[digit].Colon is not null ? 3 : glass.Digits[digit].Point is not null ? 1 : 0;
        }

        return fit;
    }
}
