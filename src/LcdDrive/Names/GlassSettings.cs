namespace LcdDrive;

/// <summary>All that a <see cref="GlassBuilder"/> was told besides the names.</summary>
internal sealed class GlassSettings
{
    public bool DigitsFromRight { get; set; }

    public bool MarksOnLeft { get; set; }

    public bool UpsideDown { get; set; }

    public Lettering? Lettering { get; set; }

    public List<GlyphRequest> Glyphs { get; private init; } = [];

    public List<FieldRequest> Fields { get; private init; } = [];

    public Dictionary<string, string[]> BarGraphs { get; private init; } = [];

    /// <summary>What the reader of the table had to guess.</summary>
    public List<string> Notes { get; private init; } = [];

    public GlassSettings Copy() => new()
    {
        DigitsFromRight = DigitsFromRight,
        MarksOnLeft = MarksOnLeft,
        UpsideDown = UpsideDown,
        Lettering = Lettering,
        Glyphs = [.. Glyphs],
        Fields = [.. Fields],
        Notes = [.. Notes],
        BarGraphs = new(BarGraphs),
    };

    /// <summary>A glyph for the digit with that label, or for every digit.</summary>
    public sealed record GlyphRequest(char Character, Strokes Strokes, string? Digit);

    /// <summary>A field by its digits' labels and the name of its minus.</summary>
    public sealed record FieldRequest(string Name, string[] Digits, string? Minus);
}
