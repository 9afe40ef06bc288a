namespace LcdDrive.Tests.Captures;

/// <summary>A level that is off is DC, and is no bridge or open pin besides. Each drive has four commons, of which one is captured.</summary>
public class OneCauseTests
{
    [Theory]
    [InlineData(0.32, 0)]
    [InlineData(-0.35, 0)]
    [InlineData(0, 0.4)]
    [InlineData(0, -0.45)]
    public void A_ladders_tap(double lowerError, double upperError)
    {
        double lower = 1 + lowerError, upper = 2 + upperError;
        double[] common = [3, 0, lower, upper, lower, upper, lower, upper];
        double[] allLit = [0, 3, 0, 3, 0, 3, 0, 3];
        double[] halfLit = [0, 3, upper, lower, 0, 3, upper, lower];
        OnlyDc(3 * Math.Abs(lowerError + upperError) / 8, _ => [common, allLit, halfLit, halfLit]);
    }

    [Theory]
    [InlineData(0.4)]
    [InlineData(-0.4)]
    public void A_controllers_idle_levels(double error)
    {
        double lower = 1 + error, upper = 2 + error;
        Finding finding = OnlyDc(0.75 * 0.4, _ => [[3, 0, lower, upper, lower, upper, lower, upper], [0, 3, 2, 1, 2, 1, 2, 1]]);
        Assert.Contains("the chip's bias levels", finding.Message);
    }

    [Theory]
    [InlineData(0, "bias resistor to the supply")]
    [InlineData(5, "both bias resistors")]
    public void A_missing_bias_resistor(double idle, string advice)
    {
        double[][] rows = [[5, 0, idle, idle, idle, idle, idle, idle], [0, 5, 5, 0, 0, 5, 5, 0]];
        var onBoard = new CaptureAnalyzer(Boards.An1447, [0], [Boards.An1447.Glass.Lines[0]]);
        Assert.Equal("dc", Assert.Single(Phases.Play(onBoard, 6, _ => rows).Findings).Code);
        Assert.Contains(advice, OnlyDc(0.75 * 2.5, _ => rows).Message);
    }

    [Fact]
    public void A_divider_that_fails_late()
    {
        double[] Common(double idle) => [5, 0, idle, idle, idle, idle, idle, idle];
        OnlyDc(0.75 * 1.2, cycle => [Common(cycle < 7 ? 2.5 : 1.3), [0, 5, 5, 0, 0, 5, 5, 0]]);
    }

    [Fact]
    public void A_pin_that_weakens() => OnlyDc(0.45, cycle => [[5, 0], [0, cycle < 9 ? 5 : 4.1]]);

    [Fact]
    public void A_fight_that_the_low_pin_wins_is_still_a_bridge()
    {
        double[] pair = [1.5, 1.5, 5, 0, 1.5, 1.5, 5, 0];
        Report report = Phases.Play(new CaptureAnalyzer([0], ["S0", "S1"]), 6, _ => [[5, 0, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5], pair, pair]);
        Assert.Contains(report.Findings, finding => finding.Code == "short");
    }

    private static Finding OnlyDc(double volts, Func<int, double[][]> table)
    {
        Report report = Phases.Play(new CaptureAnalyzer([0], table(0).Skip(1).Select((_, line) => $"S{line}")), 14, table);
        Assert.True(report.Findings is [{ Code: "dc" }], report.ToString());
        Assert.Equal(volts, report.MaxAbsDc, 0.03);
        return report.Findings[0];
    }
}
