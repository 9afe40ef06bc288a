namespace LcdDrive;

/// <summary>What became of a write.</summary>
public readonly record struct WriteResult
{
    private static readonly (TextProblems Problem, string Words)[] Wording =
    [
        (TextProblems.NoGlyph, "a character that the font lacks is left blank"),
        (TextProblems.Cut, "the text is longer than the glass and is cut"),
        (TextProblems.Spoiled, "tied or missing strokes spoil a character"),
        (TextProblems.MarkDropped, "a point or colon is dropped because the glass has none there"),
        (TextProblems.Overflow, "the value cannot be shown on this glass, which shows dashes"),
    ];

    internal WriteResult(TextProblems problems, char character, int firstDigit)
    {
        Problems = problems;
        Character = character;
        FirstDigit = firstDigit;
    }

    /// <summary>
    /// The digit, from 0 at the left of the glass, on which the text starts; negative if it has scrolled off to the left.
    /// </summary>
    public int FirstDigit { get; internal init; }

    /// <summary>Everything that went wrong.</summary>
    public TextProblems Problems { get; }

    /// <summary>A character that met a problem; U+0000 if none did, or on overflow.</summary>
    public char Character { get; }

    /// <summary>Whether a number overflowed only because its sign had to take a digit. See <see cref="Field.Minus"/>.</summary>
    public bool NeedsMinus { get; internal init; }

    /// <summary>Whether the glass shows exactly what was written. Rounding a number to the decimals that fit is no problem.</summary>
    public bool IsExact => Problems == TextProblems.None;

    /// <summary>What went wrong, as an English sentence for the user.</summary>
    public override string ToString()
    {
        if (IsExact)
        {
            return "Shown exactly.";
        }

        TextProblems problems = Problems;
        string what = string.Join("; ", Wording.Where(entry => (problems & entry.Problem) != 0).Select(entry => entry.Words));
        string advice = NeedsMinus ? " Only the sign does not fit: if the glass has a minus element, name it as the minus of a field." : "";
        return $"Not shown exactly{Where()}: {what}.{advice}";
    }

    internal WriteResult And(TextProblems problem, char character) => new(Problems | problem, IsExact ? character : Character, FirstDigit);

    private string Where()
    {
        if (Character == '\0' || char.IsSurrogate(Character))
        {
            return "";
        }

        return char.IsControl(Character) ? Invariant($" (at U+{(int)Character:X4})") : $" (at '{Character}')";
    }
}
