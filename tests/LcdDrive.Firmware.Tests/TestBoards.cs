namespace LcdDrive.Firmware.Tests;

/// <summary>The boards that are exported: random ones, and the kinds that those never are.</summary>
internal static class TestBoards
{
    public static Board Uno { get; } = BoardFile.Read(Path.Combine(Repository.Root, "examples", "uno.json"));

    public static string[] Awkward { get; } = ["tied", "mixed", "icons", "custom", "pump"];

    public static Board Get(string kind, string chip, Random random)
    {
        string[] pins = RandomBoard.Shuffled(random, RandomBoard.Pins((PortChip)Chips.Get(chip)));
        Board Wire(Glass glass, Scheme scheme)
        {
            int commons = glass.CommonCount, pumps = scheme.Kind == SchemeKind.ChargePump ? 2 : 0;
            return new(glass, scheme, Wiring.ToPins((PortChip)Chips.Get(chip), pins[..commons], pins[commons..][..glass.Lines.Count], pins[^pumps..]));
        }

        return kind switch
        {
            "random" => RandomBoard.Make("on " + chip, random),

            // Ties within a digit, between digits, to a point and to an icon; a half digit; a missing stroke.
            "tied" => Wire(Make.Glass("1B/1C 1DP 2A/2D 2B 2C/BELL 2E 2F 2G/3G COL2 3A 3B 3C/3DP 3D 3E UP/DOWN"), Scheme.Static),

            // Three fonts, and glyphs of two and three bytes, one with a point and one with half a stroke.
            "mixed" => Wire(
                Lines(4, Make.Digit(1) + "1DP 2A 2B 2C 2D 2E 2F 2G1 2G2 2H 2I 2J 2K 2L 2M 3A1 3A2 3B 3C 3D1 3D2 3E 3F 3G1 3G2 3H 3I 3J 3K 3L 3M 3DP COL1")
                    .UseGlyph('€', Strokes.A | Strokes.G1 | Strokes.D).UseGlyph('µ', Strokes.B | Strokes.F | Strokes.Point).Build(),
                Scheme.HalfBias(4, Waveform.A)),
            "icons" => Wire(Make.Grid(3, 9, (common, line) => line != 4 && common + line != 5), Scheme.HalfBias(3).WithDeadTime(0.25)),

            // Uneven lengths, one of more ticks than a byte counts, and a first phase that shows nothing.
            "custom" => Wire(Lines(2, Make.Digits(1, 2)).Build(), Scheme.Custom(
            [
                new(null, [Level.High, Level.High], Level.High, Level.High),
                new(0, [Level.High, Level.Half], Level.Low, Level.High, 300),
                new(1, [Level.Half, Level.Low], Level.High, Level.Low, 300),
                new(0, [Level.Low, Level.Half], Level.High, Level.Low, 299),
                new(1, [Level.Half, Level.High], Level.Low, Level.High, 300),
                new(0, [Level.Low, Level.Half], Level.High, Level.Low),
            ])),
            "pump" => Wire(Lines(3, Make.Digits(1, 3) + "1DP COL2 BELL").Build(), Scheme.ChargePump().WithDeadTime(0.4)),
            _ => Panel(PinTable.Read(Repository.Fixture($"glass/{kind}.csv"))),
        };

        Board Panel(Glass glass) => Wire(glass, Scheme.HalfBias(glass.CommonCount));
    }

    private static GlassBuilder Lines(int commons, string names) =>
        names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(commons).Index().Aggregate(new GlassBuilder(commons), (b, line) => b.AddLine(Make.N(line.Index), line.Item));
}
