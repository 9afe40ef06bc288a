extern alias Duplex;

using DuplexProgram = Duplex::LcdDrive.Samples.DuplexProgram;
using Keypad = Duplex::LcdDrive.Samples.Keypad;
using Meter = Duplex::LcdDrive.Samples.Meter;

namespace LcdDrive.Samples.Tests;

public class DuplexTests
{
    // The table at 0E00h in AN594, which is looked up with the value's top seven bits.
    private static readonly int[] Percentages =
    [
        0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 9, 9, 10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18, 19, 20, 20, 21, 22, 23, 23, 24,
        25, 26, 27, 27, 28, 29, 30, 30, 31, 32, 33, 34, 34, 35, 36, 37, 37, 38, 39, 40, 41, 41, 42, 43, 44, 45, 45, 46, 47, 48, 48, 49,
        50, 51, 52, 52, 53, 54, 55, 55, 56, 57, 58, 59, 59, 60, 61, 62, 62, 63, 64, 65, 66, 66, 67, 68, 69, 70, 70, 71, 72, 73, 73, 74,
        75, 76, 77, 77, 78, 79, 80, 80, 81, 82, 83, 84, 84, 85, 86, 87, 88, 88, 89, 90, 91, 91, 92, 93, 94, 95, 95, 96, 97, 98, 98, 99,
    ];

    [Fact]
    public void Digits_shift_in_from_the_right_with_a_leading_zero_blank()
    {
        var terminal = FakeTerminal.Typing("42x0\n07");
        DuplexProgram.Run(new Keypad(), terminal);

        Assert.Equal([" 0", " 4", "42", "20", " 0", " 7"], terminal.Texts);
    }

    [Fact]
    public void Stand_by_has_no_voltage_ignores_digits_and_ends_at_zero()
    {
        var terminal = FakeTerminal.Typing("42o5o");
        DuplexProgram.Run(new Keypad(), terminal);

        Assert.Equal(["42", "", " 0"], terminal.Texts[2..]);
        Assert.Contains("Lit none   Unlit 0.00 V RMS   DC 0.000 V", terminal.Frames[3]);

        // √(5/8) and √(1/8) of 5 V.
        Assert.Contains("Lit 3.95 V RMS   Unlit 1.77 V RMS   DC 0.000 V", terminal.Frames[4]);
    }

    [Fact]
    public void The_meter_shows_the_notes_table_for_every_value()
    {
        var terminal = FakeTerminal.Typing(new string('+', 255));
        DuplexProgram.Run(new Meter(), terminal);

        Assert.Equal(Percentages.SelectMany(percent => new[] { $"{percent:00}", $"{percent:00}" }), terminal.Texts);
    }

    [Fact]
    public void The_meter_stops_at_both_ends()
    {
        var terminal = FakeTerminal.Typing("--" + new string('+', 260) + "-");
        DuplexProgram.Run(new Meter(), terminal);

        Assert.StartsWith("Value 1 of 255", terminal.Frames[3][^1]);
        Assert.StartsWith("Value 254 of 255", terminal.Frames[^1][^1]);
    }
}
