namespace LcdDrive;

/// <summary>What a <see cref="CaptureAnalyzer"/> found.</summary>
public sealed class CaptureResult
{
    internal CaptureResult(Report report, long cycles, string? shown) => (Report, Cycles, Shown) = (report, cycles, shown);

    /// <summary>The verdict, with every captured element's voltages.</summary>
    public Report Report { get; }

    /// <summary>How many whole cycles were measured. Over thousands of cycles it is only as exact as the rate.</summary>
    public long Cycles { get; }

    /// <summary>The text on the glass early in the capture, with '?' for a digit that was not captured whole; null without a board.</summary>
    public string? Shown { get; }
}
