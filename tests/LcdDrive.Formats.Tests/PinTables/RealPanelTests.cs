using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using LcdDrive.Tests;

namespace LcdDrive.Formats.Tests.PinTables;

/// <summary>Real panels against what their public firmware lights.</summary>
public class RealPanelTests
{
    public static TheoryData<string, int> Cases(string panels)
    {
        var data = new TheoryData<string, int>();
        foreach (string panel in panels.Split(' '))
        {
            Enumerable.Range(0, CasesOf(panel).Length).ToList().ForEach(index => data.Add(panel, index));
        }

        return data;
    }

    public static TheoryData<string> TextRows() => [.. File.ReadLines(Repository.Fixture("cases/text.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(Cases), "casio gh08172t pdc6x1 tesla")]
    public void A_panel_lights_what_its_firmware_lights(string panel, int index)
    {
        JsonElement known = CasesOf(panel)[index];
        Board board = BoardSource.Load(Table(panel)).Board;

        GlassReading reading = Evaluator.Measure(board, Content(board, known));

        Assert.Equal(
            known.GetProperty("lit").EnumerateArray().Select(pair => (pair[0].GetInt32(), pair[1].GetString())).Order(),
            board.Glass.Elements.Where(reading.IsLit).Select(e => (e.Common, board.Glass.Lines[e.Line])).Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(Cases), "pdc6x1")]
    public void The_ht1621_holds_what_the_firmware_writes(string panel, int index)
    {
        (CycleTrace trace, JsonElement known) = Trace(panel, index, "ht1621");

        Assert.Equal(known.GetProperty("ram").GetString().PadRight(32, '0'), string.Concat(trace.Ram.Select(n => n.ToString("X", CultureInfo.InvariantCulture))));
    }

    [Theory]
    [MemberData(nameof(Cases), "tesla")]
    public void The_pcf8576_is_sent_what_the_firmware_sends(string panel, int index)
    {
        (CycleTrace trace, JsonElement known) = Trace(panel, index, "pcf8576");

        // Device 0, data pointer 0, then the data.
        Assert.Contains("E0 00 " + known.GetProperty("data").GetString(), trace.Transfers);
    }

    [Theory]
    [InlineData("pdc6x1-readme.md")]
    [InlineData("pdc6x1-side-by-side.tsv")]
    [InlineData("pdc6x1-stacked.txt")]
    [InlineData("pdc6x1-transposed.csv")]
    public void Every_layout_is_the_same_glass(string file) =>
        Assert.Equal(GlassText.Meanings(PinTable.Read(Table("pdc6x1"))), GlassText.Meanings(PinTable.Read(Repository.Fixture("glass/layouts/" + file))));

    [Theory]
    [MemberData(nameof(TextRows))]
    public void Text_and_numbers_show_as_listed(string row)
    {
        string[] cells = row.Split(',');
        (string arguments, string shown) = (cells[1], cells[2].Trim('"'));
        Board board = BoardSource.Load(Table(cells[0])).Board;
        var content = new SegmentDisplay(board.Glass);
        Match number = Regex.Match(arguments, @"--number (\S+)(?: --decimals (\d+))?( --zero-pad)?$");
        int? decimals = number.Groups[2].Success ? int.Parse(number.Groups[2].Value, CultureInfo.InvariantCulture) : null;

        WriteResult result = !number.Success ? content.Write(arguments)
            : decimal.TryParse(number.Groups[1].Value, CultureInfo.InvariantCulture, out decimal value) ? content.WriteNumber(value, decimals, number.Groups[3].Success)
            : content.WriteNumber(double.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture), decimals);

        Assert.Equal(shown, Evaluator.Measure(board, content).ReadText());
        Assert.Equal(shown == "----", result.Problems.HasFlag(TextProblems.Overflow));
    }

    private static string Table(string panel) => Repository.Fixture($"glass/{panel}.csv");

    private static JsonElement[] CasesOf(string panel) =>
        [.. JsonElement.Parse(File.ReadAllText(Repository.Fixture($"glass/{panel}.cases.json"))).GetProperty("cases").EnumerateArray()];

    private static SegmentDisplay Content(Board board, JsonElement known)
    {
        var content = new SegmentDisplay(board.Glass);
        content.Write(known.GetProperty("text").GetString());
        known.GetProperty("on").EnumerateArray().ToList().ForEach(name => content.Set(name.GetString()));
        return content;
    }

    private static (CycleTrace, JsonElement) Trace(string panel, int index, string chip)
    {
        using var folder = new ScratchFolder();
        Board board = BoardFile.Read(folder.Write("board.json", JsonSerializer.Serialize(new { version = 1, glass = Table(panel), chip })));
        JsonElement known = CasesOf(panel)[index];
        return (Evaluator.Trace(board, Content(board, known)), known);
    }
}
