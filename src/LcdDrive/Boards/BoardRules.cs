namespace LcdDrive;

/// <summary>What must hold between a board's parts.</summary>
internal static class BoardRules
{
    public const double MinSupply = 0.1, MaxSupply = 100, MinPhase = 1, MaxPhase = 1e7, MinOhms = 100;

    public static bool PinsCanMake(Scheme scheme) =>
        scheme.Phases.All(p => p is { Lit: Level.Low or Level.High, Unlit: Level.Low or Level.High } && p.Commons.All(c => c is Level.Low or Level.Half or Level.High));

    public static void CheckOptions(BoardOptions options)
    {
        Range(options.SupplyVolts, MinSupply, MaxSupply, "The supply", "V");
        Range(options.PhaseMicroseconds, MinPhase, MaxPhase, "The phase", "µs");
        Range(options.ThresholdVolts, 0.01, 100, "The threshold", "V");
        Range(options.SaturationVolts, options.ThresholdVolts ?? 0.01, 100, "The saturation", "V");
        Range(options.DcLimitMillivolts, 0, 1e5, "The DC limit", "mV");
        Range(options.BiasOhms, MinOhms, 1e9, "The bias resistor", "ohms");
        Range(options.ElementPicofarads, 0, 1e6, "The element capacitance", "pF");
        Range(options.ResistorTolerancePercent, 0, 50, "The resistor tolerance", "%");
        Range((int)options.Faults, 0, 7, "The set of faults", "");
    }

    public static void Check(Board board)
    {
        (Glass glass, Scheme scheme, Wiring wiring, BoardOptions options) = (board.Glass, board.Scheme, board.Wiring, board.Options);
        CheckOptions(options);
        Range(options.JitterMicroseconds, 0, 0.99 * board.PhaseMicroseconds, "The timing error", "µs");
        Require(scheme.CommonCount == glass.CommonCount, $"The scheme is for {Phrase.Count(scheme.CommonCount, "common")}, but the glass has {glass.CommonCount}.");
        Require(options.FloatingLine is null || glass.Lines.Contains(options.FloatingLine), $"The glass has no line '{options.FloatingLine}' to leave floating. Its lines are {Phrase.List(glass.Lines)}.");

        bool[] wired = wiring.Chip is ControllerChip ? [.. wiring.Outputs.Select(o => o is not null)] : [.. wiring.LinePins.Select(p => p is not null)];
        Require(wired.Length == glass.Lines.Count, $"The wiring has {Phrase.Count(wired.Length, "line")}, but the glass has {glass.Lines.Count}.");
        string[] open = [.. glass.Elements.Where(e => !wired[e.Line]).Select(e => $"'{glass.Lines[e.Line]}'").Distinct()];
        Require(open.Length == 0, $"Line {Phrase.List(open)} is not wired. Every line with an element must be, or it floats and shows at random.");
        Require((options.Faults & Faults.PumpsUnserviced) == 0 || wiring.PumpPins.Count > 0, $"The board has no pumps to leave unserviced.");
        Require((options.Faults & Faults.PullUpLeftOn) == 0 || board.HasDividers, $"No common of this board floats, so a pull-up left on would change nothing.");

        if (wiring.Chip is ControllerChip controller)
        {
            Require(controller.Supports(scheme), $"The {controller.Name} cannot make this scheme for {Phrase.Count(glass.CommonCount, "common")}. It has {controller.Modes}.");
            return;
        }

        Require(wiring.CommonPins.Count == glass.CommonCount, $"The wiring has {Phrase.Count(wiring.CommonPins.Count, "common")}, but the glass has {glass.CommonCount}.");
        Require(PinsCanMake(scheme), $"Port pins cannot make this scheme's levels: a line can be low or high, and a common also at half the supply. Use half bias, or a controller.");
        Require(scheme.Kind == SchemeKind.ChargePump || wiring.PumpPins.Count == 0, $"The wiring has pump pins, which only the charge-pump scheme uses.");
        Require(scheme.Boost == 1 || wiring.PumpPins.Count > 0, $"A boost of {scheme.Boost} needs two pump pins; without pumps the boost is 1.");
    }

    private static void Range(double? value, double min, double max, string what, string unit) => Guard.InRange(value ?? min, min, max, what, unit, "options");

    private static void Require(bool condition, FormattableString message)
    {
        if (!condition)
        {
            throw new ArgumentException(Invariant(message));
        }
    }
}
