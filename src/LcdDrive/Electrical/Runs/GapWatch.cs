namespace LcdDrive;

/// <summary>Measures for how long the commons stand still in a stretch of exact levels, with or without a voltage on the glass.</summary>
internal struct GapWatch
{
    private Selection _selection;
    private bool _isDark;
    private double _driven, _standing, _longestStanding;

    public double Microseconds { get; private set; }

    /// <summary>For how long they have stood still now.</summary>
    public double StillMicroseconds { get; private set; }

    public double LongestMicroseconds { get; private set; }

    /// <summary>The longest that they have stood still on dark glass.</summary>
    public double BlankMicroseconds { get; private set; }

    public readonly bool IsAsBefore(Selection selection, bool isDark) => selection == _selection && isDark == _isDark;

    /// <param name="selection">The commons' state in a phase.</param>
    /// <param name="isDark">Whether the glass has no voltage in it.</param>
    /// <param name="isFrozen">Whether the commons and the lines too are as in the phase before.</param>
    /// <param name="microseconds">Its length.</param>
    public void See(Selection selection, bool isDark, bool isFrozen, double microseconds)
    {
        double still = microseconds + (IsAsBefore(selection, isDark) ? StillMicroseconds : 0);
        StillMicroseconds = still;
        LongestMicroseconds = still > LongestMicroseconds ? still : LongestMicroseconds;
        _selection = selection;
        _isDark = isDark;
        Microseconds += microseconds;
        if (isDark)
        {
            _standing = 0;
            BlankMicroseconds = Math.Max(BlankMicroseconds, still);
            return;
        }

        _driven += microseconds;
        _standing = microseconds + (isFrozen ? _standing : 0);
        _longestStanding = _standing > _longestStanding ? _standing : _longestStanding;
    }

    /// <param name="cycleSeconds">The length of the cycles beside the stretch.</param>
    public readonly Gap ToGap(double cycleSeconds) =>
        new(Microseconds / 1e6, BlankMicroseconds / 1e6, _longestStanding / 1e6, _driven / 1e6, _standing / 1e6, cycleSeconds);
}
