namespace LcdDrive.Benchmarks;

/// <summary>
/// The every-image search as plain scalar code, for half bias on a full grid. It tries every pair of neighbouring rows for each common
/// and corner. It takes a common to be at rest by the end of each phase, so it is an estimate, where the library gives a limit.
/// </summary>
internal sealed class PlainCheck(int commons, int lines, BoardOptions parts)
{
    private readonly double _rail = parts.SupplyVolts / 2, _phase = parts.PhaseMicroseconds!.Value, _jitter = parts.JitterMicroseconds;

    // By choice: whether the element's own line is lit in a row, times the number of lines, plus how many others are.
    private readonly double[] _meanLine =
        [.. Enumerable.Range(0, 2 * lines).Select(choice => parts.SupplyVolts * (0.5 - ((double)((choice / lines) + (choice % lines)) / lines)))];

    private double _target, _tau, _clamp;

    /// <summary>The most DC, the least lit RMS and the most unlit, in volts.</summary>
    public double[] Figures()
    {
        double high = 1 + (parts.ResistorTolerancePercent / 100), low = 2 - high, dc = 0, lit = double.MaxValue, unlit = 0;
        foreach ((double upper, double lower) in new[] { (1, 1), (high, low), (low, high), (high, high), (low, low) })
        {
            double ohms = parts.BiasOhms!.Value * upper * lower / (upper + lower);
            _target = _rail * (lower - upper) / (lower + upper);
            _tau = ohms * parts.ElementPicofarads * lines * 1e-6;
            _clamp = _rail + (0.02585 * Math.Log((_rail + 0.5) / ohms / 2e-14));
            for (int common = 0; common < commons; common++)
            {
                dc = Math.Max(dc, Math.Max(Extreme(common, null, 1), -Extreme(common, null, -1)));
                lit = Math.Min(lit, Math.Sqrt(Extreme(common, 1, -1)));
                unlit = Math.Max(unlit, Math.Sqrt(Extreme(common, 0, 1)));
            }
        }

        return [dc, lit, unlit];
    }

    /// <summary>The extreme mean square of an element that is lit (1) or not (0), or else its extreme mean.</summary>
    private double Extreme(int common, int? state, int sign)
    {
        double pivot = 0;
        for (int round = 0; round < (_jitter > 0 ? 3 : 1); round++)
        {
            pivot += sign * Excess(common, state, sign, pivot) / (2 * commons * _phase);
        }

        return pivot;
    }

    private double Excess(int common, int? state, int sign, double pivot)
    {
        double[] before = new double[2 * lines], after = new double[2 * lines];
        for (int step = 0; step < commons; step++)
        {
            // The lines reverse where the rows start again.
            double turn = (common + step) % commons == 0 ? -1 : 1;
            Array.Fill(after, double.MinValue);
            for (int choice = 0; choice < after.Length; choice++)
            {
                double line = _rail * (1 - (2 * (choice / lines)));
                int lasts = step > 0 ? before.Length : state is null || state == choice / lines ? 1 : 0;
                for (int last = 0; last < lasts; last++)
                {
                    double score = before[last], kick = _meanLine[choice] - (turn * _meanLine[last]);
                    for (int half = 1; half >= -1; half -= 2)
                    {
                        double kicked = double.ClampNative(_target + (half * kick), -_clamp, _clamp);
                        double away = step == 0 ? 0 : (step == 1 ? half * turn * _rail : kicked) - _target;
                        double idle = (step == 0 ? half * _rail : _target) - (half * line);
                        double lean = sign * ((state is null ? idle : idle * idle) - pivot);
                        score += (lean * _phase) + (Math.Abs(lean) * _jitter) + (sign * _tau * away * (state is null ? 1 : (2 * idle) + (away / 2)));
                    }

                    after[choice] = score > after[choice] ? score : after[choice];
                }
            }

            (before, after) = (after, before);
        }

        return before.Max();
    }
}
