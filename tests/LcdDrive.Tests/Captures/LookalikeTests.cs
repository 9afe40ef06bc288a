namespace LcdDrive.Tests.Captures;

/// <summary>Faults of wiring that give no DC. Each is found, or else the verdict says that it cannot tell.</summary>
public class LookalikeTests
{
    private const string Doubt = "this capture cannot tell";

    // Four commons at half bias and 5 V. The line is lit on the first only.
    private static readonly double[] Sound = [5, 0, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5];
    private static readonly double[] Line = [0, 5, 5, 0, 5, 0, 5, 0];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_channel_that_stays_on_its_clamps_lacks_bias(bool isCommon)
    {
        double[] kicked = [5, 5.55, 2.95, 5.55, 0, -0.55, 2.05, -0.55];
        double[] line = [0, 5, 0, 5, 5, 0, 5, 0];
        double[] common = [2.5, 5, 2.5, 2.5, 2.5, 0, 2.5, 2.5];
        Report report = isCommon
            ? Phases.Play(OnBoard(), 6, _ => [kicked, line])
            : Phases.Play(new CaptureAnalyzer([0], ["S0", "S1"]), 6, _ => [common, kicked, line]);
        Assert.Contains("two bias resistors", Assert.Single(report.Findings).Message);
    }

    [Theory]
    [InlineData("open pin", new double[] { 3, 0 }, new double[] { 3, 0 })]
    [InlineData("bridged", new double[] { 4, 4, 2, 2, 0, 0, 2, 2 }, new double[] { 0, 4, 4, 0, 4, 0, 0, 4 })]
    public void An_ok_names_a_fault_of_which_the_capture_has_a_sign(string words, double[] common, double[] line)
    {
        Report report = Phases.Play(Pair(), 6, _ => [common, line]);
        Assert.True(report.Ok);
        Assert.Contains(report.Notes, note => note.Contains(words) && note.Contains(Doubt));
    }

    [Theory]
    [InlineData(new double[] { 3, 0 }, new double[] { 0, 3 })]
    [InlineData(new double[] { 3, 1, 0, 2 }, new double[] { 2, 2, 1, 1 })]
    [InlineData(new double[] { 4, 2, 2, 2, 0, 2, 2, 2 }, new double[] { 0, 4, 4, 0, 4, 0, 0, 4 })]
    public void Sound_drive_has_no_note_but_that_on_its_threshold(double[] common, double[] line) =>
        Assert.StartsWith("The glass's threshold is unknown", Assert.Single(Phases.Play(Pair(), 6, _ => [common, line]).Notes));

    [Fact]
    public void Bridged_lines_at_quarter_bias_are_not_taken_for_kicked_ones()
    {
        // At 4 V a lit line is at the far rail and an unlit one in the middle. The pair settles a quarter of the way, at times.
        double[] common = [4, 1, 1, 1, 0, 3, 3, 3];
        double[] pair = [0, 0.5, 2, 2, 4, 3.5, 2, 2];
        Report report = Phases.Play(new CaptureAnalyzer([0], ["S0", "S1"]), 6, _ => [common, pair, pair]);
        Assert.DoesNotContain(report.Findings, finding => finding.Message.Contains("bias resistors"));
    }

    [Fact]
    public void Sound_drive_on_a_board_leaves_no_doubt()
    {
        Report report = Phases.Play(OnBoard(), 6, _ => [Sound, Line]);
        Assert.Empty(report.Findings);
        Assert.DoesNotContain(report.Notes, note => note.Contains(Doubt));
    }

    [Fact]
    public void A_common_with_two_of_the_boards_turns_is_bridged()
    {
        double[] common = [5, 5, 2.5, 2.5, 0, 0, 2.5, 2.5];
        Report report = Phases.Play(OnBoard(), 6, _ => [common, [0, 0, 5, 0, 5, 5, 0, 5]]);
        Assert.Equal("short", Assert.Single(report.Findings).Code);
    }

    [Fact]
    public void A_common_that_stops_reaching_its_rails_does_not_pass_on_its_first_cycles()
    {
        // A controller's common meets its idle neighbour half-way.
        double[] bridged = [3.75, 1.25, 3.75, 1.25, 2.5, 2.5, 2.5, 2.5];
        Assert.False(Phases.Play(Pair(), 20, cycle => [cycle < 8 ? Sound : bridged, Line]).Ok);
    }

    [Fact]
    public void A_turn_that_comes_between_the_cycles_does_not_pass()
    {
        double[] Common(int turns) => [.. Enumerable.Range(0, 16).Select(phase => phase >= 2 * turns ? 2.5 : 5 - (5 * (phase % 2)))];
        double[] line = [.. Enumerable.Range(0, 16).Select(phase => 5.0 * (phase % 2))];
        Assert.False(Phases.Play(Pair(), 20, cycle => [Common(cycle < 6 ? 1 : 2), line]).Ok);
    }

    private static CaptureAnalyzer Pair() => new([0], ["S0"]);

    private static CaptureAnalyzer OnBoard() => new(Boards.An1447, [0], [Boards.An1447.Glass.Lines[0]]);
}
