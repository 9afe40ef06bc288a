using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>A value change dump. Real values are volts; 0, 1 and z are ground, the supply and half of it.</summary>
internal sealed class VcdSource : ICaptureSource
{
    private const int MostVariables = 100_000, WidestVector = 512;

    private readonly LineReader _text;
    private readonly double _supply;
    private readonly List<string> _names = [];
    private readonly List<(string Code, int Bit)> _places = [];
    private readonly HashSet<(string Name, string Code)> _listed = [];
    private readonly Queue<string> _words = new();
    private double _seconds;

    public VcdSource(LineReader text, double supplyVolts)
    {
        (_text, _supply) = (text, supplyVolts);
        for (string? word = ""; word != "$enddefinitions"; word = Next() ?? throw text.Error("The file ends before $enddefinitions."))
        {
            if (word.StartsWith('$'))
            {
                Define(word, Section());
            }
        }

        Section();
        if (_seconds == 0)
        {
            throw text.Error("There is no $timescale, so the times mean nothing. Add one, such as '$timescale 1 us $end'.");
        }
    }

    public IReadOnlyList<string> Channels => _names;

    public void Read(int[] channels, CaptureAnalyzer analyzer)
    {
        ILookup<string, int> slots = Enumerable.Range(0, channels.Length).ToLookup(slot => _places[channels[slot]].Code);
        float[] volts = [.. channels.Select(_ => float.NaN)];
        double time = 0;
        bool started = false;

        // Unknown values are usual until the design leaves reset, and a fault after that.
        void Flush()
        {
            int unknown = Array.FindIndex(volts, float.IsNaN);
            if (unknown < 0)
            {
                analyzer.Add(time * _seconds, volts);
                started = true;
            }
            else if (started)
            {
                throw _text.Error(Invariant($"'{_names[channels[unknown]]}' is unknown (x) at time {time}."));
            }
        }

        while (Next() is { } word)
        {
            if (word == "$comment")
            {
                Section();
            }
            else if (word[0] == '#')
            {
                Flush();
                time = Cells.TryNumber(word.AsSpan(1), out double next) ? next : throw _text.Error($"{InputText.Quote(word)} is not a time.");
            }
            else if (word[0] != '$')
            {
                (string value, string? code) = word[0] is 'r' or 'R' or 'b' or 'B' or 's' or 'S' ? (word, Next()) : (word[..1], word[1..]);
                foreach (int slot in slots[code ?? ""])
                {
                    volts[slot] = (float)Volts(Bit(value, _places[channels[slot]].Bit), _names[channels[slot]]);
                }
            }
        }

        Flush();
        if (!started)
        {
            throw _text.Error($"'{_names[channels[Array.FindIndex(volts, float.IsNaN)]]}' never has a known value.");
        }
    }

    // A vector's value leaves out its leading zeros, or all but one of its leading x or z.
    private static string Bit(string value, int bit) =>
        value is not ['b' or 'B', var top, ..] ? value : (bit < value.Length - 1 ? value[^(bit + 1)] : top == '1' ? '0' : top).ToString();

    private double Volts(string value, string name) => value.ToLowerInvariant() switch
    {
        "0" => 0,
        "1" => _supply,
        "z" => _supply / 2,
        "x" or "u" or "rnan" => double.NaN,
        ['r', .. var digits] when Cells.TryNumber(digits, out double volts) => volts,
        _ => throw _text.Error($"{InputText.Quote(value)} is not a value for '{name}'; it must be a real number, 0, 1 or z."),
    };

    private void Define(string keyword, List<string> words)
    {
        if (keyword == "$timescale")
        {
            string scale = string.Concat(words), unit = scale.TrimStart("0123456789.".ToCharArray());
            _seconds = double.TryParse(scale.AsSpan(0, scale.Length - unit.Length), CultureInfo.InvariantCulture, out double count) && (unit == "fs" ? 1e-15 : Heading.UnitScale(unit)) is { } size
                ? count * size
                : throw _text.Error($"{InputText.Quote(scale)} is not a time scale such as 1 us.");
        }
        else if (keyword == "$var" && words is [var type, var bits, var code, _, ..])
        {
            string name = string.Concat(words.Skip(3));
            if (bits == "1" || type.StartsWith("real", StringComparison.Ordinal))
            {
                Add(name, code, 0);
            }
            else if (type is not ("integer" or "parameter" or "time") && int.TryParse(bits, CultureInfo.InvariantCulture, out int width) && width <= WidestVector)
            {
                string[] parts = name.Split('[', ':', ']');
                (int right, int step) = parts is [_, var from, var to, ""] && int.TryParse(from, CultureInfo.InvariantCulture, out int left) && int.TryParse(to, CultureInfo.InvariantCulture, out int last)
                    ? (last, left < last ? -1 : 1)
                    : (0, 1);
                for (int bit = 0; bit < width; bit++)
                {
                    Add(Invariant($"{parts[0]}[{right + (step * bit)}]"), code, bit);
                }
            }
        }
    }

    // A net that passes through several scopes is listed in each.
    private void Add(string name, string code, int bit)
    {
        if (_names.Count < MostVariables && _listed.Add((name, code)))
        {
            _names.Add(name);
            _places.Add((code, bit));
        }
    }

    private List<string> Section()
    {
        var words = new List<string>();
        while (Next() is { } word && word != "$end")
        {
            words.AddRange(words.Count < 8 ? [word] : []);
        }

        return words;
    }

    private string? Next()
    {
        while (_words.Count == 0 && _text.TryRead(out ReadOnlySpan<char> line))
        {
            foreach (Range range in line.SplitAny(" \t"))
            {
                if (!line[range].IsEmpty)
                {
                    _words.Enqueue(line[range].ToString());
                }
            }
        }

        return _words.TryDequeue(out string? word) ? word : null;
    }
}
