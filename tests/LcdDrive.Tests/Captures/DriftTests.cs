namespace LcdDrive.Tests.Captures;

/// <summary>Drive whose rate, timing or supply changes during the capture.</summary>
public class DriftTests
{
    // Two commons at half bias and 4 V, lit on the first.
    private static readonly double[][] HalfBias = [[4, 0, 2, 2], [0, 4, 4, 0]];

    [Theory]
    [InlineData(31, 29.8, false)]
    [InlineData(29.8, 31, false)]
    [InlineData(31.5, 30.1, true)]
    [InlineData(30, 30, true)]
    public void A_drift_of_rate_is_judged_by_its_slow_end(double firstHz, double lastHz, bool isSound)
    {
        double Seconds(int cycle, int phase) => 0.25 / (firstHz + ((lastHz - firstHz) * cycle / 59));
        Report report = Phases.Play(Pair(), 60, _ => HalfBias, Seconds);
        Assert.Equal(isSound ? [] : ["flicker"], report.Findings.Select(finding => finding.Code));
        Assert.InRange(report.CycleHz, Math.Min(firstHz, lastHz) - 0.01, isSound ? firstHz + 0.01 : 30);
    }

    [Theory]
    [InlineData(80)]
    [InlineData(95)]
    public void A_phase_that_grows_late_is_dc_and_no_jitter(int firstCycle)
    {
        // 4 V for 0.4 ms more in a cycle of 12.4 ms.
        Report report = Phases.Play(Pair(), 100, _ => HalfBias, (cycle, phase) => cycle >= firstCycle && phase == 0 ? 3.4e-3 : 3e-3);
        Assert.Equal("dc", Assert.Single(report.Findings).Code);
        Assert.Equal(4 * 0.4 / 12.4, report.MaxAbsDc, 0.01);
    }

    [Fact]
    public void Coarse_samples_are_no_jitter_to_excuse_four_cycles_of_dc()
    {
        // Static drive at 5 V and 100 Hz, whose low phase is 0.6 ms longer in four cycles: 283 mV.
        for (double step = 8.2e-5; step < 8.6e-5; step += 3.7e-7)
        {
            CaptureAnalyzer analyzer = Pair();
            double time = 0, end = 0;
            for (int phase = 0; phase < 80; phase++)
            {
                end += phase is 11 or 13 or 15 or 17 ? 5.6e-3 : 5e-3;
                for (; time < end; time += step)
                {
                    analyzer.Add(time, phase % 2 == 0 ? [5, 0] : [0, 5]);
                }
            }

            Assert.Equal(0.283, analyzer.Finish().Report.MaxAbsDc, 0.05);
        }
    }

    [Fact]
    public void One_late_tick_is_no_dc()
    {
        double Seconds(int cycle, int phase) => (cycle, phase) switch { (40, 0) => 3.3e-3, (40, 1) => 2.7e-3, _ => 3e-3 };
        Assert.Empty(Phases.Play(Pair(), 100, _ => HalfBias, Seconds).Findings);
    }

    [Theory]
    [InlineData(false, 1, 0.75)]
    [InlineData(false, 0.75, 1)]
    [InlineData(true, 1, 0.75)]
    [InlineData(true, 0.75, 1)]
    public void A_supply_that_changes_by_a_quarter_is_no_fault_of_wiring(bool isThirdBias, double first, double last)
    {
        // Eight commons at 3 V, of which the captured one is the first. Its element is lit.
        double idle = isThirdBias ? 1 : 1.5;
        double unlit = isThirdBias ? 2 : 3;
        double[] WithReverse(double[] half) => [.. half, .. half.Select(volts => 3 - volts)];
        double[][] table = [WithReverse([3, .. Enumerable.Repeat(idle, 7)]), WithReverse([0, .. Enumerable.Repeat(unlit, 7)])];
        Report report = Phases.Play(Pair(), 80, _ => table, supply: time => first + ((last - first) * time / 0.96));
        Assert.Empty(report.Findings);
        Assert.Contains(report.Notes, note => note.Contains("swing varies between 2.3 and"));
    }

    [Fact]
    public void Idle_levels_at_the_start_of_a_late_drive_are_no_lower_supply()
    {
        // Third bias on the last of eight commons. Half-way through the capture it has not had its first turn.
        double[] common = [.. Enumerable.Range(0, 14).Select(phase => 1.0 + (phase % 2)), 3, 0];
        double[] line = [.. Enumerable.Range(0, 16).Select(phase => 2.0 - (phase % 2))];
        Report report = Phases.Play(Pair(), 15, cycle => cycle < 7 ? [new double[16], new double[16]] : [common, line]);
        Assert.Empty(report.Findings);
        Assert.Equal(1, report.MaxOffRms!.Value, 0.01);
    }

    private static CaptureAnalyzer Pair() => new([0], ["S0"]);
}
