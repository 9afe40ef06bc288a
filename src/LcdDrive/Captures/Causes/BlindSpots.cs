namespace LcdDrive;

/// <summary>Faults that give the very voltages of the sound drive that was captured. A verdict of OK names them.</summary>
internal sealed class BlindSpots(CaptureLayout layout, CaptureSetup setup, CycleShape shape, DriveSummary summary)
{
    private DriveLevels Levels => shape.Levels;

    private bool LooksStatic => !Levels.HasIdleLevel && !Levels.IsPumped;

    // A common that idles at all is one of two or more.
    private double? Commons => TurnCheck.Commons(shape, Levels.Reference) is { } commons ? Math.Max(2, Math.Round(commons)) : null;

    public IEnumerable<string> Notes()
    {
        string?[] onCommons = layout.Board is null ? [MissingBias(), BridgedCommon()] : [ExtraTurn()];
        return onCommons.Append(OpenLine()).OfType<string>();
    }

    // A common that keeps its charge follows the lines, and in some images lands on another scheme's levels.
    private string? MissingBias()
    {
        bool IsBiased(ChannelLevels line) => line.Idle is not null || shape.Supply.IsBetween(line.Rails.High);
        bool hasBiasedLine = Levels.Channels.Skip(Levels.Commons).Any(IsBiased);
        string? scheme = Levels switch
        {
            { IsPumped: true } => "a charge pump's drive",
            { HasIdleLevel: false } => "static drive",
            { IdleSpread: > 0 } when !hasBiasedLine => "a controller's drive",
            _ => null,
        };
        return scheme is null
            ? null
            : $"This was judged as {scheme}. A multiplexed common that is open or lacks its bias resistors can look the same, "
                + "and without --board this capture cannot tell.";
    }

    // Two bridged commons look like one of half as many.
    private string? BridgedCommon() => !LooksStatic && Commons > layout.Commons.Length
        ? Invariant($"By its timing the drive has {Commons} commons, and the capture holds {layout.Commons.Length}. ")
            + "If the glass has more, two may be bridged; without --board this capture cannot tell."
        : null;

    private string? ExtraTurn() => TurnCheck.MayHaveExtraTurn(shape, Levels.Reference, layout.Board)
        ? $"{layout.NameOf(Levels.Reference)} is at its rails for longer than its turn. That is dead time or a bridge to another common, "
            + "and this capture cannot tell. Capture it with something lit."
        : null;

    // An open line follows the mean of the commons. In two schemes that is an unlit line's level.
    private string? OpenLine()
    {
        bool isUnlitLevel = LooksStatic || (Levels.IdleSpread > 0 && Commons == 2);
        string[] unlit =
        [
            .. from index in Enumerable.Range(0, layout.Elements.Length)
               group summary.Verdict.Logs[index] by layout.Elements[index].Column into line
               where line.All(element => element.MeanOn is null)
               select layout.Lines[line.Key],
        ];
        return isUnlitLevel && unlit.Length > 0 && !setup.IsSimulated
            ? $"Nothing is ever lit on {Phrase.List(unlit, 8)}. In this drive an open line can look the same, "
                + "and this capture cannot tell. Capture it with something lit."
            : null;
    }
}
