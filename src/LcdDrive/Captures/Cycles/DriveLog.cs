namespace LcdDrive;

/// <summary>Measures each cycle and gap that it is given, and keeps what the verdict needs of them in bounded memory.</summary>
internal sealed class DriveLog
{
    // In phases. Cycles whose lengths differ by more have a phase at another rate in them.
    private const double LikeLength = 0.25;

    // A cycle that differs from the last by this share has a phase more or less. Jitter gives far less.
    private const double LurchShare = 0.2;

    // Two times for one edge may differ by this share of a cycle without a gap between them.
    private const double SameEdge = 1e-3;

    private readonly CaptureLayout _layout;
    private readonly StretchMeter _meter;
    private readonly CycleImage _image;
    private readonly ElementLog[] _elements;
    private readonly bool[] _lineRepeats;
    private readonly double[] _idleDc;
    private readonly Diagnosis[] _suspected;
    private readonly Diagnosis[] _confirmed;
    private RateLog _rates;
    private Gap? _gap;
    private GapLog _gaps;
    private CycleShape? _shape;
    private CycleShape? _lastShape;
    private CycleBounds _last;
    private bool _followsOn;
    private long _cyclesWithLostLevels;
    private long _lurches;
    private Jitter _jitter;

    public DriveLog(CaptureLayout layout)
    {
        _layout = layout;
        _meter = new StretchMeter(layout.Commons.Length, layout.Lines.Length);
        _image = new CycleImage(layout);
        _elements = new ElementLog[layout.Elements.Length];
        _lineRepeats = new bool[layout.Lines.Length];
        _idleDc = new double[layout.Commons.Length];
        _suspected = new Diagnosis[layout.Channels];
        _confirmed = new Diagnosis[layout.Channels];
        _gaps = new GapLog(new double[_meter.Dc.Length]);
        Timeline = new Timeline(layout);
    }

    /// <summary>Null until a template is followed.</summary>
    public Calibration? Calibration { get; private set; }

    public Timeline Timeline { get; }

    public long Cycles { get; private set; }

    public double LongestCycleSeconds { get; private set; }

    /// <summary>The most DC that one edge gives by being a sample late.</summary>
    public double SamplingVolts { get; private set; }

    public double LeastSupplyVolts { get; private set; } = double.MaxValue;

    public double MostSupplyVolts { get; private set; }

    /// <summary>Whether this is multiplexed drive seen through logic inputs.</summary>
    public bool HasLostLevels =>
        2 * _cyclesWithLostLevels > Cycles || LogicCheck.IsIdling(Shape, Guard.NotNull(Calibration), _gaps.Breaks + _lurches);

    /// <summary>The latest cycle.</summary>
    public CycleShape Shape => Guard.NotNull(_lastShape);

    /// <summary>A defect must show in two cycles running, if there are two, since a change of rate can mimic one.</summary>
    public IReadOnlyList<Diagnosis> Diagnoses => WithoutEffectsOfBias(Cycles == 1 ? _suspected : _confirmed);

    /// <summary>The cycles that come next are of this template.</summary>
    public void Follow(CycleTemplate template, Calibration calibration)
    {
        Calibration = calibration;
        _shape = new CycleShape(template, calibration);
        _lastShape = new CycleShape(template, calibration);
        _followsOn = false;
    }

    public void AddGap(StepTrace trace, double from, double to)
    {
        if (to - from > SameEdge * _last.Seconds)
        {
            _gap ??= NewGap();
            _gap.Add(trace, Calibration ?? new Calibration(trace.Channels), _meter, from, to);
        }
    }

    public void AddCycle(StepTrace trace, CycleBounds cut)
    {
        CycleShape shape = Guard.NotNull(_shape);
        Calibration calibration = Guard.NotNull(Calibration);
        EndGap(Math.Max(cut.Seconds, _last.Seconds));
        _meter.Measure(trace, calibration, cut.Start, cut.End);
        shape.Fill(trace, cut);
        _image.Read(shape);

        LogElements(shape, cut);
        Diagnose(shape, calibration, isSampled: cut.SampleSeconds > 0);
        _rates.Add(cut.Seconds, Math.Max(cut.SampleSeconds, _jitter.Seconds));
        Timeline.Add(cut, _image);

        _lurches += _followsOn && Math.Abs(cut.Seconds - _last.Seconds) > LurchShare * cut.Seconds ? 1 : 0;
        Cycles++;
        LongestCycleSeconds = Math.Max(LongestCycleSeconds, cut.Seconds);
        SamplingVolts = Math.Max(SamplingVolts, shape.Supply.Swing * cut.SampleSeconds / cut.Seconds);
        LeastSupplyVolts = Math.Min(LeastSupplyVolts, shape.SupplyShare * shape.Supply.Swing);
        MostSupplyVolts = Math.Max(MostSupplyVolts, shape.SupplyShare * shape.Supply.Swing);
        _last = cut;
        _followsOn = true;
        _shape = _lastShape;
        _lastShape = shape;
    }

    /// <summary>The logs as they would stand if the capture ended with the trace. More can still be added.</summary>
    public DriveSummary Summarize(StepTrace trace, double done)
    {
        Gap tail = _gap?.Copy() ?? NewGap();
        tail.Add(trace, Guard.NotNull(Calibration), _meter, done, trace.End);

        RateLog rates = _rates;
        rates.EndRun();
        ElementLog[] elements = [.. _elements];
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i].EndPart();
        }

        return new DriveSummary(elements, rates, _gaps.WithLast(tail, _last.Seconds), Timeline.Read(tail.StandBy(_last.Seconds)));
    }

    // Without bias the levels are unknown, so a line that is at neither of them may well be sound.
    private static Diagnosis[] WithoutEffectsOfBias(Diagnosis[] all) => all.Any(one => one.Defect == Defect.Unbiased)
        ? [.. all.Select(one => one.Defect == Defect.Unbiased ? one : new Diagnosis(Defect.None))]
        : all;

    private Gap NewGap() => new(_layout.Commons.Length, _layout.Lines.Length);

    private void EndGap(double cycleSeconds)
    {
        if (_gap is null)
        {
            _gaps = _gaps.WithoutGap();
            return;
        }

        _gaps = Cycles == 0 ? _gaps.WithFirst(_gap, cycleSeconds) : _gaps.WithInner(_gap, cycleSeconds);
        Timeline.Interrupt(Cycles == 0 ? null : _gap.StandBy(cycleSeconds));
        _followsOn = false;
        _gap = null;
    }

    private void LogElements(CycleShape shape, CycleBounds cut)
    {
        double change = cut.Seconds - _last.Seconds;
        double allowed = Math.Min(RateLog.ChangeShare, LikeLength * shape.Points.Phase / shape.Points.Count) * cut.Seconds;
        bool isAsLong = _followsOn && Math.Abs(change) <= allowed + (2 * cut.SampleSeconds);
        _jitter.Add(isAsLong ? change : 0);
        for (int line = 0; line < _lineRepeats.Length; line++)
        {
            _lineRepeats[line] = isAsLong && shape.Repeats(shape.Commons + line, Shape);
        }

        for (int common = 0; common < _idleDc.Length; common++)
        {
            _idleDc[common] = shape.IdleDc(common);
        }

        double doubt = shape.Supply.Swing * Math.Max(cut.SampleSeconds, _jitter.Seconds) / cut.Seconds;
        for (int i = 0; i < _elements.Length; i++)
        {
            CapturedElement element = _layout.Elements[i];
            double dc = _meter.Dc[element.Crossing];
            Tally cycle = Tally.OfCycle(cut.Seconds, dc, _meter.Rms[element.Crossing], dc - _idleDc[element.Row]);
            _elements[i].Add(cycle, _image.Lit[i], _image.HalfLit[i], _lineRepeats[element.Column], doubt);
        }
    }

    private void Diagnose(CycleShape shape, Calibration calibration, bool isSampled)
    {
        _cyclesWithLostLevels += LogicCheck.HasLostLevels(shape, calibration, _layout.Board) ? 1 : 0;
        bool lacksBias = BiasCheck.IsMissing(shape, _layout.Board);
        bool mayBePumped = KickCheck.MayBePumped(shape, _layout.Board);
        Diagnosis OfCommon(int common) => lacksBias || (!mayBePumped && KickCheck.KeepsKicks(shape, common))
            ? new Diagnosis(Defect.Unbiased)
            : CommonCheck.Of(shape, common, _layout.Board);
        for (int channel = 0; channel < _suspected.Length; channel++)
        {
            Diagnosis found = channel < shape.Commons ? OfCommon(channel) : LineCheck.Of(shape, channel, isSampled);
            if (Confirms(channel, found))
            {
                _confirmed[channel] = found;
            }

            _suspected[channel] = found;
        }
    }

    private bool Confirms(int channel, Diagnosis found)
    {
        if (found.Defect == Defect.None || _suspected[channel].Defect == Defect.None)
        {
            return false;
        }

        // A defect on the border of two kinds changes its name from cycle to cycle, but is there all the same.
        // A partner that has once been seen is better evidence than what another image makes of the same defect.
        return _confirmed[channel].Defect == Defect.None || (found == _suspected[channel] && _confirmed[channel].Partner is null);
    }
}

/// <summary>A <see cref="DriveLog"/>'s runs, rates, gaps and images, all ended.</summary>
internal sealed record DriveSummary(ElementLog[] Elements, RateLog Rates, GapLog Gaps, List<(double Seconds, bool[] Lit)> Images);
