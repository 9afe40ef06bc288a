using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdDrive.Firmware.Tests;

/// <summary>The manual's programs and figures, in simavr at 16 MHz.</summary>
public class ManualTests
{
    private static readonly Board Uno = TestBoards.Uno;
    private static readonly string Manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "firmware.md"));

    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void The_manuals_program_shows_its_text_without_dc()
    {
        using var folder = new ScratchFolder();
        FirmwareExporter.Export(Uno, folder.Root);
        AssertShowsItsText(Tools.Simulate(folder, Block("c"), 2_000_000));
    }

    [Needs("avr-gcc", "avr-g++", "gcc", Tools.Simavr)]
    public void The_manuals_sketch_does_the_same_from_cpp()
    {
        using var folder = new ScratchFolder();
        FirmwareExporter.Export(Uno, folder.Root);
        folder.Write("sketch.ino", Block("cpp"));
        Tools.Run(folder.Root, "avr-gcc", $"-mmcu=atmega328p -std=gnu11 {Tools.Strict} -c lcd.c");
        Tools.Run(folder.Root, "avr-g++", $"-mmcu=atmega328p -std=gnu++11 {Tools.Strict} -I. lcd.o -o main.elf", Tools.Harness("arduino.cpp"));
        AssertShowsItsText(Tools.Simulate(folder, 2_000_000));
    }

    // Within a tenth, since another compiler version gives other code.
    [Needs("avr-gcc", "avr-size", "gcc", Tools.Simavr)]
    public void The_manuals_sizes_and_cycles_are_true()
    {
        using var folder = new ScratchFolder();
        FirmwareExporter.Export(Uno, folder.Root);
        Tools.Run(folder.Root, "avr-gcc", "-mmcu=atmega328p -Os -c lcd.c");
        int[] sizes = [.. Tools.Run(folder.Root, "avr-size", "lcd.o").Split('\n')[1].Split('\t').Take(3).Select(n => int.Parse(n, CultureInfo.InvariantCulture))];
        Change[] marks = [.. Tools.Simulate(folder, """
            #include <avr/io.h>
            #include "lcd.h"
            int main(void) { lcd_init(); lcd_write("12:34"); for (;;) { GPIOR0 = 1; lcd_tick(); GPIOR0 = 0; } }

            """, 20_000).Where(c => c.Address == Tools.Marker)];
        long longest = marks.Chunk(2).Where(pair => pair.Length == 2).Max(pair => pair[1].Cycle - pair[0].Cycle - 1);
        foreach ((string row, long measured) in new[] { ("Flash", sizes[0] + sizes[1]), ("RAM", sizes[1] + sizes[2]), ("Longest tick", longest) })
        {
            double stated = double.Parse(Regex.Match(Manual, $@"\| {row} \| ([0-9,]+)").Groups[1].Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture);
            Assert.True(Math.Abs(measured - stated) <= stated / 10, $"{row}: measured {measured}, but the manual says {stated}.");
        }
    }

    private static string Block(string language) => Regex.Match(Manual, $"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline).Groups[1].Value;

    private static void AssertShowsItsText(Change[] changes)
    {
        // A cycle starts when COM0 is enabled while high, which is every other time.
        long[] starts = [.. changes.Where(c => c is { Address: 0x24, Value: 1 }).Where((_, i) => i % 2 == 0).Select(c => c.Cycle)];
        var glass = new VirtualGlass(Uno);
        for (int i = 0; changes[i].Cycle < starts[6]; i++)
        {
            glass.Apply(new RegisterWrite(changes[i].Address, 0xFF, changes[i].Value));
            if (changes[i].Cycle == starts[2])
            {
                glass.Restart();
            }

            glass.Hold((changes[i + 1].Cycle - changes[i].Cycle) / 16.0);
        }

        var reading = new GlassReading(Uno.Glass);
        glass.Read(reading);
        Assert.Equal("12:34", reading.ReadText());
        Assert.Equal(4 * 8 * 2000 * 16, starts[6] - starts[2], 8.0);
        Assert.True(glass.Check().Ok);
        Assert.InRange(glass.Check().MaxAbsDc, 0, 0.002);
    }
}
