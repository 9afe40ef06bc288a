namespace LcdDrive.Formats;

/// <summary>Analyses voltages saved by an oscilloscope, a logic analyser or a simulator: CSV, columns or VCD. Memory does not grow with the file.</summary>
public static class CaptureFile
{
    /// <summary>Analyses a file.</summary>
    /// <exception cref="InputFileException">It cannot be read, lacks a channel, has a bad cell, or holds no whole cycle.</exception>
    /// <exception cref="ArgumentException">The path is empty, or an option is out of range.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static CaptureResult Analyze(string path, CaptureOptions? options = null, CancellationToken cancellationToken = default)
    {
        using FileStream stream = InputText.Open(path);
        return Analyze(stream, path, options, cancellationToken);
    }

    /// <summary>Analyses a stream, which is left open. The name is for messages.</summary>
    /// <exception cref="InputFileException">It lacks a channel, has a bad cell, or holds no whole cycle.</exception>
    /// <exception cref="ArgumentException">An argument is null, or an option is out of range.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static CaptureResult Analyze(Stream stream, string name, CaptureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        options ??= new CaptureOptions();
        var text = new LineReader(stream, name, options.Progress, cancellationToken);
        double supply = (options.Board?.Options ?? options.Limits ?? new BoardOptions()).SupplyVolts;
        ICaptureSource source = text.Peek().TrimStart() is ['$', ..] || text.Peek().Contains("$enddefinitions", StringComparison.Ordinal)
            ? new VcdSource(text, supply)
            : new ColumnSource(text, supply);
        var map = new ChannelMap(source.Channels, options, name);
        CaptureAnalyzer analyzer = options.Board is null ? new(map.Commons, map.Lines, options.Limits) : new(options.Board, map.Commons, map.Lines);
        try
        {
            source.Read(map.Channels, analyzer);
            return analyzer.Finish();
        }
        catch (ArgumentException e)
        {
            throw text.Error(PlainText.Describe(e));
        }
        catch (InvalidOperationException e)
        {
            throw new InputFileException(name, null, e.Message, e);
        }
    }
}
