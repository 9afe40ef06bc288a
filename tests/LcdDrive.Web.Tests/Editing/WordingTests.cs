namespace LcdDrive.Web.Tests;

public class WordingTests
{
    [Theory]
    [InlineData("2A,2B,2C,2D\n4,2E,2F,2G,DP2", "use the tick box 'Each point stands left of its digit'.")]
    [InlineData("2B,2C,-,-", "use the tick box 'Digit 1 is the rightmost' or")]
    [InlineData("1H,1J,-,-", "The key 'strokes' of a board file makes")]
    public void A_doubt_names_what_the_page_has_to_settle_it(string lastRows, string words)
    {
        Glass glass = PinTable.Parse("PIN,COM0,COM1,COM2,COM3\n1,1A,1B,1C,1D\n2,1E,1F,1G,-\n3," + lastRows);
        Assert.Contains(words, Wording.WithControls(Assert.Single(glass.Assumptions)));
    }
}
