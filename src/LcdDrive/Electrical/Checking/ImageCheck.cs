namespace LcdDrive;

/// <summary>The worst voltages of one image over the board's tolerances.</summary>
internal static class ImageCheck
{
    public static Measure Of(SegmentDisplay content)
    {
        // The worst timing differs from element to element, so with any error they cannot share one pass through the kernel. Nor can
        // the kernel screen a cure.
        static bool IsTimed(Board board) => board.JitterMicroseconds == 0 && (board.Options.Faults & Faults.TickStops) == 0;
        Measure bounded = BoundCheck.Of(content);
        return (board, effort) => effort == Effort.Full && IsTimed(board) ? Timed(board, content) : bounded(board, effort);
    }

    private static Measurement Timed(Board board, SegmentDisplay content)
    {
        CycleTrace trace = Recorder.Record(board, content, forPeople: false);
        GlassReading[] corners = [.. ToleranceCorner.Corners(board).Select(trace.Measure)];
        Extremes Worst(Element e) =>
            corners.Select(r => Extremes.Of(e, r.Glass, content.IsLit(e), r.GetRms(e), r.GetDc(e))).Aggregate((a, b) => a.Worst(b));
        return Measurement.Of(board, trace, [.. board.Glass.Elements.Select(Worst)]);
    }
}
