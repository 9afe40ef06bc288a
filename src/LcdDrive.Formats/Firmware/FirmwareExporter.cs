namespace LcdDrive.Formats;

/// <summary>Writes C99 firmware whose register writes are those of <see cref="LcdDriver"/>.</summary>
public static class FirmwareExporter
{
    /// <summary>Checks a board and, unless it has DC, writes <c>lcd.h</c> and <c>lcd.c</c> into a folder, which is made if need be.</summary>
    /// <exception cref="ArgumentException">An argument is null or empty, or the chip is not an ATmega328P, an STM32 or an RP2040.</exception>
    /// <exception cref="IOException">A file of that name is there that was not generated, or has been edited since; or writing failed. Nothing is changed.</exception>
    /// <exception cref="UnauthorizedAccessException">The folder may not be written to.</exception>
    public static ExportResult Export(Board board, string directory)
    {
        ArgumentNullException.ThrowIfNull(board);
        ArgumentException.ThrowIfNullOrEmpty(directory);
        var target = new CTarget(board.Wiring.Chip);
        var timing = new TickPlan(board);
        Report report = Evaluator.Check(timing.Board);

        // The board may follow the advice already, and fail only by the rounding.
        bool cureIsRounded = report.Findings.SelectMany(finding => finding.Cures)
            .Any(cure => cure.Settings.TryGetValue(Setting.DeadTime, out double advised) && advised >= board.Scheme.DeadTime && advised < timing.Board.Scheme.DeadTime);
        string[] notes =
        [
            .. timing.Notes,
            .. cureIsRounded ? [Invariant($"Dead time is rounded up to whole ticks, and one tick less is {timing.ShorterDeadTime}.")] : Array.Empty<string>(),
            .. board.Wiring.Cautions,
        ];
        if (report.Findings.Any(finding => finding.Kind == FindingKind.Dc))
        {
            return new ExportResult(report, timing.Microseconds, notes, []);
        }

        var layout = new ImageLayout(board, target.WordBits);
        string source = string.Join("\n", ContentSource.Write(target, layout), TextSource.Write(target, board.Glass, layout), TickSource.Write(target, timing, layout));
        return new ExportResult(report, timing.Microseconds, notes, GeneratedFiles.Write(directory, ("lcd.h", HeaderSource.Write(timing, layout)), ("lcd.c", source)));
    }
}
