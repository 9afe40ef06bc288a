namespace LcdDrive;

/// <summary>Looks in one cycle for a common that is not selected in its turn, and only then.</summary>
internal static class CommonCheck
{
    /// <summary>Channels within this share of the supply of each other are the same, but for noise and offsets.</summary>
    public const double SameShare = 0.08;

    /// <summary>A kicked common drifts by more than this share of the supply in most of a phase.</summary>
    public const double MostDriftShare = 0.04;

    // As a share of the supply. One of sixteen lines moves an open common by more.
    private const double WrongLevelShare = 0.05;

    // A pin that falls short of one rail still swings by more than this share of the supply.
    private const double WeakSwingShare = 0.7;

    /// <summary>The first rule that applies decides. Those with the firmest evidence come first.</summary>
    /// <param name="shape">The cycle.</param>
    /// <param name="common">The common's channel.</param>
    /// <param name="board">The board, if it is known.</param>
    /// <param name="bias">What <see cref="BiasCheck"/> says of all commons.</param>
    public static Diagnosis Of(CycleShape shape, int common, Board? board, Diagnosis bias) =>
        Pulled(shape, common)
            ?? Twinned(shape, common, bias)
            ?? WithoutBias(shape, common, board, bias)
            ?? Undriven(shape, common)
            ?? OffItsLevels(shape, common)
            ?? (TurnCheck.HasExtraTurn(shape, common, board) ? Diagnosis.UnlessLevel(Defect.ExtraTurn) : default);

    /// <summary>Another channel in a range that carries the same voltage.</summary>
    public static int? Twin(CycleShape shape, int channel, int from, int to)
    {
        for (int other = from; other < to; other++)
        {
            if (other != channel && shape.AreAlike(shape.Volts(channel), shape.Volts(other), SameShare))
            {
                return other;
            }
        }

        return null;
    }

    // Its fault is DC. It is at one rail out of turn and like its neighbours, which would pass for other defects.
    private static Diagnosis? Pulled(CycleShape shape, int common) =>
        !shape.LacksSoundCommon && BiasCheck.IsPulled(shape, common) ? new Diagnosis(Defect.None) : null;

    // Two open commons are alike too, since both follow the lines.
    private static Diagnosis? Twinned(CycleShape shape, int common, Diagnosis bias)
    {
        bool moves = shape.Levels.Channels[common].Plateaus.Count > 0;
        if (!moves || Twin(shape, common, 0, shape.Commons) is not { } twin || FollowsLines(shape, common))
        {
            return null;
        }

        // A controller drives its idle commons too, so two that are joined meet half-way and neither reaches a rail.
        bool hasOneTurn = shape.PhasesAt(common, Side.High) > 0 && !IsOutOfTurn(shape, common) && !IsSelectedTwice(shape, common);
        bool isSound = hasOneTurn && !shape.LacksSoundCommon && bias.Defect == Defect.None;
        return new Diagnosis(isSound ? Defect.Copy : Defect.Short, twin);
    }

    private static Diagnosis? WithoutBias(CycleShape shape, int common, Board? board, Diagnosis bias)
    {
        bool keepsKicks = !KickCheck.MayBePumped(shape, board) && KickCheck.KeepsKicks(shape, common);
        return keepsKicks ? new Diagnosis(Defect.Unbiased) : bias.Defect == Defect.None ? null : bias;
    }

    private static Diagnosis? Undriven(CycleShape shape, int common)
    {
        Rails rails = shape.Levels.Channels[common].Rails;
        bool barelySwings = rails.Swing < WeakSwingShare * shape.Levels.RailsOf(common).Swing;
        bool isUnderProbe = !shape.Levels.IsPumped && Math.Abs(shape.Mean(common)) < SameShare * shape.Supply.Swing;
        if (barelySwings || isUnderProbe || FollowsLines(shape, common))
        {
            return new Diagnosis(Defect.Open);
        }

        if (!shape.LacksSoundCommon)
        {
            return null;
        }

        bool mayBeWeak = rails.Swing > WeakSwingShare * shape.Levels.Channels.Max(channel => channel.Rails.Swing);
        return mayBeWeak ? Diagnosis.UnlessLevel(Defect.Open) : new Diagnosis(Defect.Open);
    }

    private static Diagnosis? OffItsLevels(CycleShape shape, int common)
    {
        // A divider that is off errs one way only. A controller's tap is the idle level in one polarity, and can seem to err in both.
        bool wanders = Wanders(shape, common);
        if (wanders && shape.Levels.IdleSpread == 0)
        {
            return new Diagnosis(Defect.Open);
        }

        bool missesTurn = shape.PhasesAt(common, Side.High) == 0 || !shape.Levels.IsDriven(common);
        bool isOff = wanders || missesTurn || IsOutOfTurn(shape, common) || OpposesSelected(shape, common);
        return isOff ? Diagnosis.UnlessLevel(Defect.Open) : null;
    }

    private static bool IsOutOfTurn(CycleShape shape, int common) =>
        ExtraPhases(shape, common, Side.High) > Marker.LeastStay && ExtraPhases(shape, common, Side.Low) > Marker.LeastStay;

    /// <summary>How much longer a common is at a rail than the selected common that is there least.</summary>
    private static double ExtraPhases(CycleShape shape, int common, Side side)
    {
        double own = shape.PhasesAt(common, side);
        double least = own;
        for (int other = 0; other < shape.Commons; other++)
        {
            double phases = shape.PhasesAt(other, side);
            bool isSelected = phases > 0 && shape.PhasesAt(other, Side.High) > 0;
            least = isSelected ? Math.Min(least, phases) : least;
        }

        return own - least;
    }

    private static bool IsSelectedTwice(CycleShape shape, int common) => shape.PhasesAt(common, Side.High) > 1 + Marker.LeastStay;

    /// <summary>
    /// Whether a common holds levels both above and below those at which it should idle. Wrong resistors move it one way only.
    /// </summary>
    private static bool Wanders(CycleShape shape, int common) =>
        common != shape.Levels.Reference
            && !shape.Levels.IsPumped
            && HoldsWrongLevel(shape, common, 1)
            && HoldsWrongLevel(shape, common, -1);

    /// <summary>
    /// Whether a common goes with the lines, against a selected one. A pull-up does that in one polarity, and is reported as DC.
    /// </summary>
    private static bool OpposesSelected(CycleShape shape, int common) =>
        Opposes(shape, common, Side.High, Side.Low) && Opposes(shape, common, Side.Low, Side.High);

    private static bool Opposes(CycleShape shape, int common, Side own, Side other)
    {
        var opposed = new Streak();
        for (int point = 0; point < shape.Points.Count; point++)
        {
            bool areOpposite = shape.Selected(common)[point] == own && IsAnotherAt(shape, common, point, other);
            opposed.Add(areOpposite && shape.Supply.Inset(MeanOfLines(shape, point), own) <= 0.5);
        }

        return opposed.Longest >= shape.Points.Stay;
    }

    private static bool HoldsWrongLevel(CycleShape shape, int common, int direction)
    {
        var held = new Streak();
        double level = 0;
        for (int point = 0; point < shape.Points.Count; point++)
        {
            double error = direction * IdleError(shape, common, point);
            if (Math.Abs(error - level) > MostDriftShare)
            {
                held.Add(false);
                level = error;
            }

            held.Add(error > 0);
        }

        return held.Longest >= shape.Points.Stay;
    }

    /// <summary>How far a common is from where it should idle, as a share of the supply; 0 if it is near enough, or at a rail.</summary>
    private static double IdleError(CycleShape shape, int common, int point)
    {
        Rails supply = shape.Supply;
        double own = shape.Volts(common)[point];
        double sound = shape.Volts(shape.Levels.Reference)[point];
        Side? selected = shape.Selected(shape.Levels.Reference)[point];
        if (!supply.IsBetween(own) || (selected is null && !supply.IsBetween(sound)))
        {
            return 0;
        }

        // Idle commons are alike, and across the middle from the selected one. Hum cancels in the difference.
        double across = 0.5 + (shape.Levels.IdleSpread / 2);
        double expected = selected switch { Side.High => -across, Side.Low => across, _ => 0 };
        double error = ((own - sound) / supply.Swing) - expected;
        return Math.Abs(error) > WrongLevelShare ? error : 0;
    }

    // In some images a sound common is at the lines' mean too, but it does not rise while another is selected high.
    private static bool FollowsLines(CycleShape shape, int common)
    {
        if (!IsAtMeanOfLines(shape, common))
        {
            return false;
        }

        ReadOnlySpan<float> volts = shape.Volts(common);
        double high = shape.Supply.Middle + (SameShare * shape.Supply.Swing);
        var rises = new Streak();
        for (int point = 0; point < volts.Length; point++)
        {
            rises.Add(volts[point] > high && IsAnotherAt(shape, common, point, Side.High));
        }

        return rises.Longest >= shape.Points.Stay;
    }

    private static bool IsAtMeanOfLines(CycleShape shape, int common)
    {
        ReadOnlySpan<float> volts = shape.Volts(common);
        var apart = new Streak();
        for (int point = 0; point < volts.Length && apart.Longest <= shape.Points.HalfPhase; point++)
        {
            apart.Add(Math.Abs(volts[point] - MeanOfLines(shape, point)) > SameShare * shape.Supply.Swing);
        }

        return apart.Longest <= shape.Points.HalfPhase;
    }

    private static double MeanOfLines(CycleShape shape, int point)
    {
        double sum = 0;
        for (int line = shape.Commons; line < shape.Channels; line++)
        {
            sum += shape.Volts(line)[point];
        }

        return sum / (shape.Channels - shape.Commons);
    }

    private static bool IsAnotherAt(CycleShape shape, int common, int point, Side side)
    {
        for (int other = 0; other < shape.Commons; other++)
        {
            if (other != common && shape.Selected(other)[point] == side)
            {
                return true;
            }
        }

        return false;
    }
}
