using System.Text.Json;
using LcdDrive.Tests;

namespace LcdDrive.Tool.Tests;

public sealed class TableTests : IDisposable
{
    private static readonly JsonElement[] Cases =
        [.. JsonDocument.Parse(File.ReadAllText(Repository.Fixture("cases/tables/expected.json"))).RootElement.EnumerateArray()];

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> WithAnswers => Files("lit");

    public static TheoryData<string> WithDoubts => Files("needsNote");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(WithAnswers))]
    public void A_table_lights_the_expected_crossings(string file)
    {
        Run run = Run.Of(["show", PathOf(file), .. Arguments(file), "--json"]);
        IEnumerable<(int, string)> lit = Case(file).GetProperty("lit").EnumerateArray().Select(pair => (pair[0].GetInt32(), pair[1].GetString()!));

        Assert.Equal(Case(file).GetProperty("shown").GetString(), run.Text("shown"));
        Assert.Equal(lit.Order(), run.Lit.Order());
    }

    [Theory]
    [InlineData("points-on-left-no-hint.csv", "--points-on-left")]
    [InlineData("serial-points.csv", "count the points")]
    [InlineData("thirteen-cell-digits.csv", "fit no known kind of digit")]
    public void A_table_that_cannot_be_settled_gets_a_note(string file, string words) =>
        Assert.Contains(Run.Of(["show", PathOf(file), .. Arguments(file), "--json"]).Notes, note => note.Contains(words, StringComparison.Ordinal));

    [Theory]
    [InlineData("2A,2B,2C,2D\n4,2E,2F,2G,DP2", "points-on-left")]
    [InlineData("2B,2C,-,-", "digits-from-right")]
    [InlineData("1H,1J,-,-", "strokes")]
    public void A_doubt_names_a_flag_only_in_the_command(string lastRows, string option)
    {
        string path = _folder.Write("doubt.csv", "PIN,COM0,COM1,COM2,COM3\n1,1A,1B,1C,1D\n2,1E,1F,1G,-\n3," + lastRows);
        Assert.Contains($"he {option} option", string.Concat(Formats.PinTable.Read(path).Assumptions));
        Assert.All(["table", "show", "check"], command =>
        {
            Run run = Run.Of(command, path, "--json");
            Assert.Contains($"he --{option} option", string.Concat(run.Notes));
            Assert.Contains($"he --{option} option", run.Error);
        });
    }

    [Theory]
    [MemberData(nameof(WithAnswers))]
    [MemberData(nameof(WithDoubts))]
    public void The_printed_table_shows_the_same_with_no_options_and_no_notes(string file)
    {
        string[] arguments = Arguments(file);
        string plain = _folder.Write("plain.csv", Run.Of(["table", PathOf(file), .. arguments[1..]]).Out);
        Run again = Run.Of("table", plain);

        Assert.Equal(Run.Of(["show", PathOf(file), .. arguments, "--json"]).Lit, Run.Of("show", plain, arguments[0], "--json").Lit);
        Assert.Equal((File.ReadAllText(plain), ""), (again.Out, again.Error));
    }

    [Fact]
    public void The_table_is_plain_CSV_and_the_notes_go_beside_it()
    {
        string file = _folder.Write("pins.txt", "5  a1  f1  e1  d1\n6  b1  g1  c1  BELL\n");
        Run run = Run.Of("table", file);
        Run json = Run.Of("table", file, "--json");

        Assert.Equal("PIN,COM0,COM1,COM2,COM3\n5,1A,1F,1E,1D\n6,1B,1G,1C,BELL\n", run.Out);
        Assert.Contains("No commons are labelled", run.Error);
        Assert.Equal(run.Out, json.Text("table"));
        Assert.Single(json.Notes);
    }

    [Fact]
    public void What_only_the_board_file_can_say_is_pointed_out()
    {
        File.Copy(PathOf("two-fields.csv"), _folder["pins.csv"]);
        string board = _folder.Write("board.json", """
            { "version": 1, "glass": "pins.csv", "chip": "ht1621", "upsideDown": true, "fields": { "wet": { "digits": [4, 5] } } }
            """);
        Run run = Run.Of("table", board);

        Assert.Contains("without upsideDown", run.Error);
        Assert.Contains("give them in a board file: wet", run.Error);
    }

    private static TheoryData<string> Files(string key) =>
        [.. Cases.Where(one => one.TryGetProperty(key, out _)).Select(one => one.GetProperty("file").GetString()!)];

    private static JsonElement Case(string file) => Cases.Single(one => one.GetProperty("file").GetString() == file);

    private static string[] Arguments(string file) => [.. Case(file).GetProperty("arguments").EnumerateArray().Select(word => word.GetString()!)];

    private static string PathOf(string file) => Repository.Fixture("cases/tables/" + file);
}
