namespace LcdDrive;

/// <summary>Gathers a glass's doubts, and spells each of their answers as new names.</summary>
internal sealed class DoubtMaker
{
    private readonly NameMeanings _names;
    private readonly HashSet<int> _signs;
    private readonly HashSet<string> _spellings;
    private readonly DoubtPlan[] _plans;
    private readonly int?[] _digitBefore;
    private readonly ILookup<int?, NameSyntax> _strokes;

    /// <param name="names">What the names mean.</param>
    /// <param name="upright">The same with the fields, before the glass is turned. It is not kept.</param>
    /// <param name="settings">What the user has said.</param>
    public DoubtMaker(NameMeanings names, Arrangement upright, GlassSettings settings)
    {
        _names = names;
        _spellings = [.. names.Cells.Select(cell => cell.Name)];
        _digitBefore = [.. names.Digits.Select((_, digit) => upright.DigitBefore(digit))];
        _strokes = names.Indexes.Where(i => names.Roles[i].Kind == ElementKind.Stroke)
            .ToLookup(i => names.Roles[i].Digit, i => names.Syntax[i].GetValueOrDefault());

        // Naming an element as a minus settles what it is.
        _signs = [.. upright.Fields.Select(field => field.Minus).OfType<int>()];
        _plans =
        [
            .. names.Doubts.Concat(new NameDoubts(names, upright, settings).All()).Where(plan => !plan.Elements.All(_signs.Contains)),
        ];
    }

    public IEnumerable<Doubt> For(Element[] elements)
    {
        DoubtAnswer Answer(NameReading reading) =>
            new(
                reading.Label,
                reading.Roles.ToDictionary(entry => elements[entry.Key], entry => SureName(elements[entry.Key], entry.Value)));
        return _plans.Select(plan => new Doubt(plan.Text, [.. plan.Elements.Select(i => elements[i])], [.. plan.Readings.Select(Answer)]));
    }

    private string SureName(Element element, ElementRole role)
    {
        int? digit = role is { OnLeft: true, Digit: { } next } ? _digitBefore[next] : role.Digit;
        if (digit is not { } position || _signs.Contains(element.Index))
        {
            return SureIcon(element);
        }

        return role.Kind == ElementKind.Stroke
            ? _strokes[position].First().SureName(role.Stroke)
            : PlainSpelling.Of(_names.Digits[position], role.Kind, role.Stroke, sure: true);
    }

    private string SureIcon(Element element)
    {
        string name = PlainSpelling.AsSureIcon(element.Name);
        while (name != element.Spelling && _spellings.Contains(name))
        {
            name += "_";
        }

        return name;
    }
}
