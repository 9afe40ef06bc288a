namespace LcdDrive.Tests.Notes;

public class Z8Tests
{
    private const uint PdAddr = 0xFDC, PdCtl = 0xFDD;

    private static readonly Board Board = Boards.Z8;

    [Theory]
    [InlineData("PAOUT", "28 A8 B8 D0 50 40")]
    [InlineData("PCOUT", "19 48 7D 66 37 02")]
    [InlineData("PDOUT", "21 41 60 40 20 01")]
    public void The_ports_follow_the_note(string register, string words) => Assert.Equal(words, Make.Words(Board, Make.Content(Board, "1234"), register));

    [Fact]
    public void All_28_glyphs_give_the_notes_words_in_every_position()
    {
        string[] glyphs = """
            0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcfg Aabcefg bcdefg Cadef dbcdeg
            Eadefg Faefg gabcdfg hcefg Ibc Jbcd Ldef nceg Oabcdef Pabefg refg Sacdfg tdefg Ubcdef
            """.Split([' ', '\n']);
        string[] planes = ["abf", "gce", "d"];
        Assert.Equal(28, glyphs.Length);
        foreach (string glyph in glyphs)
        {
            for (int digit = 0; digit < 4; digit++)
            {
                int[] lit = [.. planes.Select(plane => plane.Select((stroke, line) => glyph[1..].Contains(stroke) ? 1 << ((3 * digit) + line) : 0).Sum())];
                int[] lines = [.. lit.Select(bits => bits ^ 0xFFF), .. lit];
                SegmentDisplay content = Make.Content(Board, new string(' ', digit) + glyph[0]);
                Assert.Equal(Make.Hex(lines.Select(bits => (bits & 0x1F) << 3)), Make.Words(Board, content, "PAOUT"));
                Assert.Equal(Make.Hex(lines.Select(bits => bits >> 5)), Make.Words(Board, content, "PCOUT"));
            }
        }
    }

    [Fact]
    public void Every_phase_charges_the_pumps_and_lets_them_go()
    {
        var rig = new Rig(Board);
        for (int phase = 0; phase < 6; phase++)
        {
            var seen = new List<(PinState, PinState)>();
            foreach (RegisterWrite write in rig.Driver.NextPhase())
            {
                rig.Glass.Apply(write);
                seen.Add((rig.Glass.GetPinState("PD3"), rig.Glass.GetPinState("PD4")));
            }

            Assert.Equal([(PinState.Floating, PinState.Floating), (PinState.Low, PinState.High)], seen.Distinct());
            Assert.Equal((PinState.Floating, PinState.Floating), seen[^1]);
        }
    }

    [Fact]
    public void The_stand_by_writes_let_the_pumps_go_after_any_write()
    {
        RegisterWrite[] phase = new LcdDriver(Board).NextPhase().ToArray();
        for (int done = 0; done <= phase.Length; done++)
        {
            var rig = new Rig(Board);
            rig.Glass.Apply([.. phase[..done], .. rig.Driver.StandByWrites]);
            Assert.All(["PD3", "PD4"], pin => Assert.Equal(PinState.Floating, rig.Glass.GetPinState(pin)));
        }
    }

    [Theory]
    [InlineData(0, 0.957427)]
    [InlineData(1, 0.707107)]
    [InlineData(4, 0.707107)]
    public void There_is_no_boost_if_the_wrong_sub_register_is_selected(uint spoiled, double litRms)
    {
        var rig = new Rig(Board);
        rig.Display.Write("8");
        for (int phase = 0; phase < 6; phase++)
        {
            rig.Glass.Apply([.. rig.Driver.NextPhase().ToArray().Select(w => w.Address == PdAddr && w.Value == spoiled ? w with { Value = 0 } : w)]);
            rig.Glass.Hold(2000);
        }

        Assert.Equal(3.3 * litRms, rig.Read().GetRms(Board.Glass["1A"]), 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(7)]
    public void The_boost_lasts_one_phase_however_a_long_hold_is_cut_up(int pieces)
    {
        var rig = new Rig(Board);
        rig.Display.Write("8");
        for (int phase = 0; phase < 6; phase++)
        {
            rig.Glass.Apply(rig.Driver.NextPhase());
            for (int piece = 0; piece < pieces; piece++)
            {
                rig.Glass.Hold(8000.0 / pieces);
            }
        }

        // A quarter of the time at a mean square of 11/12, and the rest at 1/2.
        Assert.Equal(3.3 * Math.Sqrt((11 / 48.0) + (3 / 8.0)), rig.Read().GetRms(Board.Glass["1A"]), 1e-5);
    }

    [Fact]
    public void The_control_register_reaches_what_the_address_register_selects()
    {
        var glass = new VirtualGlass(Board);
        glass.Apply(new RegisterWrite(PdCtl, 1, 0));
        Assert.Equal(PinState.Floating, glass.GetPinState("PD0"));
        glass.Apply(new RegisterWrite(PdAddr, 0xFF, 1), new RegisterWrite(PdCtl, 1, 0));
        Assert.Equal(PinState.Low, glass.GetPinState("PD0"));
    }

    [Fact]
    public void Without_boost_at_3_volts_it_is_faint()
    {
        Report report = Evaluator.Check(Board, Make.Content(Board, "1234"));
        Assert.True(report.Ok);
        Assert.Equal(3.16, report.MinOnRms!.Value, 2);
        Assert.Equal(1.65, report.MaxOffRms!.Value, 2);
        Board weak = Board.With(new Dictionary<Setting, double> { [Setting.Boost] = 1, [Setting.SupplyVolts] = 3 });
        Assert.Equal("faint", Assert.Single(Evaluator.Check(weak, Make.Content(weak, "1234")).Findings).Code);
    }
}
