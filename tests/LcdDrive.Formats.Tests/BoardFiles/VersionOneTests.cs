using System.Text;
using FsCheck;
using LcdDrive.Formats.Tests.PinTables;
using LcdDrive.Tests;

namespace LcdDrive.Formats.Tests.BoardFiles;

/// <summary>Every later release must read the files in Fixtures/format-v1 as they are. Add files there; never edit one.</summary>
public class VersionOneTests
{
    private static readonly string Folder = Repository.Fixture("format-v1");

    [Fact]
    public void A_board_on_pins_has_every_value_of_its_file()
    {
        Board board = Read("pins.json");

        Assert.Same(Chips.Atmega328P, board.Wiring.Chip);
        Assert.Equal((SchemeKind.HalfBias, Waveform.A, 0.25), (board.Scheme.Kind, board.Scheme.Waveform, board.Scheme.DeadTime));
        Assert.Equal(
            new BoardOptions
            {
                SupplyVolts = 3.3,
                PhaseMicroseconds = 1800,
                ThresholdVolts = 1.4,
                SaturationVolts = 1.9,
                DcLimitMillivolts = 80,
                BiasOhms = 100_000,
                ElementPicofarads = 30,
                ResistorTolerancePercent = 1,
                JitterMicroseconds = 4,
            },
            board.Options);
        Assert.Equal("PB0 PB1 PB2; PC0 PC1 PC2 PD5 PD6 PD7 -; ", Pins(board));
        Assert.Equal(0, board.Glass["2A"].Digit);
        Assert.Equal(["LOW", "HIGH"], board.Glass.BarGraphs["range"].Select(e => e.Name));

        var content = new SegmentDisplay(board.Glass);
        content.Write("7~");
        Assert.Equal(["1A", "1D", "2A", "2B", "2C", "2F"], board.Glass.Elements.Where(content.IsLit).Select(e => e.Name).Order());
    }

    [Fact]
    public void A_charge_pump_has_its_boost_and_numbered_pins()
    {
        Board board = Read("charge-pump.json");

        Assert.Equal((SchemeKind.ChargePump, Waveform.Unsymmetrical, 1.8), (board.Scheme.Kind, board.Scheme.Waveform, board.Scheme.Boost));
        Assert.Equal("2 3 4; 16 17 18 19 20 21 -; 5 6", Pins(board));
    }

    [Fact]
    public void A_controller_takes_the_pin_numbers_as_outputs()
    {
        Board board = Read("controller.json");

        Assert.Equal([4, 5, 6, 7], board.Wiring.Outputs);
        Assert.Equal((SchemeKind.ThirdBias, Waveform.B, 5), (board.Scheme.Kind, board.Scheme.Waveform, board.Options.SupplyVolts));
    }

    [Fact]
    public void A_controller_may_have_a_map_of_outputs()
    {
        Board board = Read("controller-mapped.json");

        Assert.Equal([20, 21, 22, 48], board.Wiring.Outputs);
        Assert.Equal(5, Assert.IsType<St6240Controller>(board.Wiring.Chip).ClockSource);
        Assert.Equal(Strokes.G1, board.Glass["1N"].Stroke);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\r")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("latin1", false, "\n\u00A0\u00A0")]
    public void A_board_file_may_be_in_any_encoding(string name, bool marked, string lineEnd)
    {
        using var folder = new BoardFolder();
        var encoding = Encoding.GetEncoding(name);
        string text = $"/* 25 °C */\n{{\n{BoardFolder.Ht1621},\n'glyphs': {{ 'µ': 'B' }}\n}}".Replace('\'', '"').ReplaceLineEndings(lineEnd);
        File.WriteAllBytes(folder.Files["board"], [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        Assert.True(BoardSource.Load(folder.Files["board"]).Board.Glass.Digits[0].Font.TryGetGlyph('µ', out Strokes strokes));
        Assert.Equal(Strokes.B, strokes);
    }

    [Seeded(MaxTest = 500)]
    public void A_mangled_board_file_gives_a_board_or_a_clear_error(DoNotSize<int> seed)
    {
        using var folder = new ScratchFolder();
        var random = new Random(seed.Item);
        string[] files = [.. Directory.GetFiles(Folder).Order(StringComparer.Ordinal)];
        Array.ForEach(files, file => File.Copy(file, folder[Path.GetFileName(file)]));
        string board = folder[Path.GetFileName(random.GetItems(Array.FindAll(files, file => file.EndsWith(".json", StringComparison.Ordinal)), 1)[0])];
        File.WriteAllBytes(board, Mangler.Mangle(File.ReadAllBytes(board), random));

        Mangler.AssertSurvives(() => BoardFile.Read(board));
    }

    private static Board Read(string file) => BoardFile.Read(Path.Combine(Folder, file));

    private static string Pins(Board board) =>
        $"{string.Join(" ", board.Wiring.CommonPins.Select(p => p.Name))}; {string.Join(" ", board.Wiring.LinePins.Select(p => p?.Name ?? "-"))}; {string.Join(" ", board.Wiring.PumpPins.Select(p => p.Name))}";
}
