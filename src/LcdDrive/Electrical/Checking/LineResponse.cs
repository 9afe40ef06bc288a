namespace LcdDrive;

/// <summary>
/// How every line answers to the image, learnt from the real words. Rows that vote together are held in one of their states.
/// Each other row is lit alone: in any phase a line follows at most one of them, so these few images give its levels for all.
/// </summary>
internal sealed class LineResponse
{
    // By line and phase: the level on blank glass, and how far it moves when the element in that phase's row is lit.
    private readonly double[][] _unlit, _swing;

    // A bit for each row that is held, and for each of those that is lit.
    private readonly int _held, _heldLit;

    private LineResponse(Board board, Recorder recorder, int held, int heldLit)
    {
        _held = held;
        _heldLit = heldLit;
        recorder.Display.ShowRows(heldLit);
        Blank = recorder.Record();
        Forbidden = Blank.Forbidden;
        int lines = board.Glass.Lines.Count, phases = Blank.Phases.Count;
        RowOfPhase = [.. Enumerable.Repeat(ImageSet.NoRow, phases)];
        _unlit = [.. Enumerable.Range(0, lines).Select(line => Blank.Phases.Select(phase => phase.Lines[line]).ToArray())];
        _swing = [.. Enumerable.Range(0, lines).Select(_ => new double[phases])];
        Rows = new int[lines];
        foreach (int row in Enumerable.Range(0, board.Glass.CommonCount).Where(row => !IsHeld(row)))
        {
            recorder.Display.ShowRows(heldLit | (1 << row));
            CycleTrace probe = recorder.Record();
            Forbidden ??= probe.Forbidden;
            for (int p = 0; p < phases; p++)
            {
                Learn(row, p, probe.Phases[p], Blank.Phases[p]);
            }
        }

        Families = FindFamilies();
    }

    /// <summary>The cycle with nothing lit but held rows.</summary>
    public CycleTrace Blank { get; }

    public Pin? Forbidden { get; }

    /// <summary>By line, a bit for each row that moves it.</summary>
    public int[] Rows { get; }

    /// <summary>By phase, the row that the lines follow.</summary>
    public int[] RowOfPhase { get; }

    /// <summary>Lines that take the same levels wherever they both have an element. Healthy lines are all one family.</summary>
    public List<int[]> Families { get; }

    /// <summary>
    /// Responses that together cover every image. Holding a row on all lines at once is enough, since a scheme in which rows vote has
    /// no floating common through which one line could feel another.
    /// </summary>
    public static LineResponse[] All(Board board)
    {
        var recorder = new Recorder(board, forPeople: false);
        int held = board.Scheme.SelectsCommons ? 0 : (1 << board.Glass.CommonCount) - 1;
        return [.. PhaseTable.Subsets(held).Select(lit => new LineResponse(board, recorder, held, lit))];
    }

    /// <summary>Whether these images include some in which a row is lit, or some in which it is not.</summary>
    public bool Covers(int row, bool lit) => !IsHeld(row) || (((_heldLit >> row) & 1) != 0) == lit;

    private List<int[]> FindFamilies()
    {
        var families = new List<(List<int> Lines, double[] Swing)>();
        for (int line = 0; line < Rows.Length; line++)
        {
            double[] unlit = _unlit[line], swing = _swing[line];

            // A floating line may rest at the unlit level, as in quarter bias, but it never swings.
            bool IsLike(int other) => Blank.Board.Drives(other) == Blank.Board.Drives(line) && _unlit[other].SequenceEqual(unlit);
            int index = families.FindIndex(family => IsLike(family.Lines[0]) && Agree(family.Swing, swing));
            if (index < 0)
            {
                index = families.Count;
                families.Add(([], new double[swing.Length]));
            }

            families[index].Lines.Add(line);
            for (int p = 0; p < swing.Length; p++)
            {
                families[index].Swing[p] = Extremes.Furthest(families[index].Swing[p], swing[p]);
            }
        }

        return [.. families.Select(family => family.Lines.ToArray())];
    }

    /// <summary>Every image, as a line of one family feels it while that line itself stays unlit.</summary>
    /// <param name="loads">The lines on the common.</param>
    /// <param name="family">Those of them that are in the family.</param>
    public ImageSet Images(int[] loads, int[] family)
    {
        int[] litInRow =
            [.. Enumerable.Range(0, Blank.Board.Glass.CommonCount).Select(row => loads.Count(line => ((Rows[line] >> row) & 1) != 0))];
        var phases = new ImageSet.Phase[RowOfPhase.Length];
        for (int p = 0; p < phases.Length; p++)
        {
            double swing = 0, allSwings = 0, allBlank = 0;
            foreach (int line in family)
            {
                swing = Extremes.Furthest(swing, _swing[line][p]);
            }

            foreach (int line in loads)
            {
                allSwings += _swing[line][p];
                allBlank += _unlit[line][p];
            }

            int row = RowOfPhase[p];
            double usualSwing = row == ImageSet.NoRow ? 0 : allSwings / Math.Max(1, litInRow[row]);
            int count = loads.Length;
            phases[p] = new ImageSet.Phase(row, _unlit[family[0]][p], swing, allBlank / count, swing / count, usualSwing / count);
        }

        // Only a settling common feels the other lines.
        return new ImageSet(phases, [.. litInRow.Select(lit => new ImageSet.Row(0, 0, Blank.Board.Settles ? lit : 0))]);
    }

    private static bool Agree(double[] a, double[] b) => Enumerable.Range(0, a.Length).All(p => a[p] * b[p] == 0 || a[p] == b[p]);

    private static InvalidOperationException Misbehaviour(int phase) =>
        new(Invariant($"In phase {phase} the image moves a common, or the lines follow two rows. No driver may do that."));

    private bool IsHeld(int row) => ((_held >> row) & 1) != 0;

    private void Learn(int row, int phase, TracePhase probe, TracePhase blank)
    {
        if (probe.Holds != blank.Holds || !probe.Commons.SequenceEqual(blank.Commons))
        {
            throw Misbehaviour(phase);
        }

        ReadOnlySpan<double> lit = probe.Lines, unlit = blank.Lines;
        for (int line = 0; line < lit.Length; line++)
        {
            if (lit[line] != unlit[line])
            {
                RowOfPhase[phase] = RowOfPhase[phase] == ImageSet.NoRow || RowOfPhase[phase] == row ? row : throw Misbehaviour(phase);
                Rows[line] |= 1 << row;
                _swing[line][phase] = lit[line] - unlit[line];
            }
        }
    }
}
