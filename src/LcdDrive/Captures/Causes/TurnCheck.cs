namespace LcdDrive;

/// <summary>
/// How many commons take turns, going by how long one idles for each phase in which it is selected. Two that are bridged seem to
/// be one of half as many.
/// </summary>
internal static class TurnCheck
{
    // Between a half and the whole, and nearer the half since slow settling shortens the idle time too.
    private const double FewerShare = 0.62;

    // A line that is at each of two levels for more than this share of a turn did not merely switch late.
    private const double MidTurnShare = 0.35;

    /// <summary>Whether a common is selected for more than its share of the board's cycle, unless that is dead time.</summary>
    public static bool MayHaveExtraTurn(CycleShape shape, int common, Board? board) =>
        board is not null && shape.Levels.HasIdleLevel && Commons(shape, common) < FewerShare * board.Glass.CommonCount;

    public static bool HasExtraTurn(CycleShape shape, int common, Board? board)
    {
        if (!MayHaveExtraTurn(shape, common, board))
        {
            return false;
        }

        double stay = Math.Max(1, Math.Min(SurePhases(shape, common, Side.High), SurePhases(shape, common, Side.Low)));
        return Commons(shape, common, stay) < FewerShare * board?.Glass.CommonCount;
    }

    /// <summary>Whether a line changes its level in the middle of a common's stay at the upper rail, which is then two turns.</summary>
    public static bool HasLineChangingInTurn(CycleShape shape, int common)
    {
        if (!shape.Levels.HasIdleLevel || shape.Levels.IsPumped)
        {
            return false;
        }

        bool changes = false;
        for (int line = shape.Commons; line < shape.Channels; line++)
        {
            ReadOnlySpan<float> volts = shape.Volts(line);
            int far = 0, near = 0;
            for (int point = 0; point < volts.Length; point++)
            {
                bool isSelected = shape.Selected(common)[point] == Side.High;
                bool isFar = shape.Supply.Inset(volts[point], Side.Low) < Rails.Away;
                far += isSelected && isFar ? 1 : 0;
                near += isSelected && !isFar ? 1 : 0;
            }

            changes |= Math.Min(far, near) > MidTurnShare * (far + near);
        }

        return changes;
    }

    /// <summary>The number if dead time is at one rail only, as it nearly always is; null if the common has no turn.</summary>
    private static double? Commons(CycleShape shape, int common)
    {
        double stay = Math.Min(shape.PhasesAt(common, Side.High), shape.PhasesAt(common, Side.Low));
        return stay > 0 ? Commons(shape, common, stay) : null;
    }

    private static double Commons(CycleShape shape, int common, double stay) => 1 + (shape.IdlePhases(common) / (2 * stay));

    /// <summary>For how many phases a common is at a rail while another channel is not. In dead time all are.</summary>
    private static double SurePhases(CycleShape shape, int common, Side side)
    {
        int points = 0;
        for (int point = 0; point < shape.Points.Count; point++)
        {
            points += shape.Selected(common)[point] == side && IsAnyAway(shape, point, side) ? 1 : 0;
        }

        return points / shape.Points.Phase;
    }

    private static bool IsAnyAway(CycleShape shape, int point, Side side)
    {
        for (int channel = 0; channel < shape.Channels; channel++)
        {
            if (shape.Supply.Inset(shape.Volts(channel)[point], side) > Rails.Away)
            {
                return true;
            }
        }

        return false;
    }
}
