namespace LcdDrive.Tests;

/// <summary>Keeps each transfer as bits or hex bytes.</summary>
internal sealed class RecordingBus(bool asBits = false) : IControllerBus
{
    private readonly List<string> _sent = [];

    public bool Broken { get; set; }

    public void Send(ReadOnlySpan<byte> data, int bitCount)
    {
        if (Broken)
        {
            throw new IOException("The bus is broken.");
        }

        _sent.Add(asBits ? string.Concat(data.ToArray().Select(b => Convert.ToString(b, 2).PadLeft(8, '0')))[..bitCount] : Make.Hex(data.ToArray().Select(b => (int)b)));
    }

    /// <summary>What was sent since the last call.</summary>
    public string[] Take()
    {
        string[] sent = [.. _sent];
        _sent.Clear();
        return sent;
    }
}
