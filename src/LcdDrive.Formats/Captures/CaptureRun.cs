using System.Runtime.CompilerServices;

namespace LcdDrive.Formats;

/// <summary>Takes one capture from its source to the verdict: settles which channel is which, and feeds them to the analyzer.</summary>
internal sealed class CaptureRun
{
    // More unnamed channels than this are a whole design's signals, and not probes on a glass.
    private const int MostToSearch = 64;

    private readonly ICaptureSource _source;
    private readonly CaptureOptions _options;
    private readonly string _file;
    private readonly ChannelNames _names;
    private readonly ChannelChoice _choice;

    // The channels that are read. Until the commons are known, that is all of them.
    private readonly int[] _read;
    private readonly float[] _sample;

    public CaptureRun(ICaptureSource source, CaptureOptions options, string file)
    {
        _source = source;
        _options = options;
        _file = file;
        _names = new ChannelNames(source.Channels, file);
        _choice = new ChannelChoice(_names, options);
        if (!_choice.IsComplete && _choice.Unused().Length is 0 or > MostToSearch)
        {
            throw _choice.Incomplete();
        }

        _read = _choice.IsComplete ? _choice.Channels : [.. Enumerable.Range(0, _names.Count)];
        _sample = new float[_read.Length];
    }

    public CaptureResult Judge()
    {
        _source.Choose(_read);
        StepTrace? start = _choice.IsComplete ? null : CompleteChoice();
        CaptureLayout layout = ChannelMap.Layout(_choice, _names, _options);
        var analyzer = new CaptureAnalyzer(layout, DescribeSetup(layout.Limits), start?.Pick(_choice.Channels));
        using var relay = new SampleRelay(analyzer, layout.Channels, start?.LastSample ?? double.NaN);
        Feed(relay, start is null ? null : _choice.Channels);
        relay.Flush();
        try
        {
            return analyzer.Finish(Notes(), _source.EndDoubt);
        }
        catch (InvalidOperationException e)
        {
            // The wrong channel as a common gives no cycle either.
            throw new InputFileException(_file, null, string.Join(' ', [e.Message, .. _choice.Notes]), e);
        }
    }

    private static bool Moves(StepTrace trace, int channel) =>
        Enumerable.Range(0, trace.Count).Any(step => trace.Volts(step, channel) != trace.Volts(0, channel));

    /// <summary>Reads the start of the capture to see which channels are commons, and returns what it read.</summary>
    private StepTrace CompleteChoice()
    {
        StepTrace start = ReadStart();
        bool MayBePin(Channel channel, int index) => !channel.IsAside && (channel.Kind != ChannelKind.PodBit || Moves(start, index));
        int[] Candidates() => [.. _choice.Unused().Where(channel => MayBePin(_source.Channels[channel], channel))];
        if (_choice.Commons.Length == 0 && FindCommons(start, Candidates()) is ({ Length: > 0 } commons, bool isGuess))
        {
            _choice.TakeCommons(commons, isGuess);
        }

        if (_choice.Lines.Length == 0)
        {
            _choice.TakeLines(Candidates());
        }

        if (!_choice.IsComplete)
        {
            throw _choice.Incomplete();
        }

        RefuseMoreThanBoardHas();
        return start;
    }

    // A scope's arithmetic may swing further than any pin, and would be taken for the rails.
    private (int[] Commons, bool IsGuess) FindCommons(StepTrace start, int[] candidates)
    {
        if (candidates.Length == 0)
        {
            return ([], false);
        }

        int[] pins = [.. Enumerable.Range(0, _names.Count).Where(channel => !_source.Channels[channel].IsAside)];
        int[] places = [.. candidates.Select(channel => Array.IndexOf(pins, channel))];
        (int[] commons, bool isGuess) = CommonFinder.Find(start.Pick(pins), places);
        return ([.. commons.Select(place => pins[place])], isGuess);
    }

    // A faulty common does not look like one, and is then left over among the lines.
    private void RefuseMoreThanBoardHas()
    {
        if (_options.Board?.Glass is { } glass && (_choice.Commons.Length > glass.CommonCount || _choice.Lines.Length > glass.Lines.Count))
        {
            throw _names.Error(
                Invariant($"The channels seem to be {_choice.Commons.Length} commons and {_choice.Lines.Length} lines, ")
                    + Invariant($"but the board has {glass.CommonCount} and {glass.Lines.Count}. ")
                    + "A common may be faulty, or a channel not on the glass. Choose with --com and --line.");
        }
    }

    private StepTrace ReadStart()
    {
        var trace = new StepTrace(_read.Length);
        try
        {
            while (HasRoom(trace) && _source.TryRead(out double seconds, _sample))
            {
                CaptureAnalyzer.CheckSample(trace.Channels, trace.LastSample, seconds, _sample);
                trace.Add(seconds, _sample);
            }
        }
        catch (ArgumentException e)
        {
            throw _source.Error(PlainText.Describe(e));
        }

        trace.Close();
        return trace;

        static bool HasRoom(StepTrace trace) =>
            !trace.IsFull || (trace.End - trace.Start < CaptureAnalyzer.LearningSeconds && trace.TryCoarsen() && HasRoom(trace));
    }

    /// <param name="relay">Where to.</param>
    /// <param name="picks">Which of each sample's values it takes; null for all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Feed(SampleRelay relay, int[]? picks)
    {
        float[] volts = picks is null ? _sample : new float[picks.Length];
        try
        {
            while (_source.TryRead(out double seconds, _sample))
            {
                for (int i = 0; picks is not null && i < picks.Length; i++)
                {
                    volts[i] = _sample[picks[i]];
                }

                relay.Add(seconds, volts);
            }
        }
        catch (ArgumentException e)
        {
            throw _source.Error(PlainText.Describe(e));
        }
    }

    private CaptureSetup DescribeSetup(BoardOptions limits)
    {
        Channel[] chosen = [.. _choice.Channels.Select(channel => _source.Channels[channel])];
        bool isModelled = chosen.All(channel => channel.Kind == ChannelKind.Modelled);
        bool knowsSupply = _options.Board is not null || _options.Limits is not null;
        double oneStandsFor = knowsSupply ? limits.SupplyVolts : 1;
        return new CaptureSetup
        {
            Logic = [.. chosen.Select(channel => channel.IsLogic)],
            LogicVolts = limits.SupplyVolts,
            InferredLogicVolts = isModelled ? null : oneStandsFor,
            ProbeOhms = _options.ProbeOhms,
            ProbeOption = "--probe-ohms",
            BiasOhms = isModelled || _options.Board is { HasDividers: false } ? null : limits.BiasOhms,
            IsSimulated = isModelled,
        };
    }

    private IEnumerable<string> Notes()
    {
        int[] unused = _choice.Unused();
        string[] leftOut = unused.Length == 0 ? [] : [$"These channels were not used: {_names.List(unused)}."];
        return [.. _source.Notes.Distinct(), .. _choice.Notes, .. leftOut];
    }
}
