using System.Collections.ObjectModel;

namespace LcdDrive.Formats;

/// <summary>A board's parts before they are checked, so that overrides can replace a value that would not pass.</summary>
/// <param name="Glass">The glass.</param>
/// <param name="Wiring">Null for a bare pin table.</param>
/// <param name="Kind">The scheme that the wiring was made for.</param>
internal sealed record BoardRecipe(Glass Glass, Wiring? Wiring, SchemeKind Kind)
{
    public Waveform Waveform { get; init; }

    public BoardOptions Options { get; init; } = new();

    public IReadOnlyDictionary<Setting, double> Settings { get; init; } = ReadOnlyDictionary<Setting, double>.Empty;

    /// <summary>Turns the failure of one of the recipe's own settings, or of its scheme (null), into an error that says where it is written.</summary>
    public Func<Setting?, ArgumentException, Exception>? Blame { get; init; }

    public static BoardRecipe Of(Board board) => new(board.Glass, board.Wiring, board.Scheme.Kind)
    {
        Waveform = board.Scheme.Waveform,
        Options = board.Options,
        Settings = new Dictionary<Setting, double> { [Setting.Boost] = board.Scheme.Boost, [Setting.DeadTime] = board.Scheme.DeadTime },
    };

    public LoadedBoard Make(BoardOverrides overrides)
    {
        ArgumentNullException.ThrowIfNull(overrides.Settings, nameof(overrides));
        if (overrides.Waveform is { } waveform && !Enum.IsDefined(waveform))
        {
            throw new ArgumentException($"{waveform} is not a waveform; use A, B or Unsymmetrical.", nameof(overrides));
        }

        SchemeKind kind = overrides.Scheme ?? Kind;
        Board board;
        try
        {
            board = Wire(kind, overrides.Waveform ?? Waveform);
        }
        catch (ArgumentException e) when (Blame is not null && kind == Kind)
        {
            throw Blame(null, e);
        }

        var settings = Settings.Where(s => s.Key != Setting.Boost || kind == Kind).ToDictionary();
        foreach ((Setting setting, double value) in overrides.Settings)
        {
            settings[setting] = value;
        }

        board = Apply(board, settings, overrides);
        board = board.With(board.Options with { Faults = overrides.Faults, FloatingLine = overrides.FloatingLine });
        bool wired = board.Wiring == Wiring;
        return new LoadedBoard(board, wired, wired || Wiring is null ? Glass.Assumptions : [.. Glass.Assumptions, Unwired(kind) + " Ideal wiring stands in for it."]);
    }

    public string Unwired(SchemeKind kind) => $"The board's wiring to the {Wiring?.Chip} cannot make the {BoardOverrides.NameOf(kind)} scheme.";

    private Board Wire(SchemeKind kind, Waveform waveform)
    {
        Scheme scheme = SchemeFor(kind, waveform, pumped: Wiring is not { PumpPins.Count: 0 } || kind != Kind);

        // A charge pump's commons are mixed from pairs of pins, which the wiring shows only if it has pumps too.
        bool mixed = Kind == SchemeKind.ChargePump || Wiring?.PumpPins.Count > 0;
        if (Wiring is not null && (kind == Kind || mixed == (kind == SchemeKind.ChargePump)))
        {
            try
            {
                return new Board(Glass, scheme, Wiring, Options);
            }
            catch (ArgumentException) when (kind != Kind)
            {
                // The wiring itself has been checked, so it is the scheme that it cannot make.
            }
        }

        return new Board(Glass, scheme, Wiring.Ideal(Glass, scheme), Options);
    }

    private Scheme SchemeFor(SchemeKind kind, Waveform waveform, bool pumped) => (kind, Glass.CommonCount) switch
    {
        (SchemeKind.Static, 1) => Scheme.Static,
        (SchemeKind.HalfBias, int commons) => Scheme.HalfBias(commons, waveform),
        (SchemeKind.ThirdBias, int commons) => Scheme.ThirdBias(commons, waveform),
        (SchemeKind.ChargePump, 3) => Scheme.ChargePump(pumped ? 2 : 1, waveform),
        (SchemeKind.Static or SchemeKind.ChargePump, int commons) => throw new ArgumentException(
            Invariant($"The {BoardOverrides.NameOf(kind)} scheme needs glass with {(kind == SchemeKind.Static ? "1 common" : "3 commons")}, and this has {commons}. Use half-bias or third-bias.")),
        _ => throw new ArgumentException($"The scheme {kind} cannot be chosen by name; use static, half-bias, third-bias or charge-pump."),
    };

    private Board Apply(Board board, Dictionary<Setting, double> settings, BoardOverrides overrides)
    {
        if (Blame is null)
        {
            return board.With(settings);
        }

        // One by one, to know which failed. A setting's range depends only on those before it in the enum.
        foreach ((Setting setting, double value) in settings.OrderBy(s => s.Key))
        {
            try
            {
                board = board.With(new Dictionary<Setting, double> { [setting] = value });
            }
            catch (ArgumentException e) when (!overrides.Settings.ContainsKey(setting) && !PassesAlone(setting))
            {
                throw Blame(setting, e);
            }
        }

        return board;
    }

    // A good value can fail through an override, as a saturation does when the threshold is raised above it.
    private bool PassesAlone(Setting setting)
    {
        try
        {
            _ = Wire(Kind, Waveform).With(Settings.Where(s => s.Key == setting || (s.Key < setting && s.Key is Setting.PhaseMicroseconds or Setting.ThresholdVolts)).ToDictionary());
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
