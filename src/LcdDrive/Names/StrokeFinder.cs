namespace LcdDrive;

/// <summary>Gives each stroke's letter its place in the digit.</summary>
/// <param name="names">Gets the roles and the doubts.</param>
/// <param name="given">The user's lettering of the inner strokes, if any.</param>
internal sealed class StrokeFinder(NameMeanings names, Lettering? given)
{
    public void Assign()
    {
        DigitId[] lettered = [.. names.Digits.Where(NeedsLettering)];
        HashSet<string> parts = [.. lettered.SelectMany(names.PartsOf)];
        Lettering lettering = given ?? Lettering.Guess(parts);
        given?.CheckAgainst(parts);

        var taken = new Dictionary<ElementRole, int>();
        foreach (int i in names.Indexes)
        {
            ElementRole role = RoleOf(i, lettering);
            if (role.Kind == ElementKind.Stroke && taken.TryGetValue(role, out int other))
            {
                throw names.Cells[i].Refuse($"'{names.Cells[other].Name}' and '{names.Cells[i].Name}' name the same stroke.");
            }

            taken[role] = i;
            names.Roles[i] = role;
        }

        if (given is null && lettered.Length > 0)
        {
            names.Doubts.Add(DoubtLettering(lettering, parts));
        }
    }

    private bool NeedsLettering(DigitId digit) => names.IsStarburst(digit) && !names.PartsOf(digit).Any(Lettering.IsPlace);

    private ElementRole RoleOf(int index, Lettering lettering)
    {
        if (names.DigitSpelledBy(index) is not { } position || names.Syntax[index] is not { } name)
        {
            return default;
        }

        Strokes stroke = Meaning(name, lettering);
        return stroke == Strokes.None ? default : new ElementRole(ElementKind.Stroke, position, stroke);
    }

    private Strokes Meaning(NameSyntax name, Lettering lettering)
    {
        HashSet<string> parts = names.PartsOf(name.Digit);
        if (name.IsSure || parts.Any(Lettering.IsPlace))
        {
            return Lettering.Plain(name.Part);
        }

        if (names.IsStarburst(name.Digit))
        {
            return lettering.Meaning(name.Part, parts);
        }

        // A 7-segment digit's extra strokes have a meaning, for a glass's own glyphs, only when the user has lettered them.
        if (given is null || name.Part == "P" || !given.Inner.Contains(name.Part))
        {
            return Lettering.Plain(name.Part);
        }

        return name.Part == "G" && !parts.Contains(given.MiddleRight) ? Strokes.G : given.Meaning(name.Part, parts);
    }

    private DoubtPlan DoubtLettering(Lettering guess, HashSet<string> parts)
    {
        // The outer strokes are open too where the letters G and H belong to them. A spare P is the point.
        bool ring = guess.HasRing(parts);
        int[] open =
            [.. names.Indexes.Where(i => names.DigitSpelledBy(i) is { } digit && NeedsLettering(names.Digits[digit]) && IsOpen(i))];
        bool IsOpen(int i) => names.Syntax[i] is { IsMark: false } name
            && (ring || Lettering.IsInner(name.Part))
            && (name.Part != "P" || names.Roles[i].Kind == ElementKind.Stroke);

        int[] spare = [.. open.Where(i => names.Roles[i].Kind == ElementKind.Icon)];
        IEnumerable<string> strokes = parts.Where(part => part is not (NameSyntax.Point or NameSyntax.Colon));
        string letters = string.Join(",", strokes.OrderBy(part => part, StringComparer.Ordinal));
        string text = guess.IsKnown && guess.Inner.All(parts.Contains)
            ? $"The inner strokes are taken to be {guess}, clockwise from the middle-left one."
            : $"The strokes {letters} fit no known kind of digit, so characters may come out wrong. "
                + $"They are taken as a starburst's, with {guess.Describe(parts)}.";
        text += spare.Length > 0 ? $" That leaves {names.Quote(spare)} for icons." : "";

        IEnumerable<Lettering> letterings = ring ? [guess] : [guess, .. Lettering.Rivals(guess, parts)];
        return new DoubtPlan(
            $"{text} The {NameOptions.Strokes} changes that.",
            open,
            [.. letterings.Select(lettering => NameReading.Of($"Clockwise: {lettering}", open, i => RoleOf(i, lettering)))]);
    }
}
