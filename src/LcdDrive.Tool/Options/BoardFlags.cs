using System.CommandLine;
using System.Globalization;

namespace LcdDrive.Tool;

/// <summary>The options that override a board.</summary>
internal sealed class BoardFlags
{
    private readonly Option<string?> _scheme = Flags.Value("--scheme", "NAME", "static, half-bias, third-bias or charge-pump.");
    private readonly Option<string?> _waveform = Flags.Value("--waveform", "ORDER", "A, B or unsymmetrical.");
    private readonly Option<string?> _strokes = Flags.Value("--strokes", "LETTERS", "The eight inner strokes, clockwise from the middle-left one: G,H,J,K,M,N,P,Q.");
    private readonly Option<bool> _fromRight = Flags.Switch("--digits-from-right", "The pin table's lowest-numbered digit is the rightmost.");
    private readonly Option<bool> _pointsOnLeft = Flags.Switch("--points-on-left", "Each point stands to the left of the digit that it is named after.");
    private readonly Option<string[]> _faults = Flags.Values("--fault", "NAME", "Suppose a mistake: pull-up, pumps or tick-stops.");
    private readonly Option<string?> _floating = Flags.Value("--floating-line", "LINE", "Suppose that this line is not connected.");

    private readonly Dictionary<Setting, Option<string?>> _numbers = new()
    {
        [Setting.SupplyVolts] = Flags.Value("--vdd", "V", "The supply."),
        [Setting.PhaseMicroseconds] = Flags.Value("--phase-us", "N", "The length of a phase."),
        [Setting.Boost] = Flags.Value("--boost", "K", "The charge pump's boost, 1 to 4."),
        [Setting.DeadTime] = Flags.Value("--dead-time", "FRACTION", "The part of the whole cycle spent at 0 V."),
        [Setting.ThresholdVolts] = Flags.Value("--threshold", "V", "The RMS voltage at which the glass starts to show."),
        [Setting.SaturationVolts] = Flags.Value("--saturation", "V", "The RMS voltage at which it is fully dark."),
        [Setting.DcLimitMillivolts] = Flags.Value("--dc-limit-mv", "N", "The most DC that it may take; 50 by default."),
        [Setting.BiasOhms] = Flags.Value("--bias-ohms", "R", "Each bias resistor: 470000 or 470k."),
        [Setting.ElementPicofarads] = Flags.Value("--element-pf", "C", "The capacitance of an element."),
        [Setting.ResistorTolerancePercent] = Flags.Value("--resistor-tolerance", "PERCENT", "How far each bias resistor may be off."),
        [Setting.JitterMicroseconds] = Flags.Value("--jitter-us", "N", "How far each phase's length may be off."),
    };

    public IEnumerable<Option> All => [_scheme, _waveform, .. _numbers.Values, _strokes, _fromRight, _pointsOnLeft, _faults, _floating];

    public static Argument<string> BoardArgument(string description = "A built-in board, a board file or a pin table.") => new("BOARD") { Description = description };

    /// <summary>Loads a board with the overrides, and tells the user what was assumed.</summary>
    public LoadedBoard Load(string board, ParseResult parsed, Terminal terminal)
    {
        LoadedBoard loaded = BoardSource.Load(board, new BoardOverrides
        {
            Scheme = parsed.GetValue(_scheme) is { } scheme ? BoardOverrides.ParseScheme(scheme) : null,
            Waveform = parsed.GetValue(_waveform) is { } waveform ? BoardOverrides.ParseWaveform(waveform) : null,
            Strokes = parsed.GetValue(_strokes),
            DigitsFromRight = parsed.GetValue(_fromRight),
            PointsOnLeft = parsed.GetValue(_pointsOnLeft),
            Settings = Settings(parsed),
            FloatingLine = parsed.GetValue(_floating),
            Faults = (parsed.GetValue(_faults) ?? []).Aggregate(Faults.None, (all, word) =>
                all | Flags.Choose(_faults, word, ("pull-up", Faults.PullUpLeftOn), ("pumps", Faults.PumpsUnserviced), ("tick-stops", Faults.TickStops))),
        });
        foreach (string note in loaded.Notes)
        {
            terminal.Tell(note);
        }

        return loaded;
    }

    /// <summary>The glass's limits alone, for a capture without a board. The other options would be lost on it, so they are refused.</summary>
    public BoardOptions Limits(ParseResult parsed)
    {
        Setting[] limits = [Setting.SupplyVolts, Setting.ThresholdVolts, Setting.SaturationVolts, Setting.DcLimitMillivolts];
        if (All.Except(limits.Select(s => _numbers[s])).FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
        {
            throw new ArgumentException($"{stray.Name} describes a board, so it needs --board. Without one only --vdd, --threshold, --saturation and --dc-limit-mv apply.");
        }

        Dictionary<Setting, double> given = Settings(parsed);
        double? Given(Setting setting) => given.TryGetValue(setting, out double value) ? value : null;
        var usual = new BoardOptions();
        return usual with
        {
            SupplyVolts = Given(Setting.SupplyVolts) ?? usual.SupplyVolts,
            ThresholdVolts = Given(Setting.ThresholdVolts),
            SaturationVolts = Given(Setting.SaturationVolts),
            DcLimitMillivolts = Given(Setting.DcLimitMillivolts) ?? usual.DcLimitMillivolts,
        };
    }

    private static double Number(Setting setting, Option option, string text)
    {
        (string digits, double scale) = (setting, text) switch
        {
            (Setting.BiasOhms, [.., 'k' or 'K']) => (text[..^1], 1e3),
            (Setting.BiasOhms, [.., 'M']) => (text[..^1], 1e6),
            (Setting.ResistorTolerancePercent, [.., '%']) => (text[..^1], 1),
            _ => (text, 1),
        };
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value * scale
            : throw new ArgumentException($"{option.Name} is '{text}'; it must be a number, such as 3.3.");
    }

    private Dictionary<Setting, double> Settings(ParseResult parsed) =>
        _numbers.Where(n => parsed.GetValue(n.Value) is not null).ToDictionary(n => n.Key, n => Number(n.Key, n.Value, parsed.GetValue(n.Value) ?? ""));
}
