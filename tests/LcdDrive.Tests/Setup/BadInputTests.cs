namespace LcdDrive.Tests.Setup;

public class BadInputTests
{
    private static readonly Board An1447 = Boards.An1447;

    [Fact]
    public void A_bad_board_names_the_value_and_what_is_allowed()
    {
        string[] commons = ["PB0", "PB1", "PB2", "PB3"], lines = ["PA0", "PA1", "PA2", "PA3", "PA4", "PA5", "PA6", "PA7"];
        Refused(() => Boards.Get("an1448"), "'an1448'", "an1447, direct");
        Refused(() => Chips.Get("z80"), "'z80'", "rp2040");
        Refused(() => Wiring.ToPins(Chips.St62, commons, ["PA0", "pb2"]), "PB2 is used twice");
        Refused(() => Wiring.ToPins(Chips.Atmega328P, ["PA0"], []), "'PA0'", "PB0-PB7, PC0-PC6, PD0-PD7");
        Refused(() => Wiring.ToOutputs(Chips.Ht1621, [32]), "output 32", "0 to 31");
        Refused(() => An1447.With(o => o with { SupplyVolts = double.NaN }), "supply is NaN", "0.1 to 100 V");
        Refused(() => An1447.With(o => o with { SupplyVolts = -5 }), "supply is -5");
        Refused(() => An1447.With(o => o with { ThresholdVolts = 2, SaturationVolts = 1 }), "saturation is 1 V", "from 2");
        Refused(() => An1447.With(o => o with { JitterMicroseconds = 1500 }), "timing error is 1500");
        Refused(() => An1447.With(new Dictionary<Setting, double> { [Setting.DeadTime] = 1 }), "dead time is 1", "0 to 0.95");
        Refused(() => An1447.With(new Dictionary<Setting, double> { [Setting.Boost] = 2 }), "charge-pump");
        Refused(() => new Board(An1447.Glass, Scheme.Static, An1447.Wiring), "1 common", "has 4");
        Refused(() => new Board(An1447.Glass, Scheme.ThirdBias(4), An1447.Wiring), "Port pins cannot");
        Refused(() => new Board(An1447.Glass, An1447.Scheme, Wiring.ToPins(Chips.St62, commons, [.. lines[..7], null])), "'7' is not wired");
        Refused(() => new Board(Boards.Direct.Glass, Scheme.Static, Wiring.ToOutputs(Chips.Ht1621, Boards.Direct.Glass)), "ht1621", "2 to 4 commons");
        Refused(() => new Board(Boards.Z8.Glass, Scheme.ChargePump(), Wiring.ToPins(Chips.Z8Encore, ["PD0", "PD5", "PD6"], Boards.Z8.Wiring.LinePins.Select(p => p?.Name))), "two pump pins");
        Refused(() => new LcdDriver(Boards.St6240), "ControllerDriver");
        Refused(() => Scheme.HalfBias(17), "is 17", "1 to 16");
    }

    [Fact]
    public void A_bad_call_leaves_the_display_as_it_was()
    {
        var rig = new Rig(An1447);
        SegmentDisplay lcd = rig.Display;
        lcd.Write("12:34");
        Refused(() => lcd.Set("BELL"), "'BELL'", "DEGC, COL2, PM, AM");
        Refused(() => lcd.Flash(Boards.Z8.Glass["1A"]), "another glass");
        Refused(() => lcd.FlashDigit(4), "is 4", "0 to 3");
        Refused(() => lcd.WriteAt(0, '.'), "takes no digit");
        Refused(() => lcd.WriteTime(TimeSpan.Zero, (TimeFormat)64), "64", "0 to 7");
        Refused(() => lcd.Write("5", (TextAlignment)7), "7", "Left");
        Refused(() => lcd.WriteNumber(1.5, -1), "is -1", "0 to 28");
        Refused(() => lcd.WriteTime(TimeSpan.FromHours(24)), "23:59:59");
        Refused(() => lcd.SetLevel("BAT", 1), "'BAT'");
        Refused(() => lcd.CopyFrom(new SegmentDisplay(Boards.Z8.Glass)), "another glass");
        Refused(() => rig.Glass.Apply(new RegisterWrite(0x12, 1, 1)), "0x12");
        lcd.WriteAt(3, '4');
        Assert.Equal("12:34", rig.Cycle().ReadText());
    }

    private static void Refused(Func<object> make, params string[] words) => Refused(() => { _ = make(); }, words);

    private static void Refused(Action action, params string[] words)
    {
        string message = Assert.ThrowsAny<ArgumentException>(action).Message;
        Assert.All(words, word => Assert.Contains(word, message));
    }
}
