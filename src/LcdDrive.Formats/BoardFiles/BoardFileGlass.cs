using System.Text.Json;

namespace LcdDrive.Formats;

/// <summary>The keys of a board file that describe its glass.</summary>
internal static class BoardFileGlass
{
    // Each glyph fills a column of every digit's look-up table.
    private const int MaxGlyphs = 256;
    private const int MaxDigitGlyphs = 1024;

    private static readonly string[] StrokeNames = Enum.GetNames<Strokes>()[1..];

    /// <summary>Makes the glass, and adds a note for each key or override that has no effect on it.</summary>
    public static Glass Read(JsonEntry keys, InputText tableText, BoardOverrides overrides, List<string> notes)
    {
        var table = TableScanner.Scan(tableText);
        JsonEntry? strokes = keys["strokes"];
        string? letters = strokes?.AsString();
        var options = new PinTableOptions
        {
            Strokes = overrides.Strokes ?? letters,
            DigitsFromRight = keys["digitsFromRight"]?.AsBoolean() == true || overrides.DigitsFromRight,
            PointsOnLeft = keys["pointsOnLeft"]?.AsBoolean() == true || overrides.PointsOnLeft,
        };
        Glass plain = strokes is not null && overrides.Strokes is null ? strokes.Check(() => table.Build(options)) : table.Build(options);

        Glass glass = WithAdditions(keys, plain, extend => table.Build(options, extend));
        notes.AddRange(IdleInputs.OfTableOptions(options, plain, () => table.Build(options with { PointsOnLeft = false })));
        notes.AddRange(IdleInputs.OfGlyphs(keys, glass));
        return Mount(glass, keys["upsideDown"]?.AsBoolean() == true || overrides.UpsideDown, notes);
    }

    public static Glass Mount(Glass glass, bool upsideDown, List<string> notes)
    {
        if (upsideDown && glass.Digits.Count == 0)
        {
            notes.Add("Turning the glass upside down has no effect: it has no digits.");
        }

        return upsideDown ? glass.TurnedUpsideDown() : glass;
    }

    public static (char Character, Strokes Shape) ReadGlyph(JsonEntry glyph)
    {
        if (glyph.Key is not [char character])
        {
            throw glyph.Error($"The glyph {InputText.Quote(glyph.Key)} must be named by one character, up to U+FFFF.");
        }

        IEnumerable<string> names = glyph.Type == JsonTokenType.String
            ? glyph.Text.Split([' ', ',', '|', '+'], StringSplitOptions.RemoveEmptyEntries)
            : glyph.AsArray().Select(name => name.AsString());
        return (character, names.Aggregate(Strokes.None, (shape, name) => shape | ReadStroke(glyph, name)));
    }

    public static FieldDescription ReadField(JsonEntry field)
    {
        if (field.AsObject().FirstOrDefault(entry => entry.Key is not ("digits" or "minus")) is { } unknown)
        {
            throw unknown.Error($"A field has no key {InputText.Quote(unknown.Key)}. Its keys are digits and minus.");
        }

        JsonEntry digits = BoardKeys.Require(field, "digits", "[1, 2, 3]");
        string? minus = field["minus"] is { Type: not JsonTokenType.Null } element ? element.AsString() : null;
        return new FieldDescription(field.Key, [.. digits.AsArray().Select(digit => digit.AsName())], minus);
    }

    // Enum.TryParse alone would take numbers and lists too.
    private static Strokes ReadStroke(JsonEntry glyph, string name) =>
        Enum.GetNames<Strokes>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<Strokes>(name, ignoreCase: true)
            : throw glyph.Error($"There is no stroke {InputText.Quote(name)}. The strokes are {string.Join(", ", StrokeNames)}.");

    private static Glass WithAdditions(JsonEntry keys, Glass plain, Func<Action<GlassBuilder>, Glass> build)
    {
        Addition[] glyphs = [.. Glyphs(keys), .. DigitGlyphs(keys)];
        Addition[] bars = [.. BarGraphs(keys, plain)];
        Addition[] fields = [.. Fields(keys)];
        Addition[] all = [.. glyphs, .. bars, .. fields];
        try
        {
            return all.Length == 0 ? plain : build(builder => Array.ForEach(all, addition => addition.ApplyTo(builder)));
        }
        catch (ArgumentException e)
        {
            // The builder objects to most things only at the end, and then says which it was.
            JsonEntry culprit = (e.Data[GlassMaker.GlyphKey], e.Data[GlassMaker.FieldKey]) switch
            {
                (int glyph, _) => glyphs[glyph].Source,
                (_, int field) => fields[field].Source,
                _ => keys,
            };
            throw culprit.Error(e);
        }
    }

    private static IEnumerable<Addition> Glyphs(JsonEntry keys)
    {
        IReadOnlyList<JsonEntry> glyphs = keys.Members("glyphs");
        if (glyphs.Count > MaxGlyphs)
        {
            throw keys["glyphs"]!.Error(Invariant($"'glyphs' has {glyphs.Count} characters; it may have {MaxGlyphs}."));
        }

        foreach (JsonEntry glyph in glyphs)
        {
            (char character, Strokes shape) = ReadGlyph(glyph);
            yield return new Addition(glyph, builder => builder.UseGlyph(character, shape));
        }
    }

    private static IEnumerable<Addition> DigitGlyphs(JsonEntry keys)
    {
        IReadOnlyList<JsonEntry> digits = keys.Members("digitGlyphs");
        JsonEntry[] all = [.. digits.SelectMany(digit => digit.AsObject())];
        if (all.Length > MaxDigitGlyphs || all.DistinctBy(glyph => glyph.Key).Count() > MaxGlyphs)
        {
            throw keys["digitGlyphs"]!.Error(
                Invariant($"'digitGlyphs' is too long. It may have {MaxDigitGlyphs} glyphs, for {MaxGlyphs} different characters."));
        }

        foreach (JsonEntry digit in digits)
        {
            foreach (JsonEntry glyph in digit.Children)
            {
                (char character, Strokes shape) = ReadGlyph(glyph);
                yield return new Addition(glyph, builder => builder.UseGlyph(character, shape, digit.Key.Trim()));
            }
        }
    }

    private static IEnumerable<Addition> BarGraphs(JsonEntry keys, Glass plain)
    {
        foreach (JsonEntry bar in keys.Members("barGraphs"))
        {
            string[] elements = [.. bar.AsArray().Select(element => element.Parse(name => plain[name].Name))];
            yield return new Addition(bar, builder => builder.AddBarGraph(bar.Key, elements));
        }
    }

    private static IEnumerable<Addition> Fields(JsonEntry keys)
    {
        foreach (JsonEntry entry in keys.Members("fields"))
        {
            FieldDescription field = ReadField(entry);
            yield return new Addition(entry, builder => builder.AddField(field.Name, field.Digits, field.Minus));
        }
    }

    /// <summary>Something that a key adds to the table's glass.</summary>
    private sealed record Addition(JsonEntry Source, Func<GlassBuilder, GlassBuilder> Add)
    {
        public void ApplyTo(GlassBuilder builder) => Source.Check(() => Add(builder));
    }
}
