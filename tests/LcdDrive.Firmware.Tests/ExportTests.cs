namespace LcdDrive.Firmware.Tests;

public class ExportTests
{
    private static readonly Board Uno = TestBoards.Uno;

    [Fact]
    public void A_board_with_dc_is_refused_and_one_that_only_ghosts_is_reported()
    {
        using var folder = new ScratchFolder();
        Assert.False(FirmwareExporter.Export(Uno.With(o => o with { ResistorTolerancePercent = 5 }), folder["out"]).Written);
        Assert.False(Directory.Exists(folder["out"]));
        ExportResult ghosting = FirmwareExporter.Export(Uno.With(o => o with { ThresholdVolts = 1 }), folder["out"]);
        Assert.Equal((true, false), (ghosting.Written, ghosting.Report.Ok));
    }

    [Theory]
    [InlineData("lcd.c")]
    [InlineData("lcd.h")]
    public void A_foreign_or_edited_file_stops_both_from_being_written(string name)
    {
        using var folder = new ScratchFolder();
        folder.Write(name, "mine");
        Assert.Contains(name, Assert.Throws<IOException>(() => FirmwareExporter.Export(Uno, folder.Root)).Message);
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));

        File.Delete(folder[name]);
        FirmwareExporter.Export(Uno, folder.Root);
        File.AppendAllText(folder[name], "/* my change */");
        string[] before = [.. Directory.GetFiles(folder.Root).Order().Select(File.ReadAllText)];
        Assert.Throws<IOException>(() => FirmwareExporter.Export(Uno.With(o => o with { PhaseMicroseconds = 1000 }), folder.Root));
        Assert.Equal(before, Directory.GetFiles(folder.Root).Order().Select(File.ReadAllText));
    }

    [Fact]
    public void A_folder_in_a_files_way_leaves_nothing_written()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder["lcd.c"]);
        Assert.Contains("lcd.c", Assert.Throws<IOException>(() => FirmwareExporter.Export(Uno, folder.Root)).Message);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_rename_that_fails_takes_back_those_before_it()
    {
        using var folder = new ScratchFolder();
        string before = File.ReadAllText(GeneratedFiles.Write(folder.Root, ("lcd.h", "old"))[0]);

        // A name given twice has no temporary file left for its second rename.
        Assert.Throws<FileNotFoundException>(() => GeneratedFiles.Write(folder.Root, ("lcd.h", "new"), ("lcd.c", "new"), ("lcd.c", "again")));
        Assert.Equal(before, File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void Its_own_files_are_replaced_whatever_their_line_ends()
    {
        using var folder = new ScratchFolder();
        FirmwareExporter.Export(Uno, folder.Root);
        folder.Write("lcd.c", File.ReadAllText(folder["lcd.c"]).ReplaceLineEndings("\r\n"));
        FirmwareExporter.Export(Uno.With(o => o with { PhaseMicroseconds = 1000 }), folder.Root);
        Assert.Contains("LCD_TICK_MICROSECONDS 1000UL", File.ReadAllText(folder["lcd.h"]));
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }

    // 8 phases of 2000 µs and 34.7 % need 4.25 phases of rest: 4.5 gives 36 %, and 22 ticks of 400 µs give 35.48 %.
    [Theory]
    [InlineData(0.2, 2000, 10, "")]
    [InlineData(0.36, 1000, 25, "")]
    [InlineData(0.744, 500, 125, "")]
    [InlineData(0.95, 2000, 160, "")]
    [InlineData(0.25, 667, 32, "A phase is 2001 microseconds instead of 2000, to make a tick whole microseconds.")]
    [InlineData(0.347, 400, 62, "The dead time is 0.3548 of the cycle instead of 0.347, to make it whole ticks.")]
    public void Dead_time_is_whole_ticks_and_the_check_is_of_what_results(double wanted, double tick, int ticks, string note)
    {
        using var folder = new ScratchFolder();
        ExportResult result = FirmwareExporter.Export(Uno.With(new Dictionary<Setting, double> { [Setting.DeadTime] = wanted }), folder.Root);
        Assert.Equal((tick, note), (result.TickMicroseconds, string.Concat(result.Notes)));
        Assert.Equal(1e6 / (tick * ticks), result.Report.CycleHz, 1e-6);
        Assert.All([$"LCD_TICK_MICROSECONDS {tick}UL", $"LCD_TICKS_IN_CYCLE {ticks}UL", note], text => Assert.Contains(text, File.ReadAllText(folder["lcd.h"])));
    }

    [Fact]
    public void Advice_that_would_be_rounded_up_again_comes_with_a_dead_time_that_is_not()
    {
        using var folder = new ScratchFolder();
        ExportResult With(double deadTime) => FirmwareExporter.Export(
            Uno.With(new Dictionary<Setting, double> { [Setting.DeadTime] = deadTime, [Setting.PhaseMicroseconds] = 300, [Setting.SupplyVolts] = 5, [Setting.ThresholdVolts] = 2.3, [Setting.SaturationVolts] = 3.05 }),
            folder.Root);

        // Lit is 3.31 V less dead time: 2 ticks in 10 leave 2.96 V, and 1 in 9 leaves 3.12 V.
        Assert.Contains(With(0.12).Notes, note => note.Contains("one tick less is 0.1111."));
        Assert.True(With(0.1111).Report.Ok);
    }

    [Fact]
    public void A_pin_with_another_job_is_named_in_the_result_and_the_header()
    {
        using var folder = new ScratchFolder();
        Glass glass = new GlassBuilder(1).AddLine("1", "BELL").Build();
        ExportResult result = FirmwareExporter.Export(new Board(glass, Scheme.Static, Wiring.ToPins(Chips.Atmega328P, ["PB0"], ["PC6"])), folder.Root);
        Assert.All([Assert.Single(result.Notes), File.ReadAllText(folder["lcd.h"])], text => Assert.Contains("PC6 is the reset pin", text));
    }

    [Fact]
    public void Another_chip_is_refused() => Assert.Contains("atmega328p", Assert.Throws<ArgumentException>(() => FirmwareExporter.Export(Boards.An1447, "unused")).Message);

    [Needs("gcc", "g++")]
    public void Names_from_a_file_stay_text()
    {
        using var folder = new ScratchFolder();
        string[] names = ["m", "M", "℃", "°C", "km/h", "km_h", "km_h_2", "*/ #error x /*", "??/", "a\\", "\n#error y", "汉", "字"];
        Glass glass = names.Index().Aggregate(new GlassBuilder(1), (b, n) => b.AddLine($"*/ {n.Index} ??/", n.Item)).Build();
        string[] pins = RandomBoard.Pins(Chips.Rp2040);
        FirmwareExporter.Export(new Board(glass, Scheme.Static, Wiring.ToPins(Chips.Rp2040, pins[..1], pins[1..(names.Length + 1)])), folder.Root);

        // With one common and one port, an element's constant is its pin's number.
        folder.Write("main.cpp", "#include \"lcd.h\"\nint main() { return LCD_EL_m == 1 && LCD_EL_M == 2 && LCD_EL_DEGC == 3 && LCD_EL_km_h == 6 && LCD_EL_km_h_2 == 7 && lcd_write(\" \") && !lcd_write(\"1\") ? 0 : 1; }\n");
        Tools.Run(folder.Root, "gcc", $"-std=c99 {Tools.Strict} -c lcd.c");
        Tools.Run(folder.Root, "g++", $"{Tools.Strict} main.cpp lcd.o -o main");
        Assert.Equal("", Tools.Run(folder.Root, folder["main"], ""));
    }
}
