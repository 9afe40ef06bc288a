namespace LcdDrive.Tests.Notes;

public class An1447Tests
{
    // The note's table: a row for each code, a byte for each of phases 0 to 3. Its L ends in AA, which lights stroke B too.
    private static readonly int[] Characters = Make.Bytes("""
        AA 00 55 00  FF AA FF AA  AA 55 AA 00  AA AA AA 00  FF AA 00 AA  AA AA 00 55  AA 00 00 55  FF AA FF 00
        AA 00 00 00  AA AA 00 00  FF 00 00 AA  FF FF AA FF  AA 55 55 FF  FF 55 00 00  AA 55 00 55  FF FF FF FF
        """);

    private static readonly Board Board = Boards.An1447;

    [Fact]
    public void Every_character_in_every_position_gives_the_notes_words()
    {
        for (int code = 0; code < 16; code++)
        {
            for (int position = 0; position < 4; position++)
            {
                int mask = 0xC0 >> (2 * position);
                int[] half = [.. Characters.Skip(4 * code).Take(4).Select(word => (word & mask) | (0xFF & ~mask))];
                SegmentDisplay content = Make.Content(Board, new string(' ', position) + Boards.An1447Characters[code]);
                Assert.Equal(Make.Hex([.. half, .. half.Select(word => word ^ 0xFF)]), Make.Words(Board, content, "DRA"));
            }
        }
    }

    [Theory]
    [InlineData("DRA", "E3 9A E8 82 1C 65 17 7D")]
    [InlineData("DDRB", "01 02 04 08 01 02 04 08")]
    [InlineData("ORB", "01 02 04 08 01 02 04 08")]
    [InlineData("DRB", "0F 0F 0F 0F 0E 0D 0B 07")]
    public void The_ports_follow_the_note(string register, string words) => Assert.Equal(words, Make.Words(Board, Make.Content(Board, "12:34"), register));

    [Theory]
    [InlineData("DEGC", "FD FF FF FF 02 00 00 00")]
    [InlineData("COL2", "F7 FF FF FF 08 00 00 00")]
    [InlineData("PM", "DF FF FF FF 20 00 00 00")]
    [InlineData("AM", "7F FF FF FF 80 00 00 00")]
    public void Icons_are_on_the_odd_lines_of_the_first_common(string icon, string words) => Assert.Equal(words, Make.Words(Board, Make.Content(Board, "", icon), "DRA"));

    [Fact]
    public void Writes_come_in_the_notes_order()
    {
        var lcd = new LcdDriver(Board);
        lcd.Write("12:34");
        Assert.Equal([new(0xC0, 0xFF, 0xE3), new(0xCD, 0x0F, 0), new(0xC5, 0x0F, 1), new(0xC1, 0x0F, 0x0F), new RegisterWrite(0xCD, 0x0F, 1)], lcd.NextPhase().ToArray());
        Assert.Equal(1500, lcd.PhaseMicroseconds);
    }

    [Fact]
    public void A_clear_strobe_sets_only_if_something_flashes_and_a_set_one_always_clears()
    {
        var lcd = new LcdDriver(Board);
        lcd.Strobe();
        Assert.False(lcd.IsStrobeSet);
        lcd.Flash("COL2");
        lcd.Strobe();
        Assert.True(lcd.IsStrobeSet);
        lcd.Flash("COL2", false);
        Assert.True(lcd.IsStrobeSet);
        lcd.Strobe();
        Assert.False(lcd.IsStrobeSet);
    }

    [Seeded]
    public void Any_characters_icons_and_flashing_give_the_closed_form(ushort codes, byte icons, byte flashing, bool strobe)
    {
        string[] iconNames = ["DEGC", "COL2", "PM", "AM"];
        codes = (ushort)(codes * 40503);
        var rig = new Rig(Board);
        rig.Display.Write(string.Concat(Enumerable.Range(0, 4).Select(d => Boards.An1447Characters[(codes >> (4 * d)) & 15])));
        for (int i = 0; i < 4; i++)
        {
            rig.Display.Set(iconNames[i], ((icons >> i) & 1) != 0);
            rig.Display.Flash(iconNames[i], ((flashing >> i) & 1) != 0);
            rig.Display.FlashDigit(i, ((flashing >> (4 + i)) & 1) != 0);
        }

        if (strobe)
        {
            rig.Display.Strobe();
        }

        GlassReading reading = rig.Cycle();
        foreach (Element e in Board.Glass.Elements)
        {
            int icon = Array.IndexOf(iconNames, e.Name), digit = 3 - (e.Line / 2);
            bool wanted = icon >= 0 ? ((icons >> icon) & 1) != 0 : ((Characters[(4 * ((codes >> (4 * digit)) & 15)) + e.Common] >> e.Line) & 1) == 0;
            bool blanked = strobe && ((flashing >> (icon >= 0 ? icon : 4 + digit)) & 1) != 0;
            Assert.Equal(5 * Math.Sqrt(wanted && !blanked ? 7 : 3) / 4, reading.GetRms(e), 1e-6);
            Assert.Equal(0, reading.GetDc(e));
        }
    }

    [Fact]
    public void All_1048576_states_go_through_driver_ports_and_evaluator()
    {
        var rig = new Rig(Board);
        Element[] icons = [Board.Glass["DEGC"], Board.Glass["COL2"], Board.Glass["PM"], Board.Glass["AM"]], elements = [.. Board.Glass.Elements];
        int[] iconOf = [.. elements.Select(e => Array.IndexOf(icons, e))];
        char[] text = new char[4];
        int wrong = 0;
        for (int state = 0; state < 1 << 20; state++)
        {
            for (int i = 0; i < 4; i++)
            {
                text[i] = Boards.An1447Characters[(state >> (4 * i)) & 15];
            }

            for (int i = 0; i < 4 && (state & 0xFFFF) == 0; i++)
            {
                rig.Display.Set(icons[i], ((state >> (16 + i)) & 1) != 0);
            }

            rig.Display.Write(text);
            GlassReading reading = rig.Cycle();
            for (int i = 0; i < elements.Length; i++)
            {
                Element e = elements[i];
                bool lit = iconOf[i] >= 0 ? ((state >> (16 + iconOf[i])) & 1) != 0 : ((Characters[(4 * ((state >> (4 * (3 - (e.Line / 2)))) & 15)) + e.Common] >> e.Line) & 1) == 0;
                wrong += reading.GetDc(e) == 0 && Math.Abs(reading.GetRms(e) - (lit ? 3.3071891 : 2.1650635)) < 1e-6 ? 0 : 1;
            }
        }

        Assert.Equal(0, wrong);
    }
}
