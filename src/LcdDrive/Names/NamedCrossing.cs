namespace LcdDrive;

/// <summary>One name of a pin table and where it stands.</summary>
internal sealed record NamedCrossing(string Name, int Common, int Line, string Label)
{
    /// <summary>The whole cell, which may tie several names.</summary>
    public string Text { get; } = Name;

    /// <summary>An error that lets a reader of files point at the cell to blame.</summary>
    public ArgumentException Refuse(string message) => new(message) { Data = { ["Line"] = Label, ["Common"] = Common } };

    public ArgumentException Repeats(NamedCrossing first)
    {
        string alias = first.Name == Name ? "" : $" (as '{first.Name}')";
        string where = first.Line == Line ? $" on pin {first.Label}{alias}" : $": on pin {first.Label}{alias} and on pin {Label}";
        return Refuse($"The name '{Name}' is used twice{where}. Each element needs its own name.");
    }
}
