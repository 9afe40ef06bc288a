namespace LcdDrive;

/// <summary>
/// How far the tick comes early or late. A late edge lengthens one cycle and shortens the next. A cycle that grows and stays so is
/// no jitter: it may be a phase that has become too long, whose DC must not be excused by it.
/// </summary>
internal struct Jitter
{
    // What is left after each cycle, so that one late tick does not excuse DC for the rest of the capture.
    private const double KeptShare = 0.98;

    private double _lastChange;

    public double Seconds { get; private set; }

    /// <param name="change">How much longer a cycle is than the one before; 0 if they cannot be compared.</param>
    public void Add(double change)
    {
        // Two changes in a row are seldom equal, and the lesser would understate it.
        double lesser = Math.Min(Math.Abs(change), Math.Abs(_lastChange));
        double greater = Math.Max(Math.Abs(change), Math.Abs(_lastChange));
        double undone = change * _lastChange < 0 ? Math.Min(greater, 2 * lesser) : 0;
        Seconds = Math.Max(KeptShare * Seconds, undone);
        _lastChange = change;
    }
}
