namespace LcdDrive;

/// <summary>
/// A common's stay at a rail. <paramref name="Arrival"/> is finer than a sample; <paramref name="Step"/> is its first step.
/// </summary>
internal readonly record struct Visit(double Arrival, double Seconds, int Step);

/// <summary>The edge at which cycles are cut: one common's arrival at one rail.</summary>
/// <param name="Common">Its channel.</param>
/// <param name="Side">Which rail.</param>
/// <param name="Rails">Its rails.</param>
/// <param name="PhaseSeconds">About how long it stays.</param>
internal sealed record Marker(int Common, Side Side, Rails Rails, double PhaseSeconds)
{
    /// <summary>Most of a phase. A kicked common, or a spike, is at a rail for less.</summary>
    public const double LeastStay = 0.6;

    // In phases. A shorter absence is a spike, or the pins' switching.
    private const double LeastAbsence = 0.15;

    // In phases, either side of an edge: enough for a rounded one, and clear of the next.
    private const double EdgeReach = 0.35;

    /// <summary>How long before an arrival a search for it must start.</summary>
    public double LeadSeconds => EdgeReach * PhaseSeconds;

    /// <summary>The first visit that begins after a step, and long enough after the trace's start to be timed.</summary>
    public Visit? Next(StepTrace trace, int after)
    {
        int step = IsWithin(trace, after, Rails.Near) ? EndOfVisit(trace, after) : after;
        while (step < trace.Count)
        {
            if (!IsWithin(trace, step, Rails.Near))
            {
                step++;
                continue;
            }

            int end = EndOfVisit(trace, step);
            double seconds = trace.Edge(end) - trace.Edge(step);
            if (seconds >= LeastStay * PhaseSeconds && trace.Edge(step) - LeadSeconds >= trace.Start)
            {
                return new Visit(TimeOfEdge(trace, step), seconds, step);
            }

            step = end;
        }

        return null;
    }

    /// <summary>The visit some number of visits after another.</summary>
    public Visit? After(StepTrace trace, Visit visit, int visits)
    {
        Visit? found = visit;
        for (int i = 0; i < visits && found is { } latest; i++)
        {
            found = Next(trace, latest.Step);
        }

        return found;
    }

    private bool IsWithin(StepTrace trace, int step, double inset) => Rails.Inset(trace.Volts(step, Common), Side) < inset;

    private int EndOfVisit(StepTrace trace, int first)
    {
        int end = first + 1;
        for (int step = end; step < trace.Count && trace.Edge(step) - trace.Edge(end) < LeastAbsence * PhaseSeconds; step++)
        {
            end = IsWithin(trace, step, Rails.Away) ? step + 1 : end;
        }

        return end;
    }

    /// <summary>When a sharp edge would leave the same area. Noise moves that far less than it moves the crossing of a threshold.</summary>
    private double TimeOfEdge(StepTrace trace, int step)
    {
        double from = trace.Edge(step) - LeadSeconds;
        double to = trace.Edge(step) + LeadSeconds;
        double before = trace.Volts(trace.StepAt(from), Common);
        double after = trace.Volts(trace.StepAt(to), Common);
        if (Math.Abs(after - before) < Rails.Near * Rails.Swing)
        {
            return trace.Edge(step);
        }

        double shareBefore = (after - trace.Mean(Common, from, to)) / (after - before);
        return shareBefore is > 0 and < 1 ? from + (shareBefore * (to - from)) : trace.Edge(step);
    }
}
