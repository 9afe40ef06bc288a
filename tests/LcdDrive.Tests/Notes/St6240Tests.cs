namespace LcdDrive.Tests.Notes;

public class St6240Tests
{
    private static readonly Board Board = Boards.St6240;

    [Theory]
    [InlineData('A', "2 E 7 0")]
    [InlineData('3', "2 A 3 4")]
    [InlineData('O', "2 6 6 4")]
    [InlineData('@', "2 A B 4")]
    public void The_notes_glyphs_land_in_their_nibbles_and_in_the_rom(char character, string nibbles)
    {
        int[] expected = Make.Bytes(nibbles);
        for (int fromRight = 0; fromRight < 8; fromRight++)
        {
            int[] ram = new int[24];
            for (int common = 0; common < 4; common++)
            {
                ram[1 + (6 * common) + (fromRight / 2)] = expected[common] << (4 * (fromRight % 2));
            }

            Assert.Equal(ram, Evaluator.Trace(Board, Make.Content(Board, new string(' ', 7 - fromRight) + character)).Ram);
            Assert.Equal(expected.Select(n => (byte)(0x11 * n)), St6240Controller.GetFontRom(Board.Glass.Digits[fromRight]).Skip(4 * character).Take(4));
        }
    }

    [Fact]
    public void Every_element_has_its_bit_in_the_notes_map()
    {
        string[] map = "I A X H J B F G K C E L N DP D M".Split(' ');
        for (int i = 0; i < 16; i++)
        {
            int[] ram = new int[24];
            ram[1 + (6 * (i / 4))] = 1 << (i % 4);
            Assert.Equal(ram, Evaluator.Trace(Board, Make.Content(Board, "", "8" + map[i])).Ram);
        }
    }

    [Fact]
    public void Changing_one_character_leaves_its_neighbours_nibble_alone()
    {
        var bus = new RecordingBus();
        var lcd = new ControllerDriver(Board, bus);
        lcd.Write("      OA");
        lcd.Flush();
        bus.Take();
        lcd.WriteAt(7, '3');
        lcd.Flush();
        Assert.Equal(["E7 0F 0A", "ED 0F 03", "F3 0F 04"], bus.Take());
        Assert.Equal(0x6A, lcd.Ram[7]);
    }

    [Theory]
    [InlineData(4, 64, 1, 0b00_001_100)]
    [InlineData(1, 64, 5, 0b01_101_000)]
    [InlineData(2, 43, 7, 0b10_111_001)]
    [InlineData(3, 43, 3, 0b11_011_010)]
    [InlineData(3, 57, 3, 0b11_011_011)]
    public void The_mode_register_holds_duty_clock_and_frequency(int commons, double hertz, int clock, int expected) =>
        Assert.Equal(expected, new St6240Controller(clock).GetModeRegister(commons, hertz));
}
