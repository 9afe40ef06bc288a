namespace LcdDrive;

/// <summary>One named shape on the glass. Tied elements share a crossing, and so light together.</summary>
public sealed class Element
{
    internal Element(int index, string name, NamedCrossing cell, int lines, ElementRole role)
    {
        Index = index;
        Name = name;
        Spelling = cell.Name;
        Common = cell.Common;
        Line = cell.Line;
        Crossing = (cell.Common * lines) + cell.Line;
        Kind = role.Kind;
        Digit = role.Digit;
        Stroke = role.Stroke;
    }

    /// <summary>The name from the pin table; in capitals unless this is an icon.</summary>
    public string Name { get; }

    /// <summary>
    /// The name as the pin table spells it. A table of these, with the same settings, gives the same glass and the same doubts.
    /// </summary>
    public string Spelling { get; }

    /// <summary>Its common, from 0.</summary>
    public int Common { get; }

    /// <summary>Its segment line, as an index into <see cref="Glass.Lines"/>.</summary>
    public int Line { get; }

    /// <summary>What it is for.</summary>
    public ElementKind Kind { get; }

    /// <summary>The digit that it is part of or stands to the right of, from 0 at the left; null for an icon.</summary>
    public int? Digit { get; }

    /// <summary>Which stroke of its digit it is; <see cref="Strokes.None"/> for a colon or an icon.</summary>
    public Strokes Stroke { get; }

    /// <summary>Its place in <see cref="Glass.Elements"/>.</summary>
    internal int Index { get; }

    /// <summary>Common x lines + line: its place in every image and every table of voltages.</summary>
    internal int Crossing { get; }

    /// <summary>Set once, by its glass.</summary>
    internal ulong GlassFingerprint { get; set; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
