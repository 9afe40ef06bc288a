namespace LcdDrive;

/// <summary>What a name turned out to mean. The default is an icon.</summary>
internal readonly record struct Role(ElementKind Kind, int? Digit, Strokes Stroke);
