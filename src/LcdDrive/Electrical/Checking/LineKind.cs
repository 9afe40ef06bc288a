namespace LcdDrive;

/// <summary>Elements of one common whose lines can do the same things, so that one search stands for them all.</summary>
/// <param name="Common">The common.</param>
/// <param name="Loads">All the lines on it.</param>
/// <param name="Lines">Those of this kind.</param>
/// <param name="Any">Every image.</param>
/// <param name="Lit">Those in which the element is lit; null if there are none.</param>
/// <param name="Unlit">Likewise unlit.</param>
/// <param name="Family">Every image, with the element's own line counted as just one of the others. A family of lines shares it.</param>
/// <param name="KindsInFamily">How many kinds do.</param>
internal sealed record LineKind(
    int Common, int[] Loads, int[] Lines, WorstCase Any, WorstCase? Lit, WorstCase? Unlit, WorstCase Family, int KindsInFamily)
{
    // Beyond this many kinds of line on a settling common, one kind that can do what any of them can stands for all.
    // That errs on the safe side.
    private const int MostKinds = 8;

    /// <summary>The kinds on a common in every image. Within a family, lines that have elements in the same rows are one kind.</summary>
    public static IEnumerable<LineKind> On(LineResponse response, int common)
    {
        Board board = response.Blank.Board;
        int[] loads = CommonModel.LoadsOf(board.Glass, common);
        WindowPlan plan = Plan(response.Blank, common, response.RowOfPhase);
        foreach (int[] lines in response.Families.Select(all => all.Intersect(loads).ToArray()).Where(lines => lines.Length > 0))
        {
            var family = new WorstCase(response.Images(loads, lines), plan);
            int[][] kinds = [.. lines.GroupBy(line => response.Rows[line]).Select(kind => kind.ToArray())];
            kinds = board.Settles && kinds.Length > MostKinds ? [lines] : kinds;
            foreach (int[] kind in kinds)
            {
                ImageSet own = WithOwnLine(family.Images, [.. kind.Select(line => response.Rows[line])]);
                WorstCase? While(bool lit) => response.Covers(common, lit) ? new(WithElement(own, common, lit ? 1 : 0), plan) : null;
                yield return new LineKind(common, loads, kind, new(own, plan), While(lit: true), While(lit: false), family, kinds.Length);
            }
        }
    }

    /// <summary>The kinds on a common in one image, which are its elements.</summary>
    public static IEnumerable<LineKind> On(CycleTrace image, SegmentDisplay content, int common)
    {
        int[] loads = CommonModel.LoadsOf(content.Glass, common);
        double[] means = [.. image.Phases.Select(phase => loads.Sum(line => phase.Lines[line]) / loads.Length)];
        WindowPlan plan = Plan(image, common, [.. means.Select(_ => ImageSet.NoRow)]);
        foreach (Element element in image.Board.Glass.Elements.Where(element => element.Common == common))
        {
            var only = new WorstCase(ImageSet.Only(image.Phases.Select((phase, p) => (phase.Lines[element.Line], means[p]))), plan);
            bool lit = content.IsLit(element);
            yield return new LineKind(common, loads, [element.Line], only, lit ? only : null, lit ? null : only, only, KindsInFamily: 1);
        }
    }

    private static WindowPlan Plan(CycleTrace cycle, int common, int[] rowOfPhase) =>
        new(rowOfPhase, [.. cycle.Phases.Select(phase => cycle.Board.Settles && phase.Holds.Of(common) != Hold.Driven)]);

    /// <summary>
    /// Sets one line apart from the others. It is any of some lines, each given as a bit for every row in which it has an element.
    /// </summary>
    private static ImageSet WithOwnLine(ImageSet images, int[] lines)
    {
        int mayHave = lines.Aggregate((a, b) => a | b), surelyHas = lines.Aggregate((a, b) => a & b);
        ImageSet.Row Apart(ImageSet.Row row, int r) => new(0, (mayHave >> r) & 1, Math.Max(0, row.Others - ((surelyHas >> r) & 1)));
        return images with { Rows = [.. images.Rows.Select(Apart)] };
    }

    private static ImageSet WithElement(ImageSet images, int common, int lit) =>
        images with { Rows = [.. images.Rows.Select((row, r) => r == common ? row with { LeastOwn = lit, MostOwn = lit } : row)] };
}
