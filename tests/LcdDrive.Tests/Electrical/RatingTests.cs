namespace LcdDrive.Tests.Electrical;

/// <summary>Glass of 3 V, 1/4 duty and 1/3 bias is made for 1 V unlit and the root of 3 lit, so its middle is the fourth root of 3.</summary>
public class RatingTests
{
    private static readonly double Middle = Math.Pow(3, 0.25);

    // Half bias gives 0.433 of the supply unlit and 0.661 lit.
    [Theory]
    [InlineData(5, null, null, "ghosting")]
    [InlineData(3.05, null, null, "ghosting")]
    [InlineData(3.03, null, null, "")]
    [InlineData(2, null, null, "")]
    [InlineData(1.98, null, null, "faint")]
    [InlineData(5, 2.3, null, "")]
    [InlineData(1.9, 0.9, null, "faint")]
    [InlineData(1.9, 0.9, 1.2, "")]
    [InlineData(3.5, null, 1.7, "ghosting")]
    [InlineData(2.5, null, 1.7, "faint")]
    public void The_middle_stands_in_for_a_limit_that_is_not_given(double supply, double? threshold, double? saturation, string codes)
    {
        var options = new BoardOptions { SupplyVolts = supply, RatedVolts = 3, ThresholdVolts = threshold, SaturationVolts = saturation };
        Assert.Equal(codes, string.Join(' ', Check(Scheme.HalfBias(4), options).Findings.Select(finding => finding.Code)));
    }

    [Theory]
    [InlineData(false, 5, null)]
    [InlineData(false, 3.3, 1500.0)]
    [InlineData(false, 1.8, null)]
    [InlineData(true, 5, null)]
    [InlineData(true, 3.3, 500.0)]
    public void Each_cure_puts_the_drives_middle_on_the_glasss_or_as_near_as_a_usual_supply_does(bool isTwoLevel, double supply, double? phase)
    {
        var options = new BoardOptions { SupplyVolts = supply, RatedVolts = 3, PhaseMicroseconds = phase };
        Report report = Check(isTwoLevel ? Scheme.TwoLevel(4) : Scheme.HalfBias(4), options);
        IReadOnlyList<Cure> cures = Assert.Single(report.Findings).Cures;
        Assert.Equal(supply > 2 ? 2 : 1, cures.Count);
        Assert.All(cures, cure =>
        {
            Report cured = Evaluator.Check(cure.Board);
            Assert.Empty(cured.Findings);

            // The best supplies are 1.93 and 2.46 V, and the usual ones next to them are offered.
            double atUsualSupply = isTwoLevel ? 1.8 * Math.Sqrt(Math.Sqrt(11 * 5) / 16) : 2.5 * Math.Sqrt(Math.Sqrt(7 * 3) / 16);
            double middle = cure.Settings.ContainsKey(Setting.SupplyVolts) ? atUsualSupply : Middle;
            Assert.Equal(middle, Math.Sqrt(cured.MinOnRms!.Value * cured.MaxOffRms!.Value), 0.01 * Middle);
            Assert.InRange(cured.CycleHz, 40, 1.03 * report.CycleHz);
        });
    }

    [Fact]
    public void A_usual_supply_that_is_far_from_the_best_is_not_offered()
    {
        // Half bias suits this glass at 4.1 V. It would pass at 5 V, but look poor.
        Cure cure = Assert.Single(Check(Scheme.HalfBias(4), new BoardOptions { SupplyVolts = 2, RatedVolts = 5 }).Findings).Cures[0];
        Assert.Equal(5 * Middle / 3 / Math.Sqrt(Math.Sqrt(7 * 3) / 16), cure.Settings[Setting.SupplyVolts], 0.011);
    }

    [Fact]
    public void The_report_calls_it_an_estimate_and_says_that_a_lower_ratio_looks_weaker()
    {
        var options = new BoardOptions { SupplyVolts = 3, RatedVolts = 3 };
        Assert.EndsWith("an estimate. It was made for a ratio of 1.73, and will look weaker with 1.53.", Check(Scheme.HalfBias(4), options).Notes[0]);
        Assert.EndsWith("near 1.32 V RMS, which is an estimate.", Check(Scheme.ThirdBias(4), options).Notes[0]);
        Assert.Empty(Check(Scheme.HalfBias(4), options with { ThresholdVolts = 1.4, SaturationVolts = 1.8 }).Notes);
    }

    // A controller's drive suits the glass that is rated for just that.
    [Theory]
    [InlineData(2, 2, null)]
    [InlineData(3, 3, null)]
    [InlineData(4, 2, 2)]
    [InlineData(8, 4, 4)]
    public void A_drive_suits_its_own_rating(int commons, int bias, int? given)
    {
        Scheme scheme = bias == 2 ? Scheme.HalfBias(commons) : bias == 3 ? Scheme.ThirdBias(commons) : Scheme.QuarterBias(commons);
        Assert.Equal(3.3, Check(scheme, new BoardOptions { SupplyVolts = 3.3, RatedBias = given }).SuitsRatedVolts!.Value, 1e-5);
    }

    [Fact]
    public void With_no_limit_known_the_note_gives_the_rating_that_suits() =>
        Assert.Contains("glass rated 6.1 V at 1/3 bias", Check(Scheme.HalfBias(4), new BoardOptions()).Notes[0]);

    [Theory]
    [InlineData(3, "The glass is rated 5.0 V and gets 3.00 V RMS, so it may look weak.")]
    [InlineData(5, "")]
    [InlineData(9, "")]
    public void Static_glass_gets_only_a_note(double supply, string note)
    {
        Report report = Check(Scheme.Static, new BoardOptions { SupplyVolts = supply, RatedVolts = 5 });
        Assert.Empty(report.Findings);
        Assert.Equal(note, string.Concat(report.Notes));
    }

    [Fact]
    public void Glass_that_ghosts_by_its_rating_is_drawn_dark()
    {
        Board board = Make.Ideal(Make.Grid(4, 2), Scheme.HalfBias(4), new BoardOptions { RatedVolts = 3 });
        GlassReading reading = Evaluator.Measure(board, new SegmentDisplay(board.Glass));
        Assert.All(board.Glass.Elements, e => Assert.Equal((true, 1), (reading.IsLit(e), reading.GetDarkness(e))));
    }

    [Theory]
    [InlineData(Setting.RatedVolts, 0)]
    [InlineData(Setting.RatedVolts, double.NaN)]
    [InlineData(Setting.RatedBias, 0.33)]
    [InlineData(Setting.RatedBias, 2.5)]
    [InlineData(Setting.RatedBias, 5)]
    public void A_rating_out_of_range_is_refused(Setting setting, double value) => Assert.StartsWith(
        "The rated", Assert.ThrowsAny<ArgumentException>(() => Boards.An1447.With(new Dictionary<Setting, double> { [setting] = value })).Message);

    private static Report Check(Scheme scheme, BoardOptions options) => Evaluator.Check(Make.Ideal(Make.Grid(scheme.CommonCount, 3), scheme, options));
}
