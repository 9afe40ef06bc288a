namespace LcdDrive;

/// <summary>
/// Follows each common's level from phase to phase. A floating common enters the sums as its mean; its variance, which adds alike to
/// the mean square of all its elements, is kept beside.
/// </summary>
internal sealed class FloatingCommons
{
    private readonly PhaseKernel _kernel;
    private readonly Common[] _commons;
    private readonly int _firstLine;

    public FloatingCommons(Board board, ToleranceCorner corner, PhaseKernel kernel)
    {
        var layout = new RowLayout(board.Glass);
        _kernel = kernel;
        _firstLine = layout.FirstLine;
        _commons = new Common[layout.Commons];
        for (int c = 0; c < _commons.Length; c++)
        {
            var model = new CommonModel(board, CommonModel.LoadsOf(board.Glass, c), corner);
            bool likeLast = c > 0 && model.Loads.SequenceEqual(_commons[c - 1].Model.Loads);
            _commons[c] = new Common(model, board.Settles && !likeLast ? Shares(model.Loads, layout) : null);
        }
    }

    /// <summary>Puts each floating common's mean level for a phase into its row.</summary>
    /// <param name="row">The row.</param>
    /// <param name="ripples">Gets each common's variance x time; empty if the commons settle at once.</param>
    /// <param name="holds">What holds them.</param>
    /// <param name="microseconds">The phase's length.</param>
    public void Settle(Span<double> row, Span<double> ripples, CommonHolds holds, double microseconds)
    {
        double lineMean = 0;
        for (int c = 0; c < _commons.Length; c++)
        {
            Common common = _commons[c];
            lineMean = common.Shares is null ? lineMean : _kernel.Dot(common.Shares, row[_firstLine..]);
            Hold hold = holds.Of(c);
            if (hold == Hold.Driven)
            {
                common.Level = row[c];
                common.Floated = false;
                Keep(ripples, c, 0);
                continue;
            }

            // Lines are written first, so their edges kick only a common that was floating already.
            double start = common.Floated ? common.Model.Clamp(common.Level + lineMean - common.LineMean) : common.Level;
            ref readonly Relaxation phase = ref common.Phase(hold, microseconds);
            row[c] = phase.Mean(start);
            Keep(ripples, c, phase.Variance(start) * microseconds);
            common.Level = phase.End(start);
            common.LineMean = lineMean;
            common.Floated = true;
        }
    }

    private static void Keep(Span<double> ripples, int common, double square)
    {
        if ((uint)common < (uint)ripples.Length)
        {
            ripples[common] = square;
        }
    }

    private static double[] Shares(int[] loads, RowLayout layout)
    {
        double[] shares = new double[layout.PaddedLines];
        Array.ForEach(loads, line => shares[line] = 1.0 / loads.Length);
        return shares;
    }

    private sealed class Common(CommonModel model, double[]? shares)
    {
        private Hold _hold = Hold.Driven;
        private double _microseconds;
        private Relaxation _phase;

        public CommonModel Model { get; } = model;

        /// <summary>Each line's share of its load; null if the common before has the same.</summary>
        public double[]? Shares { get; } = shares;

        public double Level { get; set; }

        public double LineMean { get; set; }

        public bool Floated { get; set; }

        // Most phases are like the last, which saves an exponential.
        public ref readonly Relaxation Phase(Hold hold, double microseconds)
        {
            if (hold != _hold || microseconds != _microseconds)
            {
                _hold = hold;
                _microseconds = microseconds;
                _phase = Model.Phase(hold, 0, microseconds);
            }

            return ref _phase;
        }
    }
}
