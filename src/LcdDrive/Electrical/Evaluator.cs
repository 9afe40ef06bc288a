namespace LcdDrive;

/// <summary>
/// Tells what a board does to its glass. Every answer comes from the driver's real words, replayed through a model of the chip.
/// Content counts as steady: what flashes is lit.
/// </summary>
public static class Evaluator
{
    /// <summary>
    /// Checks every image that the glass can show, with the board's real parts at their worst, and says what would cure each finding.
    /// </summary>
    /// <exception cref="ArgumentNullException">The board is null.</exception>
    public static Report Check(Board board) => Advisor.Report(Guard.NotNull(board), BoundCheck.OfEveryImage());

    /// <summary>Checks one image likewise, and lists every element's voltages.</summary>
    /// <exception cref="ArgumentException">The content is for another glass.</exception>
    public static Report Check(Board board, SegmentDisplay content) => Advisor.Report(Guard.NotNull(board), ImageCheck.Of(content));

    /// <summary>What the glass shows for some content, with nominal resistors and exact timing.</summary>
    /// <exception cref="ArgumentException">The content is for another glass.</exception>
    public static GlassReading Measure(Board board, SegmentDisplay content) =>
        Recorder.Record(Guard.NotNull(board), content, forPeople: false).Measure(ToleranceCorner.Nominal);

    /// <summary>The words and voltages of one cycle that shows some content.</summary>
    /// <exception cref="ArgumentException">The content is for another glass.</exception>
    public static CycleTrace Trace(Board board, SegmentDisplay content) => Recorder.Record(Guard.NotNull(board), content, forPeople: true);
}
