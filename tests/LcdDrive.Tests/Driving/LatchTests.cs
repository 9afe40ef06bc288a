namespace LcdDrive.Tests.Driving;

public class LatchTests
{
    [Fact]
    public void Content_and_strobe_wait_for_the_end_of_the_cycle()
    {
        var rig = new Rig(Boards.An1447);
        rig.Display.Write("12:34");
        rig.Tick();
        rig.Display.Write("5678");
        rig.Display.FlashDigit(3);
        rig.Display.Strobe();
        rig.Glass.RunCycle(rig.Driver);
        Assert.Equal("12:34", rig.Read().ReadText());
        Assert.Equal("567 ", rig.Cycle().ReadText());
    }

    [Fact]
    public void A_writing_thread_never_tears_a_cycle()
    {
        string[] texts = ["0000", "1111", "8888", "7777"];
        var rig = new Rig(Boards.An1447);
        rig.Display.Write(texts[0]);
        using var stop = new CancellationTokenSource();
        var writer = new Thread(() =>
        {
            for (uint i = 0; !stop.IsCancellationRequested; i++)
            {
                rig.Display.Write(texts[i % 4]);
            }
        });
        writer.Start();
        try
        {
            // Counting changes, not time, makes sure that the two threads really met.
            string last = "";
            for (int changes = 0, cycles = 0; changes < 40 || cycles < 5000; cycles++)
            {
                string shown = rig.Cycle().ReadText();
                Assert.Contains(shown, texts);
                Assert.DoesNotContain(Boards.An1447.Glass.Elements, e => rig.Reading.GetDc(e) != 0);
                (changes, last) = (changes + (shown == last ? 0 : 1), shown);
            }
        }
        finally
        {
            stop.Cancel();
            writer.Join();
        }
    }

    [Fact]
    public void No_phase_is_driven_once_another_thread_has_seen_stand_by()
    {
        var lcd = new LcdDriver(Boards.Direct);
        long ticks = 0, driven = 0;
        using var stop = new CancellationTokenSource();
        var ticker = new Thread(() =>
        {
            while (!stop.IsCancellationRequested)
            {
                Interlocked.Add(ref driven, lcd.NextPhase() == lcd.StandByWrites ? 0 : 1);
                Interlocked.Increment(ref ticks);
            }
        });
        ticker.Start();
        try
        {
            for (int round = 0; round < 2000; round++)
            {
                lcd.Wake();
                Thread.SpinWait(round % 5);
                lcd.Sleep();
                SpinWait.SpinUntil(() => lcd.IsAsleep);
                (long before, long then) = (Interlocked.Read(ref driven), Interlocked.Read(ref ticks));
                SpinWait.SpinUntil(() => Interlocked.Read(ref ticks) > then + 2);
                Assert.Equal(before, Interlocked.Read(ref driven));
            }
        }
        finally
        {
            stop.Cancel();
            ticker.Join();
        }
    }

    [Fact]
    public void Dead_time_is_one_more_phase_with_its_own_length()
    {
        var lcd = new LcdDriver(Boards.An1447.With(new Dictionary<Setting, double> { [Setting.DeadTime] = 0.2 }));
        double Next()
        {
            lcd.NextPhase();
            return lcd.PhaseMicroseconds;
        }

        Assert.Equal([1500, 1500, 1500, 1500, 1500, 1500, 1500, 1500, 3000, 1500], Enumerable.Range(0, 10).Select(_ => Next()));
    }
}
