namespace LcdDrive;

/// <summary>
/// A verdict of OK names a fault that would give the very voltages of sound drive, but only if this capture has a sign of it. Those
/// that any capture may hide are in the manual.
/// </summary>
internal static class BlindSpots
{
    public static IEnumerable<string> Notes(CaptureLayout layout, CycleShape shape, RunVerdict verdict)
    {
        int common = shape.Levels.Reference;
        if (TurnCheck.MayHaveExtraTurn(shape, common, layout.Board))
        {
            yield return $"{layout.NameOf(common)} is at its rails for longer than its turn. That is dead time or a bridge to another common, "
                + "and this capture cannot tell. Capture it with something lit.";
        }
        else if (layout.Board is null && TurnCheck.HasLineChangingInTurn(shape, common))
        {
            yield return $"A line changes half-way through the turn of {layout.NameOf(common)}, "
                + "as it would if that were bridged to the next common. Without the board this capture cannot tell.";
        }

        bool isStatic = !shape.Levels.HasIdleLevel && !shape.Levels.IsPumped;
        if (isStatic && shape.IsAnalogue(common) && verdict.Worst.All(element => element.On is null))
        {
            yield return "Every channel carries the same voltage. That is blank glass, or an open pin that follows the others, "
                + "and this capture cannot tell. Capture it with something lit.";
        }
    }
}
