using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>A channel, and the common or line that it is said to be; that is its own name unless the user gave another.</summary>
internal readonly record struct ChosenChannel(int Channel, string Name);

/// <summary>The commons and lines that the options or the channels' names settle. Either list may be empty.</summary>
internal sealed class ChannelChoice
{
    private readonly ChannelNames _names;
    private readonly bool _countsChannels;

    public ChannelChoice(ChannelNames names, CaptureOptions options)
    {
        _names = names;
        Request[] commons = Parse(options.Commons);
        Request[] lines = Parse(options.Lines);

        // Someone who asks for column 1, the time, is counting the channels.
        _countsChannels = commons.Concat(lines).Any(request => NumberIn(request) is { } number && names.InColumn(number) is null);
        Commons = [.. commons.Select(Resolve)];
        Lines = [.. lines.Select(Resolve)];
        Notes = [.. NoteNumbers([.. commons, .. lines])];

        ChosenChannel[] unchosen = [.. Unused().Select(channel => new ChosenChannel(channel, names[channel]))];
        bool IsCommon(ChosenChannel role) => DriveNames.CommonNumber(options.Board, role.Name) is not null;
        bool IsLine(ChosenChannel role) =>
            DriveNames.IsLine(role.Name) || (options.Board is { } board && DriveNames.BoardLine(board, role.Name) is not null);
        Commons = Commons.Length > 0 ? Commons : [.. unchosen.Where(IsCommon)];
        Lines = Lines.Length > 0 ? Lines : [.. unchosen.Where(role => !IsCommon(role) && IsLine(role))];
    }

    public ChosenChannel[] Commons { get; private set; }

    public ChosenChannel[] Lines { get; private set; }

    public List<string> Notes { get; }

    public bool IsComplete => Commons.Length > 0 && Lines.Length > 0;

    /// <summary>The commons' channels, then the lines'.</summary>
    public int[] Channels => [.. Commons.Concat(Lines).Select(role => role.Channel)];

    public int[] Unused() => [.. Enumerable.Range(0, _names.Count).Except(Channels)];

    /// <summary>Takes commons that were found by their waveforms.</summary>
    public void TakeCommons(int[] channels, bool isGuess)
    {
        Commons = [.. channels.Select(channel => new ChosenChannel(channel, _names[channel]))];
        Notes.Add(isGuess
            ? "The waveforms cannot tell the commons from the lines. "
                + $"{_names.List(channels)} may be the wrong choice, and then so is what is lit. Choose with --com."
            : $"By their waveforms the commons are {_names.List(channels)}, numbered in that order. Choose others with --com.");
    }

    /// <summary>Takes the channels that are left as the lines.</summary>
    public void TakeLines(int[] channels)
    {
        Lines = [.. channels.Select(channel => new ChosenChannel(channel, _names[channel]))];
        Notes.Add($"The lines were taken to be {_names.List(channels)}, in that order. Choose others with --line.");
    }

    /// <summary>The error for a choice that is not complete.</summary>
    public InputFileException Incomplete() => _names.Error(Commons.Length == 0
        ? "No channel is named as a common, such as COM0, or looks like one. Check the probes' factor, or choose one with --com."
        : "No channel is named as a segment line, such as S0. Choose one with --line.");

    // A name may itself hold a comma or an equals sign.
    private Request[] Parse(IReadOnlyList<string> entries) =>
    [
        .. from entry in entries
           from item in _names.Find(entry) is null ? entry.Split(',') : [entry]
           let parts = _names.Find(item) is null ? item.Split('=', 2) : [item]
           select new Request(parts[0].Trim(), parts.Length > 1 ? parts[1].Trim() : null),
    ];

    /// <summary>The number in a request that names no channel.</summary>
    private int? NumberIn(Request request) =>
        _names.Find(request.Channel) is null && int.TryParse(
            request.Channel, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    private ChosenChannel Resolve(Request request)
    {
        int? channel = _names.Find(request.Channel);
        if (NumberIn(request) is { } number)
        {
            channel = _countsChannels ? number - 1 : _names.InColumn(number);
        }

        return channel is { } found and >= 0 && found < _names.Count
            ? new ChosenChannel(found, request.Name ?? _names[found])
            : throw _names.Error($"There is no channel '{request.Channel}'.");
    }

    private IEnumerable<string> NoteNumbers(Request[] requests)
    {
        string[] meanings = [.. requests.Where(request => NumberIn(request) is not null)
            .Select(request => $"{request.Channel} is {_names.List([Resolve(request).Channel])}")];
        if (meanings.Length > 0)
        {
            yield return $"The numbers count the file's {(_countsChannels ? "channels" : "columns")} from 1: {Phrase.List(meanings)}.";
        }
    }

    private sealed record Request(string Channel, string? Name);
}
