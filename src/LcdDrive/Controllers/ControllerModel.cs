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

    /// <summary>False if the transfer makes no sense to the chip.</summary>
    public abstract bool Receive(ReadOnlySpan<byte> data, int bitCount);

    public virtual bool IsSet(int output, int common) => ((Ram[output] >> common) & 1) != 0;

    /// <summary>The scheme of a decoded mode: the board's own when it matches, which keeps its order and allocates nothing.</summary>
    protected Scheme Mode(int commons, bool halfBias)
    {
        SchemeKind kind = commons == 1 ? SchemeKind.Static : halfBias ? SchemeKind.HalfBias : SchemeKind.ThirdBias;
        return _expected.Kind == kind && _expected.CommonCount == commons ? _expected
            : commons == 1 ? Scheme.Static
            : halfBias ? Scheme.HalfBias(commons, Waveform.A) : Scheme.ThirdBias(commons, Waveform.A);
    }
}
