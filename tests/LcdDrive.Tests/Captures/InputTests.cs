namespace LcdDrive.Tests.Captures;

/// <summary>Captures whose inputs are set wrongly, and so prove nothing of the board.</summary>
public class InputTests
{
    // Two commons of four and two lines, at 3 V.
    private static readonly Dictionary<string, double[][]> Drives = new()
    {
        ["half"] = [[3, 0, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5], [1.5, 1.5, 3, 0, 1.5, 1.5, 1.5, 1.5], [0, 3, 3, 0, 0, 3, 3, 0], [3, 0, 3, 0, 3, 0, 3, 0]],
        ["third"] = [[3, 0, 1, 2, 1, 2, 1, 2], [1, 2, 3, 0, 1, 2, 1, 2], [0, 3, 2, 1, 0, 3, 2, 1], [2, 1, 2, 1, 2, 1, 2, 1]],
    };

    [Theory]
    [InlineData("half", "0123", "COM0, COM1, line S0, line S1")]
    [InlineData("half", "1", "COM1")]
    [InlineData("half", "2", "line S0")]
    [InlineData("third", "0123", "COM0, COM1, line S0, line S1")]
    [InlineData("third", "0", "COM0")]
    [InlineData("third", "3", "line S1")]
    public void An_ac_coupled_input_is_named(string drive, string channels, string names)
    {
        Report report = Play(drive, channels, row => [.. row.Select(volts => volts - row.Average())]);
        Assert.StartsWith($"unproven: The volts of {names} swing about 0", Assert.Single(report.Findings).ToString());
        Assert.StartsWith("UNPROVEN", report.ToString());
    }

    [Fact]
    public void Ac_coupling_does_not_hide_dc_behind_an_ok()
    {
        // Static drive, high for two thirds of the time: 1 V of DC, which the inputs take away.
        Report report = Phases.Play(new CaptureAnalyzer([0], ["S0"]), 6, _ => [[1, 1, -2], [-1, -1, 2]]);
        Assert.Contains("DC coupling", Assert.Single(report.Findings, finding => finding.Kind == FindingKind.Unproven).Message);
    }

    [Theory]
    [InlineData("half", "0123", 10)]
    [InlineData("half", "0", 10)]
    [InlineData("half", "3", 10)]
    [InlineData("half", "1", 0.1)]
    [InlineData("half", "2", 0.1)]
    [InlineData("third", "0123", 100)]
    [InlineData("third", "3", 10)]
    [InlineData("third", "3", 0.1)]
    public void A_wrong_probe_factor_is_not_blamed_on_the_board(string drive, string channels, double factor)
    {
        Finding finding = Assert.Single(Play(drive, channels, row => [.. row.Select(volts => factor * volts)]).Findings);
        Assert.Equal("unproven", finding.Code);
        Assert.Contains("probe factor", finding.Message);
    }

    [Fact]
    public void A_high_swing_passes_if_the_supply_says_so()
    {
        var analyzer = new CaptureAnalyzer([0], ["S0"], new BoardOptions { SupplyVolts = 15 });
        Assert.Empty(Phases.Play(analyzer, 6, _ => [[15, 0], [0, 15]]).Findings);
    }

    [Fact]
    public void The_rate_is_judged_even_through_wrong_inputs()
    {
        Report report = Phases.Play(new CaptureAnalyzer([0], ["S0"]), 4, _ => [[2, -2], [-2, 2]], (_, _) => 0.025);
        Assert.Equal(["unproven", "flicker"], report.Findings.Select(finding => finding.Code));
    }

    [Theory]
    [InlineData(60, 56.2, 0)]
    [InlineData(50, 47, 0)]
    [InlineData(50, 83, 0.04)]
    public void Hum_on_a_short_capture_is_neither_dc_nor_an_offset(double mainsHz, double cycleHz, double offset)
    {
        double[][] rows = Drives["third"];
        for (double start = 0; start < 1; start += 0.13)
        {
            var analyzer = new CaptureAnalyzer([0, 1], ["S0", "S1"]);
            for (double time = 0; time < 2.9 / cycleHz; time += 2.7e-5)
            {
                double hum = 0.06 * Math.Sin(2 * Math.PI * ((mainsHz * time) + start));
                int phase = (int)(8 * (0.3 + (time * cycleHz))) % 8;
                analyzer.Add(time, [.. rows.Select((row, channel) => (float)(row[phase] + hum + (channel < 2 ? offset : -offset)))]);
            }

            Assert.InRange(analyzer.Finish().Report.MaxAbsDc, 0, 0.04);
        }
    }

    private static Report Play(string drive, string channels, Func<double[], double[]> spoil)
    {
        double[][] rows = [.. Drives[drive].Select((row, channel) => channels.Contains((char)('0' + channel)) ? spoil(row) : row)];
        return Phases.Play(new CaptureAnalyzer([0, 1], ["S0", "S1"]), 6, _ => rows);
    }
}
