using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>A value change dump. Real values are volts; 0, 1 and z are ground, the supply and half of it.</summary>
internal sealed class VcdSource : ICaptureSource
{
    private const int MostVariables = 100_000;

    private readonly LineReader _text;
    private readonly double _supply;
    private readonly List<string> _names = [], _codes = [];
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
        ILookup<string, int> slots = Enumerable.Range(0, channels.Length).ToLookup(slot => _codes[channels[slot]]);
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
                    volts[slot] = (float)Volts(value, _names[channels[slot]]);
                }
            }
        }

        Flush();
        if (!started)
        {
            throw _text.Error($"'{_names[channels[Array.FindIndex(volts, float.IsNaN)]]}' never has a known value.");
        }
    }

    private double Volts(string value, string name) => value.ToLowerInvariant() switch
    {
        "0" or "b0" => 0,
        "1" or "b1" => _supply,
        "z" or "bz" => _supply / 2,
        "x" or "bx" or "u" or "rnan" => double.NaN,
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
        else if (keyword == "$var" && words is [var type, var bits, var code, _, ..] && (bits == "1" || type.StartsWith("real", StringComparison.Ordinal)))
        {
            // A net that passes through several scopes is listed in each.
            string name = string.Concat(words.Skip(3));
            if (_names.Count < MostVariables && !(_names.IndexOf(name) is >= 0 and int same && _codes[same] == code))
            {
                _names.Add(name);
                _codes.Add(code);
            }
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
