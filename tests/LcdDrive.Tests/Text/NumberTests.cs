using System.Globalization;

namespace LcdDrive.Tests.Text;

public class NumberTests
{
    private static readonly Glass Four = Make.Glass(Make.Digits(1, 4) + "1DP 2DP 3DP");

    [Seeded(MaxTest = 600)]
    public void Numbers_agree_with_decimal_arithmetic_on_any_glass(int seed, long salt, bool zeroPad)
    {
        var random = new Random(HashOf(seed, salt));
        int digits = random.Next(1, 10);
        bool[] points = [.. Enumerable.Range(0, digits).Select(_ => random.Next(4) != 0)];
        var lcd = new SegmentDisplay(Make.Glass(Make.Digits(1, digits) + string.Concat(points.Select((has, d) => has ? $"{Make.N(d + 1)}DP " : ""))));
        decimal value = new(random.Next((int)Math.Pow(10, random.Next(1, 10))), 0, 0, random.Next(3) == 0, (byte)random.Next(9));
        int? asked = random.Next(2) == 0 ? random.Next(5) : null;

        string? Try(int places)
        {
            decimal rounded = Math.Round(value, places, MidpointRounding.AwayFromZero);
            string sign = rounded < 0 ? "-" : "", body = Math.Abs(rounded).ToString("F" + Make.N(places), CultureInfo.InvariantCulture);
            int width = digits + Math.Sign(places);
            return sign.Length + body.Length > width || (places > 0 && !points[digits - places - 1]) ? null
                : zeroPad ? sign + body.PadLeft(width - sign.Length, '0') : (sign + body).PadLeft(width);
        }

        IEnumerable<int> choices = asked is { } n ? [n] : Enumerable.Range(value.Scale, 10).Concat(Enumerable.Range(0, value.Scale).Reverse());
        string? expected = choices.Select(Try).FirstOrDefault(text => text is not null);
        bool losesFraction = asked is null && value % 1 != 0 && expected?.Contains('.') == false;
        string inTenths = Math.Round(value, 1, MidpointRounding.AwayFromZero).ToString("F1", CultureInfo.InvariantCulture);
        bool hasRoom = inTenths.Length <= digits + 1;
        TextProblems ofRounding = losesFraction && (hasRoom || Math.Abs(value) < 0.5m) ? TextProblems.MarkDropped : TextProblems.None;
        Assert.Equal(expected is null ? TextProblems.Overflow : ofRounding, lcd.WriteNumber(value, asked, zeroPad).Problems);
        Assert.Equal(expected ?? new string('-', digits), Make.Shown(lcd));
        if (asked is not null)
        {
            lcd.WriteNumber((double)value, asked, zeroPad);
            Assert.Equal(expected ?? new string('-', digits), Make.Shown(lcd));
        }
    }

    [Theory]
    [InlineData("", 0.4, null, "  0", false)]
    [InlineData("", -0.4, null, "  0", false)]
    [InlineData("", 0.0004, null, "  0", false)]
    [InlineData("", 21.5, null, " 22", false)]
    [InlineData("", -1.5, null, " -2", false)]
    [InlineData("1DP", 21.5, null, " 22", false)]
    [InlineData("3DP", 21.5, null, " 22", false)]
    [InlineData("", 21.5, 0, " 22", true)]
    [InlineData("", 21.0, null, " 21", true)]
    [InlineData("", 121.5, null, "122", true)]
    [InlineData("2DP", -21.5, null, "-22", true)]
    [InlineData("2DP", 99.96, null, "100", true)]
    [InlineData("2DP", 1.25, null, " 1.3", true)]
    [InlineData("2DP", -0.04, null, " 0.0", true)]
    public void Rounding_is_exact_unless_it_stands_in_for_a_point(string points, double number, int? decimals, string shown, bool exact)
    {
        var lcd = new SegmentDisplay(Make.Glass(Make.Digits(1, 3) + points));
        Assert.Equal(exact ? TextProblems.None : TextProblems.MarkDropped, lcd.WriteNumber(number, decimals).Problems);
        Assert.Equal(shown, Make.Shown(lcd));
    }

    [Fact]
    public void A_number_that_leaves_only_a_zero_is_not_exact()
    {
        var lcd = new SegmentDisplay(Make.Glass(Make.Digits(1, 2) + "1DP"));
        Assert.Equal(TextProblems.MarkDropped, lcd.WriteNumber(-0.4).Problems);
        Assert.Equal(" 0", Make.Shown(lcd));
        Assert.True(lcd.WriteNumber(0.00m).IsExact);
    }

    [Fact]
    public void A_half_digit_is_room_for_a_decimal_only_before_a_one()
    {
        var lcd = new SegmentDisplay(Make.Glass("1B/1C " + Make.Digits(2, 3)));
        Assert.False(lcd.WriteNumber(19.4).IsExact);
        Assert.True(lcd.WriteNumber(29.4).IsExact);
    }

    [Theory]
    [InlineData(-12, false, " --", TextProblems.Overflow)]
    [InlineData(-1, false, " -1", TextProblems.None)]
    [InlineData(-1, true, " -1", TextProblems.None)]
    public void A_dash_with_no_strokes_is_no_sign(int number, bool zeroPad, string shown, TextProblems problems)
    {
        var lcd = new SegmentDisplay(Names.Of("1B/1C " + Make.Digits(2, 3)).UseGlyph('-', Strokes.None, 1).Build());
        Assert.Equal(problems, lcd.WriteNumber(number, zeroPad: zeroPad).Problems);
        Assert.Equal(shown, Evaluator.Measure(Make.Ideal(lcd.Glass, Scheme.Static), lcd).ReadText());
    }

    [Fact]
    public void Each_kind_of_number_is_written_whatever_the_culture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.Equal("-1.01", Shown(Four, lcd => lcd.WriteNumber(-1.005, 2)));
            Assert.Equal("  0.1", Shown(Four, lcd => lcd.WriteNumber(0.1f)));
            Assert.Equal("  0.3", Shown(Four, lcd => lcd.WriteNumber(0.1 + 0.2)));
            Assert.Equal(" 1.50", Shown(Four, lcd => lcd.WriteNumber(1.50m)));
            Assert.Equal("42  ", Shown(Four, lcd => lcd.WriteNumber(42, alignment: TextAlignment.Left)));
            Assert.Equal("00FE", Shown(Four, lcd => lcd.WriteHex(0xFE, zeroPad: true)));
            Assert.Equal("  42", Shown(Four, lcd => lcd.WriteNumber(42UL)));
            Assert.All(
                [lcd => lcd.WriteHex(0x10000UL), lcd => lcd.WriteHex(-1), lcd => lcd.WriteNumber(long.MinValue), lcd => lcd.WriteNumber(decimal.MaxValue, 28), lcd => lcd.WriteNumber(1e300), lcd => lcd.WriteNumber(float.NegativeInfinity)],
                (Func<SegmentDisplay, WriteResult> write) => Assert.Equal("----", Shown(Four, write)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("1999", false, "1999")]
    [InlineData("2000", false, " ---")]
    [InlineData("1.2345", false, "1.235")]
    [InlineData("2.3456", false, " 2.35")]
    [InlineData("7", true, " 007")]
    [InlineData("-7", true, " -07")]
    [InlineData("-123", false, " ---")]
    public void A_half_digit_holds_a_one_or_nothing(string number, bool zeroPad, string shown) =>
        Assert.Equal(shown, Shown(Make.Glass("1B/1C 1DP 2DP 3DP " + Make.Digits(2, 4)), lcd => lcd.WriteNumber(decimal.Parse(number, CultureInfo.InvariantCulture), zeroPad: zeroPad)));

    [Theory]
    [InlineData("1.5", null, TextAlignment.Left, "  1.5  ")]
    [InlineData("-1.5", 1, TextAlignment.Left, " -1.5  ")]
    [InlineData("1", 2, TextAlignment.Center, "  1.00 ")]
    [InlineData("1234.5", null, TextAlignment.Left, "1234.5 ")]
    [InlineData("1.23456", null, TextAlignment.Left, "  1.235")]
    [InlineData("1", 4, TextAlignment.Left, "------")]
    public void A_number_that_is_not_aligned_right_moves_to_the_nearest_point(string number, int? decimals, TextAlignment alignment, string shown) =>
        Assert.Equal(shown, Shown(Make.Glass(Make.Digits(1, 6) + "3DP 4DP 5DP"), lcd => lcd.WriteNumber(decimal.Parse(number, CultureInfo.InvariantCulture), decimals, alignment: alignment)));

    [Theory]
    [InlineData(17, "17  ")]
    [InlineData(27, " 27 ")]
    public void From_the_left_a_number_steps_over_a_half_digit_that_cannot_start_it(int number, string shown) =>
        Assert.Equal(shown, Shown(Make.Glass("1B/1C " + Make.Digits(2, 4)), lcd => lcd.WriteNumber(number, alignment: TextAlignment.Left)));

    private static int HashOf(int seed, long salt) => (seed * 7919) + (int)salt;

    private static string Shown(Glass glass, Func<SegmentDisplay, WriteResult> write)
    {
        var lcd = new SegmentDisplay(glass);
        write(lcd);
        return Make.Shown(lcd);
    }
}
