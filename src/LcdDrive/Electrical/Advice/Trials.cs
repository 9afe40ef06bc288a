namespace LcdDrive;

/// <summary>How hard a measurement looks.</summary>
internal enum Effort
{
    /// <summary>Only where earlier boards were worst. A finding is real, but one may be missed.</summary>
    Screen,

    /// <summary>Everywhere. The limits are true, but only as tight as it takes to show that the glass's are kept.</summary>
    Quick,

    /// <summary>Everywhere, for the figures that are reported. None is looser than a quick one.</summary>
    Full,
}

internal delegate Measurement Measure(Board board, Effort effort);

/// <summary>
/// Measures variants of one board, each only once: rounding makes many steps of a search alike, and findings share levers.
/// </summary>
internal sealed class Trials(Measure measure)
{
    private readonly Dictionary<Key, Measurement> _screened = [], _proved = [];

    public Measurement Of(Board board, Effort effort)
    {
        var key = new Key(board.Options, board.Scheme.Kind, board.Scheme.DeadTime, board.Scheme.Boost, effort);
        Dictionary<Key, Measurement> known = effort == Effort.Screen ? _screened : _proved;
        if (!known.TryGetValue(key, out Measurement? measurement))
        {
            if (effort != Effort.Screen)
            {
                // The screen may learn something from it.
                _screened.Clear();
            }

            known[key] = measurement = measure(board, effort);
        }

        return measurement;
    }

    /// <summary>By what to scale a board's RMS to put its middle on that of the glass's rating; null if other limits are known.</summary>
    public double? ScaleToRating(Board board)
    {
        if (board.Options is not { MiddleVolts: { } middle, ThresholdVolts: null, SaturationVolts: null })
        {
            return null;
        }

        Measurement now = Of(board, Effort.Screen);
        return now.MinOn * now.MaxOff is > 0 and double both ? middle / Math.Sqrt(both) : null;
    }

    public FindingKind[] FindingsOf(Board board, Effort effort) => Findings.KindsIn(Of(board, effort), board.Options);

    private sealed record Key(BoardOptions Options, SchemeKind Kind, double DeadTime, double Boost, Effort Effort);
}
