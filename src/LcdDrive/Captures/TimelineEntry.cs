namespace LcdDrive;

/// <summary>An image that the captured drive means to show, and when it appeared. Immutable.</summary>
public sealed class TimelineEntry
{
    internal TimelineEntry(double seconds, string? shown, string[] lit)
    {
        Seconds = seconds;
        Shown = shown;
        Lit = Array.AsReadOnly(lit);
    }

    /// <summary>
    /// When it appeared, on the capture's own clock and to within a cycle. For the first image, when the first whole cycle starts.
    /// </summary>
    public double Seconds { get; }

    /// <summary>Its text, with '?' for a digit that was not captured whole; null without a board.</summary>
    public string? Shown { get; }

    /// <summary>The names of the lit elements or, without a board, of the lit crossings, such as <c>COM0 x S1</c>.</summary>
    public IReadOnlyList<string> Lit { get; }
}
