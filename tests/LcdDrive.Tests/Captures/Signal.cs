namespace LcdDrive.Tests.Captures;

/// <summary>A board's ideal voltages at any time: the chosen commons, then every line.</summary>
internal sealed class Signal(Board board, SegmentDisplay content, int[] commons)
{
    private readonly (double Seconds, float[] Volts)[] _phases = [.. Evaluator.Trace(board, content).Phases.Select(p =>
        (p.Microseconds / 1e6, commons.Select(p.GetCommonVolts).Concat(board.Glass.Lines.Select((_, l) => p.GetLineVolts(l))).Select(v => (float)v).ToArray()))];

    public float[] At(double time)
    {
        time %= 1 / board.CycleHz;
        int phase = 0;
        while (phase < _phases.Length - 1 && (time -= _phases[phase].Seconds) >= 0)
        {
            phase++;
        }

        return _phases[phase].Volts;
    }
}
