namespace LcdDrive.Formats;

/// <summary>What a table says of one crossing, and the line of the file that says it.</summary>
internal sealed record PinCell(int Common, string Heading, int HeadingLine, string Name, int Line);

/// <summary>A table's pins, gathered from whatever layout, on their way to a <see cref="GlassBuilder"/>.</summary>
internal sealed class PinList(InputText input, CommonSpelling spelling)
{
    private readonly Dictionary<PinLabel, Pin> _pins = [];
    private readonly SortedDictionary<int, PinCell> _commons = [];
    private readonly Dictionary<int, int> _commonPins = [];

    public InputText Input => input;

    public void Add(string label, int line, PinCell[] cells)
    {
        foreach (PinCell cell in cells)
        {
            if (_commons.TryAdd(cell.Common, cell) && _commons.Count > Glass.MaxCommons)
            {
                throw input.Error(cell.HeadingLine, $"{InputText.Quote(cell.Heading)} is one common too many: a glass may have 16 commons.");
            }
        }

        PinCell[] named = [.. cells.Where(cell => !TableWords.IsNothing(cell.Name))];
        if (IsCommonsOwn(label, named, cells.Length))
        {
            return;
        }

        if (TableWords.IsNothing(label))
        {
            throw input.Error(named.FirstOrDefault()?.Line ?? line, $"{InputText.Quote(named.FirstOrDefault()?.Name ?? "")} has no pin. Every line needs a number or label.");
        }

        RequireIntact(label, line);
        Array.ForEach(named, cell => RequireIntact(cell.Name, cell.Line));
        label = PinLabel.Tidy(label);
        if (!_pins.TryGetValue(PinLabel.Of(label), out Pin? pin))
        {
            _pins[PinLabel.Of(label)] = pin = _pins.Count < Glass.MaxLines
                ? new Pin(label, line, [])
                : throw input.Error(line, $"Pin {InputText.Quote(label)} is one too many: a glass may have 256 segment lines.");
        }

        // A pin may come again, but only for other commons.
        if (!cells.All(cell => pin.Cells.TryAdd(cell.Common, cell)))
        {
            throw input.Error(line, Invariant($"Pin {InputText.Quote(label)} is listed twice, first on line {pin.Line}."));
        }
    }

    /// <summary>Makes the glass. What goes wrong through the options or <paramref name="extend"/> stays an <see cref="ArgumentException"/>.</summary>
    public Glass Build(PinTableOptions? options, Action<GlassBuilder>? extend = null)
    {
        RequireWhole();
        var builder = new GlassBuilder(_commons.Count);
        _ = options?.Strokes is null ? builder : builder.UseInnerStrokes(options.Strokes);
        _ = options?.DigitsFromRight == true ? builder.CountDigitsFromRight() : builder;
        _ = options?.PointsOnLeft == true ? builder.PutPointsOnLeft() : builder;
        foreach ((_, Pin pin) in _pins.OrderBy(p => p.Key.Prefix, StringComparer.Ordinal).ThenBy(p => p.Key.Number).ThenBy(p => p.Key.Rest, StringComparer.Ordinal))
        {
            try
            {
                builder.AddLine(pin.Label, [.. pin.Cells.Values.Select(cell => TableWords.IsNothing(cell.Name) ? null : TableWords.WithoutRemark(cell.Name.Replace('\n', ' ')))]);
            }
            catch (ArgumentException e)
            {
                throw input.Error(LineOf(e) ?? pin.Line, e);
            }
        }

        extend?.Invoke(builder);
        try
        {
            return builder.Build();
        }
        catch (ArgumentException e) when (LineOf(e) is { } line)
        {
            throw input.Error(line, e);
        }
    }

    private int? LineOf(ArgumentException error) =>
        error.Data["Line"] is string label && error.Data["Common"] is int common ? _pins[PinLabel.Of(label)].Cells.Values.ElementAt(common).Line : null;

    private bool IsCommonsOwn(string label, PinCell[] named, int commons)
    {
        if (IsCommon(label) && !named.Any(cell => TableWords.IsStroke(cell.Name)))
        {
            return true;
        }

        // C1 is also a stroke, and BP an icon, so they count only where a common's pin would stand.
        if (named.Length > 0 && named.All(cell => IsCommon(cell.Name) || (commons > 1 && spelling.Read(cell.Name) == cell.Common)))
        {
            _ = CommonSpelling.Numbered.Read(named[0].Name) is { } number && _commonPins.TryAdd(number, named[0].Line);
            return true;
        }

        return Array.Find(named, cell => CommonSpelling.Numbered.Read(cell.Name) == cell.Common && spelling == CommonSpelling.Numbered) is { } mixed
            ? throw input.Error(mixed.Line, $"Pin {InputText.Quote(label)} is the common {InputText.Quote(mixed.Name)} and has elements too. It can be only one or the other.")
            : false;

        bool IsCommon(string text) => CommonSpelling.Numbered.Read(text) is not null
            || (CommonSpelling.Bare.Read(text) is not null && (commons == 1 || char.ToUpperInvariant(text[0]) == char.ToUpperInvariant(_commons.First().Value.Heading[0])));
    }

    private void RequireIntact(string text, int line)
    {
        string? damage = text.Contains('\n') && text.AsSpan().ContainsAny(',', ';') ? "runs on into the next row. Is a quote missing?"
            : TableWords.IsSpreadsheetError(text) ? "is a spreadsheet's error. Type the cell again, as text."
            : input.IsEncodingGuessed && TableWords.IsGarbled(text) ? "is neither UTF-8 nor Windows-1252. Save the file as UTF-8."
            : null;
        _ = damage is null ? text : throw input.Error(line, $"The cell {InputText.Quote(text)} {damage}");
    }

    private void RequireWhole()
    {
        // One word among numbers is more likely a remark or a slip than a pin.
        if (_pins.Count > 3 && _pins.Values.Where(pin => !char.IsAsciiDigit(pin.Label[0])).ToArray() is [var odd] && !PinLabel.IsUsual(odd.Label))
        {
            throw input.Error(odd.Line, $"{InputText.Quote(odd.Label)} is not a pin number, as every other label is. Number it, or start a remark with #.");
        }

        if (!_pins.Values.Any(pin => pin.Cells.Values.Any(cell => !TableWords.IsNothing(cell.Name))))
        {
            throw input.Error(_pins.Values.FirstOrDefault()?.Line, "The table names no element. It needs at least one, such as 1A.");
        }

        if (_commonPins.Count > _commons.Count)
        {
            throw input.Error(_commonPins.Values.Max(), Invariant($"The table has pins for {_commonPins.Count} commons but headings for {_commons.Count}. Give each common a column or row of its own."));
        }

        foreach ((PinCell lower, PinCell upper) in _commons.Values.Zip(_commons.Values.Skip(1)).Where(pair => pair.Second.Common != pair.First.Common + 1))
        {
            throw input.Error(upper.HeadingLine, $"A common is missing between {InputText.Quote(lower.Heading)} and {InputText.Quote(upper.Heading)}. Add it, even if empty, or number the commons without a gap.");
        }

        foreach (Pin pin in _pins.Values.Where(pin => pin.Cells.Count < _commons.Count))
        {
            throw input.Error(pin.Line, $"Pin {InputText.Quote(pin.Label)} has no cell for {InputText.Quote(_commons.First(c => !pin.Cells.ContainsKey(c.Key)).Value.Heading)}. Every block needs every common.");
        }
    }

    private sealed record Pin(string Label, int Line, SortedDictionary<int, PinCell> Cells);
}
