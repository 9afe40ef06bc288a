namespace LcdDrive.Tests.Controllers;

public class ControllerTests
{
    [Theory]
    [InlineData(2, false, "00100001")]
    [InlineData(3, true, "00100100")]
    [InlineData(4, false, "00101001")]
    public void Ht1621_starts_writes_and_stops_with_the_datasheets_frames(int commons, bool halfBias, string bias)
    {
        var bus = new RecordingBus(asBits: true);
        ControllerDriver lcd = Driver(Chips.Ht1621, commons, halfBias, bus);
        lcd.Flush();
        Assert.Equal(["100000000010", "100000110000", $"100{bias}0", "101000000" + new string('0', 128), "100000000110"], bus.Take());
        lcd.Set("icon1x9y");
        lcd.Flush();
        lcd.Flush();
        Assert.Equal(["1010010010100"], bus.Take());
        lcd.Sleep();
        Assert.Equal(["100000000100", "100000000000"], bus.Take());
    }

    [Theory]
    [InlineData(1, false, "49", "E0 08 40")]
    [InlineData(2, true, "4E", "E0 08 20")]
    [InlineData(3, false, "4B", "E0 08 10")]
    [InlineData(4, false, "48", "E0 08 08")]
    public void Pcf8576_packs_outputs_from_the_top_bit(int commons, bool halfBias, string mode, string change)
    {
        var bus = new RecordingBus();
        ControllerDriver lcd = Driver(Chips.Pcf8576, commons, halfBias, bus);
        lcd.Flush();
        Assert.Equal(mode, bus.Take()[^1]);
        lcd.Set("icon0x9y");
        lcd.Flush();
        Assert.Equal([change], bus.Take());
    }

    [Fact]
    public void At_1_to_3_a_plain_run_of_bytes_misses_COM2_of_every_third_output()
    {
        var glass = new VirtualGlass(Board(Chips.Pcf8576, 3, false));
        glass.Send([0xCB, 0x00, 0, 0], 32);
        Assert.Equal([0, 0, 4, 0, 0, 4, 7], glass.Ram[..7].ToArray());
    }

    [Fact]
    public void At_1_to_3_the_driver_reaches_every_crossing()
    {
        Board board = Board(Chips.Pcf8576, 3, false);
        var glass = new VirtualGlass(board);
        new ControllerDriver(board, glass).Flush();
        Assert.Equal(new ushort[40], glass.Ram.ToArray());
    }

    [Seeded]
    public void Changed_only_transfers_keep_the_chips_ram_equal_to_the_image(int seed)
    {
        var random = new Random(seed);
        ControllerChip chip = new[] { Chips.Ht1621, Chips.Pcf8576, Chips.Pcf8562 }[random.Next(3)];
        Board board = Board(chip, random.Next(chip == Chips.Ht1621 ? 2 : 1, 5), random.Next(2) == 0);
        var rig = new Rig(board);
        ushort[] expected = new ushort[chip.OutputCount];
        for (int step = 0; step < 30; step++)
        {
            for (int changes = random.Next(5); changes > 0; changes--)
            {
                Element element = board.Glass.Elements[random.Next(board.Glass.Elements.Count)];
                expected[element.Line] ^= (ushort)(1 << element.Common);
                rig.Display.Set(element, !rig.Display.IsLit(element));
            }

            rig.Cycle();
            Assert.Equal(expected, rig.Glass.Ram.ToArray());
        }
    }

    [Fact]
    public void After_the_bus_fails_everything_is_sent_again()
    {
        var bus = new RecordingBus();
        ControllerDriver lcd = Driver(Chips.Pcf8576, 4, false, bus);
        lcd.Flush();
        string[] whole = bus.Take();
        lcd.Set("icon0x0y");
        bus.Broken = true;
        Assert.Throws<IOException>(lcd.Flush);
        bus.Broken = false;
        lcd.Clear();
        lcd.Flush();
        Assert.Equal(whole, bus.Take());
    }

    [Fact]
    public void A_wrong_mode_gives_wrong_voltages()
    {
        var rig = new Rig(Board(Chips.Pcf8576, 4, false));
        Element element = rig.Display.Glass.Elements[0];
        Assert.Equal(5 / 3.0, rig.Cycle().GetRms(element), 1e-6);
        rig.Glass.Send([0x4C], 8);
        Assert.Equal(5 * Math.Sqrt(3) / 4, rig.Cycle().GetRms(element), 1e-6);
    }

    private static Board Board(ControllerChip chip, int commons, bool halfBias)
    {
        Glass glass = Make.Grid(commons, chip.OutputCount);
        return new Board(glass, commons == 1 ? Scheme.Static : halfBias ? Scheme.HalfBias(commons) : Scheme.ThirdBias(commons), Wiring.ToOutputs(chip, glass));
    }

    private static ControllerDriver Driver(ControllerChip chip, int commons, bool halfBias, IControllerBus bus) => new(Board(chip, commons, halfBias), bus);
}
