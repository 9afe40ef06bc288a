namespace LcdDrive;

/// <summary>Says what would cure a finding. Each cure is a changed board that has been measured again and has passed.</summary>
internal sealed class Advisor
{
    // The phase lengths to try with dead time. Shorter ones make up for the longer cycle, and longer ones divide into finer ticks.
    private static readonly double[] PhaseShares = [1, 0.75, 0.5, 1.5, 2, 0.25, 0.1];

    private readonly Board _board;
    private readonly Trials _trials;
    private readonly FindingKind _kind;
    private readonly FindingKind[] _present;
    private readonly Levers _levers;
    private readonly CureSearch _search;

    private Advisor(Board board, Trials trials, FindingKind kind)
    {
        _board = board;
        _trials = trials;
        _kind = kind;
        _present = trials.FindingsOf(board, Effort.Full);
        _levers = new Levers(kind, board);
        _search = new CureSearch(trials, kind, _present);
    }

    private Lever[] BetterParts => Levers.Usable(_levers.CloserResistors(), _levers.SteadierTick(), _levers.SmallerResistors());

    public static Report Report(Board board, Measure measure)
    {
        var trials = new Trials(measure);
        Measurement now = trials.Of(board, Effort.Full);
        Finding[] findings =
            [.. Findings.Of(now, board.Options).Select(finding => new Advisor(board, trials, finding.Kind).Advise(finding))];
        return new Report(now, board, findings, Remarks.OnTolerances(board).Concat(ResetCheck.Notes(board)));
    }

    private Finding Advise(Finding finding)
    {
        // Simple cures first. One without margin is offered only if none has any.
        Offer[] offers = [];
        Func<IEnumerable<Offer?>>[] rounds = [OneSetting, AllParts, () => RatioThenScale(beyond: 0.5), () => RatioThenScale(beyond: 0.75)];
        foreach (Func<IEnumerable<Offer?>> round in rounds)
        {
            Offer[] found = [.. round().OfType<Offer>()];
            if (found.Any(offer => offer.Margin == Margin.Ample))
            {
                offers = [.. found.Where(offer => offer.Margin == Margin.Ample)];
                break;
            }

            offers = offers.Length > 0 ? offers : found;
        }

        Cure[] cures = [.. MendedFaults(), .. offers.Select(offer => offer.Change.ToCure(offer.Margin)), .. WithoutDividers()];
        cures = [.. cures.Select(WithHarms)];
        string advice = cures.Length > 0 ? $"To cure it, {string.Join("; or ", cures.Select(cure => cure.Description))}." : NoCure();
        return new Finding(_kind, $"{finding.Message} {advice}", finding.Elements, cures);
    }

    /// <summary>Adds what the cure does to the board's other findings, where it makes them worse.</summary>
    private Cure WithHarms(Cure cure)
    {
        Measurement before = _trials.Of(_board, Effort.Full);
        IEnumerable<string> Harms(Effort effort) => _present
            .Where(other => other != _kind && Findings.Has(other, _trials.Of(cure.Board, effort), cure.Board.Options))
            .Select(other => Findings.Worsening(other, before, _trials.Of(cure.Board, effort)))
            .OfType<string>();

        // What is not worse by the quick limits is not by the full ones, which are those that the user will see next.
        string[] harms = Harms(Effort.Quick).Any() ? [.. Harms(Effort.Full)] : [];
        string though = harms.Length == 0 ? "" : $", though that {string.Join(" and ", harms)}";
        return new Cure(cure.Description + though, cure.Settings, cure.Board);
    }

    private Cure[] MendedFaults()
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
        Board mended = _board.With(options with { Faults = Faults.None, FloatingLine = null });
        return description.Length > 0 && _search.IsCuredOn(mended)
            ? [new Cure(description, new Dictionary<Setting, double>(), mended)]
            : [];
    }

    /// <summary>Two-level drive on the same pins, where the finding is the dividers' doing and that drive has none at all.</summary>
    private Cure[] WithoutDividers()
    {
        int commons = _board.Glass.CommonCount;
        BoardOptions ideal = _board.Options with { BiasOhms = null, ElementPicofarads = 0, ResistorTolerancePercent = 0 };
        bool isPossible = _board.HasDividers && Scheme.HasTwoLevel(commons) && ideal.Faults == Faults.None;
        if (!isPossible || _trials.FindingsOf(_board.With(ideal), Effort.Screen).Contains(_kind))
        {
            return [];
        }

        var plain = new Board(_board.Glass, Scheme.TwoLevel(commons), _board.Wiring, ideal with { PhaseMicroseconds = null });
        Lever deadTime = new Levers(FindingKind.Ghosting, plain).MoreDeadTime() ?? Lever.Fixed(Setting.DeadTime, _board.Scheme.DeadTime);

        // Less dead time than ideal parts need is not worth recording.
        double share = Findings.Allowed(plain.Options) / (plain.Scheme.UnlitRms * ideal.SupplyVolts) ?? 1;
        deadTime = deadTime with { From = deadTime.Nearest(StockValues.Round(1 - (share * share), up: false)) };
        var search = new CureSearch(_trials, _kind, [.. _present.Where(kind => kind == FindingKind.Supply)]);
        return search.Along(Change.None(plain), deadTime) is { } offer ? [offer.Change.ToCureByScheme(offer.Margin)] : [];
    }

    private IEnumerable<Offer?> OneSetting()
    {
        Change start = Change.None(_board);
        Lever[] others = Levers.Usable(
            _levers.MoreBoost(),
            _levers.LessBoost(),
            _levers.LargerResistors(),
            _levers.LongerPhases(),
            _levers.ShorterPhases());
        return Scaled(start, _levers).Concat(BetterParts.Concat(others).Select(lever => _search.Along(start, lever)));
    }

    private IEnumerable<Offer?> AllParts() => BetterParts.Length > 1 ? [_search.Along(Change.None(_board), BetterParts)] : [];

    /// <summary>Whatever restores the ratio of lit to unlit, with a supply or a dead time to match.</summary>
    /// <param name="beyond">How far to go from parts that just restore it towards the best ones.</param>
    private IEnumerable<Offer?> RatioThenScale(double beyond)
    {
        Lever[] levers = [.. BetterParts, .. Levers.Usable(_levers.MoreBoost())];
        if (!_kind.IsContrast() || levers.Length == 0 || NeededRatio() is not { } needed)
        {
            return [];
        }

        // A quick check gives tight figures only where it knows no limit.
        Change unlimited = Change.None(_board.With(_board.Options with { ThresholdVolts = null, SaturationVolts = null, RatedVolts = null }));
        bool Reaches(double ratio, double fraction, Effort effort = Effort.Quick)
        {
            Measurement m = _trials.Of(unlimited.With(levers, lever => lever.At(fraction)).Board, effort);
            return !(m.MinOn < ratio * m.MaxOff);
        }

        double ample = needed * (1 + CureSearch.SupplyError) / (1 - CureSearch.SupplyError);
        double wanted = Reaches(ample, 1) ? ample : needed;
        if (!Reaches(wanted, 1))
        {
            return [];
        }

        // No range is given for the parts, since the scale is matched to these very values.
        double first = CureSearch.FirstPassing(fraction => Reaches(wanted, fraction, Effort.Screen));
        double Value(Lever lever) => (lever with { From = lever.At(first) }).Between(beyond);
        Lever[] chosen = [.. levers.Where(lever => Value(lever) != lever.From).Select(lever => Lever.Fixed(lever.Setting, Value(lever)))];
        Change start = Change.None(_board).With(chosen, lever => lever.From);
        return
        [
            .. Scaled(start, new Levers(FindingKind.Ghosting, start.Board)),
            .. Scaled(start, new Levers(FindingKind.Faint, start.Board)),
        ];
    }

    /// <summary>The ways to scale lit and unlit alike.</summary>
    private IEnumerable<Offer?> Scaled(Change start, Levers levers)
    {
        foreach (Lever lever in Levers.Usable(levers.Supply(), levers.LessDeadTime()))
        {
            yield return _search.Along(start, lever);
        }

        foreach (Lever lever in Levers.Usable(levers.MoreDeadTime()))
        {
            yield return WithDeadTime(start, lever);
        }
    }

    private Offer? WithDeadTime(Change start, Lever deadTime)
    {
        Offer? best = null;

        // A rating says how much dead time is best, and so which phase keeps the rate. Two-level drive's usual phase does so itself.
        bool keepsRate = start.Board is { Scheme.Kind: SchemeKind.TwoLevel, Options.PhaseMicroseconds: null };
        double[] shares = !keepsRate && _trials.ScaleToRating(start.Board) is { } scale ? [scale * scale, .. PhaseShares] : PhaseShares;
        foreach (double share in shares.Where(share => share == 1 || IsUsablePhase(share * _board.PhaseMicroseconds)))
        {
            double phase = Math.Ceiling(StockValues.Round(share * _board.PhaseMicroseconds, up: true));
            Change timed = share == 1 ? start : start.With([Lever.Fixed(Setting.PhaseMicroseconds, phase)], _ => phase);
            if (share != 1 && !_trials.FindingsOf(timed.Board, Effort.Screen).Contains(FindingKind.Ghosting))
            {
                // The phase alone is the cure, and is offered as such.
                continue;
            }

            Offer? offer = _search.Along(timed, deadTime);
            if (offer?.Margin == Margin.Ample)
            {
                return offer;
            }

            best ??= offer;
        }

        return best;
    }

    private bool IsUsablePhase(double microseconds) => microseconds >= 2 * _levers.ShortestPhase() && microseconds <= BoardRules.MaxPhase;

    private double? NeededRatio() => Findings.Needed(_board.Options) / Findings.Allowed(_board.Options);

    private string NoCure()
    {
        const string None = "No change of supply, timing or parts cures it";
        Scheme scheme = _board.Scheme;
        if (_kind.IsContrast() && scheme.CommonCount > 1 && NeededRatio() is { } needed && needed > scheme.LitRms / scheme.UnlitRms)
        {
            string ratios = Invariant(
                $"the glass needs a lit to unlit ratio of {needed:0.00}, and this scheme gives {scheme.LitRms / scheme.UnlitRms:0.00}");
            return $"{None}: {ratios} at best. {WayToRatio(needed, scheme.CommonCount)}";
        }

        return SupplyBeyondRating() is { } supply
            ? $"{None}: {supply}"
            : $"{None} without causing another fault{(_present.Length > 1 ? "; cure the other findings first" : "")}.";
    }

    private static string WayToRatio(double needed, int commons)
    {
        if (needed > Remarks.AltPleshko(commons))
        {
            return Invariant($"No scheme can pass {Remarks.AltPleshko(commons):0.00} with {commons} commons, so this needs other glass.");
        }

        foreach ((string bias, Scheme scheme) in new[] { ("third", Scheme.ThirdBias(commons)), ("quarter", Scheme.QuarterBias(commons)) })
        {
            if (needed <= scheme.LitRms / scheme.UnlitRms)
            {
                return Invariant($"A controller with {bias} bias would give {scheme.LitRms / scheme.UnlitRms:0.00}.");
            }
        }

        return "It needs a controller with a finer bias, or other glass.";
    }

    /// <summary>Says so if even ideal parts could not serve this glass from any supply that the chip is rated for.</summary>
    private string? SupplyBeyondRating()
    {
        SupplyRating rating = _board.Wiring.Supply;
        Scheme scheme = _board.Scheme.WithDeadTime(0);
        if (_kind is FindingKind.Faint or FindingKind.Supply && scheme.LitRms * rating.MaxVolts < Findings.Needed(_board.Options))
        {
            return $"the glass needs more voltage than the {_board.Wiring.RatedChip} is rated to give. It needs another chip, or other glass.";
        }

        bool ghostsAtLeastSupply = scheme.UnlitRms * rating.MinVolts > Findings.Allowed(_board.Options);
        return _kind == FindingKind.Ghosting && _board.Wiring.HasController && ghostsAtLeastSupply
            ? $"the glass needs less voltage than the {_board.Wiring.RatedChip} is rated to give. It needs another chip, or other glass."
            : null;
    }
}
