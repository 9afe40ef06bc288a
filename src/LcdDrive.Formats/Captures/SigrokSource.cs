using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;

namespace LcdDrive.Formats;

/// <summary>
/// A sigrok session (.sr): a zip with a text called metadata, logic samples as packed bits, and each analogue channel as floats.
/// Samples are in numbered chunks, which are unpacked as they are read.
/// </summary>
internal sealed class SigrokSource : ICaptureSource
{
    /// <summary>A zip can unpack to a thousand times its size, so the work is bounded by what it says of itself.</summary>
    private const long MostUnpackedBytes = 2L << 30;
    private const int MostChunks = 100_000;
    private const int MostMetadataBytes = 1 << 20;
    private const int MostBytesInSample = 64;
    private const int SamplesBetweenReports = 1 << 18;

    /// <summary>A recording that is stopped by hand may end a little sooner on one channel than on another.</summary>
    private const double MostShortfall = 0.01;

    private readonly ZipArchive _zip;
    private readonly string _name;
    private readonly IProgress<double>? _progress;
    private readonly CancellationToken _cancellation;
    private readonly double _interval;
    private readonly List<Channel> _channels = [];

    // Where each channel's samples are, and which bit of them it is if it is logic.
    private readonly List<(Lazy<Chunks> Chunks, int? Bit)> _places = [];
    private (Chunks Chunks, int? Bit)[] _chosen = [];
    private Chunks[] _open = [];
    private long _samples;

    private SigrokSource(ZipArchive zip, ZipArchiveEntry metadata, string name, CaptureOptions options, CancellationToken cancellation)
    {
        _zip = zip;
        _name = name;
        _progress = options.Progress;
        _cancellation = cancellation;
        double unpacked = zip.Entries.Sum(entry => (double)entry.Length);
        if (zip.Entries.Count > MostChunks || unpacked > MostUnpackedBytes || metadata.Length > MostMetadataBytes)
        {
            throw Error("The session unpacks to more than 2 GiB or 100,000 parts, the most that is read. Save a shorter range of it.");
        }

        Dictionary<string, string> settings = ReadSettings(metadata);
        _interval = options.SampleIntervalSeconds
            ?? Preamble.StatedInterval("samplerate " + settings.GetValueOrDefault("samplerate"))
            ?? throw Error("The session has no sample rate. Give the time between samples with --sample-interval.");
        AddLogic(settings);
        foreach ((int number, string channel) in Numbered(settings, "analog"))
        {
            _channels.Add(new Channel(channel));
            _places.Add((ChunksOf(Invariant($"analog-1-{number}"), sizeof(float)), null));
        }
    }

    public IReadOnlyList<Channel> Channels => _channels;

    public IEnumerable<string> Notes => [];

    /// <summary>Null, with the stream where it was, if it is no zip or cannot seek.</summary>
    public static SigrokSource? TryOpen(Stream stream, string name, CaptureOptions options, CancellationToken cancellation)
    {
        if (!stream.CanSeek || !StartsAsZip(stream))
        {
            return null;
        }

        try
        {
            var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            return zip.GetEntry("metadata") is { } metadata
                ? new SigrokSource(zip, metadata, name, options, cancellation)
                : throw new InputFileException(name, null, "This is a binary document, and not a sigrok session. Save it as CSV.");
        }
        catch (Exception e) when (e is InvalidDataException or NotSupportedException)
        {
            throw Damaged(name, e);
        }
    }

    public void Choose(int[] channels)
    {
        _chosen = [.. channels.Select(channel => (_places[channel].Chunks.Value, _places[channel].Bit))];
        _open = [.. _chosen.Select(place => place.Chunks).Distinct()];
        RequireEqualLengths();
    }

    public bool TryRead(out double seconds, Span<float> volts)
    {
        seconds = _samples * _interval;
        foreach (Chunks chunks in _open)
        {
            if (!chunks.Advance())
            {
                return false;
            }
        }

        for (int i = 0; i < volts.Length; i++)
        {
            ReadOnlySpan<byte> sample = _chosen[i].Chunks.Sample;
            volts[i] = _chosen[i].Bit is { } bit ? (sample[bit / 8] >> (bit % 8)) & 1 : BinaryPrimitives.ReadSingleLittleEndian(sample);
        }

        if (_samples++ % SamplesBetweenReports == 0)
        {
            _cancellation.ThrowIfCancellationRequested();
            _progress?.Report(Math.Min(1, (double)_samples / _open[0].Samples));
        }

        return true;
    }

    public InputFileException Error(string reason) => new(_name, null, reason);

    private static InputFileException Damaged(string name, Exception cause) =>
        new(name, null, $"The zip cannot be unpacked: {PlainText.Describe(cause)}", cause);

    private static bool StartsAsZip(Stream stream)
    {
        Span<byte> head = stackalloc byte[4];
        int count = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Seek(-count, SeekOrigin.Current);
        return head.SequenceEqual("PK\u0003\u0004"u8);
    }

    private static Dictionary<string, string> ReadSettings(ZipArchiveEntry metadata)
    {
        using var reader = new StreamReader(metadata.Open());
        var settings = new Dictionary<string, string>();
        while (reader.ReadLine() is { } line)
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value])
            {
                settings.TryAdd(key, value);
            }
        }

        return settings;
    }

    private static int? NumberAfter(string prefix, string text) =>
        text.StartsWith(prefix, StringComparison.Ordinal)
            && int.TryParse(text.AsSpan(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    /// <summary>The settings such as probe1=D0, in order.</summary>
    private static IEnumerable<(int Number, string Value)> Numbered(Dictionary<string, string> settings, string prefix) =>
        from setting in settings
        let number = NumberAfter(prefix, setting.Key) ?? 0
        where number > 0
        orderby number
        select (number, setting.Value);

    private void AddLogic(Dictionary<string, string> settings)
    {
        (int Number, string Name)[] probes = [.. Numbered(settings, "probe")];
        if (probes.Length == 0)
        {
            return;
        }

        int bytes = NumberAfter("", settings.GetValueOrDefault("unitsize", "1")) ?? 0;
        if (bytes > MostBytesInSample || probes[^1].Number > 8 * bytes)
        {
            throw Error(Invariant($"The session's unitsize does not fit its {probes[^1].Number} logic channels."));
        }

        Lazy<Chunks> chunks = ChunksOf(settings.GetValueOrDefault("capturefile", "logic-1"), bytes);
        foreach ((int number, string channel) in probes)
        {
            _channels.Add(new Channel(channel, ChannelKind.PodBit));
            _places.Add((chunks, number - 1));
        }
    }

    // Only when a channel is chosen, since damage to any other does no harm.
    private Lazy<Chunks> ChunksOf(string stem, int bytesInSample) => new(() =>
    {
        ZipArchiveEntry[] parts = PartsInOrder(stem);
        return Array.Find(parts, part => part.Length % bytesInSample != 0) is { } cut
            ? throw Broken(Invariant($"The session's part {InputText.Quote(cut.FullName)} ends within a sample of {bytesInSample} bytes"))
            : new Chunks(_name, parts, bytesInSample);
    });

    // Samples carry no time, so after a part that is lost or repeated they would all be misplaced.
    private ZipArchiveEntry[] PartsInOrder(string stem)
    {
        // The first version of the format has one chunk, without a number.
        string prefix = stem + "-";
        int? NumberOf(ZipArchiveEntry part) => part.FullName == stem ? 1 : NumberAfter(prefix, part.FullName);
        InputFileException Lacks(int number) => Broken($"The session lacks its part {InputText.Quote(Invariant($"{prefix}{number}"))}");

        ZipArchiveEntry[] parts = [.. _zip.Entries.Where(part => NumberOf(part) is not null).OrderBy(NumberOf)];
        for (int due = 1; due <= parts.Length; due++)
        {
            ZipArchiveEntry part = parts[due - 1];
            if (NumberOf(part) > due)
            {
                throw Lacks(due);
            }

            if (NumberOf(part) < due)
            {
                throw Broken($"The session's part {InputText.Quote(part.FullName)} is one too many, as each number from 1 must come once");
            }
        }

        return parts.Length > 0 ? parts : throw Lacks(1);
    }

    // Reading stops with the shortest, and the rest of the others would go unjudged.
    private void RequireEqualLengths()
    {
        long most = _open.Select(chunks => chunks.Samples).DefaultIfEmpty().Max();
        if (Array.Find(_open, chunks => most - chunks.Samples > MostShortfall * most) is { } cut)
        {
            string lengths = Invariant($"after {cut.Samples} samples, while another has {most}");
            throw Broken($"A channel of the session ends with its part {InputText.Quote(cut.LastPart)} {lengths}");
        }
    }

    private InputFileException Broken(string fault) => Error($"{fault}. Save the session again, or make a new capture.");

    /// <summary>The samples of a run of chunks, one at a time.</summary>
    private sealed class Chunks(string file, ZipArchiveEntry[] entries, int bytesInSample)
    {
        private const int SamplesInBuffer = 4096;

        private byte[] _buffer = [];
        private Stream? _stream;
        private int _nextEntry;
        private long _unread;
        private int _start;
        private int _end;

        public long Samples { get; } = entries.Sum(entry => entry.Length) / bytesInSample;

        public string LastPart => entries[^1].FullName;

        public ReadOnlySpan<byte> Sample => _buffer.AsSpan(_start, bytesInSample);

        public bool Advance()
        {
            _start += bytesInSample;
            return _start + bytesInSample <= _end || Fill();
        }

        private bool Fill()
        {
            _buffer = _buffer.Length == 0 ? new byte[SamplesInBuffer * bytesInSample] : _buffer;
            _start = 0;
            _end = 0;
            try
            {
                while (_end < _buffer.Length && (_stream is not null || _nextEntry < entries.Length))
                {
                    _stream ??= OpenNext();
                    int count = _stream.Read(_buffer.AsSpan(_end));
                    _end += count;
                    _unread -= count;
                    if (count == 0)
                    {
                        _stream.Dispose();
                        _stream = null;
                        RequireWholePart();
                    }
                }
            }
            catch (Exception e) when (e is InvalidDataException or NotSupportedException)
            {
                throw Damaged(file, e);
            }

            return _end >= bytesInSample;
        }

        private Stream OpenNext()
        {
            _unread = entries[_nextEntry].Length;
            return entries[_nextEntry++].Open();
        }

        // Packed data that is cut short just ends, with no error.
        private void RequireWholePart()
        {
            if (_unread != 0)
            {
                string part = InputText.Quote(entries[_nextEntry - 1].FullName);
                throw new InvalidDataException($"Its part {part} is not of the stated length.");
            }
        }
    }
}
