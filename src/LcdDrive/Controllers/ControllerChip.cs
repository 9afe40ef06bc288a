using System.Globalization;

namespace LcdDrive;

/// <summary>A chip that makes the waveforms itself, from an image in its RAM.</summary>
public abstract class ControllerChip : Chip
{
    private protected ControllerChip(string name, int firstOutput, int outputCount)
        : base(name)
    {
        FirstOutput = firstOutput;
        OutputCount = outputCount;
    }

    /// <summary>The number of its lowest segment output.</summary>
    public int FirstOutput { get; }

    /// <summary>How many segment outputs it has.</summary>
    public int OutputCount { get; }

    internal virtual int RamLength => OutputCount;

    /// <summary>The modes that it has, for an error message.</summary>
    internal abstract string Modes { get; }

    internal abstract bool Supports(Scheme scheme);

    /// <summary>Where a crossing is in the RAM.</summary>
    internal virtual (int Index, int Bit) Locate(int output, int common) => (output, common);

    /// <summary>Sets the mode from any state, without turning the display on.</summary>
    internal abstract void Configure(IControllerBus bus, Scheme scheme, double cycleHz);

    internal abstract void Switch(IControllerBus bus, Scheme scheme, double cycleHz, bool on);

    /// <summary>Sends what differs from <paramref name="held"/>, or everything if that is empty.</summary>
    internal abstract void SendRam(IControllerBus bus, ReadOnlySpan<ushort> ram, ReadOnlySpan<ushort> held, int commons);

    /// <summary>A model of the chip just after power-up, on a board with this scheme.</summary>
    internal abstract ControllerModel CreateModel(Scheme scheme);

    internal virtual string Format(ReadOnlySpan<byte> data, int bitCount) =>
        string.Join(" ", data.ToArray().Select(b => b.ToString("X2", CultureInfo.InvariantCulture)));

    private protected static bool IsStandard(Scheme scheme) =>
        scheme is { DeadTime: 0, CommonCount: <= 4 }
        && (scheme.CommonCount == 1 ? scheme.Kind == SchemeKind.Static : scheme.Kind is SchemeKind.HalfBias or SchemeKind.ThirdBias);

    /// <summary>Finds the next run of changed entries from <paramref name="start"/> on. Gaps cheaper to resend than to skip are included.</summary>
    private protected static bool NextRun(ReadOnlySpan<ushort> ram, ReadOnlySpan<ushort> held, int gap, ref int start, out int end)
    {
        while (start < ram.Length && !held.IsEmpty && ram[start] == held[start])
        {
            start++;
        }

        end = start;
        for (int i = start; i < ram.Length && i <= end + gap; i++)
        {
            end = held.IsEmpty || ram[i] != held[i] ? i + 1 : end;
        }

        return end > start;
    }
}
