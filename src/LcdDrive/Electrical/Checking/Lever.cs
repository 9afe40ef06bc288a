namespace LcdDrive;

/// <summary>A setting that could be moved from where it is towards a practical limit.</summary>
internal readonly record struct Lever(Setting Setting, double From, double To)
{
    // Below about a kilohm the dividers draw more than a port pin should give.
    private const double LeastOhms = 1000;

    /// <summary>The levers that may ease a finding on this board.</summary>
    public static IEnumerable<Lever> For(FindingKind kind, Board board)
    {
        (BoardOptions options, Scheme scheme) = (board.Options, board.Scheme);
        bool contrast = kind is FindingKind.Ghosting or FindingKind.Faint, voltage = contrast || kind == FindingKind.Dc;
        bool pins = board.Wiring.Chip is PortChip, pulled = (options.Faults & Faults.PullUpLeftOn) != 0;
        double phase = board.PhaseMicroseconds, slowest = phase * board.CycleHz / Findings.SlowestHz;
        Lever?[] levers =
        [
            kind == FindingKind.Ghosting && pins ? new Lever(Setting.DeadTime, scheme.DeadTime, Scheme.MaxDeadTime) : null,
            kind is FindingKind.Faint or FindingKind.Flicker ? new Lever(Setting.DeadTime, scheme.DeadTime, 0) : null,
            contrast && board.Wiring.PumpPins.Count > 0 ? new Lever(Setting.Boost, scheme.Boost, kind == FindingKind.Faint ? Math.Max(2, scheme.Boost) : 1) : null,
            voltage && board.HasDividers ? new Lever(Setting.ResistorTolerancePercent, options.ResistorTolerancePercent, 0) : null,
            voltage ? new Lever(Setting.JitterMicroseconds, options.JitterMicroseconds, 0) : null,
            voltage && (board.Settles || pulled) ? Ohms(options.BiasOhms ?? Divider.AssumedOhms) : null,
            voltage && (board.Settles || options.JitterMicroseconds > 0) ? new Lever(Setting.PhaseMicroseconds, phase, Math.Max(phase, Math.Floor(slowest))) : null,
            kind == FindingKind.Flicker ? new Lever(Setting.PhaseMicroseconds, phase, Math.Min(phase, Math.Max(Math.Floor(slowest * 0.9), Math.Ceiling(options.JitterMicroseconds / 0.98) + 1))) : null,
            kind == FindingKind.TooFast ? new Lever(Setting.PhaseMicroseconds, phase, Math.Ceiling(1.1 * phase * board.CycleHz / Findings.FastestHz)) : null,
        ];
        return levers.OfType<Lever>().Where(lever => lever.From != lever.To);

        static Lever Ohms(double ohms) => new(Setting.BiasOhms, ohms, Math.Min(ohms, LeastOhms));
    }

    /// <summary>Three significant digits, rounded up or down.</summary>
    public static double Round(double value, bool up)
    {
        if (value <= 0)
        {
            return 0;
        }

        int places = 2 - (int)Math.Floor(Math.Log10(value));
        double scaled = Math.Round(value * Math.Pow(10, places), 6), digits = up ? Math.Ceiling(scaled) : Math.Floor(scaled);
        return places >= 0 ? digits / Math.Pow(10, places) : digits * Math.Pow(10, -places);
    }

    /// <summary>A round value some fraction of the way along. Sizes move by ratio.</summary>
    public double At(double fraction)
    {
        double value = Setting is Setting.BiasOhms or Setting.PhaseMicroseconds ? From * Math.Pow(To / From, fraction) : From + ((To - From) * fraction);
        return To > From ? Math.Min(To, Round(value, up: true)) : Math.Max(To, Round(value, up: false));
    }

    public string Describe(double value) => Invariant(Setting switch
    {
        Setting.DeadTime => $"a dead time of {(To > From ? "" : "at most ")}{value} of the cycle",
        Setting.Boost => $"a boost of {value}",
        Setting.ResistorTolerancePercent => $"bias resistors within {value} %",
        Setting.JitterMicroseconds => $"a tick that is off by at most {value} µs",
        Setting.BiasOhms => $"bias resistors of at most {value} ohms",
        _ => (FormattableString)$"phases of at {(To > From ? "least" : "most")} {value} µs",
    });
}
