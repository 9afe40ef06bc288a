namespace LcdDrive;

/// <summary>
/// Finds the worst image for an element. All that matters of an image is, for each row, whether the element's own line is lit
/// there and, if the common settles, how many of its other lines are. DC is linear in those numbers and the mean square quadratic.
/// </summary>
internal sealed class ImageSearch
{
    private readonly Board _board;
    private readonly ElementWave _wave;
    private readonly int _common, _rows, _loads;
    private readonly int[] _row, _litInRow;
    private readonly double[] _unlit, _swing, _blankMean, _meanSwing, _line, _lineMean;
    private readonly BoxQuadratic _dc, _square;
    private readonly BoxQuadratic.Effort _effort;

    public ImageSearch(LineResponse response, int common, int[] loads, int[] family, Divider divider, bool quick)
    {
        _effort = quick ? BoxQuadratic.Effort.Quick : BoxQuadratic.Effort.Full;
        (_board, _common, _rows, _loads, _row) = (response.Blank.Board, common, response.Blank.Board.Glass.CommonCount, loads.Length, response.Row);
        _wave = new ElementWave(response.Blank, common, loads.Length, divider);
        _litInRow = [.. Enumerable.Range(0, _rows).Select(row => loads.Count(line => ((response.Rows[line] >> row) & 1) != 0))];
        _unlit = response.Unlit[family[0]];
        (_swing, _blankMean, _meanSwing, _line, _lineMean) = (Phases(), Phases(), Phases(), Phases(), Phases());
        for (int p = 0; p < _row.Length; p++)
        {
            foreach (int line in family)
            {
                _swing[p] = Extremes.Furthest(_swing[p], response.Swing[line][p]);
            }

            foreach (int line in loads)
            {
                _blankMean[p] += response.Unlit[line][p] / _loads;
                _meanSwing[p] += _row[p] < 0 ? 0 : response.Swing[line][p] / Math.Max(1, _litInRow[_row[p]]);
            }
        }

        int size = _board.Settles ? 2 * _rows : _rows;
        _dc = new BoxQuadratic(size, image => Show(image).Mean(1, 0), coupled: false);
        _square = new BoxQuadratic(size, image => Show(image).MeanSquare(1, 0), _board.Settles);

        double[] Phases() => new double[_row.Length];
    }

    /// <param name="mayHave">A bit for each row in which the element's line may have an element.</param>
    /// <param name="surelyHas">The rows in which it surely has.</param>
    public Extremes Worst(int mayHave, int surelyHas)
    {
        int[] low = new int[_dc.Size], high = new int[_dc.Size];
        for (int i = 0; i < high.Length; i++)
        {
            high[i] = i < _rows ? (mayHave >> i) & 1 : _litInRow[i - _rows] - ((surelyHas >> (i - _rows)) & 1);
        }

        double volts = _board.Options.SupplyVolts / Drive.Supply, jitter = _board.Options.JitterMicroseconds, dc = 0;
        double[] rms = new double[2];
        for (int lit = 0; lit < 2; lit++)
        {
            low[_common] = high[_common] = lit;
            int worse = lit == 1 ? -1 : 1;
            rms[lit] = Math.Sqrt(Search(_square, worse, low, high, wave => wave.MeanSquare(worse, jitter)));
            dc = Extremes.Furthest(dc, Search(_dc, 1, low, high, wave => wave.Mean(1, jitter)));
            dc = Extremes.Furthest(dc, Search(_dc, -1, low, high, wave => wave.Mean(-1, jitter)));
            if ((_board.Options.Faults & Faults.TickStops) != 0)
            {
                dc = Extremes.Furthest(Extremes.Furthest(dc, Show(low).Stopped(_line)), Show(high).Stopped(_line));
            }
        }

        return new Extremes("", _common, "", volts * rms[1], volts * rms[0], volts * dc);
    }

    private double Search(BoxQuadratic form, int sign, int[] low, int[] high, Func<ElementWave, double> figure)
    {
        int[] image = form.Extreme(sign, low, high, _effort);
        double best = figure(Show(image));

        // In a standard scheme every row offers timing errors the same swings, lit or not. In a user's table it need not.
        for (bool improved = _board.Scheme.Kind == SchemeKind.Custom && _board.Options.JitterMicroseconds > 0; improved;)
        {
            improved = false;
            for (int row = 0; row < _rows; row++)
            {
                int before = image[row];
                image[row] = low[row] + high[row] - before;
                double value = figure(Show(image));
                (image[row], best, improved) = sign * (value - best) > 1e-12 ? (image[row], value, true) : (before, best, improved);
            }
        }

        return best;
    }

    private ElementWave Show(int[] image)
    {
        for (int p = 0; p < _row.Length; p++)
        {
            int row = _row[p];
            double own = row < 0 ? 0 : image[row] * _swing[p], others = row < 0 || image.Length == _rows ? 0 : image[_rows + row] * _meanSwing[p];
            _line[p] = _unlit[p] + own;
            _lineMean[p] = _blankMean[p] + ((own + others) / _loads);
        }

        _wave.Run(_line, _lineMean);
        return _wave;
    }
}
