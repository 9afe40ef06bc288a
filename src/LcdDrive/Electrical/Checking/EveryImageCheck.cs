namespace LcdDrive;

/// <summary>The worst voltages over all images, found without listing them: elements in like surroundings are solved once.</summary>
internal static class EveryImageCheck
{
    // Beyond this many kinds of line on a settling common, one kind that can do what any of them can stands for all. That errs on the safe side.
    private const int MostKinds = 8;

    public static Measurement Run(Board board, bool quick)
    {
        Glass glass = board.Glass;
        var response = new LineResponse(board);
        var worst = new Extremes[glass.Crossings];
        List<int[]> families = Families(response);
        for (int common = 0; common < glass.CommonCount; common++)
        {
            int[] loads = Integrator.Loads(glass, common);
            foreach (int[] family in families.Select(f => f.Intersect(loads).ToArray()).Where(f => f.Length > 0))
            {
                ImageSearch[] corners = [.. Divider.Corners(board).Select(divider => new ImageSearch(response, common, loads, family, divider, quick))];
                bool merge = board.Settles && family.Select(line => response.Rows[line]).Distinct().Count() > MostKinds;
                foreach (IGrouping<int, int> kind in family.GroupBy(line => merge ? 0 : response.Rows[line]))
                {
                    int[] rows = [.. kind.Select(line => response.Rows[line])];
                    Extremes found = corners.Select(c => c.Worst(rows.Aggregate((a, b) => a | b), rows.Aggregate((a, b) => a & b))).Aggregate((a, b) => a.Worst(b));
                    foreach (int line in kind)
                    {
                        worst[(common * glass.Lines.Count) + line] = found;
                    }
                }
            }
        }

        Extremes[] elements = [.. glass.Elements.Select(e => worst[e.Crossing] with { Name = e.Name, Common = e.Common, Line = glass.Lines[e.Line] })];
        return new Measurement(board.CycleHz, elements) { Open = response.Blank.Open, Forbidden = response.Forbidden };
    }

    /// <summary>Lines that take the same levels wherever they both have an element. Healthy lines are all one family.</summary>
    private static List<int[]> Families(LineResponse response)
    {
        var families = new List<(List<int> Lines, double[] Swing)>();
        for (int line = 0; line < response.Rows.Length; line++)
        {
            double[] unlit = response.Unlit[line], swing = response.Swing[line];
            int index = families.FindIndex(f => response.Unlit[f.Lines[0]].SequenceEqual(unlit) && Enumerable.Range(0, swing.Length).All(p => f.Swing[p] * swing[p] == 0 || f.Swing[p] == swing[p]));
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

        return [.. families.Select(f => f.Lines.ToArray())];
    }
}
