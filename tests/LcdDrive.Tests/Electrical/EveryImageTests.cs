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

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void With_the_clamp_diodes_the_limit_is_just_above_ngspices_worst_image(int row)
    {
        string[] cells = File.ReadAllLines(Repository.Fixture("cases/clamp.csv"))[row].Split(',');
        double Number(int column) => double.Parse(cells[column], System.Globalization.CultureInfo.InvariantCulture);
        Scheme scheme = Scheme.HalfBias(8, Enum.Parse<Waveform>(cells[0], ignoreCase: true)).WithDeadTime(Number(1));
        var options = new BoardOptions { BiasOhms = 470_000, PhaseMicroseconds = Number(2), ElementPicofarads = Number(3) };
        Report report = Evaluator.Check(Make.Ideal(Make.Grid(8, 8), scheme, options));

        // The references are rounded to three digits.
        Assert.InRange(report.MaxAbsDc, 0.997 * Number(4), 1.03 * Number(4));
        Assert.False(report.Ok);
    }

    [Seeded(MaxTest = 25)]
    public void With_settling_and_timing_errors_the_limits_are_true_and_close(int seed)
    {
        var random = new Random(seed);
        Scheme scheme = Scheme.HalfBias(random.Next(2, 4), (Waveform)random.Next(3)).WithDeadTime(random.Next(3) == 0 ? 0.3 : 0);
        Board board = Make.Ideal(Make.Grid(scheme.CommonCount, 2), scheme, new BoardOptions
        {
            BiasOhms = 470_000,
            ElementPicofarads = Math.Pow(10, 2 + (1.6 * random.NextDouble())),
            JitterMicroseconds = random.Next(5, 400),
            DcLimitMillivolts = 1e5,
        });
        (double dc, double on, double off) = WorstOfEveryImageAndTiming(board);
        Report report = Evaluator.Check(board);
        Assert.InRange(report.MaxAbsDc, dc - 1e-6, 1.02 * dc);
        Assert.InRange(report.MinOnRms!.Value, 0.95 * on, on + 1e-6);
        Assert.InRange(report.MaxOffRms!.Value, off - 1e-6, 1.1 * off);
    }

    [Seeded(MaxTest = 25)]
    public void With_a_time_constant_and_a_timing_error_as_long_as_a_phase_they_are_still_true(int seed)
    {
        var random = new Random(seed);
        Scheme scheme = Scheme.HalfBias(random.Next(2, 4), (Waveform)random.Next(3)).WithDeadTime(random.Next(2) * 0.7);
        Board board = Make.Ideal(Make.Grid(scheme.CommonCount, 2), scheme, new BoardOptions
        {
            PhaseMicroseconds = 200,
            BiasOhms = 1e6,
            ElementPicofarads = random.Next(20, 600),
            JitterMicroseconds = random.Next(20, 198),
        });
        (double dc, double on, double off) = WorstOfEveryImageAndTiming(board);
        Report report = Evaluator.Check(board);

        // The supply and a diode's drop.
        const double Widest = 5.6;
        Assert.InRange(report.MaxAbsDc, dc - 1e-6, Widest);
        Assert.InRange(report.MinOnRms!.Value, 0, on + 1e-6);
        Assert.InRange(report.MaxOffRms!.Value, off - 1e-6, Widest);
    }

    // These are too large to list, so the figures are those of release 1.1, whose search was scalar and tried every corner in full.
    [Theory]
    [InlineData(Waveform.B, 4, 8, 47e3, 10, 0.034324, 3.290858, 2.198111)]
    [InlineData(Waveform.B, 4, 13, 470e3, 0, 0.017869, 3.124872, 2.608938)]
    [InlineData(Waveform.A, 4, 32, 220e3, 10, 0.184334, 3.093569, 2.677052)]
    [InlineData(Waveform.Unsymmetrical, 3, 11, 1000e3, 50, 0.440694, 3.237328, 2.758527)]
    [InlineData(Waveform.B, 8, 20, 10e3, 2, 0.027470, 2.914192, 2.376171)]
    [InlineData(Waveform.A, 8, 20, 470e3, 10, 0.338017, 2.223939, 3.578167)]
    [InlineData(Waveform.Unsymmetrical, 16, 9, 47e3, 0, 0.056588, 2.645090, 2.580927)]
    public void On_large_glass_the_limits_are_those_of_a_plain_search(
        Waveform waveform, int commons, int lines, double ohms, double jitter, double dc, double on, double off)
    {
        var parts = new BoardOptions { BiasOhms = ohms, ElementPicofarads = 100, ResistorTolerancePercent = 1, JitterMicroseconds = jitter };
        Glass glass = Make.Grid(commons, lines, (common, line) => line % 7 != 3 || common != line % commons);
        Report report = Evaluator.Check(Make.Ideal(glass, Scheme.HalfBias(commons, waveform), parts));
        Assert.Equal(dc, report.MaxAbsDc, 2e-6);
        Assert.Equal(on, report.MinOnRms!.Value, 2e-6);
        Assert.Equal(off, report.MaxOffRms!.Value, 2e-6);
    }

    [Fact]
    public void Settling_leaves_no_dc_at_all_where_the_cycles_halves_mirror_each_other() =>
        Assert.Equal(0, Evaluator.Check(Make.Ideal(Make.Grid(8, 40), Scheme.HalfBias(8), new BoardOptions { BiasOhms = 47_000, ElementPicofarads = 100 })).MaxAbsDc);

    [Fact]
    public void Unless_the_pins_may_have_a_diode_to_one_rail_only()
    {
        string[] pins = RandomBoard.Pins(Chips.Stm32F4);
        var options = new BoardOptions { BiasOhms = 470_000, ElementPicofarads = 50 };
        Report report = Evaluator.Check(new Board(Make.Grid(4, 8), Scheme.HalfBias(4), Wiring.ToPins(Chips.Stm32F4, pins[..4], pins[4..12]), options));

        // At worst four kicks a cycle pass ground by half the supply, and the diode takes all but its drop.
        double oneKick = (1.65 - 0.5) * 235e3 * 400e-12 / 16e-3;
        Assert.InRange(report.MaxAbsDc, 0.9 * oneKick, 4 * oneKick);
    }

    [Fact]
    public void A_floating_line_at_the_unlit_level_is_not_taken_to_swing()
    {
        // Its elements get the selected common's half supply once, and a quarter of the supply from the seven others.
        Report report = Evaluator.Check(Make.Ideal(Make.Grid(8, 2), Scheme.QuarterBias(8), new BoardOptions { FloatingLine = "0" }));
        Assert.Equal(5 * Math.Sqrt((0.25 + (7 * 0.0625)) / 8), report.MinOnRms!.Value, 1e-9);
    }

    [Fact]
    public void The_largest_glass_gives_the_closed_form()
    {
        Report report = Evaluator.Check(Make.Ideal(Make.Grid(16, 256), Scheme.HalfBias(16)));
        Assert.Equal(5 * Math.Sqrt(19.0 / 64), report.MinOnRms!.Value, 1e-9);
        Assert.Equal(5 * Math.Sqrt(15.0 / 64), report.MaxOffRms!.Value, 1e-9);
        Assert.True(report.Ok);
    }

    private static (double Dc, double On, double Off) WorstOfEveryImageAndTiming(Board board)
    {
        var rig = new Rig(board);
        IReadOnlyList<Element> elements = board.Glass.Elements;
        int phases = board.Scheme.Phases.Count;
        double dc = 0, on = 99, off = 0;
        for (int image = 0; image < 1 << elements.Count; image++)
        {
            elements.Index().ToList().ForEach(e => rig.Display.Set(e.Item, ((image >> e.Index) & 1) != 0));
            for (int timing = 0; timing < 1 << phases; timing++)
            {
                // The first of two cycles settles the commons.
                for (int tick = 0; tick < 2 * phases; tick++)
                {
                    if (tick == phases)
                    {
                        rig.Glass.Restart();
                    }

                    rig.Glass.Apply(rig.Driver.NextPhase());
                    rig.Glass.Hold(rig.Driver.PhaseMicroseconds + (((timing >> (tick % phases)) & 1) == 0 ? -1 : 1) * board.Options.JitterMicroseconds);
                }

                GlassReading reading = rig.Read();
                foreach (Element element in elements)
                {
                    dc = Math.Max(dc, Math.Abs(reading.GetDc(element)));
                    on = rig.Display.IsLit(element) ? Math.Min(on, reading.GetRms(element)) : on;
                    off = rig.Display.IsLit(element) ? off : Math.Max(off, reading.GetRms(element));
                }
            }
        }

        return (dc, on, off);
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
