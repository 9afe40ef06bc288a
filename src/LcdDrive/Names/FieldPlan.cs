namespace LcdDrive;

/// <summary>A field before the glass is made.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Digits">The positions of its digits, from the left.</param>
/// <param name="Minus">The index of the element that is its sign.</param>
internal sealed record FieldPlan(string Name, int[] Digits, int? Minus);
