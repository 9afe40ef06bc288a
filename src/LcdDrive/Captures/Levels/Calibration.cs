namespace LcdDrive;

/// <summary>
/// Turns what the instrument saw into what the glass gets: bits into volts, less the scope's offsets and the probes' load.
/// </summary>
internal sealed class Calibration
{
    // What a scope adds on a range that shows the supply: 80 mV at 5 V or less, and in proportion above.
    private const double MostOffsetVolts = 0.08;
    private const double MostOffsetShare = 0.016;

    // Less than this is within the error of finding a rail.
    private const double LeastOffsetVolts = 0.008;

    // Hum shows on at least this share of the channels. Noise scatters only one here and there.
    private const double HummingShare = 0.25;

    // A channel whose swing is within this share of the supply goes from rail to rail.
    private const double FullSwingShare = 0.1;

    // The mean of a step of ones may be a float's last digit off.
    private const float BitSlack = 1e-4f;

    private readonly bool _isSimulated;
    private readonly Rails?[] _logic;
    private readonly (Rails Rails, double Lift)?[] _loads;

    /// <summary>One that changes nothing.</summary>
    public Calibration(int channels)
    {
        _logic = new Rails?[channels];
        _loads = new (Rails, double)?[channels];
        Offsets = new double[channels];
        Shifts = new double[channels];
    }

    public Calibration(StepTrace trace, DriveLevels levels, CaptureSetup setup)
        : this(trace.Channels)
    {
        _isSimulated = setup.IsSimulated;
        FindLogic(trace, levels, setup);
        if (IsAnalogue(levels.Reference))
        {
            FindOffsets(trace, levels);
        }

        if (setup is { ProbeOhms: { } probe, BiasOhms: { } bias } && levels is { IsPumped: false, IdleSpread: 0 })
        {
            FindLoads(levels, bias / 2 / probe);
        }
    }

    /// <summary>What is taken off each channel, in volts.</summary>
    public double[] Offsets { get; }

    /// <summary>By how much both of a channel's rails are shifted, where that is too much for a scope's offset and is left in.</summary>
    public double[] Shifts { get; }

    /// <summary>How much DC the scope's offsets could give where hum or a sag made them hard to find, in volts; else 0.</summary>
    public double HiddenOffsets { get; private set; }

    /// <summary>The most that a common's idle level is raised to undo a probe's load, in volts; null if none is.</summary>
    public double? ProbeLift => _loads.Max(load => load?.Lift);

    /// <summary>The volts between a logic 0 and 1; null if no channel is logic.</summary>
    public double? LogicSwing => _logic.Max(rails => rails?.Swing);

    public bool IsLogic(int channel) => _logic[channel] is not null;

    /// <summary>Whether a channel's volts were measured. Otherwise half the supply only stands for an open output.</summary>
    public bool IsAnalogue(int channel) => !_isSimulated && !IsLogic(channel);

    public float Apply(int channel, double seen)
    {
        // A channel that began with nothing but 0 may turn out to hold volts after all.
        if (_logic[channel] is { } logic && seen <= 1 + BitSlack)
        {
            return (float)(logic.Low + (seen * logic.Swing));
        }

        double lift = _loads[channel] is { } load && Floats(seen, load.Rails) ? load.Lift : 0;
        return (float)(seen - Offsets[channel] + lift);
    }

    public Rails Apply(int channel, Rails seen) => new(Apply(channel, seen.Low), Apply(channel, seen.High));

    // A kick takes a floating common beyond its rails too.
    private static bool Floats(double volts, Rails rails) =>
        Math.Abs(rails.Inset(volts, Side.High)) > Rails.Near && Math.Abs(rails.Inset(volts, Side.Low)) > Rails.Near;

    private static bool HoldsBits(StepTrace trace, int channel) =>
        Enumerable.Range(0, trace.Count).All(step => trace.Volts(step, channel) is 0 or (> 1 - BitSlack and < 1 + BitSlack));

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.OrderBy(value => value)];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The part that two shifts have in common. A rail that is off on its own is the drive's doing.</summary>
    private static double Shared(double low, double high) => low * high <= 0 ? 0 : Math.Sign(low) * Math.Min(Math.Abs(low), Math.Abs(high));

    /// <summary>
    /// Levels that are not the supply's, such as a blank line's at third bias, lie evenly about its middle; but dead time is at
    /// ground.
    /// </summary>
    private static double OffsetOfOtherLevels(double fromGround, double fromMiddle) =>
        Math.Abs(fromGround) < Math.Abs(fromMiddle) ? fromGround : fromMiddle;

    private void FindLogic(StepTrace trace, DriveLevels levels, CaptureSetup setup)
    {
        int[] all = [.. Enumerable.Range(0, trace.Channels)];
        int[] declared = [.. all.Where(channel => setup.Logic.ElementAtOrDefault(channel))];
        int[] inferred = [.. all.Except(declared).Where(channel => setup.InferredLogicVolts is not null && HoldsBits(trace, channel))];
        int[] logic = inferred.Any(channel => levels.Channels[channel].Rails.High > 0) ? [.. declared, .. inferred] : declared;

        // Beside analogue commons, bits stand for the rails that were measured.
        Rails common = levels.Channels[levels.Reference].Rails;
        bool measured = !logic.Contains(levels.Reference) && !levels.IsPumped;
        double stated = declared.Length > 0 ? setup.LogicVolts : setup.InferredLogicVolts.GetValueOrDefault();
        foreach (int channel in logic)
        {
            _logic[channel] = new Rails(0, measured ? common.Swing : stated);
        }
    }

    private void FindOffsets(StepTrace trace, DriveLevels levels)
    {
        int[] analogue = [.. Enumerable.Range(0, levels.Channels.Length).Where(channel => !IsLogic(channel))];
        double nominal = levels.Supply(this).Swing;
        bool IsFull(Rails rails) => Math.Abs(rails.Swing - nominal) <= FullSwingShare * nominal;
        int[] moving = [.. analogue.Where(channel => levels.Channels[channel].Plateaus.Count > 0)];
        (Rails Rails, bool IsSure)[] fits = [.. levels.Channels.Select((own, channel) => MainsHum.RailsWithout(trace, channel, own))];
        bool hasMainsHum = moving.Count(channel => fits[channel].IsSure) >= HummingShare * moving.Length;
        Rails RailsOf(int channel) => hasMainsHum ? fits[channel].Rails : levels.Channels[channel].Rails;
        Rails[] full = [.. analogue.Select(RailsOf).Where(IsFull)];
        if (full.Length == 0)
        {
            return;
        }

        double supply = Median(full.Select(rails => rails.Swing));
        double most = Math.Max(MostOffsetVolts, MostOffsetShare * supply);

        // A controller may hang its levels from the supply, and then none of them is ground.
        double ground = full.Any(rails => Math.Abs(rails.Low) <= most) ? 0 : Median(full.Select(rails => rails.Low));
        if (!hasMainsHum && moving.Count(channel => levels.Channels[channel].Hums) >= HummingShare * moving.Length)
        {
            HiddenOffsets = 2 * most;
            return;
        }

        // Each channel meets a sagging supply at other times, so only their low rails can be compared.
        bool sags = analogue.All(channel => levels.Channels[channel].Sags || !IsFull(levels.Channels[channel].Rails));
        HiddenOffsets = sags || hasMainsHum ? most : 0;
        foreach (int channel in analogue)
        {
            Rails rails = RailsOf(channel);
            double low = rails.Low - ground;
            double shift = IsFull(rails)
                ? Shared(low, sags ? low : rails.High - ground - supply)
                : OffsetOfOtherLevels(low, rails.Middle - ground - (supply / 2));
            if (Math.Abs(shift) > most)
            {
                Shifts[channel] = IsFull(rails) ? shift : 0;
            }
            else if (Math.Abs(shift) >= LeastOffsetVolts)
            {
                Offsets[channel] = shift;
            }
        }
    }

    /// <summary>A probe and the two bias resistors in parallel form a second divider.</summary>
    private void FindLoads(DriveLevels levels, double sourceOverProbe)
    {
        for (int common = 0; common < levels.Commons; common++)
        {
            if (levels.Channels[common] is { Idle: { } idle } seen && !IsLogic(common))
            {
                _loads[common] = (seen.Rails, (idle.Middle - Offsets[common]) * sourceOverProbe);
            }
        }
    }
}
