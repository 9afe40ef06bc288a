namespace LcdDrive;

/// <summary>What the drive has told an element over a run. The run's stretches count from 1.</summary>
internal struct LitHistory
{
    private double _litUntil;
    private double _longestBlank;

    public double LitSeconds { get; private set; }

    /// <summary>The last stretch in which it was not lit throughout; 0 if there was none.</summary>
    public long LastNotLit { get; private set; }

    /// <summary>The last in which it was not blank throughout.</summary>
    public long LastNotBlank { get; private set; }

    /// <summary>The longest that it has been blank on end, by a time.</summary>
    public readonly double LongestBlank(double now) => Math.Max(_longestBlank, now - _litUntil);

    /// <param name="state">What it was told.</param>
    /// <param name="from">From when, in seconds.</param>
    /// <param name="until">Until when.</param>
    /// <param name="lastStretch">The number of the last stretch in that time.</param>
    public void Add(ElementState state, double from, double until, long lastStretch)
    {
        LastNotLit = state == ElementState.Lit ? LastNotLit : lastStretch;
        if (state != ElementState.Unlit)
        {
            LastNotBlank = lastStretch;
            LitSeconds += until - from;
            _longestBlank = from - _litUntil > _longestBlank ? from - _litUntil : _longestBlank;
            _litUntil = until;
        }
    }
}
