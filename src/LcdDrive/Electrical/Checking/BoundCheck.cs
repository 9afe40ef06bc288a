namespace LcdDrive;

/// <summary>
/// The worst voltages over images and timing errors, found without listing them. One instance serves all the boards that have the same
/// words, as parts and times change none. It remembers where their figures were worst, and screens the next board by looking only there.
/// </summary>
/// <param name="cycle">A cycle of the first of those boards.</param>
/// <param name="forbidden">A pin that any image puts in a forbidden state.</param>
/// <param name="kindsOn">The kinds of line on a common.</param>
internal sealed class BoundCheck(CycleTrace cycle, Pin? forbidden, Func<int, IEnumerable<LineKind>> kindsOn)
{
    // Like elements differ by less than this, in levels, and the first of them stands for all.
    private const double Tie = 1e-6;

    private static readonly Figure[] Figures = [Figure.Dc, Figure.Lit, Figure.Unlit];

    private readonly LineKind[] _kinds = [.. Enumerable.Range(0, cycle.Board.Glass.CommonCount).SelectMany(kindsOn)];
    private readonly List<Suspect> _suspects = [];

    // By figure, the last that was found.
    private readonly double[] _guesses = new double[Figures.Length];

    public static Measure OfEveryImage() => Shared(board =>
    {
        // The ports' model remembers a forbidden state, so the last response has seen them all.
        LineResponse[] all = LineResponse.All(board);
        return new BoundCheck(all[^1].Blank, all[^1].Forbidden, common => all.SelectMany(response => LineKind.On(response, common)));
    });

    public static Measure Of(SegmentDisplay content) => Shared(board =>
    {
        CycleTrace image = Recorder.Record(board, content, forPeople: false);
        return new BoundCheck(image, image.Forbidden, common => LineKind.On(image, content, common));
    });

    /// <summary>Measures one board, and the changes to it that are tried as cures.</summary>
    private static Measure Shared(Func<Board, BoundCheck> make)
    {
        var checks = new Dictionary<Words, BoundCheck>();
        return (board, effort) =>
        {
            var words = Words.Of(board);
            BoundCheck check = checks.TryGetValue(words, out BoundCheck? known) ? known : checks[words] = make(board);
            return check.Run(board, effort);
        };
    }

    private static Extremes InVolts(Peak?[] peaks, double voltsPerLevel)
    {
        double? Volts(Figure figure) => voltsPerLevel * peaks[(int)figure]?.Level;
        return new Extremes("", 0, "", Volts(Figure.Lit), Volts(Figure.Unlit), Volts(Figure.Dc) ?? 0);
    }

    private Measurement Run(Board board, Effort effort)
    {
        // Until there are suspects, a screen has to look everywhere.
        var solver = new KindSolver(board, cycle, effort);
        Extremes[] elements = effort == Effort.Screen && _suspects.Count > 0 ? [Screen(solver)] : Everywhere(board.Glass, solver);
        return Measurement.Of(board, cycle, elements) with { Forbidden = forbidden };
    }

    private Extremes Screen(KindSolver solver)
    {
        var worst = new Peak?[Figures.Length];
        foreach ((Figure figure, LineKind kind, int corner) in _suspects)
        {
            Peak? peak = Solve(solver, kind, figure, [solver.Wave(kind, corner)]);
            worst[(int)figure] = worst[(int)figure]?.Value > peak?.Value ? worst[(int)figure] : peak;
        }

        return InVolts(worst, solver.VoltsPerLevel);
    }

    private Extremes[] Everywhere(Glass glass, KindSolver solver)
    {
        var byCrossing = new Extremes[glass.Crossings];
        double[] worst = [.. Figures.Select(solver.Enough)];
        var where = new Suspect?[Figures.Length];
        ElementWave[] waves = [];
        for (int k = 0; k < _kinds.Length; k++)
        {
            LineKind kind = _kinds[k];
            waves = k > 0 && _kinds[k - 1].Common == kind.Common ? waves : solver.Waves(kind);
            var peaks = new Peak?[Figures.Length];
            foreach (Figure figure in Figures)
            {
                peaks[(int)figure] = Solve(solver, kind, figure, waves);
                if (peaks[(int)figure] is { } found && found.Value - Tie > worst[(int)figure])
                {
                    (worst[(int)figure], where[(int)figure]) = (found.Value, new Suspect(figure, kind, found.Corner));
                }
            }

            Extremes extremes = InVolts(peaks, solver.VoltsPerLevel);
            foreach (int line in kind.Lines)
            {
                int crossing = (kind.Common * glass.Lines.Count) + line;
                byCrossing[crossing] = extremes.Worst(byCrossing[crossing]);
            }
        }

        _suspects.AddRange([.. where.OfType<Suspect>().Except(_suspects)]);
        return [.. glass.Elements.Select(e => byCrossing[e.Crossing] with { Name = e.Name, Common = e.Common, Line = glass.Lines[e.Line] })];
    }

    private Peak? Solve(KindSolver solver, LineKind kind, Figure figure, ElementWave[] waves)
    {
        Peak? peak = solver.Solve(kind, figure, waves, _guesses[(int)figure]);
        _guesses[(int)figure] = peak?.Value ?? _guesses[(int)figure];
        return peak;
    }

    /// <summary>Where a figure has been at its worst.</summary>
    private sealed record Suspect(Figure Figure, LineKind Kind, int Corner);

    /// <summary>All of a board that its levels and its commons' memory depend on. A controller's mode may follow its phase time.</summary>
    private sealed record Words(
        SchemeKind Kind, bool HasRests, double Boost, Faults Faults, string? FloatingLine, bool Settles, double ControllersPhase)
    {
        public static Words Of(Board board) => new(
            board.Scheme.Kind,
            board.Scheme.DeadTime > 0,
            board.Scheme.Boost,
            board.Options.Faults,
            board.Options.FloatingLine,
            board.Settles,
            board.Wiring.HasController ? board.PhaseMicroseconds : 0);
    }
}
