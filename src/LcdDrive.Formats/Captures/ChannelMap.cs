using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdDrive.Formats;

/// <summary>Decides which channels of a capture are which commons and lines.</summary>
internal sealed partial class ChannelMap
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly string[] _names;
    private readonly Board? _board;
    private readonly string _file;

    public ChannelMap(IReadOnlyList<string> channels, CaptureOptions options, string file)
    {
        (_names, _board, _file) = ([.. channels.Select(Bare)], options.Board, file);
        (int Channel, string Role)[] commons = Given(options.Commons), lines = Given(options.Lines);
        IEnumerable<(int Channel, string Role)> others = _names.Select((name, i) => (i, name)).ExceptBy(commons.Concat(lines).Select(c => c.Channel), c => c.i).ToArray();
        commons = commons.Length > 0 ? commons : [.. others.Where(c => CommonNumber(c.Role) is not null)];
        lines = lines.Length > 0 ? lines
            : Counted([.. others.Where(c => CommonNumber(c.Role) is null && (LineName().IsMatch(c.Role) || (_board is not null && BoardLine(_board, c.Role) is not null)))]);
        if (commons.Length == 0 || lines.Length == 0)
        {
            (string what, string example, string option) = commons.Length == 0 ? ("a common", "COM0", "--com") : ("a segment line", "S0", "--line");
            throw Error($"No channel is named as {what}, such as {example}. Choose one with {option}.");
        }

        Channels = [.. commons.Concat(lines).Select(c => c.Channel)];
        if (Channels.GroupBy(channel => channel).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw Error($"The channel '{_names[twice.Key]}' is chosen twice.");
        }

        Commons = Number(commons);
        Lines = [.. lines.Select((line, i) => _board is null ? line.Role : BoardLine(_board, line.Role) ?? InOrder(_board, line, i))];
        string[] roles = [.. Commons.Select(c => Invariant($"COM{c}")), .. Lines.Select(line => "line " + line)];
        if (roles.GroupBy(role => role).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw Error($"Two channels are both {clash.Key}. Choose with --com and --line.");
        }
    }

    /// <summary>The commons' channels, then the lines'.</summary>
    public int[] Channels { get; }

    public int[] Commons { get; }

    public string[] Lines { get; }

    /// <summary>The name under which a line is dumped: one that is safe in any tool, and that <see cref="BoardLine"/> finds again.</summary>
    public static string NameOf(Board board, int line)
    {
        string label = board.Glass.Lines[line], name = char.IsAsciiDigit(label[0]) ? "S" + label : label;
        return name.All(char.IsAsciiLetterOrDigit) && !CommonName().IsMatch(name) && BoardLine(board, name) == label ? name : ByIndex(line);
    }

    private static string ByIndex(int line) => Invariant($"line_index_{line}");

    private static string? BoardLine(Board board, string name)
    {
        IReadOnlyList<string> labels = board.Glass.Lines;
        static bool Same(string? a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);
        static string? Digits(string text) => (LineName().Match(text) is { Success: true } match ? match.Groups[1].Value : text) is var digits && digits.All(char.IsAsciiDigit) ? digits.TrimStart('0') : null;
        return labels.Where((_, line) => name == ByIndex(line)).FirstOrDefault()
            ?? labels.FirstOrDefault(label => label == name)
            ?? labels.FirstOrDefault(label => Same(label, name) || Same("S" + label, name))
            ?? labels.Where((_, line) => board.Wiring.Chip != Chips.Gpio && Same(board.Wiring.LinePins.ElementAtOrDefault(line)?.Name, name)).FirstOrDefault()
            ?? labels.FirstOrDefault(label => Digits(name) is { } digits && Digits(label) == digits);
    }

    // v(com0) and /sheet/COM0 are COM0.
    private static string Bare(string name) => Wrapped().Match(name.Trim()).Groups["name"] is { Success: true } inner ? inner.Value : name.Trim();

    private int? CommonNumber(string name) =>
        CommonName().Match(name) is { Success: true } match ? int.Parse("0" + match.Groups[1].Value, CultureInfo.InvariantCulture) : PinCommon(name);

    private int? PinCommon(string name) =>
        _board is { Scheme.Kind: not SchemeKind.ChargePump } && _board.Wiring.Chip != Chips.Gpio
        && _board.Wiring.CommonPins.ToList().FindIndex(pin => pin.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and int common ? common : null;

    // COM1 to COMn count from 1, if that is all of them.
    private int[] Number((int Channel, string Role)[] commons)
    {
        int[] numbers = [.. commons.Select((common, i) => CommonNumber(common.Role) ?? (common.Role == _names[common.Channel] ? i : throw Error($"'{common.Role}' is not a common such as COM0.")))];
        bool fromOne = numbers.Min() > 0 && numbers.Max() == (_board?.Glass.CommonCount ?? Math.Max(2, numbers.Length)) && (_board is not null || numbers.Length > 1);
        return [.. numbers.Select(number => fromOne ? number - 1 : number)];
    }

    // Channels that do not fit the board's labels may simply count all its lines, from 0 or 1.
    private (int, string)[] Counted((int Channel, string Role)[] lines)
    {
        int[] numbers = [.. lines.Select(line => int.TryParse(LineName().Match(line.Role).Groups[1].Value, CultureInfo.InvariantCulture, out int number) ? number : -1)];
        return _board is { } board && lines.Any(line => BoardLine(board, line.Role) is null)
            && numbers.Min() is (0 or 1) and int first && numbers.Order().SequenceEqual(Enumerable.Range(first, board.Glass.Lines.Count))
            ? [.. lines.Select((line, i) => (line.Channel, ByIndex(numbers[i] - first)))]
            : lines;
    }

    private string InOrder(Board board, (int Channel, string Role) line, int position) =>
        line.Role == _names[line.Channel] && !LineName().IsMatch(line.Role) && position < board.Glass.Lines.Count
            ? board.Glass.Lines[position]
            : throw Error($"The board has no line '{line.Role}'. Its lines run from {board.Glass.Lines[0]} to {board.Glass.Lines[^1]}. Say which channel is which with --line CH=LINE.");

    private (int, string)[] Given(IReadOnlyList<string> entries) =>
    [
        .. entries.SelectMany(entry => Find(entry) >= 0 ? [entry] : entry.Split(',')).Select(entry =>
        {
            string[] parts = Find(entry) >= 0 ? [entry] : entry.Split('=', 2);
            int channel = Find(parts[0]);
            return channel >= 0 ? (channel, parts.Length > 1 ? parts[1].Trim() : _names[channel]) : throw Error($"There is no channel '{parts[0]}'.");
        }),
    ];

    private int Find(string name) => Array.FindIndex(_names, own => own.Equals(Bare(Heading.Parse(name).Name), StringComparison.OrdinalIgnoreCase));

    private InputFileException Error(string reason) =>
        new(_file, null, $"{reason} The channels are {(_names.Length == 0 ? "none" : string.Join(", ", _names.Take(24).Select(InputText.Quote)))}{(_names.Length > 24 ? " and more" : "")}.");

    [GeneratedRegex(@"\A(?:LCD_?)?(?:COM|COMMON|BP)[ _]?\[?([0-9]{0,2})\]?\z", AnyCase)]
    private static partial Regex CommonName();

    [GeneratedRegex(@"\A(?:LCD_?)?(?:(?:S|SEG|SEGMENT|LINE|line_index|PIN)[ _]?\[?([0-9]{1,4})\]?|SEG|SEGMENT|LINE)\z", AnyCase)]
    private static partial Regex LineName();

    [GeneratedRegex(@"\A(?:v\((?:[^()]*/)?(?<name>[^()/]+)\)|/(?:.*/)?(?<name>[^/]+))\z", AnyCase)]
    private static partial Regex Wrapped();
}
