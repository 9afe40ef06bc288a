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

    internal WriteResult And(TextProblems problem, char character) => new(Problems | problem, IsExact ? character : Character, FirstDigit);
}
