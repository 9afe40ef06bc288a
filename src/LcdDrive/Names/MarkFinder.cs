namespace LcdDrive;

/// <summary>
/// Finds the points and colons, one spelling at a time. Plain spellings claim their digits first, so that P1 beside 1DP is an icon.
/// </summary>
/// <param name="names">Has its strokes already, and gets the marks and the doubts.</param>
/// <param name="onLeft">The user says that each mark stands left of the digit whose number it has.</param>
internal sealed class MarkFinder(NameMeanings names, bool onLeft)
{
    private static readonly string[] PartsInOrder = [NameSyntax.Point, NameSyntax.Colon, "P", "H"];

    public void Assign(bool pointIsH)
    {
        var places = new MarkPlaces(names);
        var families = names.Indexes
            .Where(i => names.Roles[i].Kind == ElementKind.Icon && names.Digits.Length > 0 && MayBeMark(i, pointIsH))
            .GroupBy(SpellingOf)
            .OrderByDescending(family => family.Key.IsSure)
            .ThenBy(family => family.Key.Number != 0)
            .ThenBy(family => Array.IndexOf(PartsInOrder, family.Key.Part))
            .ThenBy(family => family.Key.LetterFirst)
            .ToList();
        foreach (IGrouping<NameSyntax, int> members in families)
        {
            var family = new MarkFamily(names, places, members.Key, [.. members], onLeft);
            places.Take(family.Chosen);
            if (family.Doubt is { } doubt)
            {
                names.Doubts.Add(doubt);
            }
        }
    }

    private bool MayBeMark(int index, bool pointIsH) => names.Syntax[index] switch
    {
        { IsMark: true } or { Part: "P", LetterFirst: true } => true,
        { Part: "P" } name => names.PositionOf(name.Digit) is not null,
        { Part: "H" } => pointIsH && names.DigitSpelledBy(index) is not null,
        _ => false,
    };

    // Numbered marks are judged together. One with no number is judged alone, and last.
    private NameSyntax SpellingOf(int index)
    {
        NameSyntax name = names.Syntax[index].GetValueOrDefault();
        return name with { Number = name.Number == NameSyntax.NoNumber ? NameSyntax.NoNumber - index : 0 };
    }
}
