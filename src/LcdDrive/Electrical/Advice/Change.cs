namespace LcdDrive;

/// <summary>A board with some settings changed.</summary>
/// <param name="Board">The changed board.</param>
/// <param name="Moves">Each lever with its new value, the last change first.</param>
internal sealed record Change(Board Board, (Lever Lever, double Value)[] Moves)
{
    public static Change None(Board board) => new(board, []);

    /// <summary>Also sets each lever to a value.</summary>
    public Change With(Lever[] levers, Func<Lever, double> value)
    {
        (Lever Lever, double Value) Move(Lever lever)
        {
            // Levers that move together keep no range, as none holds for any one of them alone.
            double to = value(lever);
            return (levers.Length == 1 ? lever : Lever.Fixed(lever.Setting, to), to);
        }

        (Lever Lever, double Value)[] added = [.. levers.Select(Move)];
        return new Change(Board.With(Settings(added)), [.. added, .. Moves]);
    }

    public Cure ToCure(Margin margin)
    {
        Dictionary<Setting, double> settings = Settings(Moves);

        // New resistors are one purchase.
        Dictionary<Setting, string> phrases = Moves.ToDictionary(move => move.Lever.Setting, move => move.Lever.Describe(move.Value));
        if (settings.ContainsKey(Setting.BiasOhms) && phrases.Remove(Setting.ResistorTolerancePercent))
        {
            phrases[Setting.BiasOhms] += Invariant($" within {settings[Setting.ResistorTolerancePercent]} %");
        }

        return new Cure($"use {string.Join(" and ", phrases.Values)}{Proviso(margin)}", settings, Board);
    }

    /// <summary>The cure for a board that had another scheme, and so other timing.</summary>
    public Cure ToCureByScheme(Margin margin)
    {
        double phase = Board.PhaseMicroseconds;
        string deadTime = Board.Scheme.DeadTime > 0 ? Invariant($"a dead time of {Board.Scheme.DeadTime} of the cycle") : "no dead time";
        var settings = new Dictionary<Setting, double>
        {
            [Setting.Scheme] = (int)Board.Scheme.Kind,
            [Setting.PhaseMicroseconds] = phase,
            [Setting.DeadTime] = Board.Scheme.DeadTime,
        };
        return new Cure(
            Invariant($"use the scheme two-level, which needs no bias resistors, with phases of {phase} µs and {deadTime}{Proviso(margin)}"),
            settings,
            Board.With(settings));
    }

    private static Dictionary<Setting, double> Settings((Lever Lever, double Value)[] moves) =>
        moves.ToDictionary(move => move.Lever.Setting, move => move.Value);

    private static string Proviso(Margin margin) => margin == Margin.Ample ? "" : ", if the supply holds to better than 2 %";
}
