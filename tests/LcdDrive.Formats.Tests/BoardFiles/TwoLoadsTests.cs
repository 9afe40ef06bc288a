namespace LcdDrive.Formats.Tests.BoardFiles;

public class TwoLoadsTests
{
    private const string Table = "PIN,COM0,COM1,COM2,COM3\n1,1A,1B,1C,1D\n2,1E,1F,1G,1DP\n3,2A,2B,2C,2D\n4,2E,2F,2G,NEG\n5,LO,HI,-,-\n";
    private const string Keys = """
        {
          "version": 1, "glass": "pins.csv", "chip": "ht1621", "upsideDown": false, "digitsFromRight": false,
          "fields": { "t": { "digits": [1, 2], "minus": "NEG" } }, "glyphs": { "7": "A B C" }, "barGraphs": { "b": ["LO", "HI"] }
        }
        """;

    [Fact]
    public void Two_loads_take_each_others_content_readings_elements_and_fields()
    {
        Board board = BoardSource.Parse(Keys, Table).Board;
        Glass twin = BoardSource.Parse(Keys, Table).Board.Glass;
        var content = new SegmentDisplay(twin);
        content.Field(board.Glass.Fields[0]).WriteNumber(-1.7);
        content.Set(board.Glass["HI"]);

        var hardware = new VirtualGlass(board);
        var driver = new ControllerDriver(board, hardware);
        var reading = new GlassReading(twin);
        driver.CopyFrom(content);
        driver.Flush();
        hardware.RunControllerCycle();
        hardware.Read(reading);

        string[] lit = ["1B", "1C", "1DP", "2A", "2B", "2C", "NEG", "HI"];
        Assert.Equal(lit, board.Glass.Elements.Where(reading.IsLit).Select(element => element.Name));
        Assert.Equal(lit, Evaluator.Check(board, content).Elements.Where(element => element.Lit).Select(element => element.Name));
        Assert.Equal("-1.7", Evaluator.Measure(board, content).ReadField("t", content));
        Assert.Empty(hardware.Check(content).Findings);
        Assert.Equal(Timing(board, driver), Timing(board, content));
    }

    [Fact]
    public void Each_panel_mixes_with_itself_and_with_no_other()
    {
        SegmentDisplay[] Load() =>
            [.. Formats.Panels.All.Select(panel => new SegmentDisplay(BoardSource.Load($"panel:{panel}").Board.Glass))];
        SegmentDisplay[] second = Load();
        foreach ((int index, SegmentDisplay first) in Load().Index())
        {
            Assert.Same(second[index], Assert.Single(second, other => Record.Exception(() => first.CopyFrom(other)) is null));
        }
    }

    [Theory]
    [InlineData("1A,1B", "1B,1A")]
    [InlineData("HI,-", "-,HI")]
    [InlineData("HI,-", "HI,BELL")]
    [InlineData("\n5,", "\n6,")]
    [InlineData("A B C", "A B C F")]
    [InlineData("[1, 2]", "[2, 1]")]
    [InlineData("\"t\"", "\"u\"")]
    [InlineData(", \"minus\": \"NEG\"", "")]
    [InlineData("\"LO\", \"HI\"", "\"HI\", \"LO\"")]
    [InlineData("Down\": false", "Down\": true")]
    [InlineData("Right\": false", "Right\": true")]
    public void Glass_that_differs_in_anything_is_refused_under_the_calls_own_name(string before, string after)
    {
        Board board = BoardSource.Parse(Keys, Table).Board;
        Glass other = BoardSource.Parse(Keys.Replace(before, after), Table.Replace(before, after)).Board.Glass;
        var own = new SegmentDisplay(board.Glass);
        var foreign = new SegmentDisplay(other);

        Assert.Throws<ArgumentException>("content", () => Evaluator.Check(board, foreign));
        Assert.Throws<ArgumentException>("content", () => Evaluator.Measure(board, foreign));
        Assert.Throws<ArgumentException>("content", () => Evaluator.Trace(board, foreign));
        Assert.Throws<ArgumentException>("content", () => TimingSvg.Write(TextWriter.Null, Evaluator.Trace(board, own), foreign));
        Assert.Throws<ArgumentException>("expected", () => new VirtualGlass(board).Check(foreign));
        Assert.Throws<ArgumentException>("expected", () => new GlassReading(board.Glass).ReadText(foreign));
        Assert.Throws<ArgumentException>("reading", () => new VirtualGlass(board).Read(new GlassReading(other)));
        Assert.Throws<ArgumentException>("source", () => own.CopyFrom(foreign));
        Assert.Throws<ArgumentException>("element", () => own.Set(other["2A"]));
        Assert.Throws<ArgumentException>("field", () => own.Field(other.Fields[0]));
    }

    [Fact]
    public void Mixing_allocates_nothing_even_the_first_time()
    {
        Board board = BoardSource.Parse(Keys, Table).Board;
        var hardware = new VirtualGlass(board);
        var display = new SegmentDisplay(board.Glass);
        long Allocated(Glass glass)
        {
            var reading = new GlassReading(glass);
            var content = new SegmentDisplay(glass);
            long before = GC.GetAllocatedBytesForCurrentThread();
            display.CopyFrom(content);
            display.Set(glass.Elements[0]);
            display.Field(glass.Fields[0]).Write("1");
            hardware.Read(reading);
            reading.GetRms(board.Glass.Elements[0]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(board.Glass);
        Assert.Equal(0, Allocated(BoardSource.Parse(Keys, Table).Board.Glass));
    }

    private static string Timing(Board board, SegmentDisplay content)
    {
        using var svg = new StringWriter();
        TimingSvg.Write(svg, Evaluator.Trace(board, content), content);
        return svg.ToString();
    }
}
