using FsCheck;
using LcdDrive.Tests;

namespace LcdDrive.Formats.Tests.PinTables;

public sealed class PinTableProperties : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Seeded(MaxTest = 500)]
    public void Any_glass_in_any_layout_and_encoding_reads_back(DoNotSize<int> seed)
    {
        var table = new RandomTable(new Random(seed.Item));
        string text = table.Write(), read = "";
        File.WriteAllBytes(_folder["pins"], table.Encode(text));

        Exception? error = Record.Exception(() => read = GlassText.Names(PinTable.Read(_folder["pins"])));

        Assert.True(read == table.Expected, $"{text.ReplaceLineEndings()}\nwanted {table.Expected}\nread   {read}{error?.Message}");
    }

    [Seeded(MaxTest = 500)]
    public void A_mangled_table_gives_a_board_or_a_clear_error(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        File.WriteAllBytes(_folder["pins"], Mangler.Mangle(System.Text.Encoding.UTF8.GetBytes(new RandomTable(random).Write()), random));

        Mangler.AssertSurvives(() => new SegmentDisplay(BoardSource.Load(_folder["pins"]).Board.Glass).Write("8.8:8"));
    }
}
