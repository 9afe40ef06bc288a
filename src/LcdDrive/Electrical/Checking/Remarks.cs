namespace LcdDrive;

/// <summary>What a report says beside its findings.</summary>
internal static class Remarks
{
    public static double AltPleshko(int commons) => Math.Sqrt((Math.Sqrt(commons) + 1) / (Math.Sqrt(commons) - 1));

    /// <summary>A floating common has both resistors across the supply; a driven one has only one.</summary>
    public static double? DividerMicroamps(Board board)
    {
        IReadOnlyList<SchemePhase> phases = board.Scheme.Phases;
        double conductance = phases.Sum(p => p.Length * p.Commons.Sum(level => level == Level.Half ? 0.5 : 1)) / phases.Sum(p => p.Length);
        return board.HasDividers ? 1e6 * board.Options.SupplyVolts * conductance / board.Options.BiasOhms : null;
    }

    public static IEnumerable<string> OnThresholds(Measurement m, BoardOptions limits)
    {
        if (limits.ThresholdVolts is not null)
        {
            yield break;
        }

        yield return (m.MaxOff, m.MinOn) switch
        {
            ({ } off, { } on) when off < on => Invariant($"The glass's threshold is unknown. This drive suits glass whose threshold and saturation lie between {off:0.00} and {on:0.00} V RMS."),
            ({ } off, null) => Invariant($"The glass's threshold is unknown. It must be above {off:0.00} V RMS."),
            (null, { } on) => Invariant($"The glass's threshold is unknown. Its saturation must be below {on:0.00} V RMS."),
            _ => "The glass's threshold is unknown, and none would suit this drive.",
        };
    }

    public static IEnumerable<string> OnParts(Board board)
    {
        BoardOptions options = board.Options;
        if (!board.HasDividers && (options.ElementPicofarads > 0 || options.ResistorTolerancePercent > 0))
        {
            yield return "No common floats on this board, so the bias resistors and the element capacitance change nothing.";
        }
        else if (board.HasDividers && options is { BiasOhms: null, ElementPicofarads: > 0 })
        {
            yield return "Settling is left out: it needs the bias resistors' value as well as the element capacitance.";
        }

        if ((options.Faults & Faults.PullUpLeftOn) != 0 && board.Wiring.Chip is PortChip chip)
        {
            yield return Invariant($"The pull-up is taken as {chip.PullOhms} ohms, against bias resistors of {options.BiasOhms ?? Divider.AssumedOhms} ohms.");
        }
    }
}
