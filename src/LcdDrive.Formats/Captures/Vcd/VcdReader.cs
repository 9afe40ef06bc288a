using System.Globalization;

namespace LcdDrive.Formats;

/// <summary>A signal that a dump declares.</summary>
/// <param name="Name">With its range of bits, if it has one.</param>
/// <param name="Code">What stands for it among the changes.</param>
/// <param name="Bits">Its width; 0 for a real number.</param>
internal sealed record VcdVariable(string Name, string Code, int Bits);

/// <summary>The syntax of a value change dump: its declarations, and then the changes at each of its times.</summary>
internal sealed class VcdReader
{
    private const int MostVariables = 100_000;
    private const int WidestVector = 512;

    // A declaration has at most six words. The rest of a section is comment.
    private const int MostWordsKept = 8;

    private readonly LineReader _text;
    private readonly List<VcdVariable> _variables = [];
    private readonly Queue<string> _words = new();
    private bool _isFromSimavr;
    private double _secondsInTick;
    private double? _nextTick = 0;

    public VcdReader(LineReader text)
    {
        _text = text;
        for (string word = ""; word != "$enddefinitions"; word = Next() ?? throw text.Error("The file ends before $enddefinitions."))
        {
            if (word.StartsWith('$'))
            {
                Define(word, Section());
            }
        }

        Section();
        if (_secondsInTick == 0)
        {
            throw text.Error("There is no $timescale, so the times mean nothing. Add one, such as '$timescale 1 us $end'.");
        }
    }

    /// <summary>A net that passes through several scopes is declared in each, and listed once.</summary>
    public IEnumerable<VcdVariable> Variables => _variables.Distinct();

    /// <summary>The time of the changes last read, as the file writes it.</summary>
    public double Tick { get; private set; }

    public double Seconds => Tick * _secondsInTick;

    public bool IsAtEnd => _nextTick is null;

    /// <summary>Whether something changes at the time last read.</summary>
    public bool EndsWithChange { get; private set; }

    /// <summary>Other simulators write the time at which they stop. Simavr writes only changes, so a hang just ends its dump.</summary>
    public string? EndDoubt => _isFromSimavr && EndsWithChange
        ? Invariant($"The dump ends with its last write, at {Seconds:0.###} s, so it cannot tell whether the firmware hung there ")
            + "and left DC on the glass. Run simavr for a set time, and add that time to the dump as its last line, as the manual shows."
        : null;

    public static bool Recognises(ReadOnlySpan<char> start) =>
        start.TrimStart() is ['$', ..] || start.Contains("$enddefinitions", StringComparison.Ordinal);

    /// <summary>One bit of a value, from the right. A vector leaves out its leading zeros, or all but one of its leading x or z.</summary>
    public static char Bit(string value, int bit)
    {
        if (value is not ['b' or 'B', var top, ..])
        {
            return bit == 0 ? value[0] : '0';
        }

        char padding = top == '1' ? '0' : top;
        return bit < value.Length - 1 ? value[^(bit + 1)] : padding;
    }

    /// <summary>Gives the code and the value of each change at the next time, in order. False if there is no next time.</summary>
    public bool TryReadChanges(Action<string, string> change)
    {
        if (_nextTick is not { } tick)
        {
            return false;
        }

        Tick = tick;
        _nextTick = null;
        EndsWithChange = false;
        while (_nextTick is null && Next() is { } word)
        {
            Interpret(word, change);
        }

        return true;
    }

    public InputFileException Error(string reason) => _text.Error(reason);

    public InputFileException FileError(string reason) => new(_text.Name, null, reason);

    private void Interpret(string word, Action<string, string> change)
    {
        switch (word[0])
        {
            case '$' when word == "$comment":
                Section();
                break;
            case '$':
                break;
            case '#':
                double tick = NumberText.TryParse(word.AsSpan(1), out double parsed)
                    ? parsed
                    : throw Error($"{InputText.Quote(word)} is not a time.");
                _nextTick = tick >= Tick || IsCutShort()
                    ? Math.Max(tick, Tick)
                    : throw Error(Invariant($"The time runs backwards, from #{Tick} to {word}."));
                break;
            case 'r' or 'R' or 'b' or 'B' or 's' or 'S':
                EndsWithChange = true;
                change(Next() ?? "", word);
                break;
            default:
                EndsWithChange = true;
                change(word[1..], word[..1]);
                break;
        }
    }

    // A simulator that is stopped may leave half a line.
    private bool IsCutShort() => _text.IsUnterminated && _words.Count == 0;

    private void Define(string keyword, List<string> words)
    {
        if (keyword == "$timescale")
        {
            _secondsInTick = ParseScale(string.Concat(words));
        }
        else if (keyword == "$scope")
        {
            _isFromSimavr = _variables.Count == 0 && words is ["module", "logic"];
        }
        else if (keyword == "$var" && words is [var type, var width, var code, _, ..] && _variables.Count < MostVariables)
        {
            bool isReal = type.StartsWith("real", StringComparison.Ordinal);
            bool isBits = int.TryParse(width, CultureInfo.InvariantCulture, out int bits) && bits is > 0 and <= WidestVector
                && (bits == 1 || type is not ("integer" or "parameter" or "time"));
            if (isReal || isBits)
            {
                _variables.Add(new VcdVariable(string.Concat(words.Skip(3)), code, isReal ? 0 : bits));
            }
        }
    }

    private double ParseScale(string scale)
    {
        string unit = scale.TrimStart("0123456789.".ToCharArray());
        double? size = unit == "fs" ? 1e-15 : Heading.UnitScale(unit);
        return NumberText.TryParse(scale.AsSpan(0, scale.Length - unit.Length), out double count) && size is not null
            ? count * size.Value
            : throw Error($"{InputText.Quote(scale)} is not a time scale such as 1 us.");
    }

    private List<string> Section()
    {
        var words = new List<string>();
        while (Next() is { } word && word != "$end")
        {
            if (words.Count < MostWordsKept)
            {
                words.Add(word);
            }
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
