namespace LcdDrive;

/// <summary>Measures for how long the commons stand still in a stretch of exact levels, with or without a voltage on the glass.</summary>
internal struct GapWatch
{
    private Selection _selection;
    private bool _isDark;
    private double _driven, _blank, _standing;

    public double Microseconds { get; private set; }

    /// <summary>For how long they have stood still now.</summary>
    public double StillMicroseconds { get; private set; }

    /// <summary>The longest that they have stood still on dark glass.</summary>
    public readonly double BlankMicroseconds => _blank;

    public readonly double LongestMicroseconds => Math.Max(_blank, _standing);

    public readonly bool IsAsBefore(Selection selection, bool isDark) => selection == _selection && isDark == _isDark;

    public void See(Selection selection, bool isDark, double microseconds)
    {
        StillMicroseconds = microseconds + (IsAsBefore(selection, isDark) ? StillMicroseconds : 0);
        _selection = selection;
        _isDark = isDark;
        Microseconds += microseconds;
        _driven += isDark ? 0 : microseconds;
        ref double longest = ref isDark ? ref _blank : ref _standing;
        longest = StillMicroseconds > longest ? StillMicroseconds : longest;
    }

    /// <param name="cycleSeconds">The length of the cycles beside the stretch.</param>
    public readonly Gap ToGap(double cycleSeconds) =>
        new(Microseconds / 1e6, _blank / 1e6, _standing / 1e6, _driven / 1e6, _isDark ? 0 : StillMicroseconds / 1e6, cycleSeconds);
}
