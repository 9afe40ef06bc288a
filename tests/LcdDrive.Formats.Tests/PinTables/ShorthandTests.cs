namespace LcdDrive.Formats.Tests.PinTables;

public class ShorthandTests
{
    [Theory]
    [InlineData("SEG\\COM,1,2\n5,1B,1C\n6,AM,-\n", "1B@0/5 1C@1/5 AM@0/6")]
    [InlineData("| Pin/COM | 1 | 0 |\n|--|--|--|\n| 5 | 1B | 1C |\n", "1C@0/5 1B@1/5")]
    public void Bare_numbers_beside_a_corner_heading_are_commons(string table, string elements)
    {
        Glass glass = PinTable.Parse(table);
        Assert.Equal(elements, string.Join(" ", glass.Elements.Select(e => $"{e.Name}@{e.Common}/{glass.Lines[e.Line]}")));
    }
}
