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

    private static readonly Criterion[] Criteria = [Criterion.Dc, Criterion.Lit, Criterion.Unlit];

    private readonly LineKind[] _kinds = [.. Enumerable.Range(0, cycle.Board.Glass.CommonCount).SelectMany(kindsOn)];
    private readonly List<Suspect> _suspects = [];

    // By figure, the last that was found.
    private readonly double[] _guesses = new double[Criteria.Length];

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
        var checks = new Dictionary<RecordingKey, BoundCheck>();
        return (board, effort) =>
        {
            var key = RecordingKey.Of(board);
            BoundCheck check = checks.TryGetValue(key, out BoundCheck? known) ? known : checks[key] = make(board);
            return check.Run(board, effort);
        };
    }

    private static Extremes InVolts(Peak?[] peaks, double voltsPerLevel)
    {
        double? Volts(Criterion criterion) => voltsPerLevel * peaks[(int)criterion]?.Level;
        return new Extremes("", 0, "", Volts(Criterion.Lit), Volts(Criterion.Unlit), Volts(Criterion.Dc) ?? 0);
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
        var worst = new Peak?[Criteria.Length];
        foreach ((Criterion criterion, LineKind kind, int corner) in _suspects)
        {
            Peak? peak = Solve(solver, kind, criterion, [solver.Wave(kind, corner)]);
            worst[(int)criterion] = worst[(int)criterion]?.Value > peak?.Value ? worst[(int)criterion] : peak;
        }

        return InVolts(worst, solver.VoltsPerLevel);
    }

    private Extremes[] Everywhere(Glass glass, KindSolver solver)
    {
        var byCrossing = new Extremes[glass.Crossings];
        double[] worst = [.. Criteria.Select(solver.Enough)];
        var where = new Suspect?[Criteria.Length];
        ElementWave[] waves = [];
        for (int k = 0; k < _kinds.Length; k++)
        {
            LineKind kind = _kinds[k];
            waves = k > 0 && _kinds[k - 1].Common == kind.Common ? waves : solver.Waves(kind);
            var peaks = new Peak?[Criteria.Length];
            foreach (Criterion criterion in Criteria)
            {
                peaks[(int)criterion] = Solve(solver, kind, criterion, waves);
                if (peaks[(int)criterion] is { } found && found.Value - Tie > worst[(int)criterion])
                {
                    (worst[(int)criterion], where[(int)criterion]) = (found.Value, new Suspect(criterion, kind, found.Corner));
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

    private Peak? Solve(KindSolver solver, LineKind kind, Criterion criterion, ElementWave[] waves)
    {
        Peak? peak = solver.Solve(kind, criterion, waves, _guesses[(int)criterion]);
        _guesses[(int)criterion] = peak?.Value ?? _guesses[(int)criterion];
        return peak;
    }

    /// <summary>Where a figure has been at its worst.</summary>
    private sealed record Suspect(Criterion Criterion, LineKind Kind, int Corner);

    /// <summary>All of a board that its levels and its commons' memory depend on. A controller's mode may follow its phase time.</summary>
    private sealed record RecordingKey(
        SchemeKind Kind, bool HasRests, double Boost, Faults Faults, string? FloatingLine, bool Settles, double ControllersPhase)
    {
        public static RecordingKey Of(Board board) => new(
            board.Scheme.Kind,
            board.Scheme.DeadTime > 0,
            board.Scheme.Boost,
            board.Options.Faults,
            board.Options.FloatingLine,
            board.Settles,
            board.Wiring.HasController ? board.PhaseMicroseconds : 0);
    }
}
