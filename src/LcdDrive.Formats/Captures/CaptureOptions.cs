namespace LcdDrive.Formats;

/// <summary>How to read a capture.</summary>
public sealed record CaptureOptions
{
    /// <summary>The board, for its limits, its elements' names and its text; null if unknown.</summary>
    public Board? Board { get; init; }

    /// <summary>Without a board: the threshold, saturation and DC limit, and the supply that a logic 1 stands for.</summary>
    public BoardOptions? Limits { get; init; }

    /// <summary>The channels that are commons, by name; <c>CH1=COM2</c> also says which. Empty finds them by their names.</summary>
    public IReadOnlyList<string> Commons { get; init; } = [];

    /// <summary>The channels that are lines, by name; <c>CH2=S0</c> also says which. Empty finds them by their names.</summary>
    public IReadOnlyList<string> Lines { get; init; } = [];

    /// <summary>Told, every megabyte or so, the fraction read, from 0 to 1. Not told if the length is unknown.</summary>
    public IProgress<double>? Progress { get; init; }
}
