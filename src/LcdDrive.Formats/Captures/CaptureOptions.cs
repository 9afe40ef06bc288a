namespace LcdDrive.Formats;

/// <summary>How to read a capture.</summary>
public sealed record CaptureOptions
{
    /// <summary>The board, for its limits, its elements' names and its text; null if unknown.</summary>
    public Board? Board { get; init; }

    /// <summary>
    /// Without a board: the threshold, saturation and DC limit, the supply that a logic 1 stands for, and the bias resistors.
    /// </summary>
    public BoardOptions? Limits { get; init; }

    /// <summary>
    /// The commons, by name or column number; <c>CH1=COM2</c> also says which. Empty finds them by their names or waveforms.
    /// </summary>
    public IReadOnlyList<string> Commons { get; init; } = [];

    /// <summary>The lines likewise, as in <c>CH2=S0</c>. Empty finds them by their names, or else takes all other channels.</summary>
    public IReadOnlyList<string> Lines { get; init; } = [];

    /// <summary>
    /// Each probe's resistance in ohms, 1,000 to 10^12, to take its load off floating commons; null to leave it in. It needs
    /// <see cref="BoardOptions.BiasOhms"/>.
    /// </summary>
    public double? ProbeOhms { get; init; }

    /// <summary>The seconds from one row to the next, 10^-15 to 1, in place of the file's own times; null to use those.</summary>
    public double? SampleIntervalSeconds { get; init; }

    /// <summary>Told, every megabyte or so, the fraction read, from 0 to 1. Not told if the length is unknown.</summary>
    public IProgress<double>? Progress { get; init; }

    internal void Check()
    {
        Guard.InRange(SampleIntervalSeconds ?? 1, 1e-15, 1, "The sample interval", "s", "options");
        if (ProbeOhms is not { } ohms)
        {
            return;
        }

        Guard.InRange(ohms, 1e3, 1e12, "The probe's resistance", "ohms", "options");
        if (Board is not { HasDividers: false } && (Board?.Options ?? Limits)?.BiasOhms is null)
        {
            throw new ArgumentException("A probe's load depends on the bias resistors too. Give their value with --bias-ohms.");
        }
    }
}
