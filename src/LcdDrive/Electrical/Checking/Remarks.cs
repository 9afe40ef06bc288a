namespace LcdDrive;

/// <summary>What a report says beside its findings.</summary>
internal static class Remarks
{
    public static double AltPleshko(int commons) => Math.Sqrt((Math.Sqrt(commons) + 1) / (Math.Sqrt(commons) - 1));

    /// <summary>The dividers' mean current through the cycle.</summary>
    public static double? DividerMicroamps(Board board)
    {
        IReadOnlyList<SchemePhase> phases = board.Scheme.Phases;
        return phases.Sum(phase => phase.Length * Resistors(board, phase)) / phases.Sum(phase => phase.Length) * MicroampsInOneResistor(board);
    }

    public static double? StandByMicroamps(Board board) =>
        board is { HasDividers: true, Wiring.DividerPin: not null } ? 0 : board.Glass.CommonCount * MicroampsInOneResistor(board);

    /// <summary>What was assumed, and every input that has no effect.</summary>
    public static IEnumerable<string> OnBoard(Board board)
    {
        BoardOptions options = board.Options;
        Chip chip = board.Wiring.Chip;
        if (!options.IsSupplyGiven && !board.Wiring.IsStandIn && chip.Name == GpioChip.ChipName)
        {
            yield return Invariant($"No supply is given, so it is taken as {options.SupplyVolts} V, as on a Raspberry Pi.");
        }

        string[] unused = Given(
            (options.BiasOhms is not null, "the bias resistors"),
            (options.ElementPicofarads > 0, "the element capacitance"),
            (options.ResistorTolerancePercent > 0, "the resistor tolerance"));
        if (!board.HasDividers && unused.Length > 0)
        {
            string reason = board.Wiring.HasController ? $"The {chip} makes its own bias levels" : "No common floats on this board";
            yield return $"{reason}, so these have no effect and change nothing: {Phrase.List(unused)}.";
        }

        if (board.HasDividers && options is { BiasOhms: null, ElementPicofarads: > 0 })
        {
            yield return "Settling is left out: it needs the bias resistors' value as well as the element capacitance.";
        }

        if (board.JitterMicroseconds != options.JitterMicroseconds)
        {
            yield return $"The {chip} times its own phases, so the timing error has no effect.";
        }

        if (options.PhaseMicroseconds is not null && board.ChipsOwnHz is { } hertz)
        {
            yield return Invariant($"The {chip} runs from its own oscillator at about {hertz:0} Hz, so the phase time has no effect.");
        }

        foreach (string caution in (chip as ControllerChip)?.Cautions(board.Glass, board.Wiring.Outputs) ?? [])
        {
            yield return caution;
        }

        if ((options.Faults & Faults.PullUpLeftOn) != 0 && chip is PortChip ports)
        {
            yield return $"The pull-up is taken as {Phrase.Ohms(ports.PullOhms)}, "
                + $"against bias resistors of {Phrase.Ohms(options.BiasOhms ?? ToleranceCorner.AssumedOhms)}.";
        }
    }

    /// <summary>What a check of the board's tolerances adds.</summary>
    public static IEnumerable<string> OnTolerances(Board board)
    {
        if (board.MayLackUpperDiode)
        {
            yield return $"Many pins of the {board.Wiring.Chip} have no diode to the supply, so the figures cover pins both with and without one.";
        }

        if (board is { HasDividers: true, Wiring.DividerPin: not null, Options.BiasOhms: null })
        {
            yield return $"The divider pin is taken as up to {Phrase.Ohms(ToleranceCorner.FeedOhms)}, "
                + $"against bias resistors of {Phrase.Ohms(ToleranceCorner.AssumedOhms)}.";
        }
    }

    /// <summary>What a run of real writes and times cannot use.</summary>
    public static IEnumerable<string> OnRun(Board board)
    {
        string[] unused = Given(
            (board.HasDividers && board.Options.ResistorTolerancePercent > 0, "the resistor tolerance"),
            (board.JitterMicroseconds > 0, "the timing error"),
            ((board.Options.Faults & Faults.TickStops) != 0, "the stopped tick"));
        return unused.Length == 0
            ? []
            : [$"A run has nominal parts and the times that it was given, so these have no effect: {Phrase.List(unused)}."];
    }

    private static string[] Given(params (bool IsGiven, string Name)[] inputs) =>
        [.. inputs.Where(input => input.IsGiven).Select(input => input.Name)];

    /// <summary>
    /// The dividers' conductance in a phase. A floating common has both resistors across the supply; a driven one has only one.
    /// </summary>
    private static double Resistors(Board board, SchemePhase phase) =>
        phase.IsRest && board.Wiring.DividerPin is not null ? 0 : phase.Commons.Sum(level => level == Level.Half ? 0.5 : 1);

    private static double? MicroampsInOneResistor(Board board) =>
        board.HasDividers ? 1e6 * board.Options.SupplyVolts / board.Options.BiasOhms : null;
}
