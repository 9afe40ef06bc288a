namespace LcdDrive;

/// <summary>
/// Which settings of a board may ease which finding, and how far each can sensibly go. A rule gives null where it does not apply.
/// </summary>
internal sealed class Levers(FindingKind kind, Board board)
{
    // Below about a kilohm the dividers draw more than a port pin should give.
    private const double LeastOhms = 1000;

    // Ideal pumps double the swing.
    private const double MostBoost = 2;

    // A timing error must stay shorter than its phase.
    private const double PhasePerJitter = 1.02;

    private BoardOptions Options => board.Options;

    private bool IsVoltage => kind.IsContrast() || kind == FindingKind.Dc;

    public static Lever[] Usable(params Lever?[] levers) => [.. levers.OfType<Lever>().Where(lever => lever.From != lever.To)];

    /// <summary>Never beyond the chip's rating. Without a threshold, nobody knows how low a supply still lights the glass.</summary>
    public Lever? Supply()
    {
        SupplyRating rating = board.Wiring.Supply;
        double from = Math.Max(rating.MinVolts, Math.Min(rating.MaxVolts, Options.SupplyVolts));
        bool raise = kind == FindingKind.Supply ? Options.SupplyVolts < rating.MinVolts : kind == FindingKind.Faint;
        bool applies = kind == FindingKind.Supply || (IsVoltage && Findings.Needed(Options) is not null);
        return applies ? new Lever(Setting.SupplyVolts, from, raise ? rating.MaxVolts : rating.MinVolts) : null;
    }

    /// <summary>It scales lit and unlit alike, so it helps only against a known limit.</summary>
    public Lever? MoreDeadTime() => kind == FindingKind.Ghosting && Findings.Allowed(Options) is not null && board.Wiring.Chip is PortChip
        ? new Lever(Setting.DeadTime, board.Scheme.DeadTime, Scheme.MaxDeadTime)
        : null;

    public Lever? LessDeadTime() =>
        kind is FindingKind.Faint or FindingKind.Flicker ? new Lever(Setting.DeadTime, board.Scheme.DeadTime, 0) : null;

    public Lever? MoreBoost() =>
        kind.IsContrast() && board.Wiring.PumpPins.Count > 0
            ? new Lever(Setting.Boost, board.Scheme.Boost, Math.Max(MostBoost, board.Scheme.Boost))
            : null;

    public Lever? LessBoost() =>
        kind == FindingKind.Ghosting && board.Wiring.PumpPins.Count > 0 ? new Lever(Setting.Boost, board.Scheme.Boost, 1) : null;

    public Lever? CloserResistors()
    {
        double percent = Options.ResistorTolerancePercent;
        return IsVoltage && board.HasDividers
            ? new Lever(Setting.ResistorTolerancePercent, percent, Math.Min(percent, StockValues.ClosestTolerance))
            : null;
    }

    public Lever? SteadierTick() => IsVoltage ? new Lever(Setting.JitterMicroseconds, board.JitterMicroseconds, 0) : null;

    /// <summary>They settle sooner, and outweigh a pull-up.</summary>
    public Lever? SmallerResistors()
    {
        double ohms = Options.BiasOhms ?? ToleranceCorner.AssumedOhms;
        bool matters = board.Settles || (Options.Faults & Faults.PullUpLeftOn) != 0;
        return IsVoltage && matters ? new Lever(Setting.BiasOhms, ohms, Math.Min(ohms, LeastOhms)) : null;
    }

    /// <summary>They load a feeding pin less.</summary>
    public Lever? LargerResistors() => kind == FindingKind.Dc && board is { HasDividers: true, Wiring.DividerPin: not null } && Options.BiasOhms is { } ohms
        ? new Lever(Setting.BiasOhms, ohms, Math.Max(ohms, ToleranceCorner.AssumedOhms))
        : null;

    /// <summary>They leave more time to settle, and make a timing error count for less.</summary>
    public Lever? LongerPhases()
    {
        bool helps = kind == FindingKind.TooFast || (IsVoltage && (board.Settles || board.JitterMicroseconds > 0));
        double slowest = Math.Min(BoardRules.MaxPhase, StockValues.Round(PhaseAt(Findings.SlowestHz), up: false));
        return helps && board.ChipsOwnHz is null
            ? new Lever(Setting.PhaseMicroseconds, board.PhaseMicroseconds, Math.Max(board.PhaseMicroseconds, slowest))
            : null;
    }

    public Lever? ShorterPhases()
    {
        double fastest = StockValues.Round(Math.Max(PhaseAt(Findings.FastestHz), ShortestPhase()), up: true);
        return kind == FindingKind.Flicker && board.ChipsOwnHz is null
            ? new Lever(Setting.PhaseMicroseconds, board.PhaseMicroseconds, Math.Min(board.PhaseMicroseconds, fastest))
            : null;
    }

    public double ShortestPhase() => Math.Max(BoardRules.MinPhase, PhasePerJitter * Options.JitterMicroseconds);

    private double PhaseAt(double cycleHz) => board.PhaseMicroseconds * board.CycleHz / cycleHz;
}
