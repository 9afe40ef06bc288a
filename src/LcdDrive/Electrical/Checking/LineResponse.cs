namespace LcdDrive;

/// <summary>
/// How every line answers to the image, learnt from the real words for blank glass and for each common's row lit alone.
/// In any phase a line follows at most one row, so these few images give its levels for all images.
/// </summary>
internal sealed class LineResponse
{
    public LineResponse(Board board)
    {
        var recorder = new Recorder(board, forPeople: false);
        Blank = recorder.Record();
        int commons = board.Glass.CommonCount, lines = board.Glass.Lines.Count, phases = Blank.Phases.Count;
        Row = [.. Enumerable.Repeat(-1, phases)];
        Unlit = [.. Enumerable.Range(0, lines).Select(l => Blank.Phases.Select(p => (double)p.Drives[commons + l].Level).ToArray())];
        Swing = [.. Enumerable.Range(0, lines).Select(_ => new double[phases])];
        Rows = new int[lines];
        for (int row = 0; row < commons; row++)
        {
            recorder.Display.ShowRow(row);
            CycleTrace probe = recorder.Record();
            Forbidden ??= probe.Forbidden;
            for (int p = 0; p < phases; p++)
            {
                Learn(row, p, probe.Phases[p].Drives, Blank.Phases[p].Drives, commons);
            }
        }
    }

    public CycleTrace Blank { get; }

    public Pin? Forbidden { get; }

    /// <summary>By phase, the row that the lines follow; -1 for none.</summary>
    public int[] Row { get; }

    /// <summary>By line and phase, the level on blank glass.</summary>
    public double[][] Unlit { get; }

    /// <summary>By line and phase, how far the level moves when the element in that phase's row is lit.</summary>
    public double[][] Swing { get; }

    /// <summary>By line, a bit for each row that moves it.</summary>
    public int[] Rows { get; }

    private void Learn(int row, int phase, Drive[] probe, Drive[] blank, int commons)
    {
        for (int channel = 0; channel < probe.Length; channel++)
        {
            if (probe[channel] == blank[channel])
            {
                continue;
            }

            if (channel < commons || (Row[phase] >= 0 && Row[phase] != row))
            {
                throw new InvalidOperationException(Invariant($"In phase {phase} the image moves a common, or the lines follow two rows. No driver may do that."));
            }

            Row[phase] = row;
            Rows[channel - commons] |= 1 << row;
            Swing[channel - commons][phase] = probe[channel].Level - blank[channel].Level;
        }
    }
}
