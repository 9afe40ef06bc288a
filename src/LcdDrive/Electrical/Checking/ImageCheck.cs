namespace LcdDrive;

/// <summary>The worst voltages of one image over the board's tolerances.</summary>
internal static class ImageCheck
{
    public static Measurement Run(Board board, SegmentDisplay content)
    {
        CycleTrace trace = Recorder.Record(board, content, forPeople: false);
        bool timingIsExact = board.Options.JitterMicroseconds == 0 && (board.Options.Faults & Faults.TickStops) == 0;
        Extremes[] worst = Divider.Corners(board)
            .Select(divider => timingIsExact ? Measure(trace, content, divider) : MeasureMistimed(trace, content, divider))
            .Aggregate((a, b) => [.. a.Zip(b, (x, y) => x.Worst(y))]);
        return new Measurement(board.CycleHz, worst) { Open = trace.Open, Forbidden = trace.Forbidden };
    }

    private static Extremes[] Measure(CycleTrace trace, SegmentDisplay content, Divider divider)
    {
        GlassReading reading = trace.Measure(divider);
        return [.. reading.Glass.Elements.Select(e => Extremes.Of(e, reading.Glass, content.IsLit(e), reading.GetRms(e), reading.GetDc(e)))];
    }

    // The worst timing differs from element to element, so they cannot share one pass through the meter.
    private static Extremes[] MeasureMistimed(CycleTrace trace, SegmentDisplay content, Divider divider)
    {
        (Glass glass, BoardOptions options) = (trace.Board.Glass, trace.Board.Options);
        double volts = options.SupplyVolts / Drive.Supply, jitter = options.JitterMicroseconds;
        (ElementWave Wave, double[] LineMean)[] commons = [.. Enumerable.Range(0, glass.CommonCount).Select(c =>
        {
            int[] loads = Integrator.Loads(glass, c);
            return (new ElementWave(trace, c, loads.Length, divider), trace.Phases.Select(p => Integrator.LineMean(p.Drives.AsSpan(glass.CommonCount), loads)).ToArray());
        })];
        return [.. glass.Elements.Select(e =>
        {
            (ElementWave wave, double[] lineMean) = commons[e.Common];
            double[] line = [.. trace.Phases.Select(p => (double)p.Drives[glass.CommonCount + e.Line].Level)];
            wave.Run(line, lineMean);
            bool lit = content.IsLit(e);
            double dc = (options.Faults & Faults.TickStops) != 0 ? wave.Stopped(line) : Extremes.Furthest(wave.Mean(1, jitter), wave.Mean(-1, jitter));
            return Extremes.Of(e, glass, lit, volts * Math.Sqrt(wave.MeanSquare(lit ? -1 : 1, jitter)), volts * dc);
        })];
    }
}
