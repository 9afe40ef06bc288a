using System.Globalization;
using System.Text;
using LcdDrive.Tests;

namespace LcdDrive.Formats.Tests.Captures;

public class CaptureFileTests
{
    // Static drive at 50 Hz and 3 V, lit, with 0.1 V of DC: three and a bit cycles at 0.5 ms a sample.
    private static readonly (double Time, double Common, double Line)[] Samples =
        [.. Enumerable.Range(0, 135).Select(i => (i * 0.0005, (i + 7) / 20 % 2 == 0 ? 3.1 : 0.1, (i + 7) / 20 % 2 == 0 ? 0.0 : 3))];

    public static TheoryData<string> BuiltIn => [.. Boards.Names];

    [Fact]
    public void The_healthy_capture_reads_12_34()
    {
        CaptureResult result = CaptureFile.Analyze(Repository.Fixture("captures/healthy-12ch.csv"), new CaptureOptions { Board = Boards.An1447 });
        Assert.Equal(("12:34", true, 3), (result.Shown, result.Report.Ok, result.Cycles));
        Assert.Equal(83.33, result.Report.CycleHz, 0.05);
        Assert.InRange(result.Report.MaxAbsDc, 0, 0.002);
        Assert.Equal(3.31, result.Report.Elements.Single(e => e is { Common: 1, Line: "0" }).Rms, 0.006);
    }

    [Fact]
    public void The_faulty_capture_has_163_millivolts()
    {
        CaptureResult result = CaptureFile.Analyze(Repository.Fixture("captures/divider-fault-2ch.csv"), new CaptureOptions { Board = Boards.An1447, Commons = ["CH1=COM1"], Lines = ["ch2=S0"] });
        ElementVoltage element = Assert.Single(result.Report.Elements);
        Assert.Equal(("4C", true, "????", "dc"), (element.Name, element.Lit, result.Shown, Assert.Single(result.Report.Findings).Code));
        Assert.Equal(83.33, result.Report.CycleHz, 0.05);
        Assert.Equal(3.32, element.Rms, 0.006);
        Assert.Equal(0.163, element.Dc, 0.001);
    }

    [Theory]
    [InlineData("time,COM0,S0", "{0},{1},{2}", false)]
    [InlineData("Model,X1\nDate,2026-01-02\n\nTime [ms],COM (mV),SEG (V)", "{3},{4},{2}", false)]
    [InlineData("Time;com1;seg1\n(ms);(mV);(V)\n", "{3};{4};{2};", true)]
    [InlineData("\"t\",\"COM0\",\"S0\"", "\"{0}\",\"{1}\",\"{2}\"", true)]
    [InlineData("Time [s]  COM0 [V]  S0 [V]", "  {0:E6}  {1:E6} \t{2:E6}", true)]
    [InlineData("Time,COM0,S0,Remark\nms,V,V", "{3},{1},{2},checked", false)]
    [InlineData("S0\tTime\tCOM0", "{2}\t{0}\t{1}", true)]
    [InlineData("X,COM0,S0,Start,Increment,\nSequence,Volt,Volt,-1e-2,5e-4", "{5},{1},{2},", false)]
    [InlineData("#Sample rate: 2kHz\nCOM0,S0", "{1},{2}", false)]
    [InlineData("Sample Interval,5.0e-04\nIndex,COM0,S0", "{5},{1},{2}", false)]
    [InlineData(" time v(com0) time v(s0)", " {0:E8} {1:E8} {0:E8} {2:E8} ", false)]
    [InlineData("  my circuit\n------\nIndex   time    v(com0)    v(s0)\n------", "{5}\t{0:E6}\t{1:E6}\t{2:E6}\t\n\f\nIndex   time    v(com0)    v(s0)\n------", false)]
    [InlineData("Source,COM0,S0\nSecond,Value,Value", "{0},{1},{2}", false)]
    [InlineData("; Channels (2/8): COM0, S0\n; Samplerate: 2 kHz\nV DC,V DC", "{1},{2}", false)]
    [InlineData("; Samplerate: 2 kHz\nTime,COM0,S0", "{6},{1},{2}", false)]
    [InlineData("Sample rate: 2,000 Hz\nIndex;COM0;S0", "{5};{1};{2}", false)]
    [InlineData("Sample rate: 2,000 kHz\nIndex;COM0;S0", "{5};{1};{2}", true)]
    [InlineData("COM0,S0,t0 = -0.02s, tInc = 5e-04,", "{1},{2},,", false)]
    [InlineData("X,COM0,S0,Start,Increment,\nSequence,Volt,Volt,-1e-2,5e-5", "{5}0,{1},{2},", false)]
    public void Each_layout_gives_the_same_answer(string header, string row, bool decimalComma) => AssertRight(Analyze(Text(header, row, decimalComma)));

    [Theory]
    [InlineData("", "{0} {1} {0} {2}", "CH1", "CH2")]
    [InlineData("x-axis,1,2\nsecond,Volt,Volt", "{0},{1},{2}", "1", "2")]
    [InlineData("Time [s],Channel 0,Channel 1", "{0},{1},{2}", "channel 0", "Channel 1")]
    public void Other_channels_are_chosen_by_option(string header, string row, string common, string line) =>
        AssertRight(Analyze(Text(header, row), new CaptureOptions { Commons = [common], Lines = [line] }));

    [Fact]
    public void Times_without_a_sample_are_passed_over() => AssertRight(Analyze(Text("x-axis,COM0,S0\n-0.001,,", "{0},{1},{2}") + "0.0675,,\n0.068,,\n"));

    [Theory]
    [InlineData("; Channels (2/8): COM, S0\n; Samplerate: 1 kHz\nlogic,logic", 5)]
    [InlineData("Sample rate: 1 kHz\nCOM,S0", 1)]
    public void Logic_levels_are_the_supply_or_else_get_a_note(string header, double rms)
    {
        Report report = Analyze(header + string.Concat(Enumerable.Range(0, 70).Select(i => i / 10 % 2 == 0 ? "\n1,0" : "\n0,1")) + "\n").Report;
        Assert.Equal((rms, rms == 1), (Math.Round(report.MinOnRms!.Value, 5), report.Notes.Any(note => note.Contains("logic levels"))));
    }

    [Fact]
    public void Channels_may_count_all_the_lines_from_1_but_none_is_dropped()
    {
        string healthy = File.ReadAllText(Repository.Fixture("captures/healthy-12ch.csv"));
        var options = new CaptureOptions { Board = Boards.An1447 };
        Assert.Equal("12:34", Analyze(healthy.Replace("S0,S1,S2,S3,S4,S5,S6,S7", "SEG1,SEG2,SEG3,SEG4,SEG5,SEG6,SEG7,SEG8"), options).Shown);
        Assert.Contains("no line 'S9'", Assert.Throws<InputFileException>(() => Analyze(healthy.Replace("S7", "S9"), options)).Message);
    }

    [Theory]
    [InlineData("com [1:0]", "seg [2:0]", 0, "seg[0]")]
    [InlineData("com[0:1]", "seg[4:6]", 1, "seg[6]")]
    [InlineData("com", "seg", 0, "seg[0]")]
    public void A_vcds_vectors_are_read_bit_by_bit(string commons, string lines, int common, string line)
    {
        string[] phases = ["bz1 a b110 b", "b1z a b111 b", "bz0 a b1 b", "b0z a b0 b"];
        string text = $"$timescale 1ms $end $var wire 2 a {commons} $end $var reg 3 b {lines} $end $enddefinitions $end\n#0 bx a bx b\n"
            + string.Concat(Enumerable.Range(1, 14).Select(i => $"#{2 * i}\n{phases[i % 4]}\n"));
        Report report = Analyze(text).Report;
        ElementVoltage lit = Assert.Single(report.Elements, e => e.Lit);
        Assert.Equal((6, common, line, true), (report.Elements.Count, lit.Common, lit.Line, report.Ok));
        Assert.Equal(5 * Math.Sqrt(5.0 / 8), lit.Rms, 1e-5);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r")]
    [InlineData("iso-8859-1", "\n")]
    public void Encodings_line_ends_and_a_last_row_cut_short_change_nothing(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        string text = (Text("Time (µs),COM0,S0", "{6},{1},{2}") + "67500,3.").ReplaceLineEndings(lineEnd);
        AssertRight(CaptureFile.Analyze(new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes(text)]), "x.csv"));
    }

    [Theory]
    [InlineData("time,COM0,S0\n0,0,0\n1,0,0\n2,0,0\n3,oops,0\n4,0,0\n", "x.csv:5: 'oops' in column 'COM0' is not a number.")]
    [InlineData("time,COM0,S0\n0,oops,0\n1,0,0\n2,0,0\n", "x.csv:2: 'oops' in column 'COM0'")]
    [InlineData("time,COM0,S0\n0,0,0\n1,0,NaN\n2,0,0\n", "x.csv:3: 'NaN' in column 'S0'")]
    [InlineData("time,COM0,S0\n0,0,0\n1,0,0\n2,0,0\n3,0\n4,0,0\n", "x.csv:5: The row ends before column 'S0'.")]
    [InlineData("time,COM0,S0\n0,0,0\n1,0,0\n2,0,0\n3,0,5,0\n", "x.csv:5: The row has more")]
    [InlineData("time,COM0,S0\n0,0,0\n1,0,0\n2,0,0\n1,0,0\n", "x.csv:5: The time runs backwards, from 2 s to 1 s.")]
    [InlineData("time,COM0,S0\n0,0,0\n1,9.9e37,0\n2,0,0\n", "x.csv:3: A sample is")]
    [InlineData("time,CH1,S0\n0,0,0\n", "--com. The channels are 'CH1', 'S0'.")]
    [InlineData("Index,COM0,S0\n0,0,0\n1,0,0\n2,0,0\n", "how far apart")]
    [InlineData("time,COM0,S0\n0,0,5\n0.01,5,0\n0.012,5,0\n", "too short")]
    [InlineData("hello\n", "No rows of numbers")]
    [InlineData("$var wire 1 a COM0 $end $enddefinitions $end\n", "$timescale")]
    public void A_bad_file_gets_a_message_that_names_the_fault(string text, string message) => Assert.Contains(message, Assert.Throws<InputFileException>(() => Analyze(text)).Message);

    [Fact]
    public void An_endless_line_is_refused() => Assert.Contains("longer than", Assert.Throws<InputFileException>(() => Analyze(new string('1', 3_000_000))).Message);

    [Fact]
    public void A_long_file_reports_progress_and_can_be_cancelled()
    {
        string text = "time,COM0,S0\n" + string.Concat(Enumerable.Range(0, 200_000).Select(i => $"{i}e-5,{i / 1000 % 2 * 5}.000,0.000\n"));
        var seen = new Fractions();
        Assert.Equal(50, Analyze(text, new CaptureOptions { Progress = seen }).Report.CycleHz, 1e-3);
        Assert.Equal([.. seen.Order()], seen);
        Assert.InRange(seen[^1], 0.6, 1);
        Assert.Throws<OperationCanceledException>(() => CaptureFile.Analyze(new MemoryStream(Encoding.UTF8.GetBytes(text)), "x.csv", null, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void A_vcd_of_0_1_and_z_uses_the_supply()
    {
        string[] phases = ["1a zb 0c", "za 1b 1c", "0a zb 1c", "za 0b 0c"];
        string text = "$timescale 10us $end $scope module t $end $var wire 1 a com0 $end $var wire 1 b com1 $end $var reg 1 c seg [0] $end $var wire 8 d bus $end\n"
            + "$upscope $end $enddefinitions $end\n#0 $dumpvars xa xb xc bxxxxxxxx d $end\n" + string.Concat(Enumerable.Range(1, 14).Select(i => $"#{200 * i}\n{phases[i % 4]}\nb1010 d\n"));
        Report report = Analyze(text, new CaptureOptions { Limits = new BoardOptions { SupplyVolts = 4 } }).Report;
        Assert.Equal(125, report.CycleHz, 1e-3);
        Assert.Equal(4 * Math.Sqrt(5.0 / 8), report.MinOnRms!.Value, 1e-5);
        Assert.Equal(4 * Math.Sqrt(1.0 / 8), report.MaxOffRms!.Value, 1e-5);
    }

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void The_products_own_vcd_reads_back(string name)
    {
        foreach (double deadTime in name == "st6240" ? [0] : new[] { 0, 0.15, 0.45 })
        {
            Board board = Boards.Get(name).With(new Dictionary<Setting, double> { [Setting.DeadTime] = deadTime, [Setting.PhaseMicroseconds] = 1500, [Setting.SupplyVolts] = name == "z8" ? 3.3 / Math.Sqrt(1 - deadTime) : 5 });
            for (int start = 0; start < 10; start++)
            {
                AssertReadsBack(board, "0123456789-H01234 "[start..][..board.Glass.Digits.Count]);
            }
        }
    }

    [Fact]
    public void Any_line_labels_survive_a_vcd()
    {
        string[] labels = ["7", "07", "S7", "COM1", "$end", "a b", "SEG9"];
        Glass glass = labels.Zip("ABCDEFG").Aggregate(new GlassBuilder(1), (b, line) => b.AddLine(line.First, $"1{line.Second}")).Build();
        Assert.All("124", digit => AssertReadsBack(new Board(glass, Scheme.Static, Wiring.Ideal(glass, Scheme.Static)), digit.ToString()));
    }

    [Seeded(MaxTest = 400)]
    public void A_mangled_file_gives_a_result_or_a_clear_error(int seed, long salt)
    {
        var random = new Random((seed * 7919) + (int)salt);
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(random.Next(2) == 0 ? Text("X,COM0,S0,Start,Increment,\nSequence,Volt,Volt,0,5e-4", "{5},{1},{2},") : Dump(Boards.St6265, "42"))];
        for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(2) == 0 ? random.Next(bytes.Count) : random.Next(Math.Min(80, bytes.Count));
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(8) == 0 ? random.Next(2000) : random.Next(3)));
            bytes.InsertRange(at, random.GetItems<byte>([.. "09e-.,;\"\t\n #$rx\0"u8, 0xFF], random.Next(3)));
        }

        Exception? error = Record.Exception(() => Assert.True(double.IsFinite(CaptureFile.Analyze(new MemoryStream([.. bytes]), "x.csv").Report.MaxAbsDc)));
        Assert.True(error is null or InputFileException, error?.ToString());
    }

    private static string Text(string header, string row, bool decimalComma = false)
    {
        var format = new NumberFormatInfo { NumberDecimalSeparator = decimalComma ? "," : "." };
        return header + "\n" + string.Concat(Samples.Select((s, i) => string.Format(format, row + "\n", s.Time, s.Common, s.Line, 1000 * s.Time, 1000 * s.Common, i, 1e6 * s.Time)));
    }

    private static CaptureResult Analyze(string text, CaptureOptions? options = null) => CaptureFile.Analyze(new MemoryStream(Encoding.UTF8.GetBytes(text)), "x.csv", options);

    private static void AssertRight(CaptureResult result)
    {
        Assert.Equal(50, result.Report.CycleHz, 1e-3);
        Assert.Equal(0.1, Assert.Single(result.Report.Elements).Dc, 1e-4);
        Assert.Equal(double.Hypot(3, 0.1), result.Report.Elements[0].Rms, 1e-4);
    }

    private static string Dump(Board board, string text)
    {
        var content = new SegmentDisplay(board.Glass);
        content.Write(text);
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        VcdWriter.Write(writer, Evaluator.Trace(board, content));
        return writer.ToString();
    }

    private static void AssertReadsBack(Board board, string text)
    {
        CaptureResult result = Analyze(Dump(board, text), new CaptureOptions { Board = board });
        Assert.Equal((text, true), (result.Shown, result.Report.Ok));
        Assert.Equal(board.CycleHz, result.Report.CycleHz, 1e-3);
        Assert.InRange(result.Report.MaxAbsDc, 0, 1e-4);
    }

    private sealed class Fractions : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
