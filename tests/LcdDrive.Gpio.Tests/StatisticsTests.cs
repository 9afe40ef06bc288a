using LcdDrive.Tests;

namespace LcdDrive.Gpio.Tests;

public class StatisticsTests
{
    [Seeded(MaxTest = 40)]
    public void The_figure_agrees_with_virtual_glass_after_every_cycle(int seed)
    {
        var random = new Random(seed);
        using var bench = new Bench(TestBoards.Names[random.Next(TestBoards.Names.Count)], $"{random.Next(1000, 10000)}");
        var measured = new Dictionary<TimeSpan, double> { [TimeSpan.Zero] = 0 };
        double worst = 0;
        bench.Pins.CallCost = () => 0;
        bench.Clock.Stall = () => random.Next(5) == 0 ? 0.03 * random.NextDouble() : 0;
        bench.Clock.Waiting += () =>
        {
            measured[TimeSpan.FromSeconds(bench.Clock.Now)] = bench.Probe.DcVolts;
            DriveStatistics figures = bench.Lcd.Statistics;
            Assert.Equal(measured[figures.Elapsed], figures.MeanDcVolts, 1e-4);
            worst = Math.Max(worst, figures.MeanDcVolts);
        };
        bench.Run(1);

        // Agreeing on 0 V would prove little.
        Assert.InRange(worst, 0.01, 5);
    }

    [Fact]
    public void Of_a_very_long_stall_two_seconds_are_paid_and_all_is_reported()
    {
        using var bench = new Bench("static");
        bench.StallOnce(0.001, 60);
        bench.Run(64);
        Assert.Equal(2, bench.Lcd.Statistics.PaybackTime.TotalSeconds, 0.02);
        Assert.Equal(3.3 * 58, bench.Probe.VoltSeconds, 0.05);
        Assert.Equal(bench.Probe.DcVolts, bench.Lcd.Statistics.MeanDcVolts, 1e-3);
    }
}
