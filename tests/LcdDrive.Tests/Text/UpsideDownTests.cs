namespace LcdDrive.Tests.Text;

public class UpsideDownTests
{
    [Theory]
    [InlineData("7", "3D 3E 3F")]
    [InlineData(" 4", "2C 2E 2F 2G")]
    [InlineData("  L", "1A 1B 1C")]
    [InlineData("  :1", "1E 1F COL1")]
    public void Text_lights_the_opposite_strokes_from_the_other_end(string text, string lit)
    {
        var lcd = new SegmentDisplay(Names.Of(Make.Digits(1, 3) + "COL1").TurnUpsideDown().Build());
        Assert.True(lcd.Write(text).IsExact);
        Assert.Equal(lit, Names.Lit(lcd));
        Assert.Equal(text.TrimEnd(), Make.Shown(lcd).TrimEnd());
    }

    [Fact]
    public void A_point_at_the_top_is_no_decimal_point()
    {
        Glass glass = Names.Of(Make.Digits(1, 3) + "DP1 DP2").TurnUpsideDown().Build();
        Assert.Equal(TextProblems.MarkDropped, new SegmentDisplay(glass).Write("1.2").Problems);
        Assert.Equal(TextProblems.Overflow, new SegmentDisplay(glass).WriteNumber(1.2, 1).Problems);
        Assert.Equal(TextProblems.MarkDropped, new SegmentDisplay(glass).WriteNumber(0.4).Problems);
        Assert.Equal(ElementKind.Icon, glass["1DP"].Kind);
        Assert.Empty(glass.BarGraphs);
    }

    [Fact]
    public void Inner_strokes_and_halves_turn_too()
    {
        Glass glass = Names.Of("1A1 1A2 1B 1C 1D1 1D2 1E 1F 1G1 1G2 1H 1I 1J 1K 1L 1M").TurnUpsideDown().Build();
        var lcd = new SegmentDisplay(glass);
        lcd.WriteStrokes(0, Strokes.A1 | Strokes.G1 | Strokes.UpperLeft | Strokes.UpperMiddle | Strokes.LowerLeft);
        Assert.Equal("1D2 1G2 1J 1L 1M", Names.Lit(lcd));
    }

    [Fact]
    public void Fields_and_glyphs_keep_the_tables_digits()
    {
        GlassBuilder builder = Names.Of("1B/1C " + Make.Digits(2, 3)).AddField("a", [1, 2]).UseGlyph('7', Strokes.A, 2);
        var lcd = new SegmentDisplay(builder.TurnUpsideDown().Build());
        Assert.True(lcd.WriteNumber(71).IsExact);
        Assert.Equal("1B 1C 2D", Names.Lit(lcd));
        Assert.Equal(" 71", Make.Shown(lcd));
    }
}
