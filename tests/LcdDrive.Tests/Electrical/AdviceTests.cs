namespace LcdDrive.Tests.Electrical;

public class AdviceTests
{
    private static readonly Board An1447 = Boards.An1447;

    [Fact]
    public void At_3_volts_glass_with_a_threshold_of_1_05_ghosts_and_dead_time_or_the_supply_cures_it()
    {
        Finding finding = Only(An1447.With(o => o with { SupplyVolts = 3, ThresholdVolts = 1.05 }), "ghosting");
        Assert.Equal(32, finding.Elements.Count);
        Assert.Equal(1 - Math.Pow(1.05 / (3 * Math.Sqrt(3) / 4), 2), Value(finding, Setting.DeadTime), 0.001);
        Assert.Equal(1.05 * 4 / Math.Sqrt(3), Value(finding, Setting.SupplyVolts), 0.01);
        Assert.Contains("from 1.59 to 2.42 V", finding.Message);
    }

    [Fact]
    public void Phases_of_5_milliseconds_flicker() =>
        Assert.Equal(1e6 / 30 / 8, Value(Only(An1447.With(o => o with { PhaseMicroseconds = 5000 }), "flicker"), Setting.PhaseMicroseconds), 10.0);

    [Fact]
    public void Phases_of_50_microseconds_are_too_fast() =>
        Assert.Equal(62.5, Value(Only(An1447.With(o => o with { PhaseMicroseconds = 50 }), "too-fast"), Setting.PhaseMicroseconds));

    [Fact]
    public void Loose_resistors_need_the_tolerance_that_gives_50_millivolts() =>
        Assert.Equal(5 * 50 / 93.75, Value(Only(An1447.With(o => o with { ResistorTolerancePercent = 5 }), "dc"), Setting.ResistorTolerancePercent), 0.01);

    [Fact]
    public void A_weak_pump_needs_the_boost_that_reaches_the_threshold()
    {
        Board board = Boards.Z8.With(new Dictionary<Setting, double> { [Setting.Boost] = 1, [Setting.SupplyVolts] = 3 });
        Assert.Equal(Math.Sqrt((12 * 2.3 * 2.3 / 9) - 2) - 1, Value(Only(board, "faint"), Setting.Boost), 0.01);
    }

    [Fact]
    public void Slow_settling_names_the_largest_resistor_that_passes()
    {
        Board board = An1447.With(o => o with { ElementPicofarads = 100, ThresholdVolts = 2.3 });
        double ohms = Value(Only(board, "ghosting"), Setting.BiasOhms);
        Assert.False(Evaluator.Check(board.With(o => o with { BiasOhms = ohms * 1.02 })).Ok);
    }

    [Fact]
    public void Much_dead_time_comes_with_shorter_phases_so_as_not_to_flicker()
    {
        Finding finding = Only(An1447.With(o => o with { ThresholdVolts = 1 }), "ghosting");
        Assert.InRange(finding.Cures.Single(c => c.Settings.ContainsKey(Setting.DeadTime)).Board.CycleHz, 30, 31);
    }

    [Theory]
    [InlineData(1.6, "third bias would give 1.73")]
    [InlineData(2.0, "needs other glass")]
    public void It_says_so_when_nothing_can_cure(double saturation, string way)
    {
        Finding finding = Only(An1447.With(o => o with { ThresholdVolts = 1, SaturationVolts = saturation }), "ghosting");
        Assert.Empty(finding.Cures);
        Assert.Contains("No change of supply, timing or parts cures it", finding.Message);
        Assert.Contains(way, finding.Message);
    }

    [Fact]
    public void A_supposed_fault_is_cured_by_mending_it()
    {
        Finding finding = Evaluator.Check(An1447.With(o => o with { FloatingLine = "3" })).Findings.Single(f => f.Code == "floating");
        Assert.True(Evaluator.Check(Assert.Single(finding.Cures).Board).Ok);
    }

    [Seeded(MaxTest = 40)]
    public void Following_any_advice_clears_its_finding_and_causes_no_other(int seed)
    {
        var random = new Random(seed);
        double Maybe(double value) => random.Next(3) == 0 ? value * random.NextDouble() : 0;
        double threshold = 0.8 + (2 * random.NextDouble());
        Board board = Boards.Get(Boards.Names[random.Next(Boards.Names.Count)]).With(o => o with
        {
            SupplyVolts = random.Next(2, 7),
            PhaseMicroseconds = random.Next(40, 6000),
            ThresholdVolts = threshold,
            SaturationVolts = threshold + Maybe(1),
            BiasOhms = 220_000,
            ElementPicofarads = Maybe(200),
            ResistorTolerancePercent = Maybe(10),
            JitterMicroseconds = Maybe(39),
        });
        Report report = Evaluator.Check(board);
        foreach (Finding finding in report.Findings)
        {
            Assert.Contains(finding.Cures.Count == 0 ? "No change" : "To cure it", finding.Message);
            foreach (Cure cure in finding.Cures)
            {
                Assert.Contains(cure.Description, finding.Message);
                Assert.Subset(report.Findings.Select(f => f.Kind).Except([finding.Kind]).ToHashSet(), Evaluator.Check(board.With(cure.Settings)).Findings.Select(f => f.Kind).ToHashSet());
            }
        }
    }

    private static Finding Only(Board board, string code)
    {
        Finding finding = Assert.Single(Evaluator.Check(board).Findings);
        Assert.Equal(code, finding.Code);
        Assert.All(finding.Cures, cure => Assert.True(Evaluator.Check(board.With(cure.Settings)).Ok));
        return finding;
    }

    private static double Value(Finding finding, Setting setting) => finding.Cures.Single(cure => cure.Settings.ContainsKey(setting)).Settings[setting];
}
