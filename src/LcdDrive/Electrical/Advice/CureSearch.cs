namespace LcdDrive;

/// <summary>How well a cure holds, both as it is and with its timing rounded to whole ticks. From worst to best.</summary>
internal enum Margin
{
    /// <summary>It does not.</summary>
    Fails,

    /// <summary>Only at the supply as given.</summary>
    None,

    /// <summary>Also with the supply 2 % either side.</summary>
    Ample,
}

internal sealed record Offer(Change Change, Margin Margin);

/// <summary>Finds the range of some levers that cures one finding, and a value well inside it, by trying them.</summary>
/// <param name="trials">Measures the boards.</param>
/// <param name="kind">The finding.</param>
/// <param name="present">All the board's findings.</param>
internal sealed class CureSearch(Trials trials, FindingKind kind, FindingKind[] present)
{
    /// <summary>How far an ordinary regulator may be off.</summary>
    public const double SupplyError = 0.02;

    // A rating gives only the glass's middle, so the ends of its range would look poor. A usual supply beats the best one only
    // if it is this near.
    private const double NearRating = 0.1;

    // Enough to settle three significant digits.
    private const int Halvings = 12;

    // A range is sought by screening, and only its ends are proved. One that fails has taught the screen what it missed, for the next
    // attempt. The last needs no luck.
    private static readonly Effort[] Attempts = [Effort.Screen, Effort.Screen, Effort.Screen, Effort.Quick];

    // Places in the range that works, from its middle outwards.
    private static readonly double[] Places = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.9, 0.1, 1, 0];

    /// <summary>The least fraction at which a test passes, given that it does at 1 and never fails again once it has.</summary>
    public static double FirstPassing(Func<double, bool> passes) => passes(0) ? 0 : Edge(passing: 1, failing: 0, passes);

    /// <summary>Moves some levers together from a start. Null if no setting of them is a cure.</summary>
    public Offer? Along(Change start, params Lever[] levers)
    {
        foreach (Effort effort in Attempts)
        {
            if (Range(start, levers, effort) is not { } ranges)
            {
                break;
            }

            bool Holds(Func<Lever, double> end) => Failing(start.With(ranges, end).Board, levers, Effort.Quick).Length == 0;
            if (Holds(range => range.From) && Holds(range => range.To))
            {
                return Best(start, ranges);
            }
        }

        return null;
    }

    public bool IsCuredOn(Board board) => !trials.FindingsOf(board, Effort.Full).Any(MustGo);

    private static double Edge(double passing, double failing, Func<double, bool> passes)
    {
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (passing + failing) / 2;
            if (passes(middle))
            {
                passing = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return passing;
    }

    private Lever[]? Range(Change start, Lever[] levers, Effort effort)
    {
        FindingKind[] FailingAt(double fraction) => Failing(start.With(levers, lever => lever.At(fraction)).Board, levers, effort);

        // What is wrong at the start must get better along the way, and anything else can only get worse.
        FindingKind[] toCure = FailingAt(0), atEnd = FailingAt(1);
        if (atEnd.Any(toCure.Contains))
        {
            return null;
        }

        // So where a new fault meets an old one, there is no cure on either side. DC is the exception: a little dead time can bring
        // it, and more take it away.
        bool haveMet = false;
        bool IsCured(double fraction)
        {
            FindingKind[] failing = FailingAt(fraction);
            bool hasOld = failing.Any(toCure.Contains);
            haveMet = hasOld && failing.Any(other => other != FindingKind.Dc && !toCure.Contains(other));
            return !hasOld;
        }

        double first = FirstPassing(fraction => haveMet || IsCured(fraction));
        if (haveMet || FailingAt(first).Length > 0)
        {
            return null;
        }

        double last = atEnd.Length == 0 ? 1 : Edge(passing: first, failing: 1, fraction => FailingAt(fraction).Length == 0);
        return [.. levers.Select(lever => lever with { From = lever.At(first), To = lever.At(last) })];
    }

    /// <summary>The settings to try within ranges that work, best first.</summary>
    private IEnumerable<Change> Candidates(Change start, Lever[] ranges)
    {
        foreach (double preferred in ranges is [var only] ? Preferred(start.Board, only) : [])
        {
            yield return start.With(ranges, _ => preferred);
        }

        foreach (double place in Places)
        {
            yield return start.With(ranges, range => range.Between(place));
        }

        // A narrow range of dead time may hold no round number that firmware's ticks can make.
        if (ranges is [{ Setting: Setting.DeadTime } deadTime])
        {
            foreach (double exact in TickPlan.DeadTimesNear(start.Board, deadTime.Between(0.5)))
            {
                yield return start.With(ranges, _ => exact);
            }
        }
    }

    /// <summary>What is better than the middle of a range: a usual supply, or the value that suits the glass's rating.</summary>
    private IEnumerable<double> Preferred(Board board, Lever range)
    {
        double? rated = BestForRating(board, range.Setting) is { } best ? range.Nearest(StockValues.Round(best, up: true)) : null;
        double aim = kind == FindingKind.Supply ? board.Wiring.Supply.UsualVolts : rated ?? range.Between(0.5);
        bool IsFarFromRating(double volts) => Math.Abs((volts / rated) - 1 ?? 0) > NearRating;
        IEnumerable<double> usual = StockValues.Supplies
            .Where(volts => range.Setting == Setting.SupplyVolts && range.Nearest(volts) == volts)
            .OrderBy(volts => Math.Abs(volts - aim));
        return usual.Concat(rated is { } value ? [value] : []).OrderBy(IsFarFromRating);
    }

    private double? BestForRating(Board board, Setting setting) => setting switch
    {
        Setting.SupplyVolts => board.Options.SupplyVolts * trials.ScaleToRating(board),
        Setting.DeadTime when trials.ScaleToRating(board) is { } scale => 1 - ((1 - board.Scheme.DeadTime) * scale * scale),
        _ => null,
    };

    private Offer? Best(Change start, Lever[] ranges)
    {
        Offer? best = null;
        foreach (Change change in Candidates(start, ranges))
        {
            Board ticked = change.Board.Wiring.Chip is PortChip ? new TickPlan(change.Board).Board : change.Board;
            Margin MarginBy(Effort effort) =>
                (Margin)Math.Min((int)MarginOf(change.Board, ranges, effort), (int)MarginOf(ticked, ranges, effort));
            Margin toBeat = best?.Margin ?? Margin.Fails;
            if (MarginBy(Effort.Screen) > toBeat && MarginBy(Effort.Quick) is var margin && margin > toBeat)
            {
                best = new Offer(change, margin);
                if (margin == Margin.Ample)
                {
                    break;
                }
            }
        }

        return best;
    }

    private Margin MarginOf(Board board, Lever[] levers, Effort effort)
    {
        bool HoldsAt(double factor)
        {
            double supply = Math.Max(BoardRules.MinSupply, Math.Min(BoardRules.MaxSupply, board.Options.SupplyVolts * factor));
            FindingKind[] failing = Failing(board.With(board.Options with { SupplyVolts = supply }), levers, effort);

            // A board that already sits at the edge of its rating is not the cure's doing.
            return !failing.Any(other => other != FindingKind.Supply || levers[0].Setting == Setting.SupplyVolts);
        }

        if (Failing(board, levers, effort).Length > 0)
        {
            return Margin.Fails;
        }

        return HoldsAt(1 + SupplyError) && HoldsAt(1 - SupplyError) ? Margin.Ample : Margin.None;
    }

    private FindingKind[] Failing(Board board, Lever[] levers, Effort effort)
    {
        // Lowering the supply is no cure for DC if it leaves the glass blank.
        bool mustShow = kind == FindingKind.Dc && levers[0].Setting == Setting.SupplyVolts;
        return [.. trials.FindingsOf(board, effort).Where(other => MustGo(other) || (mustShow && other == FindingKind.Faint))];
    }

    // Trading ghosting for faintness cures nothing, so those two must go together.
    private bool MustGo(FindingKind other) => other == kind || !present.Contains(other) || (kind.IsContrast() && other.IsContrast());
}
