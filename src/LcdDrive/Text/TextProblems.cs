namespace LcdDrive;

/// <summary>How what the glass shows differs from what was written.</summary>
[Flags]
public enum TextProblems
{
    /// <summary>It shows exactly that.</summary>
    None = 0,

    /// <summary>The font lacks a character, whose digit is left blank.</summary>
    NoGlyph = 1,

    /// <summary>The text is longer than the glass, and its end is cut.</summary>
    Cut = 2,

    /// <summary>Tied or missing strokes change a glyph's shape.</summary>
    Spoiled = 4,

    /// <summary>The glass has no point or colon where the text has one, or a number loses its point.</summary>
    MarkDropped = 8,

    /// <summary>The number does not fit, or is not a number. The glass shows dashes.</summary>
    Overflow = 16,
}
