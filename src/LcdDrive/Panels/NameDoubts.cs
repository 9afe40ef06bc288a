namespace LcdDrive;

/// <summary>Points out names that were taken by the rules, but may well mean something else.</summary>
/// <param name="elements">Every element.</param>
/// <param name="digits">The digits, from the left.</param>
/// <param name="numbers">The table's number for each.</param>
internal sealed class NameDoubts(Element[] elements, Digit[] digits, int[] numbers)
{
    private IEnumerable<string> Icons => elements.Where(e => e.Kind == ElementKind.Icon).Select(e => e.Name);

    public IEnumerable<string> All() => digits.Length == 0 ? [] : new[] { PointSide(), BarePoint(), HalfDigit(), Gap() }.Concat(digits.Select(Misspelt)).OfType<string>();

    private string? PointSide() => digits is [{ Point: null }, .., { Point: { } last }]
        ? $"'{last.Name}' is taken to stand to the right of the last digit. If each point stands to the left of its digit, use the points-on-left option."
        : null;

    private string? BarePoint() => Icons.FirstOrDefault(name => NameSyntax.ParseUnnumbered(name)?.Part == NameSyntax.Point) is { } name
        ? $"'{name}' names no digit, so it is taken as an icon. Name it nDP to make it the point of digit n."
        : null;

    // Static meter glass has no units, and calls its leading 1 K.
    private string? HalfDigit() => elements.All(e => e.Common == 0) && Icons.Contains("K")
        ? "'K' is taken as an icon. If it is a half digit's 1, name it nBC, where n numbers that digit."
        : null;

    private string? Gap() => numbers.Zip(numbers.Skip(1), (left, right) => (Left: left, Right: right)).FirstOrDefault(pair => Math.Abs(pair.Left - pair.Right) > 1) is var gap && gap.Left != gap.Right
        ? Invariant($"Digits {gap.Left} and {gap.Right} are taken to be neighbours, since no digit between them was found.")
        : null;

    // Real digits lack strokes too, so it takes a name that looks like this digit's.
    private string? Misspelt(Digit digit, int index)
    {
        string number = Invariant($"{numbers[index]}");
        string[] missing = [.. "ABCDEFG".Except(Lettering.Outline(digit.Present)).Select(letter => letter.ToString())];
        return missing.Length is > 0 and <= 3 && Icons.FirstOrDefault(name => name.StartsWith(number, StringComparison.Ordinal)) is { } name
            ? $"Digit {number} has no stroke {Phrase.List(missing)}, and '{name}' is taken as an icon. If it is a stroke, name it like {number}{missing[0]}."
            : null;
    }
}
