using System.Collections.ObjectModel;

namespace LcdDrive;

/// <summary>One way to settle a <see cref="Doubt"/>.</summary>
public sealed class DoubtAnswer
{
    internal DoubtAnswer(string label, Dictionary<Element, string> renames)
    {
        Label = label;
        Renames = new ReadOnlyDictionary<Element, string>(renames);
    }

    /// <summary>The answer in a few words.</summary>
    public string Label { get; }

    /// <summary>The names that say so. Every other element keeps its <see cref="Element.Spelling"/>, and the settings stay.</summary>
    public IReadOnlyDictionary<Element, string> Renames { get; }

    /// <summary>The label.</summary>
    public override string ToString() => Label;
}
