namespace LcdDrive.Formats;

/// <summary>A capture whose header has been read.</summary>
internal interface ICaptureSource
{
    IReadOnlyList<Channel> Channels { get; }

    /// <summary>What had to be assumed, as sentences. It is complete when the last sample has been read.</summary>
    IEnumerable<string> Notes { get; }

    /// <summary>Why the drive may have gone on after the last sample, unseen; null if the file shows its end.</summary>
    string? EndDoubt => null;

    /// <summary>Says which channels to read, in which order. Called once, before the first sample.</summary>
    void Choose(int[] channels);

    /// <summary>Reads the next sample; false at the end. The same buffer must be given each time.</summary>
    bool TryRead(out double seconds, Span<float> volts);

    /// <summary>An error that blames the sample last read.</summary>
    InputFileException Error(string reason);
}
