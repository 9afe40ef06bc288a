namespace LcdDrive;

/// <summary>A change to a board that the evaluator has tried, and seen to clear a finding.</summary>
public sealed class Cure
{
    internal Cure(string description, IReadOnlyDictionary<Setting, double> settings, Board board)
    {
        Description = description;
        Settings = settings.FrozenMap();
        Board = board;
    }

    /// <summary>What to do, as an English phrase. It gives the range of a lone setting, and says what other finding it makes worse.</summary>
    public string Description { get; }

    /// <summary>
    /// The numbers to change, each to a value that can be bought or set. Empty if the cure is to mend a supposed fault.
    /// </summary>
    public IReadOnlyDictionary<Setting, double> Settings { get; }

    /// <summary>The board with the change made.</summary>
    public Board Board { get; }

    /// <summary>The description.</summary>
    public override string ToString() => Description;
}
