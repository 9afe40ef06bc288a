namespace LcdDrive;

/// <summary>Keeps what most cycles say of the scope's inputs. If those are set wrongly, the capture proves nothing of the board.</summary>
internal sealed class InputLog(CaptureLayout layout)
{
    /// <summary>Segment glass is seldom driven with more than this. The lowest supply in use gives as much through a wrong factor.</summary>
    public const double MostUsualVolts = 12;

    // A controller's own bias supply may be above the board's, but not by this factor.
    private const double MostSupplyFactor = 2.5;

    // No probe's factor gives this. The numbers are millivolts.
    private const double LeastMillivolts = 600;

    private const string FactorCure = "Set each input's probe factor to that of its probe, 1x or 10x, and capture again.";

    // For each channel, in how many cycles it seemed so.
    private readonly long[] _acCoupled = new long[layout.Channels];
    private readonly long[] _mayBeOpen = new long[layout.Channels];
    private readonly long[] _tenth = new long[layout.Channels];
    private long _cycles;
    private double _supplyVolts;

    /// <summary>Whether all that is wrong is a line that may as well be open, so that the rest can still be judged.</summary>
    public bool MayBeOpenLine => Most(_acCoupled) is { Length: > 0 } channels && channels.SequenceEqual(Most(_mayBeOpen));

    public void Add(CycleShape shape)
    {
        _cycles++;
        _supplyVolts = shape.IsAnalogue(shape.Levels.Reference) ? shape.Supply.Swing : 0;
        for (int channel = 0; channel < layout.Channels; channel++)
        {
            bool isAcCoupled = InputCheck.IsAcCoupled(shape, channel);
            _acCoupled[channel] += isAcCoupled ? 1 : 0;
            _mayBeOpen[channel] += isAcCoupled && channel >= shape.Commons && InputCheck.MayBeOpenLine(shape, channel) ? 1 : 0;
            _tenth[channel] += InputCheck.IsTenthOfAnother(shape, channel) ? 1 : 0;
        }
    }

    /// <summary>What is wrong with the inputs, and how to capture again; null if nothing seems to be.</summary>
    public string? Objection() => OnCoupling() ?? OnFactors() ?? OnSupply();

    private int[] Most(long[] counts) => [.. Enumerable.Range(0, layout.Channels).Where(channel => 2 * counts[channel] > _cycles)];

    private string? OnCoupling() => Most(_acCoupled) is { Length: > 0 } channels
        ? $"The volts of {layout.NamesOf(channels)} swing about 0, as through an AC-coupled input, which hides DC. "
            + "Set every input to DC coupling, with its ground on the chip's, and capture again."
            + (MayBeOpenLine ? " An open line looks the same." : "")
        : null;

    private string? OnFactors() => Most(_tenth) is { Length: > 0 } small
        ? $"The volts of {layout.NamesOf(Enumerable.Range(0, layout.Channels).Except(small))} "
            + $"are about ten times those of {layout.NamesOf(small)}. {FactorCure}"
        : null;

    private string? OnSupply()
    {
        if (_supplyVolts <= Math.Max(MostUsualVolts, MostSupplyFactor * layout.Limits.SupplyVolts))
        {
            return null;
        }

        string cure = _supplyVolts > LeastMillivolts
            ? "If those are millivolts, head the columns as in 'CH1 (mV)'."
            : $"{FactorCure} If the swing is real, give it as the supply.";
        return Invariant($"The commons swing by {_supplyVolts:0} V, far more than a supply of {layout.Limits.SupplyVolts} V gives. {cure}");
    }
}
