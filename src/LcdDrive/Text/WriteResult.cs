namespace LcdDrive;

/// <summary>What became of a write.</summary>
public readonly record struct WriteResult
{
    internal WriteResult(TextProblems problems, char character, int firstDigit)
    {
        Problems = problems;
        Character = character;
        FirstDigit = firstDigit;
    }

    /// <summary>The digit, from 0 at the left, on which the text starts; negative if it has scrolled off to the left.</summary>
    public int FirstDigit { get; }

    /// <summary>Everything that went wrong.</summary>
    public TextProblems Problems { get; }

    /// <summary>A character that met a problem; U+0000 if none did, or on overflow.</summary>
    public char Character { get; }

    /// <summary>Whether the glass shows exactly what was written. Rounding a number is no problem.</summary>
    public bool IsExact => Problems == TextProblems.None;

    /// <summary>What went wrong, as an English sentence for the user.</summary>
    public override string ToString()
    {
        TextProblems problems = Problems;
        (TextProblems Problem, string Words)[] all =
        [
            (TextProblems.NoGlyph, "a character that the font lacks is left blank"),
            (TextProblems.Cut, "the text is longer than the glass and is cut"),
            (TextProblems.Spoiled, "tied or missing strokes spoil a character"),
            (TextProblems.MarkDropped, "a point or colon is dropped because the glass has none there"),
            (TextProblems.Overflow, "the value cannot be shown on this glass, which shows dashes"),
        ];
        string where = Character == '\0' || char.IsSurrogate(Character) ? "" : char.IsControl(Character) ? Invariant($" (at U+{(int)Character:X4})") : $" (at '{Character}')";
        return IsExact ? "Shown exactly." : $"Not shown exactly{where}: {string.Join("; ", all.Where(p => (problems & p.Problem) != 0).Select(p => p.Words))}.";
    }

    internal WriteResult And(TextProblems problem, char character) => new(Problems | problem, IsExact ? character : Character, FirstDigit);
}
