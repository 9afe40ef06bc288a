using System.Text.Json;

namespace LcdDrive.Formats;

/// <summary>The keys of a board file that describe its glass.</summary>
internal static class BoardFileGlass
{
    // Each glyph copies the fonts, and fills a column of every digit's look-up table.
    private const int MaxGlyphs = 256;

    public static Glass Read(JsonEntry root, BoardOverrides overrides)
    {
        PinList table = TableScanner.Scan(ReadTable(BoardKeys.Require(root, "glass", "\"pins.csv\"")));
        JsonEntry? strokes = root["strokes"], glyphs = root["glyphs"], bars = root["barGraphs"];
        string? letters = strokes?.AsString();
        var options = new PinTableOptions
        {
            Strokes = overrides.Strokes ?? letters,
            DigitsFromRight = root["digitsFromRight"]?.AsBoolean() == true || overrides.DigitsFromRight,
            PointsOnLeft = root["pointsOnLeft"]?.AsBoolean() == true || overrides.PointsOnLeft,
        };
        Glass plain = strokes is not null && overrides.Strokes is null ? strokes.Check(() => table.Build(options)) : table.Build(options);
        if (glyphs?.AsObject().Count > MaxGlyphs)
        {
            throw glyphs.Error(Invariant($"'glyphs' has {glyphs.Children.Count} characters; it may have {MaxGlyphs}."));
        }

        return glyphs is null && bars is null ? plain : table.Build(options, builder =>
        {
            foreach (JsonEntry glyph in glyphs?.AsObject() ?? [])
            {
                glyph.Check(() => glyph.Key is [char character]
                    ? builder.UseGlyph(character, Shape(glyph))
                    : throw glyph.Error($"The glyph {InputText.Quote(glyph.Key)} must be named by one character, up to U+FFFF."));
            }

            foreach (JsonEntry bar in bars?.AsObject() ?? [])
            {
                bar.Check(() => builder.AddBarGraph(bar.Key, [.. bar.AsArray().Select(name => name.Check(() => plain[name.AsString()].Name))]));
            }
        });
    }

    private static InputText ReadTable(JsonEntry glass)
    {
        // A file written on Windows must work elsewhere.
        string path = Path.Combine(Path.GetDirectoryName(glass.Input.Name) ?? "", glass.AsString().Replace('\\', '/'));
        return Path.Exists(path) && !Directory.Exists(path)
            ? InputText.Read(path)
            : throw glass.Error($"There is no pin table {InputText.Quote(glass.AsString())}. 'glass' is the path of a file, from the board file's folder.");
    }

    private static Strokes Shape(JsonEntry glyph)
    {
        IEnumerable<string> names = glyph.Type == JsonTokenType.String
            ? glyph.Text.Split([' ', ',', '|', '+'], StringSplitOptions.RemoveEmptyEntries)
            : glyph.AsArray().Select(name => name.AsString());

        // Enum.TryParse alone would take numbers too.
        return names.Aggregate(Strokes.None, (shape, name) => name.All(char.IsAsciiLetterOrDigit) && !PinLabel.IsNumber(name) && Enum.TryParse(name, ignoreCase: true, out Strokes stroke)
            ? shape | stroke
            : throw glyph.Error($"There is no stroke {InputText.Quote(name)}. The strokes are {string.Join(", ", Enum.GetNames<Strokes>()[1..])}."));
    }
}
