namespace LcdDrive.Samples;

/// <summary>Where a sample draws and gets its keys.</summary>
internal interface ITerminal
{
    /// <summary>The room for a frame, in columns and rows.</summary>
    (int Width, int Height) Size { get; }

    /// <summary>Whether a frame may hold colour codes.</summary>
    bool Color { get; }

    /// <summary>Whether each frame replaces the last. If not, they follow one another.</summary>
    bool IsLive { get; }

    void Show(IReadOnlyList<string> frame);

    /// <summary>Waits for a character in lower case, or one of <see cref="Keys"/>.</summary>
    char ReadKey(TimeSpan timeout);
}
