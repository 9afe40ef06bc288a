namespace LcdDrive;

/// <summary>The evenly spaced points at which one cycle is compared with another, whatever their lengths.</summary>
/// <param name="Count">How many there are in a cycle.</param>
/// <param name="Phase">How many fall in a phase.</param>
internal readonly record struct CyclePoints(int Count, double Phase)
{
    // Fine enough to tell most of a phase from half of one.
    private const int PointsInPhase = 10;

    // Enough for 16 commons with the longest dead time.
    private const int MostPoints = 6400;

    /// <summary>
    /// A difference that lasts longer than this is in the drive. A shorter one is an edge that was sampled early or late.
    /// </summary>
    public double HalfPhase => Phase / 2;

    /// <summary>A level that lasts this long is held, and not passed through.</summary>
    public double Stay => Marker.LeastStay * Phase;

    public static CyclePoints For(double cycleSeconds, double phaseSeconds)
    {
        double phases = Math.Max(2, cycleSeconds / phaseSeconds);
        int points = (int)Math.Min(MostPoints, Math.Round(PointsInPhase * phases));
        return new CyclePoints(points, points / phases);
    }

    /// <summary>Fills a row with a channel's volts at the middles of equal parts of a stretch.</summary>
    public static void Sample(StepTrace trace, int channel, double start, double seconds, Span<float> row)
    {
        int step = trace.StepAt(start);
        double spacing = seconds / row.Length;
        for (int point = 0; point < row.Length; point++)
        {
            double time = start + ((point + 0.5) * spacing);
            while (step < trace.Count - 1 && trace.Edge(step + 1) <= time)
            {
                step++;
            }

            row[point] = trace.Volts(step, channel);
        }
    }
}

/// <summary>Counts the points in a row at which something holds.</summary>
internal struct Streak
{
    public int Current { get; private set; }

    public int Longest { get; private set; }

    public int Total { get; private set; }

    public void Add(bool holds)
    {
        Current = holds ? Current + 1 : 0;
        Longest = Math.Max(Longest, Current);
        Total += holds ? 1 : 0;
    }
}
