namespace LcdDrive;

/// <summary>What a <see cref="CaptureAnalyzer"/> found.</summary>
public sealed class CaptureResult
{
    internal CaptureResult(Report report, long cycles, double? supplyVolts, string? shown, TimelineEntry[] timeline)
    {
        Report = report;
        Cycles = cycles;
        MeasuredSupplyVolts = supplyVolts;
        Shown = shown;
        Timeline = Array.AsReadOnly(timeline);
    }

    /// <summary>The verdict, with every captured element's voltages.</summary>
    public Report Report { get; }

    /// <summary>How many whole cycles the drive ran in the capture.</summary>
    public long Cycles { get; }

    /// <summary>
    /// The supply that the commons show, in volts; null for bits and registers, which stand for the supply that was given.
    /// </summary>
    public double? MeasuredSupplyVolts { get; }

    /// <summary>
    /// The first text that stands on the glass for a fair part of the capture, with '?' for a digit that was not captured whole; null
    /// without a board.
    /// </summary>
    public string? Shown { get; }

    /// <summary>The first image and each change of it, in order. A very long one is cut off, and a note in the report says so.</summary>
    public IReadOnlyList<TimelineEntry> Timeline { get; }
}
