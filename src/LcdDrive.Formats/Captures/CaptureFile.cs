namespace LcdDrive.Formats;

/// <summary>
/// Analyses what an oscilloscope, a logic analyser or a simulator saved: CSV, columns, VCD or a sigrok session. Memory does not
/// grow with the file.
/// </summary>
public static class CaptureFile
{
    /// <summary>A swing above this is believed only if the supply that was given allows it.</summary>
    internal const double MostUsualVolts = InputLog.MostUsualVolts;

    // A file for each common and line of the largest glass.
    private const int MostFiles = Glass.MaxCommons + Glass.MaxLines;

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
    public static CaptureResult Analyze(
        Stream stream, string name, CaptureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return AnalyzeStreams([(stream, name)], options, cancellationToken);
    }

    /// <summary>Analyses one acquisition whose channels were saved in one or more files.</summary>
    /// <exception cref="InputFileException">
    /// One cannot be read or has a bad cell, a channel is lacking, or they hold no whole cycle.
    /// </exception>
    /// <exception cref="ArgumentException">There is no path, one is empty, or an option is out of range.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static CaptureResult AnalyzeFiles(
        IEnumerable<string> paths, CaptureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(paths);
        var streams = new List<(Stream Stream, string Name)>();
        try
        {
            foreach (string path in paths.Take(MostFiles + 1))
            {
                streams.Add((Refusals.Of(nameof(paths), () => InputText.Open(path)), path));
            }

            Guard.InRange(streams.Count, 1, MostFiles, "The number of files", name: nameof(paths));
            return AnalyzeStreams(streams, options, cancellationToken);
        }
        finally
        {
            streams.ForEach(file => file.Stream.Dispose());
        }
    }

    /// <summary>Analyses one acquisition whose channels are in one or more streams, which are left open.</summary>
    /// <param name="streams">Each with its file's name, which is for messages and names a lone channel that has no other.</param>
    /// <param name="options">How to read them.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputFileException">One has a bad cell, a channel is lacking, or they hold no whole cycle.</exception>
    /// <exception cref="ArgumentException">There is no stream, something is null, or an option is out of range.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static CaptureResult AnalyzeStreams(
        IEnumerable<(Stream Stream, string Name)> streams, CaptureOptions? options = null, CancellationToken cancellationToken = default)
    {
        (Stream Stream, string Name)[] files = [.. Guard.NotNull(streams)];
        Guard.InRange(files.Length, 1, MostFiles, "The number of files", name: nameof(streams));
        if (files.Any(file => file.Stream is null || file.Name is null))
        {
            throw new ArgumentNullException(nameof(streams), "A stream or its name is null.");
        }

        options ??= new CaptureOptions();
        options.Check();

        // The files are read in step, so the first one's progress is that of all.
        CaptureOptions OptionsOf(int file) => file == 0 ? options : options with { Progress = null };
        ICaptureSource[] sources =
            [.. files.Select((file, i) => Open(file.Stream, file.Name, OptionsOf(i), cancellationToken))];
        string name = Phrase.List(files.Select(file => file.Name), 4);
        return new CaptureRun(sources.Length == 1 ? sources[0] : new MergedSource(sources, name), options, name).Judge();
    }

    private static ICaptureSource Open(Stream stream, string name, CaptureOptions options, CancellationToken cancellation)
    {
        if (SigrokSource.TryOpen(stream, name, options, cancellation) is { } session)
        {
            return session;
        }

        var text = new LineReader(stream, name, options.Progress, cancellation);
        if (!VcdReader.Recognises(text.Peek()))
        {
            return new ColumnSource(text, options.SampleIntervalSeconds);
        }

        if (options.SampleIntervalSeconds is not null)
        {
            throw new InputFileException(name, null, "A VCD has its own times, so a sample interval does not apply.");
        }

        var dump = new VcdReader(text);
        var signals = new VcdSource(dump);
        return RegisterSource.TryOpen(dump, signals, options) ?? (ICaptureSource)signals;
    }
}
