namespace LcdDrive.Tests.Notes;

/// <summary>AN594's tables: four bytes a character, with the other digit's nibble all ones.</summary>
public class DuplexTests
{
    private const string St6215Units = "0F 9F 6F FF FF 9F 6F 0F 4F CF 3F BF 5F DF 2F AF BF DF 2F 4F 1F 5F AF EF 0F 5F AF FF 7F 9F 6F 8F 0F DF 2F FF 1F DF 2F EF";
    private const string St6215Tens = "FF F0 FF F0 FF F5 FA F0 F2 F3 FC FD F6 F7 F8 F9 FD F7 F8 F2 F4 F6 F9 FB F0 F6 F9 FF FE F5 FA F1 F0 F7 F8 FF F4 F7 F8 FB";
    private const string St6265Tens = "8F 2F 7F DF EF EF 1F 1F 1F 6F EF 9F 4F 6F BF 9F 6F AF 9F 5F 4F 3F BF CF 0F 3F FF CF EF 6F 1F 9F 0F 2F FF DF 4F 2F BF DF FF FF 0F 0F";
    private const string St6265Units = "F8 F2 F7 FD FE FE F1 F1 F1 F6 FE F9 F4 F6 FB F9 F6 FA F9 F5 F4 F3 FB FC F0 F3 FF FC FE F6 F1 F9 F0 F2 FF FD F4 F2 FB FD FF FF F0 F0";

    [Fact]
    public void St6215_matches_its_tables_for_every_number_with_the_leading_zero_blank()
    {
        var content = new SegmentDisplay(Boards.St6215.Glass);
        for (int number = 0; number < 100; number++)
        {
            content.WriteNumber(number);
            Assert.Equal(Both(St6215Tens, number / 10, St6215Units, number % 10), Make.Words(Boards.St6215, content, "DRB"));
        }
    }

    [Fact]
    public void St6265_matches_its_tables_for_every_pair_of_characters()
    {
        const string characters = "0123456789 ";
        for (int pair = 0; pair < 121; pair++)
        {
            SegmentDisplay content = Make.Content(Boards.St6265, $"{characters[pair / 11]}{characters[pair % 11]}");
            Assert.Equal(Both(St6265Tens, pair / 11, St6265Units, pair % 11), Make.Words(Boards.St6265, content, "DRA"));
        }
    }

    [Theory]
    [InlineData("st6215", "DRA", "C0 40 C0 80", 1500)]
    [InlineData("st6215", "DDRA", "40 80 80 40", 1500)]
    [InlineData("st6215", "ORA", "40 80 80 40", 1500)]
    [InlineData("st6265", "DRB", "03 03 01 02", 3500)]
    [InlineData("st6265", "DDRB", "02 01 02 01", 3500)]
    public void The_commons_follow_the_note(string name, string register, string words, double microseconds)
    {
        Board board = Boards.Get(name);
        Assert.Equal(words, Make.Words(board, Make.Content(board, "42"), register));
        Assert.Equal(microseconds, board.PhaseMicroseconds);
    }

    private static string Both(string tens, int ten, string units, int unit) =>
        Make.Hex(Enumerable.Range(0, 4).Select(phase => Make.Bytes(tens)[(4 * ten) + phase] & Make.Bytes(units)[(4 * unit) + phase]));
}
