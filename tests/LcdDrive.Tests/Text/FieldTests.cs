using System.Globalization;

namespace LcdDrive.Tests.Text;

public class FieldTests
{
    private static readonly Glass Thermometer =
        Names.Of(Make.Digits(1, 5) + "2DP MINUS DEGC").AddField("inside", [1, 2, 3], "MINUS").AddField("wet", [4, 5]).Build();

    private static readonly string MeterNames = "MINUS 1B/1C 1DP 2DP 3DP " + Make.Digits(2, 4);

    [Fact]
    public void Each_field_leaves_the_others_alone()
    {
        var lcd = new SegmentDisplay(Thermometer);
        Assert.Equal(3, lcd.Field("WET").WriteNumber(45).FirstDigit);
        Assert.True(lcd.WriteNumber(-21.5).IsExact);
        Assert.Equal("-21.545", Make.Shown(lcd));

        Assert.Equal(TextProblems.Overflow, lcd.Field("wet").WriteNumber(100).Problems);
        Assert.Equal(["-21.5", "--"], Fields(lcd));

        Assert.Equal(TextProblems.NoGlyph | TextProblems.Cut, lcd.Field("wet").Write("€12").Problems);
        Assert.True(lcd.Field("inside").Write("Lo", TextAlignment.Right).IsExact);
        Assert.Equal([" Lo", " 1"], Fields(lcd));

        lcd.Field("wet").Scroll("ABC", 2);
        lcd.Field("inside").Clear();
        Assert.Equal(["   ", "C "], Fields(lcd));
    }

    [Theory]
    [InlineData("-123.4", false, "-123.4")]
    [InlineData("-1999", false, "-1999")]
    [InlineData("-5.0", false, "  -5.0")]
    [InlineData("-5.0", true, " -05.0")]
    [InlineData("-0.0001", false, " 0.00")]
    [InlineData("123.4", false, "123.4")]
    [InlineData("-2000", false, " ---")]
    public void A_minus_element_carries_the_sign(string number, bool zeroPad, string shown)
    {
        var lcd = new SegmentDisplay(Names.Of(MeterNames).AddField("volts", [1, 2, 3, 4], "MINUS").Build());
        lcd.WriteNumber(-1);
        Assert.False(lcd.WriteNumber(decimal.Parse(number, CultureInfo.InvariantCulture), zeroPad: zeroPad).NeedsMinus);
        Assert.Equal(shown, Make.Shown(lcd));
    }

    [Theory]
    [InlineData(-123.4, true)]
    [InlineData(-2000, false)]
    [InlineData(2000, false)]
    public void An_overflow_for_want_of_a_minus_says_so(double number, bool needsMinus)
    {
        WriteResult result = new SegmentDisplay(Make.Glass(MeterNames)).WriteNumber(number);
        Assert.Equal(TextProblems.Overflow, result.Problems);
        Assert.Equal(needsMinus, result.NeedsMinus);
        Assert.Equal(needsMinus, result.ToString().Contains("minus", StringComparison.Ordinal));
    }

    [Fact]
    public void Text_uses_the_minus_only_for_the_sign_of_a_number()
    {
        var lcd = new SegmentDisplay(Thermometer);
        lcd.Field("inside").Write("-21.5");
        Assert.True(lcd.IsLit(Thermometer["MINUS"]));
        lcd.Field("inside").Write("---");
        Assert.False(lcd.IsLit(Thermometer["MINUS"]));
        lcd.WriteNumber(-1);
        lcd.Write("-1234");
        Assert.False(lcd.IsLit(Thermometer["MINUS"]));
        Assert.Equal(["-12", "34"], Fields(lcd));
    }

    [Theory]
    [InlineData("  -5.0", TextAlignment.Left, "3A 3C 3D 3DP 3F 3G 4A 4B 4C 4D 4E 4F MINUS")]
    [InlineData(" -5.0", TextAlignment.Left, "3A 3C 3D 3DP 3F 3G 4A 4B 4C 4D 4E 4F MINUS")]
    [InlineData("  -1", TextAlignment.Left, "4B 4C MINUS")]
    [InlineData("  -1 ", TextAlignment.Left, "3B 3C MINUS")]
    [InlineData(" -1", TextAlignment.Right, "4B 4C MINUS")]
    [InlineData("  -.1", TextAlignment.Left, "3DP 4B 4C MINUS")]
    [InlineData("  - .1", TextAlignment.Left, "3DP 4B 4C MINUS")]
    [InlineData("   -L", TextAlignment.Left, "4D 4E 4F MINUS")]
    [InlineData("-    ", TextAlignment.Left, "MINUS")]
    [InlineData("  -L", TextAlignment.Left, "3G 4D 4E 4F")]
    [InlineData(" 1-1", TextAlignment.Left, "2B 2C 3G 4B 4C")]
    public void A_sign_after_spaces_lights_the_minus(string text, TextAlignment alignment, string lit)
    {
        var lcd = new SegmentDisplay(Names.Of(Make.Digits(1, 4) + "3DP MINUS").AddField("all", [1, 2, 3, 4], "MINUS").Build());
        Assert.True(lcd.Write(text, alignment).IsExact);
        Assert.Equal(lit, Names.Lit(lcd));
    }

    [Seeded(MaxTest = 1000)]
    public void A_fields_reading_written_back_gives_the_same_image(int seed, long salt, bool hasMinus, bool hasNeighbour)
    {
        var random = new Random((seed * 7919) + (int)salt);
        int[] digits = [.. Enumerable.Range(1, random.Next(1, 7))];
        IEnumerable<string> marks = digits.SelectMany(d => new[] { $"{Make.N(d)}DP! ", $"{Make.N(d)}COL! " })
            .Where(_ => random.Next(3) > 0);
        string names = Make.Digits(1, digits.Length + (hasNeighbour ? 1 : 0)) + string.Concat(marks) + "MINUS";
        Glass glass = Names.Of(names).AddField("f", digits, hasMinus ? "MINUS" : null).Build();
        var lcd = new SegmentDisplay(glass);
        var alignment = (TextAlignment)random.Next(3);
        string text = new(random.GetItems("   ---..:0158LP".AsSpan(), random.Next(digits.Length + 3)));
        decimal number = random.Next(-999, 999) / (decimal)Math.Pow(10, random.Next(4));
        _ = random.Next(2) == 0 ? lcd.Field("f").Write(text, alignment) : lcd.WriteNumber(number, null, random.Next(4) == 0, alignment);
        if (hasMinus && random.Next(4) == 0)
        {
            lcd.Set("MINUS");
        }

        GlassReading reading = Evaluator.Measure(Make.Ideal(glass, Scheme.Static), lcd);
        var copy = new SegmentDisplay(glass);
        WriteResult result = hasNeighbour ? copy.Field("f").Write(reading.ReadField("f", lcd)) : copy.Write(reading.ReadText(lcd));
        Assert.Equal(Make.LitNames(reading), Names.Lit(copy));
        Assert.True(result.IsExact);
    }

    [Fact]
    public void A_field_of_every_digit_takes_the_displays_own_text()
    {
        var lcd = new SegmentDisplay(Names.Of(Make.Digits(1, 3) + "MINUS").AddField("all", [1, 2, 3], "MINUS").Build());
        Assert.True(lcd.Write("-12").IsExact);
        Assert.True(lcd.IsLit(lcd.Glass["MINUS"]));
        Assert.Equal("-12 ", Make.Shown(lcd));
    }

    [Fact]
    public void The_middle_stroke_of_a_half_digit_can_be_the_minus()
    {
        var lcd = new SegmentDisplay(Names.Of("1B 1C 1G " + Make.Digit(2)).AddField("t", [1, 2], "1G").Build());
        Assert.True(lcd.WriteNumber(-19).IsExact);
        Assert.Equal("-19", Make.Shown(lcd));
    }

    [Fact]
    public void A_tie_with_the_minus_or_with_another_field_is_not_exact()
    {
        string names = "1A/MINUS 1B 1C 1D/2D 1E 1F 1G 2A 2B 2C 2E 2F 2G";
        var lcd = new SegmentDisplay(Names.Of(names).AddField("a", [1], "MINUS").AddField("b", [2]).Build());
        Assert.True(lcd.Field("a").WriteNumber(-7).IsExact);
        Assert.Equal(TextProblems.Spoiled, lcd.Field("a").WriteNumber(7).Problems);
        Assert.True(lcd.Field("b").WriteNumber(4).IsExact);
        Assert.Equal(TextProblems.Spoiled, lcd.Field("b").WriteNumber(2).Problems);
    }

    [Fact]
    public void A_field_runs_in_the_order_of_its_own_list()
    {
        var lcd = new SegmentDisplay(Names.Of(Make.Digits(1, 4)).AddField("low", [4, 3, 1]).Build());
        lcd.WriteNumber(567);
        Assert.Equal("7 65", Make.Shown(lcd));
        Assert.Equal(["567"], Fields(lcd));
    }

    [Fact]
    public void A_field_flashes_with_its_marks_until_it_is_cleared()
    {
        var rig = new Rig(Make.Ideal(Thermometer, Scheme.Static));
        SegmentDisplay lcd = rig.Display;
        lcd.WriteNumber(-21.5);
        lcd.Field("wet").WriteNumber(45);
        lcd.Field("inside").Flash();
        lcd.Strobe();
        Assert.Equal("   45", rig.Cycle().ReadText());

        lcd.Field("inside").Clear();
        lcd.WriteNumber(-21.5);
        Assert.Equal("-21.545", rig.Cycle().ReadText());
    }

    [Fact]
    public void What_was_turned_off_in_one_field_stays_off_while_another_is_written()
    {
        var lcd = new SegmentDisplay(Thermometer);
        lcd.WriteNumber(-88.8);
        lcd.Set("1G", false);
        lcd.Set("MINUS", false);
        lcd.Field("wet").WriteNumber(45);
        Assert.Equal(["08.8", "45"], Fields(lcd));
    }

    [Theory]
    [InlineData(307, false, "05:07")]
    [InlineData(307, true, " 5:07")]
    [InlineData(5999.9, false, "99:59")]
    [InlineData(6000, false, "----")]
    [InlineData(-1, false, "----")]
    public void A_timer_shows_minutes_and_seconds(double seconds, bool blankZero, string shown)
    {
        var lcd = new SegmentDisplay(Names.Of(Make.Digits(1, 6) + "COL4").AddField("lap", [1, 2]).AddField("timer", [3, 4, 5, 6]).Build());
        lcd.Field("timer").WriteMinutes(TimeSpan.FromSeconds(seconds), blankZero);
        Assert.Equal(["  ", shown], Fields(lcd));
    }

    [Fact]
    public void Nothing_allocates()
    {
        var lcd = new SegmentDisplay(Thermometer);
        var image = new ushort[Thermometer.Lines.Count];
        void Work()
        {
            DisplayField field = lcd.Field("inside");
            field.Write("-1,5");
            lcd.Set("1B", false);
            field.WriteNumber(-21.5);
            field.WriteHex(10);
            field.WriteTime(TimeSpan.Zero);
            field.WriteMinutes(TimeSpan.Zero);
            field.Scroll("HELLO", 1);
            field.Flash();
            field.Clear();
            lcd.Field(Thermometer.Fields[1]).WriteNumber(-45);
            lcd.WriteStrokes(0, Strokes.A);
            lcd.WriteImage(image);
        }

        Work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Work();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_glyph_for_the_space_shows_only_in_the_field_that_is_written()
    {
        Glass glass = Names.Of(Make.Digits(1, 3)).UseGlyph(' ', Strokes.D).AddField("a", [1, 2]).AddField("b", [3]).Build();
        var lcd = new SegmentDisplay(glass);
        string[] Lit() => [.. glass.Elements.Where(lcd.IsLit).Select(element => element.Name).Order()];

        lcd.Field("a").Write("1");
        Assert.Equal(["1B", "1C", "2D"], Lit());

        lcd.Field("a").Clear();
        Assert.Empty(Lit());
    }

    [Fact]
    public void A_bad_field_is_refused_with_the_reason()
    {
        static GlassBuilder Two() => Names.Of(Make.Digits(1, 2) + "MINUS");
        static void Refused(string words, Func<object> call) => Assert.Contains(words, Assert.Throws<ArgumentException>(call).Message);

        Refused("digit '3', which the glass does not have. Its digits are: 1, 2", () => Two().AddField("a", [3]).Build());
        Refused("a digit twice", () => Two().AddField("a", [1, 1]).Build());
        Refused("'a' and 'b' share", () => Two().AddField("a", [1]).AddField("b", [1, 2]).Build());
        Refused("'a' and 'b' share", () => Two().AddField("a", [1], "MINUS").AddField("b", [2], "minus").Build());
        Refused("names 'NEG'", () => Two().AddField("a", [1], "NEG").Build());
        Refused("a stroke that digit 1 needs", () => Two().AddField("a", [2], "1G").Build());
        Refused("listed twice", () => Two().AddField("a", [1]).AddField("A", [2]));
        Refused("at least one digit", () => Two().AddField("a", Array.Empty<int>()));
        Refused("It has: inside, wet", () => new SegmentDisplay(Thermometer).Field("outside"));
        Refused("another glass", () => new SegmentDisplay(Two().AddField("wet", [1]).Build()).Field(Thermometer.Fields[1]));
        Assert.Throws<InvalidOperationException>(() => default(DisplayField).Clear());
    }

    private static string[] Fields(SegmentDisplay lcd)
    {
        GlassReading reading = Evaluator.Measure(Make.Ideal(lcd.Glass, Scheme.Static), lcd);
        return [.. lcd.Glass.Fields.Select(field => reading.ReadField(field.Name, lcd))];
    }
}
