namespace LcdDrive;

/// <summary>One field of a display, from <see cref="SegmentDisplay.Field(string)"/>. Each call leaves the other fields alone.</summary>
/// <remarks>No member allocates or blocks. A call that refuses an argument changes nothing.</remarks>
public readonly struct DisplayField
{
    // A little under the greatest decimal.
    private const double LargestNumber = 7.9e28;
    private const TimeFormat EveryTimeFlag = TimeFormat.Seconds | TimeFormat.TwelveHour | TimeFormat.BlankLeadingZero;

    private readonly SegmentDisplay? _display;
    private readonly Field? _field;

    internal DisplayField(SegmentDisplay display, Field field)
    {
        _display = display;
        _field = field;
    }

    /// <summary>The field of the glass.</summary>
    /// <exception cref="InvalidOperationException">This value did not come from a display.</exception>
    public Field Field => _field ?? throw NotOfADisplay();

    private Span<Cell> Draft => Display.Text.Draft(Field);

    private SegmentDisplay Display => _display ?? throw NotOfADisplay();

    /// <summary>
    /// Replaces the text. A sign, after any spaces, lights the field's minus element if it has one, so what
    /// <see cref="GlassReading.ReadField"/> gives can be written back.
    /// </summary>
    /// <returns>What could not be shown, if anything.</returns>
    /// <exception cref="ArgumentException">The text is null or the alignment undefined.</exception>
    public WriteResult Write(string text, TextAlignment alignment = TextAlignment.Left) => Write(Guard.NotNull(text).AsSpan(), alignment);

    /// <inheritdoc cref="Write(string, TextAlignment)"/>
    public WriteResult Write(ReadOnlySpan<char> text, TextAlignment alignment = TextAlignment.Left) =>
        Show(TextLayout.Align(text, alignment, Field.Minus is not null, Draft));

    /// <inheritdoc cref="SegmentDisplay.Scroll"/>
    public WriteResult Scroll(ReadOnlySpan<char> text, int offset) =>
        Show(TextLayout.Place(text, -Math.Max(offset, -int.MaxValue), Draft, reportCut: false));

    /// <summary>
    /// Shows a number, or dashes if it does not fit. Halves round away from zero. The sign takes a digit unless the field has a
    /// minus.
    /// </summary>
    /// <param name="value">The number.</param>
    /// <param name="decimals">
    /// Digits after the point, 0 to 28. Null keeps the number's own, as far as the glass can show them. To lose them all is
    /// <see cref="TextProblems.MarkDropped"/> if there were digits for one, or if only 0 is left.
    /// </param>
    /// <param name="zeroPad">Whether to fill the digits with leading zeros, which overrides the alignment.</param>
    /// <param name="alignment">Where the number goes.</param>
    /// <exception cref="ArgumentOutOfRangeException">The decimals or the alignment are out of range.</exception>
    public WriteResult WriteNumber(decimal value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right)
    {
        CheckFormat(decimals, alignment);
        return ShowNumber(NumberLayout.Decimal(Field, value, decimals, zeroPad, alignment, Draft));
    }

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    public WriteResult WriteNumber(long value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        WriteNumber((decimal)value, decimals, zeroPad, alignment);

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    public WriteResult WriteNumber(ulong value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        WriteNumber((decimal)value, decimals, zeroPad, alignment);

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    /// <remarks>
    /// The value counts as its first 15 significant digits, so 1.005 is a half and rounds up. NaN and infinities overflow.
    /// </remarks>
    public WriteResult WriteNumber(double value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        Math.Abs(value) < LargestNumber ? WriteNumber((decimal)value, decimals, zeroPad, alignment) : ShowOverflow(decimals, alignment);

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    /// <remarks>The value counts as its first 7 significant digits. NaN and infinities overflow.</remarks>
    public WriteResult WriteNumber(float value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        Math.Abs(value) < LargestNumber ? WriteNumber((decimal)value, decimals, zeroPad, alignment) : ShowOverflow(decimals, alignment);

    /// <summary>Shows a number in hexadecimal, or dashes if it does not fit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The alignment is undefined.</exception>
    public WriteResult WriteHex(ulong value, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right)
    {
        CheckFormat(null, alignment);
        return ShowNumber(NumberLayout.Hex(Field, value, zeroPad, alignment, Draft));
    }

    /// <inheritdoc cref="WriteHex(ulong, bool, TextAlignment)"/>
    /// <remarks>A negative value overflows.</remarks>
    public WriteResult WriteHex(long value, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        value >= 0 ? WriteHex((ulong)value, zeroPad, alignment) : ShowOverflow(null, alignment);

    /// <summary>Shows a time of day where there are colons for it, or else points; dashes if it does not fit.</summary>
    /// <param name="time">From 0 up to, but not including, 24 hours.</param>
    /// <param name="format">The parts to show, and the clock.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is out of range, or the format has an undefined flag.</exception>
    public WriteResult WriteTime(TimeSpan time, TimeFormat format = TimeFormat.None)
    {
        TimeBase.CheckTimeOfDay(time, nameof(time));
        Guard.InRange((int)format, 0, (int)EveryTimeFlag, "The format", name: nameof(format));
        return ShowNumber(TimeLayout.TimeOfDay(Field, time, format, Draft));
    }

    /// <summary>Shows whole minutes and seconds, as a timer does: <c>75:00</c>. Below zero and from 100 minutes it shows dashes.</summary>
    /// <param name="time">The duration.</param>
    /// <param name="blankLeadingZero">Whether to show <c>5:00</c> for <c>05:00</c>.</param>
    public WriteResult WriteMinutes(TimeSpan time, bool blankLeadingZero = false) =>
        ShowNumber(TimeLayout.Minutes(Field, time, blankLeadingZero, Draft));

    /// <summary>Makes the field's strokes, points, colons and minus flash, or stop.</summary>
    public void Flash(bool flashing = true) => Display.FlashAll(Field.Elements, flashing);

    /// <summary>Blanks the field and stops its flashing.</summary>
    public void Clear()
    {
        Draft.Fill(Cell.Dark);
        Display.Text.Accept(Field, default);
        Display.Release(Field.Elements);
    }

    private static InvalidOperationException NotOfADisplay() => new("This field is of no display. Get one from SegmentDisplay.Field.");

    private static void CheckFormat(int? decimals, TextAlignment alignment)
    {
        Guard.InRange(decimals ?? 0, 0, NumberLayout.MaxDecimals, "The number of decimals", name: nameof(decimals));
        _ = TextLayout.Start(alignment, 0, 0);
    }

    private WriteResult Show(WriteResult layout) => Display.Published(Display.Text.Accept(Field, layout));

    // How well the dashes came out is beside the point.
    private WriteResult ShowNumber(WriteResult layout)
    {
        WriteResult result = Show(layout);
        return layout.Problems == TextProblems.Overflow ? layout with { FirstDigit = result.FirstDigit } : result;
    }

    private WriteResult ShowOverflow(int? decimals, TextAlignment alignment)
    {
        CheckFormat(decimals, alignment);
        return ShowNumber(NumberLayout.Overflow(Field, Draft));
    }
}
