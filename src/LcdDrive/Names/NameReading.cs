namespace LcdDrive;

/// <summary>One thing that some names may mean.</summary>
/// <param name="Label">That meaning in a few words.</param>
/// <param name="Roles">By element.</param>
internal sealed record NameReading(string Label, Dictionary<int, ElementRole> Roles)
{
    public static NameReading Of(string label, IEnumerable<int> elements, Func<int, ElementRole> role) =>
        new(label, elements.ToDictionary(i => i, role));

    public static NameReading Icons(int[] elements) => Of(elements.Length == 1 ? "An icon" : "Icons", elements, _ => default);
}
