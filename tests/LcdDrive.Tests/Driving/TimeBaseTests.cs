namespace LcdDrive.Tests.Driving;

public class TimeBaseTests
{
    [Theory]
    [InlineData(1500, 57_600_000)]
    [InlineData(1953.125, 44_236_800)]
    public void A_day_of_ticks_ends_on_the_time_it_began(double microseconds, int ticks)
    {
        var time = new TimeBase { TimeOfDay = new TimeSpan(12, 34, 0) };
        int strobes = 0;
        for (int tick = 1; tick < ticks; tick++)
        {
            strobes += time.Tick(microseconds) ? 1 : 0;
        }

        Assert.Equal(new TimeSpan(0, 12, 33, 59, 500), time.TimeOfDay);
        Assert.True(time.Tick(microseconds));
        Assert.Equal(new TimeSpan(12, 34, 0), time.TimeOfDay);
        Assert.Equal(172_799, strobes);
    }

    [Fact]
    public void Half_seconds_fall_on_the_ticks_of_the_notes_counter()
    {
        var time = new TimeBase();
        int count = 250, eighths = 0;
        for (int tick = 0; tick < 10_000; tick++)
        {
            bool expected = false;
            for (int i = 0; i < 3; i++)
            {
                if (--count == 0)
                {
                    (count, expected) = (250, ++eighths % 4 == 0);
                }
            }

            Assert.Equal(expected, time.Tick(1500));
        }
    }
}
