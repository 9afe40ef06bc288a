namespace LcdDrive;

/// <summary>
/// What a glass should show: text, elements set one by one, and what flashes. On its own it is an image in memory;
/// <see cref="LcdDriver"/> and <see cref="ControllerDriver"/> also send it to hardware.
/// </summary>
/// <remarks>No member allocates or blocks. Change the content from one thread at a time. A call that refuses an argument changes nothing.</remarks>
public class SegmentDisplay
{
    private readonly GlyphTable _glyphs;
    private readonly Cell[] _cells;
    private readonly ulong[] _text, _set, _flashing, _lit, _strobed;
    private volatile bool _anyFlashing, _strobe;

    /// <summary>Makes a blank display.</summary>
    /// <exception cref="ArgumentNullException">The glass is null.</exception>
    public SegmentDisplay(Glass glass)
    {
        Glass = Guard.NotNull(glass);
        _glyphs = GlyphTable.For(glass);
        _cells = [.. glass.Digits.Select(_ => Cell.Blank)];
        (_text, _set, _flashing, _lit, _strobed) = (Empty(), Empty(), Empty(), Empty(), Empty());

        ulong[] Empty() => CrossingSet.Create(glass);
    }

    /// <summary>The glass.</summary>
    public Glass Glass { get; }

    /// <summary>Whether the strobe is set, so that whatever flashes is blank.</summary>
    public bool IsStrobeSet => _strobe;

    internal ReadOnlySpan<Cell> Cells => _cells;

    /// <summary>How many digits a text takes. Points and colons take none, unless there is no character for them to follow.</summary>
    public static int MeasureText(ReadOnlySpan<char> text) => TextLayout.Width(text);

    /// <summary>Replaces the text. Elements turned on with <see cref="Set(string, bool)"/> stay on.</summary>
    /// <returns>What could not be shown, if anything.</returns>
    /// <exception cref="ArgumentException">The text is null or the alignment undefined.</exception>
    public WriteResult Write(string text, TextAlignment alignment = TextAlignment.Left) => Write(Guard.NotNull(text).AsSpan(), alignment);

    /// <inheritdoc cref="Write(string, TextAlignment)"/>
    public WriteResult Write(ReadOnlySpan<char> text, TextAlignment alignment = TextAlignment.Left)
    {
        if (alignment == TextAlignment.Left && _glyphs.TryRenderPlain(text, _cells, out ulong image))
        {
            (_text[0], _lit[0]) = (image, image | _set[0]);
            OnChanged(_lit, _anyFlashing ? Strobed() : null);
            return default;
        }

        return WriteAligned(text, alignment);
    }

    /// <summary>Replaces one digit's character, and keeps the rest of the text. The result covers the whole text.</summary>
    /// <param name="digit">From 0 at the left.</param>
    /// <param name="character">Any character but a point or a colon.</param>
    /// <exception cref="ArgumentException">There is no such digit, or the character takes none.</exception>
    public WriteResult WriteAt(int digit, char character)
    {
        Guard.InRange(digit, 0, _cells.Length - 1, "The digit");
        if (character is '.' or ':')
        {
            throw new ArgumentException($"'{character}' takes no digit. Use Set to light a point or a colon.", nameof(character));
        }

        _cells[digit].Character = character;
        return Render(new WriteResult(TextProblems.None, '\0', digit));
    }

    /// <summary>Shows a window on a longer text. Each point and colon moves with its character.</summary>
    /// <param name="text">The whole text.</param>
    /// <param name="offset">
    /// How many digits of the text lie left of the glass. From minus the number of digits up to <see cref="MeasureText"/>
    /// scrolls it in from the right and out to the left; any value is allowed.
    /// </param>
    public WriteResult Scroll(ReadOnlySpan<char> text, int offset) => Render(TextLayout.Place(text, -Math.Max(offset, -int.MaxValue), _cells, reportCut: false));

    /// <summary>Shows a number, or dashes if it does not fit. Halves round away from zero, and the sign takes a digit.</summary>
    /// <param name="value">The number.</param>
    /// <param name="decimals">Digits after the point, 0 to 28. Null keeps the number's own, as far as the glass can show them.</param>
    /// <param name="zeroPad">Whether to fill the glass with leading zeros, which overrides the alignment.</param>
    /// <param name="alignment">Where the number goes.</param>
    /// <exception cref="ArgumentOutOfRangeException">The decimals or the alignment are out of range.</exception>
    public WriteResult WriteNumber(decimal value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right)
    {
        CheckNumberFormat(decimals, alignment);
        return RenderNumber(NumberLayout.Decimal(Glass, value, decimals, zeroPad, alignment, _cells));
    }

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    public WriteResult WriteNumber(long value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        WriteNumber((decimal)value, decimals, zeroPad, alignment);

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    public WriteResult WriteNumber(ulong value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        WriteNumber((decimal)value, decimals, zeroPad, alignment);

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    /// <remarks>The value counts as its first 15 significant digits, so 1.005 is a half and rounds up. NaN and infinities overflow.</remarks>
    public WriteResult WriteNumber(double value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right)
    {
        CheckNumberFormat(decimals, alignment);
        return Math.Abs(value) < 7.9e28 ? WriteNumber((decimal)value, decimals, zeroPad, alignment) : RenderNumber(NumberLayout.Overflow(Glass, _cells));
    }

    /// <inheritdoc cref="WriteNumber(decimal, int?, bool, TextAlignment)"/>
    /// <remarks>The value counts as its first 7 significant digits. NaN and infinities overflow.</remarks>
    public WriteResult WriteNumber(float value, int? decimals = null, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        Math.Abs(value) < 7.9e28f ? WriteNumber((decimal)value, decimals, zeroPad, alignment) : WriteNumber(double.NaN, decimals, zeroPad, alignment);

    /// <summary>Shows a number in hexadecimal, or dashes if it does not fit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The alignment is undefined.</exception>
    public WriteResult WriteHex(ulong value, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right)
    {
        CheckNumberFormat(null, alignment);
        return RenderNumber(NumberLayout.Hex(Glass, value, zeroPad, alignment, _cells));
    }

    /// <inheritdoc cref="WriteHex(ulong, bool, TextAlignment)"/>
    /// <remarks>A negative value overflows.</remarks>
    public WriteResult WriteHex(long value, bool zeroPad = false, TextAlignment alignment = TextAlignment.Right) =>
        value >= 0 ? WriteHex((ulong)value, zeroPad, alignment) : WriteNumber(double.NaN, null, zeroPad, alignment);

    /// <summary>Shows a time of day where the glass has colons for it, or else points; dashes if it does not fit.</summary>
    /// <param name="time">From 0 up to, but not including, 24 hours.</param>
    /// <param name="format">The fields and the clock.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is out of range, or the format has an undefined flag.</exception>
    public WriteResult WriteTime(TimeSpan time, TimeFormat format = TimeFormat.None)
    {
        TimeBase.CheckTimeOfDay(time, nameof(time));
        Guard.InRange((int)format, 0, (int)(TimeFormat.Seconds | TimeFormat.TwelveHour | TimeFormat.BlankLeadingZero), "The format", name: nameof(format));
        return RenderNumber(TimeLayout.Place(Glass, time, format, _cells));
    }

    /// <summary>Turns an element on until it is turned off, whatever the text; or off until text lights it again.</summary>
    /// <exception cref="ArgumentException">The glass has no such element.</exception>
    public void Set(string name, bool lit = true) => Set(Glass[name], lit);

    /// <inheritdoc cref="Set(string, bool)"/>
    public void Set(Element element, bool lit = true)
    {
        _set.Put(Glass.CrossingOf(element), lit);
        if (!lit && element.Digit is { } digit)
        {
            _cells[digit].Point &= element.Kind != ElementKind.Point;
            _cells[digit].Colon &= element.Kind != ElementKind.Colon;
        }

        _text.Put(element.Crossing, lit && _text.Has(element.Crossing));
        Publish();
    }

    /// <summary>Lights the lowest elements of one of <see cref="Glass.BarGraphs"/> and clears the others.</summary>
    /// <param name="barGraph">Its name.</param>
    /// <param name="level">How many to light, from 0 to all of them.</param>
    /// <exception cref="ArgumentException">There is no such bar graph, or the level is out of range.</exception>
    public void SetLevel(string barGraph, int level)
    {
        IReadOnlyList<Element> bars = Glass.BarGraph(barGraph);
        Guard.InRange(level, 0, bars.Count, "The level");

        // From the top, so that a lit bar wins over an unlit one tied to it.
        for (int i = bars.Count - 1; i >= 0; i--)
        {
            _set.Put(bars[i].Crossing, i < level);
        }

        Publish();
    }

    /// <summary>Makes an element flash, or stop. Flashing does not light it: it blanks it while the strobe is set.</summary>
    /// <exception cref="ArgumentException">The glass has no such element.</exception>
    public void Flash(string name, bool flashing = true) => Flash(Glass[name], flashing);

    /// <inheritdoc cref="Flash(string, bool)"/>
    public void Flash(Element element, bool flashing = true)
    {
        _flashing.Put(Glass.CrossingOf(element), flashing);
        PublishFlashing();
    }

    /// <summary>Makes a digit's strokes flash, or stop. Its point and colon flash by name.</summary>
    /// <param name="digit">From 0 at the left.</param>
    /// <param name="flashing">Whether it flashes.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such digit.</exception>
    public void FlashDigit(int digit, bool flashing = true)
    {
        Guard.InRange(digit, 0, _cells.Length - 1, "The digit");
        foreach (Element stroke in Glass.Digits[digit].StrokeArray)
        {
            _flashing.Put(stroke.Crossing, flashing);
        }

        PublishFlashing();
    }

    /// <summary>
    /// Call once every half flash period, from any one thread. A set strobe clears; a clear one sets only if something flashes.
    /// </summary>
    public void Strobe() => _strobe = !_strobe && _anyFlashing;

    /// <summary>Blanks the glass and stops all flashing.</summary>
    public void Clear()
    {
        _cells.AsSpan().Fill(Cell.Blank);
        _text.AsSpan().Clear();
        _set.AsSpan().Clear();
        _flashing.AsSpan().Clear();
        PublishFlashing();
    }

    /// <summary>Takes all of another display's content in one step, so that several changes appear in the same cycle. The strobe is not copied.</summary>
    /// <exception cref="ArgumentException">The other display has another glass.</exception>
    public void CopyFrom(SegmentDisplay source)
    {
        if (Guard.NotNull(source).Glass != Glass)
        {
            throw new ArgumentException("The content was made for another glass. Make it with this board's own Glass.", nameof(source));
        }

        source._cells.CopyTo(_cells, 0);
        source._text.CopyTo(_text, 0);
        source._set.CopyTo(_set, 0);
        source._flashing.CopyTo(_flashing, 0);
        PublishFlashing();
    }

    /// <summary>Whether an element is meant to be lit, flashing aside. To see what the words really do, use a <see cref="VirtualGlass"/>.</summary>
    /// <exception cref="ArgumentException">The element is not of this glass.</exception>
    public bool IsLit(Element element) => _lit.Has(Glass.CrossingOf(element));

    /// <summary>Lights every element of one common, or of none: the probes from which all images follow.</summary>
    internal void ShowRow(int? common)
    {
        foreach (Element element in Glass.Elements)
        {
            _set.Put(element.Crossing, element.Common == common);
        }

        Publish();
    }

    /// <summary>The content changed. <paramref name="strobed"/> is the image without what flashes, or null if nothing does.</summary>
    private protected virtual void OnChanged(ulong[] lit, ulong[]? strobed)
    {
    }

    private static void CheckNumberFormat(int? decimals, TextAlignment alignment)
    {
        Guard.InRange(decimals ?? 0, 0, NumberLayout.MaxDecimals, "The number of decimals", name: nameof(decimals));
        _ = TextLayout.Start(alignment, 0, 0);
    }

    private WriteResult WriteAligned(ReadOnlySpan<char> text, TextAlignment alignment)
    {
        int start = alignment == TextAlignment.Left ? 0 : TextLayout.Start(alignment, TextLayout.Width(text), _cells.Length);
        return Render(TextLayout.Place(text, start, _cells, reportCut: true));
    }

    private WriteResult Render(WriteResult layout)
    {
        WriteResult result = _glyphs.Render(_cells, _text, layout);
        Publish();
        return result;
    }

    // How well the dashes came out is beside the point.
    private WriteResult RenderNumber(WriteResult layout)
    {
        WriteResult result = Render(layout);
        return layout.IsExact ? result : layout;
    }

    private void PublishFlashing()
    {
        ulong any = 0;
        foreach (ulong word in _flashing)
        {
            any |= word;
        }

        _anyFlashing = any != 0;
        Publish();
    }

    private void Publish()
    {
        ulong[] lit = _lit;
        for (int i = 0; i < lit.Length; i++)
        {
            lit[i] = _text[i] | _set[i];
        }

        OnChanged(lit, _anyFlashing ? Strobed() : null);
    }

    private ulong[] Strobed()
    {
        for (int i = 0; i < _lit.Length; i++)
        {
            _strobed[i] = _lit[i] & ~_flashing[i];
        }

        return _strobed;
    }
}
