namespace LcdDrive;

/// <summary>Where one whole cycle lies in a capture.</summary>
/// <param name="Start">In the capture's seconds.</param>
/// <param name="End">Likewise.</param>
/// <param name="SampleSeconds">How exactly its edges are known: the time between samples, or 0 in a list of edges.</param>
internal readonly record struct CycleBounds(double Start, double End, double SampleSeconds)
{
    public double Seconds => End - Start;

    public static CycleBounds Between(StepTrace trace, Visit start, Visit end) =>
        new(start.Arrival, end.Arrival, trace.ListsEdges ? 0 : trace.Seconds(start.Step) / trace.Samples(start.Step));
}
