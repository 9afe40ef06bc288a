namespace LcdDrive;

/// <summary>A controller as its datasheet describes it: transfers in, RAM and mode out. It shares no logic with the way in.</summary>
internal abstract class ControllerModel
{
    private readonly Scheme _expected;

    // RAM powers up with anything in it. All ones shows up whatever a driver forgets to clear.
    protected ControllerModel(Scheme expected, int ramLength, int powerUp)
    {
        _expected = expected;
        Ram = [.. Enumerable.Repeat((ushort)powerUp, ramLength)];
    }

    public ushort[] Ram { get; }

    /// <summary>The waveforms being made; null while the display is off.</summary>
    public abstract Scheme? Running { get; }

    /// <summary>The cycle rate that it was sent; null while it is off, or if it has no register for that.</summary>
    public virtual double? ProgrammedHz => null;

    /// <summary>False if the transfer makes no sense to the chip, or it would not acknowledge it.</summary>
    public abstract bool Receive(ReadOnlySpan<byte> data, int bitCount);

    public virtual bool IsSet(int output, int common) => ((Ram[output] >> common) & 1) != 0;

    /// <summary>The scheme of a decoded mode: the board's own when it matches, which keeps its order and allocates nothing.</summary>
    protected Scheme Mode(int commons, SchemeKind bias)
    {
        if (_expected.CommonCount == commons && (commons == 1 || _expected.Kind == bias))
        {
            return _expected;
        }

        return bias switch
        {
            _ when commons == 1 => Scheme.Static,
            SchemeKind.HalfBias => Scheme.HalfBias(commons, Waveform.A),
            SchemeKind.ThirdBias => Scheme.ThirdBias(commons, Waveform.A),
            _ => Scheme.QuarterBias(commons, Waveform.A),
        };
    }
}
