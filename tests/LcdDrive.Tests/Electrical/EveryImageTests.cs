namespace LcdDrive.Tests.Electrical;

public class EveryImageTests
{
    [Seeded(MaxTest = 60)]
    public void The_shortcut_equals_brute_force_on_small_glass(int seed)
    {
        var random = new Random(seed + 1000);
        int commons = random.Next(2, 5), lines = commons == 2 ? 4 : commons == 3 ? 3 : 2;
        Glass glass = Make.Grid(commons, lines, (c, l) => c + l == 0 || random.Next(5) != 0);
        Scheme scheme = Scheme.HalfBias(commons, (Waveform)random.Next(3)).WithDeadTime(random.Next(3) == 0 ? 0.3 : 0);
        bool settles = random.Next(4) != 0;
        AssertEqualsBruteForce(Make.Ideal(glass, scheme, new BoardOptions
        {
            BiasOhms = 470_000,
            ElementPicofarads = settles ? Math.Pow(10, 1 + (2.7 * random.NextDouble())) : 0,
            JitterMicroseconds = settles ? 0 : 150,
            ResistorTolerancePercent = random.Next(2) * 5,
            Faults = random.Next(5) == 0 ? Faults.PullUpLeftOn : Faults.None,
            FloatingLine = random.Next(5) == 0 ? "1" : null,
        }));
    }

    [Fact]
    public void The_shortcut_equals_brute_force_on_a_table_whose_idle_commons_are_driven()
    {
        const Level H = Level.High, L = Level.Low, M = Level.Half;
        var scheme = Scheme.Custom(
        [
            new(0, [H, M], L, H, 5), new(0, [H, H], L, H), new(1, [M, H], L, H, 4),
            new(0, [L, M], H, L, 5), new(0, [L, L], H, L), new(1, [M, L], H, L, 4),
        ]);
        AssertEqualsBruteForce(Make.Ideal(Make.Grid(2, 2), scheme, new BoardOptions { PhaseMicroseconds = 1000, JitterMicroseconds = 300, ResistorTolerancePercent = 5 }));
    }

    [Seeded(MaxTest = 12)]
    public void No_image_of_a_large_glass_is_worse_than_the_shortcut_says(int seed)
    {
        var random = new Random(seed);
        Glass glass = Make.Grid(8, 12, (_, _) => seed % 2 == 0 || random.Next(4) != 0);
        Board board = Make.Ideal(glass, Scheme.HalfBias(8, (Waveform)random.Next(3)), new BoardOptions { BiasOhms = 100_000, ElementPicofarads = random.Next(20, 500) });
        Report all = Evaluator.Check(board);
        var rig = new Rig(board);
        for (int image = 0; image < 100; image++)
        {
            // One line against all the others is where the extremes lie.
            int own = random.Next(256), others = random.Next(256), line = random.Next(12);
            glass.Elements.ToList().ForEach(e => rig.Display.Set(e, (((e.Line == line ? own : others) >> e.Common) & 1) != 0));
            rig.Cycle();
            rig.Cycle();
            Assert.DoesNotContain(glass.Elements, e => rig.Display.IsLit(e) ? rig.Reading.GetRms(e) < all.MinOnRms - 1e-5 : rig.Reading.GetRms(e) > all.MaxOffRms + 1e-5);
        }
    }

    [Seeded(MaxTest = 40)]
    public void The_local_search_finds_what_the_exhaustive_one_does(int seed, bool highest)
    {
        // The form that settling gives: each row's kick decays into the following phases.
        var random = new Random(seed);
        const int Rows = 6;
        double decay = 0.7 * random.NextDouble();
        double Square(int[] z)
        {
            double level = 0, sum = 0, before = 0;
            for (int phase = 0; phase < 4 * Rows; phase++)
            {
                int row = phase % Rows, sign = phase / Rows % 2 == 0 ? 1 : -1;
                double mean = sign * (0.5 - ((z[row] + z[Rows + row]) / 4.0));
                (level, before) = (row == 0 ? sign / 2.0 : (level * decay) + mean - before, mean);
                sum += phase >= 2 * Rows ? Math.Pow((level * (row == 0 ? 1 : decay)) - (sign * (0.5 - z[row])), 2) : 0;
            }

            return sum;
        }

        var form = new BoxQuadratic(2 * Rows, Square, coupled: true);
        int[] low = new int[2 * Rows], high = [.. Enumerable.Range(0, 2 * Rows).Select(i => i < Rows ? 1 : random.Next(1, 4))];
        low[0] = high[0] = highest ? 0 : 1;
        Assert.Equal(Square(form.Extreme(highest ? 1 : -1, low, high, new(double.MaxValue, 0))), Square(form.Extreme(highest ? 1 : -1, low, high, BoxQuadratic.Effort.Full with { MostPoints = 0 })), 1e-9);
    }

    [Fact]
    public void The_largest_glass_gives_the_closed_form()
    {
        Report report = Evaluator.Check(Make.Ideal(Make.Grid(16, 256), Scheme.HalfBias(16)));
        Assert.Equal(5 * Math.Sqrt(19.0 / 64), report.MinOnRms!.Value, 1e-9);
        Assert.Equal(5 * Math.Sqrt(15.0 / 64), report.MaxOffRms!.Value, 1e-9);
        Assert.True(report.Ok);
    }

    private static void AssertEqualsBruteForce(Board board)
    {
        // Limits that nothing can pass keep the advisor out of the loop.
        board = board.With(o => o with { DcLimitMillivolts = 1e5, ThresholdVolts = null });
        IReadOnlyList<Element> elements = board.Glass.Elements;
        var content = new SegmentDisplay(board.Glass);
        double dc = 0, on = 99, off = 0;
        for (int image = 0; image < 1 << elements.Count; image++)
        {
            for (int i = 0; i < elements.Count; i++)
            {
                content.Set(elements[i], ((image >> i) & 1) != 0);
            }

            Report one = Evaluator.Check(board, content);
            (dc, on, off) = (Math.Max(dc, one.MaxAbsDc), Math.Min(on, one.MinOnRms ?? 99), Math.Max(off, one.MaxOffRms ?? 0));
        }

        Report all = Evaluator.Check(board);
        Assert.Equal(dc, all.MaxAbsDc, 1e-5);
        Assert.Equal(on, all.MinOnRms!.Value, 1e-5);
        Assert.Equal(off, all.MaxOffRms!.Value, 1e-5);
    }
}
