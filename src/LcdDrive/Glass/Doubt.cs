namespace LcdDrive;

/// <summary>Something about a glass that its names left open, and the ways to settle it.</summary>
public sealed class Doubt
{
    internal Doubt(string text, Element[] elements, DoubtAnswer[] answers)
    {
        Text = text;
        Elements = Array.AsReadOnly(elements);
        Answers = Array.AsReadOnly(answers);
    }

    /// <summary>What was assumed and how to change it, as sentences for the user.</summary>
    public string Text { get; }

    /// <summary>The elements that it concerns.</summary>
    public IReadOnlyList<Element> Elements { get; }

    /// <summary>The likely answers. The first confirms what was assumed. Empty for a doubt about the layout of the table.</summary>
    public IReadOnlyList<DoubtAnswer> Answers { get; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
