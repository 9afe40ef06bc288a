namespace LcdDrive;

/// <summary>Finds cures by trying them: each is a changed board that has been measured again and has passed.</summary>
internal sealed class Advisor
{
    // Enough to settle three significant digits.
    private const int Halvings = 13;

    private readonly Board _board;
    private readonly Measure _measure;
    private readonly Dictionary<string, Measurement> _measured = [];
    private readonly Measurement _now;
    private readonly FindingKind[] _present;

    private Advisor(Board board, Measure measure)
    {
        (_board, _measure, _now) = (board, measure, measure(board, quick: false));
        _present = Findings.KindsIn(_now, board.Options);
    }

    /// <summary>Measures a board. A quick measurement may miss the worst image by a little.</summary>
    public delegate Measurement Measure(Board board, bool quick);

    public static Report Report(Board board, Measure measure)
    {
        var advisor = new Advisor(board, measure);
        return new Report(advisor._now, board, [.. Findings.Of(advisor._now, board.Options).Select(advisor.Advise)]);
    }

    private static bool IsContrast(FindingKind kind) => kind is FindingKind.Ghosting or FindingKind.Faint;

    private Finding Advise(Finding finding)
    {
        FindingKind kind = finding.Kind;
        Lever[] levers = [.. Lever.For(kind, _board)];
        Cure?[] cures = [MendFaults(kind), WithSupply(kind, new Cure("", new Dictionary<Setting, double>(), _board), _now), .. levers.Select(lever => Pull(kind, [lever]))];

        // Failing that, better parts all round; then whatever restores the ratio, with a supply to match.
        Lever[] parts = [.. levers.Where(l => l.Setting is Setting.ResistorTolerancePercent or Setting.JitterMicroseconds or Setting.BiasOhms)];
        if (cures.All(cure => cure is null) && parts.Length > 1)
        {
            cures = [Pull(kind, parts)];
        }

        if (cures.All(cure => cure is null) && IsContrast(kind))
        {
            Lever[] ratio = [.. parts, .. Lever.For(FindingKind.Faint, _board).Where(l => l.Setting == Setting.Boost)];
            Cure? restored = ratio.Length == 0 ? null : Search(ratio, (board, m) => SupplyRange(kind, board, m) is not null);
            cures = [restored is null ? null : WithSupply(kind, restored, Measured(restored))];
        }

        Cure[] found = [.. cures.OfType<Cure>()];
        string advice = found.Length > 0 ? $"To cure it, {string.Join("; or ", found.Select(c => c.Description))}." : NoCure(kind);
        return new Finding(kind, $"{finding.Message} {advice}", finding.Elements, found);
    }

    // Trading ghosting for faintness cures nothing, so those two must go together.
    private bool MustPass(FindingKind cured, FindingKind other) => other == cured || !_present.Contains(other) || (IsContrast(cured) && IsContrast(other));

    private Cure? Verified(FindingKind kind, Cure? cure) =>
        cure is not null && !Findings.KindsIn(Measured(cure), cure.Board.Options).Any(other => MustPass(kind, other)) ? cure : null;

    private Cure? MendFaults(FindingKind kind)
    {
        BoardOptions options = _board.Options;
        string?[] steps =
        [
            (options.Faults & Faults.PullUpLeftOn) != 0 ? "turn the commons' pull-ups off" : null,
            (options.Faults & Faults.PumpsUnserviced) != 0 ? "service the pumps in every phase" : null,
            (options.Faults & Faults.TickStops) != 0 ? "enter stand-by before the tick stops" : null,
            options.FloatingLine is { } line ? $"connect line {line} to an output" : null,
        ];
        string description = string.Join(" and ", steps.OfType<string>());
        return description.Length == 0 ? null
            : Verified(kind, new Cure(description, new Dictionary<Setting, double>(), _board.With(options with { Faults = Faults.None, FloatingLine = null })));
    }

    private Cure? Pull(FindingKind kind, Lever[] levers) => Verified(kind, Search(levers, (board, m) => !Findings.Has(kind, m, board.Options)));

    /// <summary>The least move of the levers, together, that passes.</summary>
    private Cure? Search(Lever[] levers, Func<Board, Measurement, bool> passes)
    {
        bool Passes(double fraction, bool quick)
        {
            Cure cure = Move(levers, fraction);
            return passes(cure.Board, Measured(cure, quick));
        }

        if (!Passes(1, quick: true))
        {
            return null;
        }

        double failing = 0, passing = 1;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (failing + passing) / 2;
            (failing, passing) = Passes(middle, quick: true) ? (failing, middle) : (middle, passing);
        }

        // The quick measurements may have been hopeful, so go on in growing steps until a full one agrees.
        for (double step = 1.0 / 1024; !Passes(passing, quick: false); step *= 3)
        {
            if (passing == 1)
            {
                return null;
            }

            passing = Math.Min(1, passing + step);
        }

        return Move(levers, passing);
    }

    // Rounding makes many steps alike, and findings share levers.
    private Measurement Measured(Cure cure, bool quick = false)
    {
        string key = (quick && _board.Settles ? "quickly " : "") + cure.Description + string.Concat(cure.Settings.Values.Select(value => Invariant($" {value}")));
        return _measured.TryGetValue(key, out Measurement? known) ? known : _measured[key] = _measure(cure.Board, quick);
    }

    private Cure Move(Lever[] levers, double fraction)
    {
        var settings = levers.ToDictionary(lever => lever.Setting, lever => lever.At(fraction));
        string description = "use " + string.Join(" and ", levers.Select(lever => lever.Describe(settings[lever.Setting])));
        Board board = _board.With(settings);

        // Dead time lengthens the cycle, which shorter phases can make good.
        double phase = Lever.Round(board.PhaseMicroseconds * board.CycleHz / Findings.SlowestHz, up: false);
        if (board.Scheme.DeadTime > _board.Scheme.DeadTime && board.CycleHz < Findings.SlowestHz && phase >= BoardRules.MinPhase && 0.99 * phase >= board.Options.JitterMicroseconds)
        {
            settings[Setting.PhaseMicroseconds] = phase;
            return new Cure(Invariant($"{description} with phases of at most {phase} µs"), settings, _board.With(settings));
        }

        return new Cure(description, settings, board);
    }

    /// <summary>Every voltage scales with the supply, so the range that passes follows from one measurement.</summary>
    private (double Low, double High)? SupplyRange(FindingKind kind, Board board, Measurement m)
    {
        BoardOptions options = board.Options;
        double low = BoardRules.MinSupply, high = BoardRules.MaxSupply;
        if (Findings.Needed(options) is not { } needed || !(IsContrast(kind) || kind == FindingKind.Dc))
        {
            return null;
        }

        // Lowering the supply is no cure for DC if it leaves the glass blank.
        low = m.MinOn is { } on ? Math.Max(low, options.SupplyVolts * needed / Math.Max(on, 1e-9)) : low;
        high = MustPass(kind, FindingKind.Ghosting) && m.MaxOff > 0 && options.ThresholdVolts is { } threshold ? Math.Min(high, options.SupplyVolts * threshold / m.MaxOff.Value) : high;
        high = MustPass(kind, FindingKind.Dc) && m.MaxDc > 1e-6 ? Math.Min(high, options.SupplyVolts * options.DcLimitMillivolts / 1000 / m.MaxDc) : high;
        (low, high) = (Lever.Round(low, up: true), Lever.Round(high, up: false));
        return low <= high ? (low, high) : null;
    }

    private Cure? WithSupply(FindingKind kind, Cure start, Measurement m)
    {
        if (SupplyRange(kind, start.Board, m) is not var (low, high))
        {
            return null;
        }

        var settings = start.Settings.ToDictionary(s => s.Key, s => s.Value);
        settings[Setting.SupplyVolts] = Math.Max(low, Math.Min(high, _board.Options.SupplyVolts));
        string range = Invariant(low == high ? $"of {low} V" : high == BoardRules.MaxSupply ? $"of at least {low} V" : low == BoardRules.MinSupply ? $"of at most {high} V" : (FormattableString)$"from {low} to {high} V");
        return Verified(kind, new Cure($"{(start.Description.Length == 0 ? "use" : start.Description + " with")} a supply {range}", settings, _board.With(settings)));
    }

    private string NoCure(FindingKind kind)
    {
        const string None = "No change of supply, timing or parts cures it";
        (Scheme scheme, int commons) = (_board.Scheme, _board.Glass.CommonCount);
        double needed = (Findings.Needed(_board.Options) / _board.Options.ThresholdVolts) ?? 0;
        if (!IsContrast(kind) || commons == 1 || needed <= scheme.LitRms / scheme.UnlitRms)
        {
            return $"{None} without causing another fault{(_present.Length > 1 ? "; cure the other findings first" : "")}.";
        }

        var third = Scheme.ThirdBias(commons);
        string way = needed > Remarks.AltPleshko(commons) ? Invariant($"No scheme can pass {Remarks.AltPleshko(commons):0.00} with {commons} commons, so this needs other glass.")
            : needed <= third.LitRms / third.UnlitRms ? Invariant($"A controller with third bias would give {third.LitRms / third.UnlitRms:0.00}.")
            : "It needs a controller with a finer bias, or other glass.";
        return Invariant($"{None}: the glass needs a lit to unlit ratio of {needed:0.00}, and this scheme gives {scheme.LitRms / scheme.UnlitRms:0.00} at best. {way}");
    }
}
