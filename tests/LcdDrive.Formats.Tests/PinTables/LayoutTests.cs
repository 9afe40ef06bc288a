namespace LcdDrive.Formats.Tests.PinTables;

public class LayoutTests
{
    [Theory]
    [InlineData("PIN,COM0,COM1\n1,1A,1B\n2,,AM\n10,1C,-")]
    [InlineData("No.;Backplane 2;Backplane 1\n10;N/C;1C\n2;AM;n.c.\n1;1B;1A")]
    [InlineData("sep=;\nLine;C1;C2\n1;1A;1B\n2;NC;AM\n10;1C;__\n11;C1;\n12;;C2")]
    [InlineData("Pin No.  Common 1  Common 2\n1        1A        1B\n2                  AM\n10       1C")]
    [InlineData("LCD Pin   CO1   CO2   Memory address\n      1    1A    1B   31\n      2          AM   30\n     10    1C         1A")]
    [InlineData("PIN COM 1 COM 2\n1 1A 1B\n2 - AM\n10 1C -")]
    [InlineData("      COM1  COM0\n1     1B    1A\n2     AM\n10          1C")]
    [InlineData("PIN\t\tCOM0\tCOM1\n1\t1A\t\t1B\n2\t\t-\tAM\n10\t1C\t-")]
    [InlineData("PIN\tCOM0\tCOM1\t\tPIN\tCOM0\tCOM1\n1\t1A\t1B\t\t10\t1C\t\n2\t\tAM")]
    [InlineData("PIN  COM0  COM1    PIN  COM0  COM1\n1    1A    1B      10   1C\n2          AM")]
    [InlineData("COM1,Net,COM0,PIN\n1B,L0,1A,1\nAM,L1,,2\n,L2,1C,10")]
    [InlineData(",PIN,COM0,COM1\n0,1.0,1A,1B\n1,2.0,,AM\n2,1.0E+01,1C,")]
    [InlineData("MCU pin,LCD pin,COM0,COM1\nPA3,1,1A,1B\nPA2,2,,AM\nPA1,10,1C,\nCOM0,11,,")]
    [InlineData("PIN,COM0,COM1\n,D0,D1\n1,1A,1B\n# 5,1D,1E\nIcons,,\n2,,AM\n10,1C,\nTotal,2,2")]
    [InlineData("PIN,COM0\n1,1A\n2,\n10,1C\n\nPIN,COM1\n1,1B\n2,AM\n10,")]
    [InlineData("A 2.5\" panel, on COM0, COM1\n\n\"Pin\nNo.\",\"COM0\",\"COM1\"\n\"1\", \"1A\" ,1B\n,,\n2,\"\",AM\n10,1C,\n\nNote: 1A, 1B and 1C are on COM0, COM1\n1/2 duty, 1/2 bias\nRev2")]
    [InlineData("The pins of COM0 and COM1\n\nPIN  COM0  COM1\n---  ----  ----\n1    1A    1B\n2          AM\n10   1C\n\n3 pins are used\nCOM0 is pin 11\nSegments 1B and 1C are long")]
    [InlineData("# Panel\n\nPin | COM0 | COM1\n:-:|:-:|:-:\n**1** | `1A` | 1B\n2 | | AM\n10 | 1C |\n")]
    [InlineData("| Pin | COM0 | COM1 |\n|---|---|---|\n| 1 | 1A | 1B |\n| 2 | &nbsp; | AM |\n| 10 | 1C | \\- |\n\nDigits:\n\n| Digit | Address |\n|---|---|\n| 1 | 4 |")]
    [InlineData("┌───┬────┬────┐\n│PIN│COM0│COM1│\n├───┼────┼────┤\n│1  │1A  │1B  │\n│2  │    │AM  │\n│10 │1C  │    │\n└───┴────┴────┘")]
    [InlineData("/*\n * PIN  COM0  COM1\n * ---  ----  ----\n * 1    1A    1B\n * 2          AM\n * 10   1C\n */")]
    [InlineData("// PIN | COM0 | COM1\n// 1   | 1A   | 1B\n// 2   |      | AM\n// 10  | 1C   | --")]
    [InlineData("/* Wiring\n * PIN | COM0 | COM1\n * ----+------+-----\n * 1   | 1A   | 1B\n * 2   |      | AM\n * 10  | 1C   |\n */\nint x;")]
    [InlineData("#,COM0,COM1\n1,1A,1B (upper)\n2,,AM\n#3,1D,1E\n10,1C,")]
    [InlineData("PIN,COM0,COM1\n11/12,COM0,\n1,1A,1B\n2,,AM\n10,1C,")]
    [InlineData("PIN COM0 COM1  Signal name\n1     1A 1B    upper right\n2        AM    morning\n10  1C         lower right")]
    [InlineData("ＰＩＮ，ＣＯＭ０，ＣＯＭ１\n1,1a,\u00A01b\u200B\n2,—,AM\n10,1c,/")]
    [InlineData("Pin,COM0 (pin 11),COM1 (pin 12)\n1,1A,1B\n2,,AM\n10,1C,")]
    [InlineData("PIN,COM0,COM1\nCOM0,x,\nCOM1,,x\n1,1A,1B\n2,,AM\n10,1C,")]
    [InlineData("PIN,11,12,10,2,1\nNet,C0,C1,L2,L1,L0\nCOM2,,COM2,,AM,1B\nCOM1,COM1,,1C,,1A")]
    [InlineData("Address,1A,1B,1C\nSEG,1,2,10\nBP0,1A,,1C\nBP1,1B,AM,")]
    [InlineData("COM,1,2,10\nCOM0,1A,,1C\nCOM1,1B,AM,")]
    [InlineData("COM0,1A,\nCOM1,1B,AM\nPIN,1,2\nCOM0,1C\nCOM1,\nPIN,10")]
    [InlineData("PIN,1,2,PIN,10\nCOM0,1A,,COM0,1C\nCOM1,1B,AM,COM1,")]
    [InlineData("        1    2    10\nCOM 1   1A        1C\nCOM 2   1B   AM")]
    [InlineData("Pin No.  1    2\nC1       1A\nC2       1B   AM\nPin No.  10\nC1       1C\nC2")]
    [InlineData("/* PIN   1    2    10 */\n/* COM1  1A        1C */\n/* COM2  1B   AM      */")]
    [InlineData(" PIN      COM1     COM2\n1        1A       1B\n2                 AM\n10       1C")]
    [InlineData("PIN     1       2       10\n COM1     1A              1C\n COM2     1B      AM")]
    [InlineData("PIN COM1 COM2\n11 COM1\n12 COM2\n1 1A 1B\n2 - AM\n10 1C -")]
    [InlineData("PIN\tCOM1\tCOM2\n11\tCOM1\n12\t\tCOM2\n1\t1A\t1B\n2\t\tAM\n10\t1C\t")]
    [InlineData(",COMMON,\nPIN,1,2\n1,1A,1B\n2,,AM\n10,1C,")]
    public void Multiplexed_glass_is_the_same_however_it_is_laid_out(string table) =>
        Assert.Equal("1: 1A 1B | 2: - AM | 10: 1C -", GlassText.Names(PinTable.Parse(table)));

    [Theory]
    [InlineData("Pin,Segment\n1,COM\n2,1B\n3,1C\n4,NC\n40,COM")]
    [InlineData("PIN,COM\n2,1B\n3,1C\n4,\n5,BP")]
    [InlineData("Pin No.  Segment    Pin No.  Segment\n1        BP         3        1C\n2        1B         4        n.c.")]
    [InlineData("PIN,COM0\n2.0E+00,1B\n3.0E+00,1C\n4.0E+00,-")]
    [InlineData("SEG,Name\n2,1B\n3,1C\n4,-")]
    [InlineData("Pin,Function\n1,Backplane\n2,1B\n3,1C\n4,-")]
    [InlineData("PIN,1,2,3,4\nSEGMENT,COM1,1B,1C,NC")]
    [InlineData("PIN  2   3   4\nCOM  1B  1C")]
    [InlineData("Pin,Description\n1,B.P.\n2,1B\n3,1C\n4,-\n5,B/P")]
    public void Static_glass_may_be_a_list(string table) => Assert.Equal("2: 1B | 3: 1C | 4: -", GlassText.Names(PinTable.Parse(table)));

    [Theory]
    [InlineData("SEG,COM0\nSEG10,X\nSEG2,Y\nseg1,Z", "seg1: Z | SEG2: Y | SEG10: X")]
    [InlineData("SEG     COM0\nSEG 10  X\nSEG 9   LOW BAT", "SEG 9: LOW BAT | SEG 10: X")]
    [InlineData("PIN COM0 COM1\n1 TO FROM\n2 = AM\nCOM0 = pin 3", "1: TO FROM | 2: = AM")]
    [InlineData("Line,COM0\nb,X\na,Y", "a: Y | b: X")]
    [InlineData("Output,COM0,COM1\nS1/P1,1B,1C\nS2/P2,℃,km/h", "S1/P1: 1B 1C | S2/P2: ℃ km/h")]
    [InlineData("LCD,S1,S0,COM0\nCOM0,X,Y,COM0", "S0: Y | S1: X")]
    [InlineData("PIN,COM0,COM1\n1,BP,\n2,CO2,C1", "1: BP - | 2: CO2 C1")]
    [InlineData("PIN,COM0,COM1\n1,\",'\n2,\"1B,1C\",\"\"\"s\"", "1: \" ' | 2: 1B/1C \"s")]
    [InlineData("PIN,COM0,COM1\n1,1B,1C\n\n2 (top),X1,X2", "1: 1B 1C | 2 (top): X1 X2")]
    public void Labels_and_icons_are_kept_as_written(string table, string expected) => Assert.Equal(expected, GlassText.Names(PinTable.Parse(table)));

    [Fact]
    public void Spaces_inside_headings_do_not_make_a_table_aligned()
    {
        string headings = string.Concat(Enumerable.Range(1, 16).Select(n => $" Common {n} |"));

        Assert.Equal(15, PinTable.Parse($"| No. |{headings}\n| 1 {new string('|', 16)} AM |")["AM"].Common);
    }

    [Fact]
    public void The_largest_glass_is_read()
    {
        Glass glass = PinTable.Parse(PinTableErrorTests.Grid(16, 256));

        Assert.Equal((16, 256, 4096), (glass.CommonCount, glass.Lines.Count, glass.Elements.Count));
        Assert.Equal((10, 200), (glass["i10x200y"].Common, glass["i10x200y"].Line));
    }
}
