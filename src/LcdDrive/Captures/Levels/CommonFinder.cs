namespace LcdDrive;

/// <summary>Tells commons from lines by their waveforms, for a capture whose channels have no telling names.</summary>
internal sealed class CommonFinder
{
    // A voltage this near the middle, as a share of the swing, is on neither side of it.
    private const double NeutralShare = 0.08;

    // Commons are selected for equally long. A short capture may hold three turns of one and two of another.
    private const double UnequalTurns = 1.7;

    // Rounded edges make channels that take turns overlap a little.
    private const double OverlapShare = 0.25;

    // A line with one lit element misses its turns while that element is off. One missed turn doubles the wait.
    private const double MissedTurn = 1.5;

    // A plateau that is driven for less than this share of a usual turn is dead time, or a spike in it.
    private const double LeastPhaseShare = 0.15;

    private readonly StepTrace _trace;
    private readonly int[] _drivenSteps;
    private readonly ChannelLevels[] _levels;
    private readonly Rails _rails;

    private CommonFinder(StepTrace trace)
    {
        _trace = trace;
        _levels = ChannelLevels.Learn(trace, trace.Start, whileSteady: true);
        _rails = _levels.OrderByDescending(level => level.Rails.Swing).First().Rails;
        _drivenSteps = [.. Enumerable.Range(0, trace.Count).Where(step => trace.Edge(step) < _levels[0].Until && !IsRest(step))];
    }

    /// <summary>
    /// The commons among some channels, in their order, and whether another choice would fit as well. None if nothing moves.
    /// </summary>
    public static (int[] Commons, bool IsGuess) Find(StepTrace trace, int[] candidates)
    {
        trace.Close();
        return trace.Count == 0 ? ([], false) : new CommonFinder(trace).Among(candidates);
    }

    private (int[] Commons, bool IsGuess) Among(int[] candidates)
    {
        int[] swinging = [.. candidates.Where(channel => _rails.Swing >= DriveLevels.LeastSwing && ReachesBothRails(channel))];
        int[] idling = [.. swinging.Where(channel => _levels[channel].Idle is not null)];
        if (idling.Length == 0)
        {
            // In static drive a common looks exactly like an unlit line.
            return ([.. swinging.Take(1)], true);
        }

        int[] biased = [.. idling.Where(channel => _levels[channel].Idle?.Swing > DriveLevels.TwoIdleLevels * _rails.Swing)];
        return biased.Length == 0 || DriveLevels.LooksPumped(_rails) ? (AtHalfBias(idling), false) : ByPolarity(biased, candidates);
    }

    // Lines have no middle level, unless two of them fight; and those are alike. A pair that agrees in one slot looks just like a
    // common that was captured twice. Beside a sound common it is taken for lines, since the other choice would pass a short.
    private int[] AtHalfBias(int[] idling)
    {
        int[] unique = [.. idling.Where(channel => !idling.Any(other => other != channel && AreAlike(channel, other)))];
        return unique.Length > 0 ? unique : idling;
    }

    // A line with one lit element has a common's levels. But all commons share one polarity, and all lines the other.
    private (int[] Commons, bool IsGuess) ByPolarity(int[] biased, int[] candidates)
    {
        int[] all = [.. Enumerable.Range(0, _levels.Length)];
        int[] with = [.. all.Where(channel => Agreement(channel, biased[0]) > 0.5)];
        int[] against = [.. all.Where(channel => Agreement(channel, biased[0]) < -0.5)];
        int[] regular = [.. biased.Where(TakesEveryTurn)];
        int Objections(int[] group) => group.Any(biased.Contains) ? group.Count(channel => !Fits(channel, group, regular)) : int.MaxValue;
        int[] commons = Objections(against) < Objections(with) ? against : with;
        bool isGuess = Objections(against) == Objections(with) || Objections(commons) > 0;
        return ([.. commons.Intersect(candidates)], isGuess);
    }

    private bool Fits(int channel, int[] group, int[] regular) =>
        regular.Contains(channel) && !OverlapsAny(channel, group) && HighSeconds(channel) < UnequalTurns * regular.Min(HighSeconds);

    private bool TakesEveryTurn(int channel)
    {
        List<int> waits = WaitsForTurns(channel);
        int[] between = [.. waits.Skip(1).Take(waits.Count - 2).OrderBy(wait => wait)];
        return between.Length == 0 || waits.Max() < MissedTurn * between[(between.Length - 1) / 2];
    }

    /// <summary>
    /// The reversals of polarity before each of a channel's turns, and after the last. Unlike seconds, they do not change with the rate.
    /// </summary>
    private List<int> WaitsForTurns(int channel)
    {
        List<int> waits = [0];
        double last = _rails.Middle;
        List<Plateau> plateaus = _levels[channel].Plateaus;
        double shortestPhase = LeastPhaseShare * Plateau.Quantile(plateaus.Where(plateau => IsHigh(plateau.Volts)), DrivenSeconds, 0.5);
        foreach (Plateau plateau in plateaus.Where(plateau => DrivenSeconds(plateau) > shortestPhase))
        {
            waits[waits.Count - 1] += Polarity(plateau.Volts) * Polarity(last) < 0 ? 1 : 0;

            // Noise may split a turn into several plateaus.
            if (IsHigh(plateau.Volts) && !IsHigh(last))
            {
                waits.Add(0);
            }

            last = plateau.Volts;
        }

        return waits;
    }

    private double DrivenSeconds(Plateau plateau)
    {
        int first = _trace.StepAt(plateau.Start);
        int last = _trace.StepAt(plateau.Start + plateau.Seconds);
        return Enumerable.Range(first, last - first).Where(step => !IsRest(step)).Sum(_trace.Seconds);
    }

    private bool ReachesBothRails(int channel) => Rails.Sides.All(side => _rails.Inset(_levels[channel].Rails.At(side), side) < Rails.Near);

    private bool IsHigh(double volts) => _rails.Inset(volts, Side.High) < Rails.Near;

    private double HighSeconds(int channel) =>
        _levels[channel].Plateaus.Where(plateau => IsHigh(plateau.Volts)).Sum(plateau => plateau.Weight);

    private bool IsHigh(int step, int channel) => IsHigh(_trace.Volts(step, channel));

    private bool OverlapsAny(int channel, int[] group) => group.Any(other => other != channel && Overlaps(channel, other));

    private bool Overlaps(int channel, int other) =>
        Seconds(step => IsHigh(step, channel) && IsHigh(step, other)) > OverlapShare * HighSeconds(channel);

    private bool AreAlike(int channel, int other) =>
        Seconds(step => Apart(step, channel, other) > Rails.Away) < OverlapShare * HighSeconds(channel);

    /// <summary>As a share of the swing.</summary>
    private double Apart(int step, int channel, int other) =>
        Math.Abs(_trace.Volts(step, channel) - _trace.Volts(step, other)) / _rails.Swing;

    /// <summary>From 1 if two channels always have the same polarity, to -1 if they never do.</summary>
    private double Agreement(int channel, int pivot)
    {
        double same = Seconds(step => Polarity(step, channel) * Polarity(step, pivot) > 0);
        double opposite = Seconds(step => Polarity(step, channel) * Polarity(step, pivot) < 0);

        // At quarter bias a blank line stays in the middle, and shows a polarity only in passing.
        return same + opposite > HighSeconds(pivot) ? (same - opposite) / (same + opposite) : 0;
    }

    // While the selected common is high, the others idle below the middle.
    private int Polarity(int step, int channel) => Polarity(_trace.Volts(step, channel));

    private int Polarity(double volts)
    {
        int side = Math.Abs(volts - _rails.Middle) < NeutralShare * _rails.Swing ? 0 : Math.Sign(volts - _rails.Middle);
        return _rails.IsBetween(volts) ? -side : side;
    }

    /// <summary>For how long something holds, dead time and stand-by apart.</summary>
    private double Seconds(Func<int, bool> holds) => _drivenSteps.Where(holds).Sum(_trace.Seconds);

    private bool IsRest(int step) => Enumerable.Range(1, _trace.Channels - 1).All(channel => Apart(step, channel, 0) < Rails.Near);
}
