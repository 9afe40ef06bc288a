namespace LcdDrive.Formats;

/// <summary>A capture whose header has been read.</summary>
internal interface ICaptureSource
{
    IReadOnlyList<string> Channels { get; }

    /// <summary>Feeds the analyzer these channels, in this order, to the end of the file.</summary>
    void Read(int[] channels, CaptureAnalyzer analyzer);
}
