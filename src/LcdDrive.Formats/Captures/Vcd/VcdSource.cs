using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>A dump of the signals on the glass. Real values are volts; each bit of a wire is a logic channel.</summary>
internal sealed class VcdSource : ICaptureSource
{
    private const int MostChannels = 100_000;

    private readonly VcdReader _dump;
    private readonly List<Channel> _channels = [];
    private readonly List<(string Code, int Bit)> _places = [];
    private readonly Action<string, string> _change;
    private ILookup<string, int>? _slotsByCode;
    private int[] _chosen = [];
    private float[] _values = [];
    private bool _hasChanged;
    private bool _hasStarted;

    public VcdSource(VcdReader dump)
    {
        _dump = dump;
        _change = Change;
        foreach (VcdVariable variable in dump.Variables.TakeWhile(_ => _channels.Count < MostChannels))
        {
            for (int bit = 0; bit < Math.Max(1, variable.Bits); bit++)
            {
                _channels.Add(new Channel(NameOfBit(variable, bit), variable.Bits == 0 ? ChannelKind.Volts : ChannelKind.Logic));
                _places.Add((variable.Code, bit));
            }
        }
    }

    public IReadOnlyList<Channel> Channels => _channels;

    public IEnumerable<string> Notes => [];

    public string? EndDoubt => _dump.EndDoubt;

    public void Choose(int[] channels)
    {
        _chosen = channels;
        _slotsByCode = Enumerable.Range(0, channels.Length).ToLookup(slot => _places[channels[slot]].Code);
        _values = [.. channels.Select(_ => float.NaN)];
    }

    public bool TryRead(out double seconds, Span<float> volts)
    {
        while (_dump.TryReadChanges(_change))
        {
            if ((_hasChanged || _dump.IsAtEnd) && AreAllKnown())
            {
                _values.CopyTo(volts);
                _hasChanged = false;
                _hasStarted = true;
                seconds = _dump.Seconds;
                return true;
            }
        }

        seconds = 0;
        return _hasStarted ? false : throw Error($"'{NameOf(Array.FindIndex(_values, float.IsNaN))}' never has a known value.");
    }

    public InputFileException Error(string reason) => _dump.Error(reason);

    // The rightmost bit of seg[4:6] is seg[6].
    private static string NameOfBit(VcdVariable variable, int bit)
    {
        if (variable.Bits <= 1)
        {
            return variable.Name;
        }

        string[] parts = variable.Name.Split('[', ':', ']');
        int index = bit;
        if (parts is [_, var from, var to, ""]
            && int.TryParse(from, CultureInfo.InvariantCulture, out int left)
            && int.TryParse(to, CultureInfo.InvariantCulture, out int right))
        {
            index = left < right ? right - bit : right + bit;
        }

        return Invariant($"{parts[0]}[{index}]");
    }

    private string? NameOf(int slot) => _channels[_chosen[slot]].Name;

    // Unknown values are usual until the design leaves reset, and a fault after that.
    private bool AreAllKnown()
    {
        int unknown = Array.FindIndex(_values, float.IsNaN);
        return unknown >= 0 && _hasStarted
            ? throw Error(Invariant($"'{NameOf(unknown)}' is unknown (x) at time {_dump.Tick}."))
            : unknown < 0;
    }

    private void Change(string code, string value)
    {
        foreach (int slot in _slotsByCode?[code] ?? [])
        {
            float level = Level(value, _places[_chosen[slot]].Bit)
                ?? throw Error($"{InputText.Quote(value)} is not a value for '{NameOf(slot)}'; it must be a real number, 0, 1 or z.");
            _hasChanged |= level != _values[slot];
            _values[slot] = level;
        }
    }

    private static float? Level(string value, int bit)
    {
        if (value[0] is 'r' or 'R')
        {
            float? unknown = value.Equals("rnan", StringComparison.OrdinalIgnoreCase) ? float.NaN : null;
            return NumberText.TryParse(value.AsSpan(1), out double volts) ? (float)volts : unknown;
        }

        return char.ToLowerInvariant(VcdReader.Bit(value, bit)) switch
        {
            '0' => 0,
            '1' => 1,
            'z' => 0.5f,
            'x' or 'u' => float.NaN,
            _ => null,
        };
    }
}
