namespace LcdDrive.Formats;

/// <summary>
/// Folds a cycle into little code. Phases that write the same registers in the same order share their statements, and the
/// numbers in which they differ go into a table with a row for each phase.
/// </summary>
internal sealed class StepTable
{
    private readonly CTarget _target;
    private readonly WordTable _words;
    private readonly Func<int, uint> _rowOf;

    public StepTable(CTarget target, Scheme scheme, ImageLayout layout, WordTable words)
    {
        (_target, _words) = (target, words);
        _rowOf = p => (uint)(scheme.Phases[p].Selected.GetValueOrDefault() * layout.RowWords);
        Rows = [.. words.Blank.Select(_ => new List<uint>())];
        Groups = [.. Enumerable.Range(0, Rows.Length)
            .GroupBy(p => (words.FirstLineWrite[p], string.Join(' ', words.Blank[p].Select(write => write.Address))))
            .Select(group => (group.ToArray(), Statements([.. group])))];
    }

    /// <summary>Each phase's numbers, which the statements read as <c>LCD_STEP(column)</c>.</summary>
    public List<uint>[] Rows { get; }

    public (int[] Phases, string[] Statements)[] Groups { get; }

    private string[] Statements(int[] phases)
    {
        var statements = new List<string>();
        RegisterWrite[][] blank = _words.Blank;
        for (int w = 0; w < blank[phases[0]].Length; w++)
        {
            if (w == _words.FirstLineWrite[phases[0]])
            {
                statements.Add($"write_lines({Number(phases, _rowOf)}, {Number(phases, p => blank[p][w] == _words.LineWrites[0] ? 0 : _target.AllBits)});");
                w += _words.LineWrites.Length - 1;
            }
            else
            {
                statements.Add(_target.Statement(blank[phases[0]][w].Address, Number(phases, p => blank[p][w].Mask), Number(phases, p => blank[p][w].Value)));
            }
        }

        return [.. statements];
    }

    // A literal if the phases agree, or else a column, which is added unless an equal one is there.
    private string Number(int[] phases, Func<int, uint> valueIn)
    {
        if (phases.All(p => valueIn(p) == valueIn(phases[0])))
        {
            return _target.Hex(valueIn(phases[0]));
        }

        int count = Rows[phases[0]].Count, column = Enumerable.Range(0, count).FirstOrDefault(c => phases.All(p => Rows[p][c] == valueIn(p)), count);
        if (column == count)
        {
            Array.ForEach(phases, p => Rows[p].Add(valueIn(p)));
        }

        return Invariant($"LCD_STEP({column})");
    }
}
