namespace LcdDrive.Formats.Tests.PinTables;

public class ShorthandTests
{
    [Theory]
    [InlineData("SEG\\COM,1,2\n5,1B,1C\n6,AM,-\n", "1B@0/5 1C@1/5 AM@0/6")]
    [InlineData("| Pin/COM | 1 | 0 |\n|--|--|--|\n| 5 | 1B | 1C |\n", "1C@0/5 1B@1/5")]
    [InlineData("PIN,COM0,COM1\n5,AM,X\n6,X,PM\n", "AM@0/5 PM@1/6")]
    [InlineData("PIN,COM0,COM1\n5,AM,X\n", "AM@0/5 X@1/5")]
    public void Bare_common_numbers_and_crossed_out_cells_are_read(string table, string elements)
    {
        Glass glass = PinTable.Parse(table);
        Assert.Equal(elements, string.Join(" ", glass.Elements.Select(e => $"{e.Name}@{e.Common}/{glass.Lines[e.Line]}")));
    }
}
