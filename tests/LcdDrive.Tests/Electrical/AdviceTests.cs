using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdDrive.Tests.Electrical;

public class AdviceTests
{
    // Half bias at 1:4, as fractions of the supply.
    private static readonly double Lit = Math.Sqrt(7) / 4, Unlit = Math.Sqrt(3) / 4;
    private static readonly Board An1447 = Boards.An1447;

    private static readonly double[] E24 =
    [
        .. from decade in new[] { 1e2, 1e3, 1e4, 1e5 }
           from digits in "10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91".Split(' ')
           select int.Parse(digits, CultureInfo.InvariantCulture) * decade,
    ];

    [Fact]
    public void Ghosting_is_cured_by_the_middle_of_the_dead_times_that_work()
    {
        Finding finding = Only(An1447.With(o => o with { SupplyVolts = 3, ThresholdVolts = 1.05, SaturationVolts = 1.4 }), "ghosting");
        Assert.Equal(32, finding.Elements.Count);
        AssertOffers(finding, Setting.DeadTime, 1 - Math.Pow(1.05 / (3 * Unlit), 2), 1 - Math.Pow(1.4 / (3 * Lit), 2), 0.002);
    }

    [Fact]
    public void Or_by_the_middle_of_the_supplies() =>
        AssertOffers(Only(An1447.With(o => o with { ThresholdVolts = 2, SaturationVolts = 2.5 }), "ghosting"), Setting.SupplyVolts, 2.5 / Lit, 2 / Unlit, 0.011);

    [Fact]
    public void The_supplies_end_at_the_chips_rating()
    {
        Cure cure = CureBy(Only(An1447.With(o => o with { ThresholdVolts = 1.6 }), "ghosting"), Setting.SupplyVolts);
        Assert.Equal(3, Range(cure).Low);
        Assert.Equal(1.6 / Unlit, Range(cure).High, 0.011);
        Assert.Equal(3.3, cure.Settings[Setting.SupplyVolts]);
        Assert.True(HasMargin(cure.Board));
    }

    [Theory]
    [InlineData(3.2, 4.4, 3.3)]
    [InlineData(2.9, 3.2, 3)]
    [InlineData(2.5, 3.5, 3)]
    [InlineData(2.1, 2.9, 2.5)]
    [InlineData(3.28, 4, 3.64)]
    public void A_usual_supply_is_offered_where_one_has_its_margin_in_the_range(double least, double most, double offered)
    {
        Board board = On("atmega328p", new BoardOptions { ThresholdVolts = most * Unlit, SaturationVolts = least * Lit });
        Assert.Equal(offered, Value(Only(board, "ghosting"), Setting.SupplyVolts), offered == 3.64 ? 0.011 : 0);
    }

    [Theory]
    [InlineData("atmega328p", 5.5)]
    [InlineData("rp2040", 3.2)]
    public void Glass_that_needs_more_than_the_chip_can_give_gets_no_supply_as_its_cure(string chip, double saturation)
    {
        Finding finding = Only(On(chip, new BoardOptions { SaturationVolts = saturation }), "faint");
        Assert.Empty(finding.Cures);
        Assert.Contains($"more voltage than the {chip} is rated to give", finding.Message);
    }

    [Fact]
    public void An_rp2040_that_names_no_supply_is_checked_at_3_3_volts()
    {
        Report report = Evaluator.Check(On("rp2040", new BoardOptions { ThresholdVolts = 2.3, SaturationVolts = 3.1 }));
        Assert.Equal(3.3 * Lit, report.MinOnRms!.Value, 1e-9);
        Assert.Equal("faint", Assert.Single(report.Findings).Code);
    }

    [Theory]
    [InlineData("rp2040", 5, 3.3)]
    [InlineData("stm32f4", 5, 3.3)]
    [InlineData("z8encore", 5, 3.3)]
    [InlineData("atmega328p", 9, 5)]
    [InlineData("st62", 2, 5)]
    public void A_supply_outside_the_rating_is_a_finding_and_the_usual_one_cures_it(string chip, double supply, double usual) =>
        Assert.Equal(usual, Value(Only(On(chip, new BoardOptions { SupplyVolts = supply }), "supply"), Setting.SupplyVolts));

    [Fact]
    public void Glass_that_is_not_wired_yet_has_5_volts_and_no_rating()
    {
        Board board = Make.Ideal(An1447.Glass, An1447.Scheme);
        Assert.Equal(5, board.Options.SupplyVolts);
        Assert.True(Evaluator.Check(board.With(o => o with { SupplyVolts = 12 })).Ok);
    }

    [Fact]
    public void Every_chip_has_a_rating_that_holds_its_usual_supply() => Assert.All(Chips.All, chip =>
    {
        Assert.InRange(chip.Supply.UsualVolts, chip.Supply.MinVolts, chip.Supply.MaxVolts);
        Assert.InRange(chip.Supply.MaxVolts, 3.6, 9);
    });

    [Theory]
    [InlineData(5000, "flicker")]
    [InlineData(50, "too-fast")]
    public void A_rate_out_of_range_is_cured_by_the_phases_that_give_30_to_2000_hertz(double phase, string code)
    {
        Finding finding = Only(An1447.With(o => o with { PhaseMicroseconds = phase }), code);
        AssertOffers(finding, Setting.PhaseMicroseconds, 1e6 / 2000 / 8, 1e6 / 30 / 8, 10);
    }

    [Theory]
    [InlineData(50, 2.0)]
    [InlineData(37, 1.0)]
    [InlineData(18, 0.5)]
    [InlineData(9, 0.1)]
    [InlineData(1.8, null)]
    public void Loose_resistors_get_the_loosest_that_are_sold_and_will_do(double limit, double? percent)
    {
        // Each per cent gives 18.75 mV.
        Finding finding = Only(An1447.With(o => o with { ResistorTolerancePercent = 5, DcLimitMillivolts = limit }), "dc");
        Cure? cure = finding.Cures.SingleOrDefault(cure => cure.Settings.ContainsKey(Setting.ResistorTolerancePercent));
        Assert.Equal(percent, cure?.Settings[Setting.ResistorTolerancePercent]);
        Assert.Equal(percent is null ? null : FormattableString.Invariant($"use bias resistors within {percent} %"), cure?.Description);
        Assert.All(finding.Cures, offered => Assert.True(HasMargin(offered.Board)));
    }

    [Fact]
    public void A_cure_for_flicker_says_what_it_does_to_the_dc()
    {
        Report report = Evaluator.Check(An1447.With(o => o with { PhaseMicroseconds = 6000, JitterMicroseconds = 300 }));
        Cure cure = Assert.Single(report.Findings.Single(f => f.Code == "flicker").Cures);

        // A lit line is at 2.5 V from a floating common and at 5 V from its own. Each of eight phases is off by 300 µs its way.
        double millivolts = 1000 * ((6 * 2.5) + (2 * 5)) * 300 / (8 * cure.Settings[Setting.PhaseMicroseconds]);
        Match said = Regex.Match(cure.Description, @", though that raises the DC to ([\d.]+) mV$");
        Assert.InRange(double.Parse(said.Groups[1].Value, CultureInfo.InvariantCulture), millivolts, millivolts + 0.1);
        Assert.DoesNotContain(report.Findings.Single(f => f.Code == "dc").Cures, other => other.Description.Contains("though"));
    }

    [Theory]
    [InlineData(3.5, null)]
    [InlineData(null, 9.0)]
    public void Faint_glass_with_no_threshold_still_gets_its_other_cures(double? saturation, double? rated)
    {
        var options = new BoardOptions { SupplyVolts = 3.3, SaturationVolts = saturation, RatedVolts = rated, PhaseMicroseconds = 6000 };
        Report report = Evaluator.Check(Make.Ideal(Make.Grid(4, 4), Scheme.HalfBias(4), options));
        Assert.Equal(["faint", "flicker"], report.Findings.Select(f => f.Code));
        Assert.Equal(1e6 / 30 / 8, Range(Assert.Single(report.Findings[1].Cures)).High, 10.0);
    }

    [Fact]
    public void Where_the_supply_that_suits_a_rating_is_beyond_the_chip_a_usual_one_is_offered() =>
        Assert.Equal(3.3, Value(Only(On("stm32f4", new BoardOptions { SupplyVolts = 2.5, RatedVolts = 4.5 }), "faint"), Setting.SupplyVolts));

    [Fact]
    public void A_weak_pump_needs_the_boost_that_reaches_the_threshold()
    {
        Board board = Boards.Z8.With(new Dictionary<Setting, double> { [Setting.Boost] = 1, [Setting.SupplyVolts] = 3 });
        AssertOffers(Only(board, "faint"), Setting.Boost, Math.Sqrt((12 * 2.3 * 2.3 / 9) - 2) - 1, 2, 0.01);
    }

    [Fact]
    public void Slow_settling_names_the_largest_resistor_that_passes()
    {
        Board board = An1447.With(o => o with { ElementPicofarads = 100, ThresholdVolts = 2.3 });
        double largest = Range(CureBy(Only(board, "ghosting"), Setting.BiasOhms)).High;
        Assert.True(Evaluator.Check(board.With(o => o with { BiasOhms = largest })).Ok);
        Assert.False(Evaluator.Check(board.With(o => o with { BiasOhms = E24.First(ohms => ohms > largest) })).Ok);
    }

    [Fact]
    public void Much_dead_time_comes_with_shorter_phases_so_as_not_to_flicker()
    {
        Cure cure = CureBy(Only(An1447.With(o => o with { ThresholdVolts = 1 }), "ghosting"), Setting.DeadTime);
        Assert.InRange(cure.Settings[Setting.DeadTime], 1 - Math.Pow(1 / (5 * Unlit), 2), 1 - Math.Pow(1 / (5 * Lit), 2));
        Assert.InRange(cure.Settings[Setting.PhaseMicroseconds], 100, 1e6 / 30 / 8 * (1 - cure.Settings[Setting.DeadTime]));
    }

    [Fact]
    public void Slow_resistors_and_too_high_a_supply_are_cured_together()
    {
        Board board = On("atmega328p", new BoardOptions { BiasOhms = 1e6, ElementPicofarads = 100, ThresholdVolts = 1.3, SaturationVolts = 1.8 });
        IReadOnlyList<Cure> cures = Only(board, "ghosting").Cures;
        Assert.NotEmpty(cures);
        Assert.All(cures, cure => Assert.True(cure.Settings[Setting.BiasOhms] < 1e6 && HasMargin(cure.Board)));
    }

    [Fact]
    public void Dead_time_is_still_found_where_a_little_of_it_brings_dc()
    {
        var parts = new BoardOptions { BiasOhms = 2.2e6, ElementPicofarads = 50, ResistorTolerancePercent = 1 };
        Finding finding = Only(An1447.With(parts with { ThresholdVolts = 2.14, SaturationVolts = 2.27 }), "ghosting");
        Assert.Contains(finding.Cures, cure => cure.Settings.ContainsKey(Setting.DeadTime) && !cure.Settings.ContainsKey(Setting.Scheme));
    }

    [Fact]
    public void Where_the_glass_leaves_no_margin_the_cure_says_so()
    {
        // A ratio of 1.5 needed, of the 1.528 that there is.
        IReadOnlyList<Cure> cures = Only(An1447.With(o => o with { ThresholdVolts = 1.6, SaturationVolts = 2.4 }), "ghosting").Cures;
        Assert.Equal(2, cures.Count);
        Assert.All(cures, cure => Assert.EndsWith("if the supply holds to better than 2 %", cure.Description));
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

    [Fact]
    public void An_ht1621_keeps_its_own_rate_and_says_which_inputs_it_ignores()
    {
        var options = new BoardOptions { PhaseMicroseconds = 9000, JitterMicroseconds = 900, BiasOhms = 47_000, ResistorTolerancePercent = 5 };
        Report report = Evaluator.Check(new Board(An1447.Glass, Scheme.ThirdBias(4), Wiring.ToOutputs(Chips.Ht1621, An1447.Glass), options));
        Assert.True(report.Ok);
        Assert.Equal(256 / 4, report.CycleHz);
        Assert.All(["phase time", "timing error", "bias resistors", "resistor tolerance"], input =>
            Assert.Contains(report.Notes, note => note.Contains(input) && note.Contains("no effect")));
    }

    [Seeded(MaxTest = 40)]
    public void Following_any_advice_clears_its_finding_and_causes_no_other_even_with_the_supply_2_per_cent_off(int seed)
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
            HashSet<FindingKind> others = [.. report.Findings.Select(f => f.Kind).Except([finding.Kind])];
            foreach (Cure cure in finding.Cures)
            {
                Assert.Contains(cure.Description, finding.Message);
                Board cured = board.With(cure.Settings);
                Assert.Subset(others, Kinds(cured));
                Assert.False(cure.Settings.ContainsKey(Setting.SupplyVolts) && Kinds(cured).Contains(FindingKind.Supply));
                foreach (double factor in cure.Description.Contains("if the supply holds") ? [] : new[] { 0.98, 1.02 })
                {
                    Assert.Subset(others.Append(FindingKind.Supply).ToHashSet(), Kinds(cured.With(o => o with { SupplyVolts = o.SupplyVolts * factor })));
                }
            }
        }
    }

    [Seeded(MaxTest = 60)]
    public void On_uneven_glass_a_cure_names_stock_parts_holds_at_both_ends_of_its_range_and_hides_no_harm(int seed)
    {
        var random = new Random(seed);
        double Any(params double[] values) => values[random.Next(values.Length)];
        int commons = random.Next(2, 7);
        Glass glass = Make.Grid(commons, random.Next(2, 7), (_, line) => line == 0 || random.Next(4) != 0);
        Scheme scheme = Scheme.HalfBias(commons, (Waveform)random.Next(3)).WithDeadTime(Any(0, 0.3));
        Board board = Make.Ideal(glass, scheme, new BoardOptions
        {
            PhaseMicroseconds = Any(300, 1000, 5000),
            ThresholdVolts = 1.5 + random.NextDouble(),
            BiasOhms = Any(50e3, 470e3, 2e6),
            ElementPicofarads = Any(30, 100, 300),
            ResistorTolerancePercent = Any(0, 0.3, 1, 5),
            JitterMicroseconds = Any(0, 5, 50),
        });
        Report report = Evaluator.Check(board);
        foreach ((Finding finding, Cure cure) in report.Findings.SelectMany(f => f.Cures.Select(cure => (f, cure))))
        {
            Assert.Contains(cure.Settings.GetValueOrDefault(Setting.BiasOhms, 1000), E24);
            Assert.Contains(cure.Settings.GetValueOrDefault(Setting.ResistorTolerancePercent, 1), new[] { 0.1, 0.5, 1, 2 });
            Assert.DoesNotContain("ohms", cure.Description);
            Report cured = Evaluator.Check(board.With(cure.Settings));
            bool raisesDc = finding.Code != "dc" && cured.Findings.Any(f => f.Code == "dc") && cured.MaxAbsDc > 1.01 * report.MaxAbsDc;
            Assert.Equal(raisesDc, cure.Description.Contains("raises the DC"));

            HashSet<FindingKind> others = [.. report.Findings.Select(f => f.Kind).Except([finding.Kind])];
            if (cure.Settings.Count == 1 && cure.Description.Contains("works"))
            {
                Assert.All([Range(cure).Low, Range(cure).High], end =>
                    Assert.Subset(others, Kinds(board.With(cure.Settings.ToDictionary(only => only.Key, _ => end)))));
            }
        }
    }

    [Fact]
    public void No_list_of_a_report_can_be_changed_through_a_cast()
    {
        Report report = Evaluator.Check(An1447.With(o => o with { ThresholdVolts = 2 }), Make.Content(An1447, "12"));
        CycleTrace trace = Evaluator.Trace(An1447, Make.Content(An1447, "12"));
        Finding finding = report.Findings[0];
        object[] lists = [report.Findings, report.Notes, report.Elements, finding.Elements, finding.Cures, trace.Phases, trace.InitialWrites, trace.Phases[0].Writes];
        Assert.All(lists.Cast<System.Collections.IList>(), list => Assert.True(list.IsReadOnly && list is not Array));
        Assert.All(new object[] { finding.Cures[0].Settings, trace.Phases[0].Registers }, map => Assert.True(((System.Collections.IDictionary)map).IsReadOnly));
    }

    private static Board On(string chip, BoardOptions options)
    {
        var ports = (PortChip)Chips.Get(chip);
        string[] pins = RandomBoard.Pins(ports);
        return new Board(An1447.Glass, An1447.Scheme, Wiring.ToPins(ports, pins[..4], pins[4..12]), options);
    }

    private static HashSet<FindingKind> Kinds(Board board) => [.. Evaluator.Check(board).Findings.Select(f => f.Kind)];

    private static bool HasMargin(Board board) =>
        new[] { 0.98, 1.02 }.All(factor => Kinds(board.With(o => o with { SupplyVolts = o.SupplyVolts * factor })).IsSubsetOf([FindingKind.Supply]));

    private static Finding Only(Board board, string code)
    {
        Finding finding = Assert.Single(Evaluator.Check(board).Findings);
        Assert.Equal(code, finding.Code);
        Assert.All(finding.Cures, cure => Assert.True(Evaluator.Check(board.With(cure.Settings)).Ok));
        return finding;
    }

    private static void AssertOffers(Finding finding, Setting setting, double low, double high, double within)
    {
        Cure cure = CureBy(finding, setting);
        Assert.Equal(low, Range(cure).Low, within);
        Assert.Equal(high, Range(cure).High, within);
        Assert.Equal((low + high) / 2, cure.Settings[setting], within);
        Assert.True(HasMargin(cure.Board));
    }

    private static (double Low, double High) Range(Cure cure)
    {
        GroupCollection range = Regex.Match(cure.Description, @"from ([\d.]+)( [kM])? to ([\d.]+)( [kM])?").Groups;
        double Number(int group) =>
            double.Parse(range[group].Value + range[group + 1].Value.Replace(" k", "e3").Replace(" M", "e6"), CultureInfo.InvariantCulture);
        return (Number(1), Number(3));
    }

    private static Cure CureBy(Finding finding, Setting setting) => finding.Cures.Single(cure => cure.Settings.ContainsKey(setting) && !cure.Settings.ContainsKey(Setting.Scheme));

    private static double Value(Finding finding, Setting setting) => CureBy(finding, setting).Settings[setting];
}
