namespace LcdDrive;

/// <summary>
/// A quadratic function of whole numbers, and its extremes within bounds. The answer is exact for a sum of separate terms and
/// for a small box; for a large coupled one it is the best that a repeatable local search finds.
/// </summary>
internal sealed class BoxQuadratic
{
    private readonly bool _coupled;

    // f(z) = f(0) + sum of slope[i] z[i] + curve[i][i] z[i]², + sum over i < j of curve[i][j] z[i] z[j].
    private readonly double[] _slope;
    private readonly double[][] _curve;

    /// <summary>Finds the coefficients by sampling the function, which must be quadratic.</summary>
    public BoxQuadratic(int size, Func<int[], double> function, bool coupled)
    {
        (Size, _coupled) = (size, coupled);
        int[] z = new int[size];
        double origin = function(z);
        double At(int i, int j)
        {
            z[i]++;
            z[j] += j == i ? 0 : 1;
            double value = function(z) - origin;
            z[i] = z[j] = 0;
            return value;
        }

        double[] one = [.. Enumerable.Range(0, size).Select(i => At(i, i))];
        _slope = new double[size];
        _curve = [.. one.Select(_ => new double[size])];
        for (int i = 0; i < size; i++)
        {
            z[i] = 1;
            _curve[i][i] = (At(i, i) / 2) - one[i];
            _slope[i] = one[i] - _curve[i][i];
            for (int j = 0; coupled && j < i; j++)
            {
                _curve[i][j] = _curve[j][i] = At(i, j) - one[i] - one[j];
            }
        }
    }

    public int Size { get; }

    /// <summary>Where the function is highest (sign 1) or lowest (sign -1).</summary>
    /// <param name="sign">1 or -1.</param>
    /// <param name="low">Each number's least value.</param>
    /// <param name="high">Each number's greatest value.</param>
    /// <param name="effort">How hard to look.</param>
    public int[] Extreme(int sign, int[] low, int[] high, Effort effort)
    {
        var walk = new Walk(this, sign, low, high);
        if (!_coupled)
        {
            walk.Climb();
        }
        else if (Enumerable.Range(0, Size - 1).Aggregate(1.0, (points, i) => points * (1 + ((high[i] - low[i]) / walk.Step(i)))) <= effort.MostPoints)
        {
            walk.Enumerate(0);
        }
        else
        {
            walk.Wander(effort.Restarts);
        }

        return walk.Best;
    }

    /// <param name="MostPoints">The largest box to search exhaustively.</param>
    /// <param name="Restarts">How often to restart the local search of a larger one.</param>
    public readonly record struct Effort(double MostPoints, int Restarts)
    {
        public static Effort Full => new(20_000, 160);

        /// <summary>For narrowing down a cure, which is then checked in full.</summary>
        public static Effort Quick => new(100, 6);
    }

    /// <summary>A point in the box, with its value and gradient kept up to date. It looks for the most of sign x f.</summary>
    private sealed class Walk
    {
        private readonly BoxQuadratic _f;
        private readonly int _sign;
        private readonly int[] _low, _high, _z;
        private readonly double[] _pull;
        private double _value, _best = double.NegativeInfinity;

        public Walk(BoxQuadratic f, int sign, int[] low, int[] high)
        {
            (_f, _sign, _low, _high) = (f, sign, low, high);
            (_z, Best, _pull) = (new int[f.Size], new int[f.Size], [.. f._slope]);
            for (int i = 0; i < f.Size; i++)
            {
                Move(i, low[i]);
            }
        }

        public int[] Best { get; }

        // Where the function curves away from the extreme sought, only the two ends can win.
        public int Step(int i) => _sign * _f._curve[i][i] >= 0 ? Math.Max(1, _high[i] - _low[i]) : 1;

        public void Enumerate(int i)
        {
            if (i == _z.Length - 1)
            {
                Improve(i);
                Keep();
                return;
            }

            for (int value = _low[i]; value <= _high[i]; value += Step(i))
            {
                Move(i, value);
                Enumerate(i + 1);
            }
        }

        public void Climb()
        {
            for (bool moved = true; moved;)
            {
                moved = false;
                for (int i = 0; i < _z.Length; i++)
                {
                    moved |= Improve(i);
                }
            }

            Keep();
        }

        // Neighbouring rows pull on each other most, so each try upsets a run of them in the best point so far.
        public void Wander(int restarts)
        {
            uint random = 2463534242;
            int Next(int bound)
            {
                random ^= random << 13;
                random ^= random >> 17;
                random ^= random << 5;
                return (int)(random % (uint)bound);
            }

            Climb();
            int rows = Math.Max(1, _z.Length / 2);
            for (int attempt = 0; attempt < restarts; attempt++)
            {
                int first = Next(rows), length = 1 + Next(rows), style = Next(3);
                for (int i = 0; i < _z.Length; i++)
                {
                    bool upset = ((i % rows) - first + rows) % rows < length && (style != 2 || i < rows);
                    Move(i, !upset ? Best[i] : style == 0 ? (Next(2) == 0 ? _low[i] : _high[i]) : _low[i] + _high[i] - Best[i]);
                }

                // The counts answer first, or the climb would only undo the upset.
                for (int i = rows; i < _z.Length; i++)
                {
                    Improve(i);
                }

                Climb();
            }
        }

        private bool Improve(int i)
        {
            double curve = _f._curve[i][i];
            int target = _sign * curve < -1e-14 ? (int)Math.Max(_low[i], Math.Min(_high[i], Math.Round(-_pull[i] / (2 * curve))))
                : Gain(i, _high[i]) > Gain(i, _low[i]) ? _high[i] : _low[i];
            bool better = Gain(i, target) > 1e-12;
            Move(i, better ? target : _z[i]);
            return better;
        }

        private double Gain(int i, int to) => _sign * (to - _z[i]) * (_pull[i] + (_f._curve[i][i] * (to + _z[i])));

        private void Move(int i, int to)
        {
            if (to == _z[i])
            {
                return;
            }

            _value += Gain(i, to);
            double[] curve = _f._curve[i];
            for (int j = 0; _f._coupled && j < _pull.Length; j++)
            {
                _pull[j] += j == i ? 0 : curve[j] * (to - _z[i]);
            }

            _z[i] = to;
        }

        private void Keep()
        {
            if (_value > _best)
            {
                _best = _value;
                _z.CopyTo(Best, 0);
            }
        }
    }
}
