using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdDrive.Firmware.Tests;

/// <summary>The example board's firmware under a real timer interrupt, in simavr at 16 MHz.</summary>
public partial class AvrTests
{
    private static readonly Board Uno = BoardFile.Read(Path.Combine(Repository.Root, "examples", "uno.json"));
    private static readonly string Manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "firmware.md"));

    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void The_manuals_program_shows_its_text_without_dc()
    {
        using var folder = new ScratchFolder();
        FirmwareExporter.Export(Uno, folder.Root);
        Change[] changes = Tools.Simulate(folder, CBlock().Match(Manual).Groups[1].Value, 2_000_000);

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

    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void Writes_that_race_the_interrupt_never_tear_a_cycle()
    {
        using var folder = new ScratchFolder();
        FirmwareExporter.Export(Uno, folder.Root);
        Change[] changes = Tools.Simulate(folder, """
            #include <avr/interrupt.h>
            #include "lcd.h"
            ISR(TIMER1_COMPA_vect) { lcd_tick(); GPIOR0++; }
            int main(void) {
                volatile uint16_t pause;
                uint16_t i;
                lcd_init();
                lcd_write("1111");
                OCR1A = 400; TCCR1B = _BV(WGM12) | _BV(CS10); TIMSK1 = _BV(OCIE1A);
                sei();
                for (i = 0;; i++) {
                    lcd_write(i % 3 == 0 ? "8.8:8.8" : i % 3 == 1 ? "1111" : "5656");
                    for (pause = i % 97; pause != 0; pause--) {}
                }
            }

            """, 6_000_000);
        Board ideal = Uno.With(new BoardOptions());
        var glass = new VirtualGlass(ideal);
        var reading = new GlassReading(ideal.Glass);
        var seen = new HashSet<string>();
        foreach (Change change in changes)
        {
            if (change.Address != Tools.Marker)
            {
                glass.Apply(new RegisterWrite(change.Address, 0xFF, change.Value));
                continue;
            }

            glass.Hold(2000);
            if (change.Value % 8 == 0)
            {
                glass.Read(reading);
                glass.Restart();
                seen.Add(reading.ReadText());
                Assert.All(ideal.Glass.Elements, e => Assert.Equal(0, reading.GetDc(e)));
            }
        }

        Assert.Equal(["1111", "5656", "8.8:8.8"], seen.Order());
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

    [GeneratedRegex("^```c\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CBlock();
}
