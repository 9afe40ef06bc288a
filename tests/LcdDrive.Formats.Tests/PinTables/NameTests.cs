namespace LcdDrive.Formats.Tests.PinTables;

/// <summary>What the names in a table are taken to mean.</summary>
public class NameTests
{
    private const string Seven = "#A #B #C #D #E #F #G";
    private const string Fourteen = Seven + " #H #J #K #M #N #P #Q";

    [Theory]
    [InlineData(Seven, "DP2", "DP2", "1 Point")]
    [InlineData(Seven, "P1", "1DP", "0 Point")]
    [InlineData(Seven, "1P", "DP1", "0 Point")]
    [InlineData(Seven, "2D.P.", "2P", "1 Point")]
    [InlineData(Seven, "1H 2H", "2DP", "1 Point")]
    [InlineData(Seven, "1DP P1", "P1", "icon P1")]
    [InlineData(Seven, "2COL", "COL2", "1 Colon")]
    [InlineData(Seven, "COL", "COL", "0 Colon")]
    [InlineData(Seven, "A0 B2", "B2", "icon B2")]
    [InlineData(Seven, "m M", "M", "icon M")]
    [InlineData(Seven, "24H 3D", "3D", "icon 3D")]
    [InlineData(Seven, "℃", "°C", "icon ℃")]
    [InlineData(Seven, "1DEG", "1DEG", "icon 1DEG")]
    [InlineData(Seven, "0B/C", "0C", "0 C")]
    [InlineData(Seven, "0B&0C", "1A", "1 A")]
    [InlineData(Seven, "0BC", "0BC", "0 B, C")]
    [InlineData("D#_A D#_B D#_C D#_D", "D2_DP", "2DP", "1 Point")]
    [InlineData("A# B# C# D# E# F# G#", "", "2G", "1 G")]
    [InlineData(Fourteen, "1DP", "1P", "0 LowerMiddle")]
    [InlineData(Fourteen, "P1", "P1", "0 Point")]
    [InlineData(Fourteen, "1CA", "1CA", "icon 1CA")]
    [InlineData("#A1 #A2 #B #C #D1 #D2 #E #F #G1 #G2 #H #I #J #K #L #M", "", "2K", "1 LowerLeft")]
    [InlineData(Seven + " #H #K #M #N #P #R #S #T #U", "", "1H", "0 F")]
    [InlineData("", "a b c d e f g dp", "1DP", "0 Point")]
    [InlineData("", "A B C D E F G", "1G", "0 G")]
    public void A_name_gets_its_meaning_from_the_rest(string digit, string others, string name, string meaning) =>
        Assert.Equal(meaning, GlassText.Meaning(TwoDigits(digit, others)[name]));

    [Fact]
    public void Digits_may_count_from_the_right() =>
        Assert.Equal("0 A", GlassText.Meaning(TwoDigits(Seven, "", new PinTableOptions { DigitsFromRight = true })["2A"]));

    [Fact]
    public void A_guess_at_the_inner_strokes_is_stated_and_can_be_replaced()
    {
        Glass lettered = TwoDigits(Fourteen, "", new PinTableOptions { Strokes = "Q,G,H,J,K,M,N,P" });

        Assert.Contains("G,H,J,K,M,N,P,Q", Assert.Single(TwoDigits(Fourteen, "").Assumptions));
        Assert.Equal("0 UpperLeft", GlassText.Meaning(lettered["1G"]));
        Assert.Empty(lettered.Assumptions);
    }

    [Fact]
    public void Numbered_icons_form_a_bar_graph() =>
        Assert.Equal(["BAR1", "BAR2", "BAR10"], TwoDigits(Seven, "BAR10 BAR2 BAR1").BarGraphs["BAR"].Select(e => e.Name));

    [Fact]
    public void A_space_ties_strokes_but_not_words() =>
        Assert.Equal("1: 1B/1C | 2: LOW BAT", GlassText.Names(PinTable.Parse("PIN,COM\n1,1B 1C\n2,LOW BAT")));

    private static Glass TwoDigits(string digit, string others, PinTableOptions? options = null)
    {
        string[] names = $"{digit.Replace('#', '1')} {digit.Replace('#', '2')} {others}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return PinTable.Parse("PIN,COM0\n" + string.Concat(names.Select((name, pin) => $"{pin},{name}\n")), options);
    }
}
