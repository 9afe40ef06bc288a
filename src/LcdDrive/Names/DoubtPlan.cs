namespace LcdDrive;

/// <summary>A <see cref="Doubt"/> before the glass is made, with elements by index.</summary>
/// <param name="Text">The sentences.</param>
/// <param name="Elements">What it concerns.</param>
/// <param name="Readings">What they may mean, starting with what was assumed.</param>
internal sealed record DoubtPlan(string Text, int[] Elements, params NameReading[] Readings);
