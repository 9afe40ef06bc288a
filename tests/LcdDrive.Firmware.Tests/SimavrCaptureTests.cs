using System.Text.RegularExpressions;

namespace LcdDrive.Firmware.Tests;

/// <summary>The manual's way from an .elf file to a verdict, on firmware that the exporter did not write.</summary>
public class SimavrCaptureTests
{
    private const string Heading = "Check AVR firmware in simavr";

    // Half bias for examples/uno.json. It lights what lies on COM0 and PC0 for ten cycles, and nothing for ten more. Then it sleeps for good.
    private const string Program = """
        #define F_CPU 16000000UL
        #include <avr/io.h>
        #include <avr/sleep.h>
        #include <util/delay.h>

        int main(void)
        {
            DDRC = LINES_C;
            DDRD = 0xF0;
            for (uint8_t phase = 0; phase < 160; phase++) {
                uint8_t common = 1 << (phase / 2 % 4), high = phase % 2 ? 0 : 0xFF, lit = common == 1 && phase < 80;
                DDRB = common;
                PORTB = (common & high) | (PULL_UPS & ~common);
                PORTC = (high ^ lit) & LINES_C;
                PORTD = high & 0xF0;
                _delay_ms(2);
            }
            if (STANDS_BY) {
                PORTC = PORTD = PORTB = 0;
                DDRB = 0x0F;
            }
            sleep_mode();
        }

        """;

    [Needs("avr-gcc", "simavr", Tools.Simavr)]
    public void Sound_firmware_passes_and_its_images_are_read()
    {
        CaptureResult result = Analyze("-DLINES_C=0x0F -DPULL_UPS=0");
        Assert.Empty(result.Report.Findings);
        Assert.Equal(62.5, result.Report.CycleHz, 0.2);
        Assert.Equal(5 * Math.Sqrt(7) / 4, result.Report.MinOnRms!.Value, 0.005);
        Assert.Equal([1, 0], result.Timeline.Select(entry => entry.Lit.Count));
        Assert.Equal(0.16, result.Timeline[1].Seconds, 0.001);
    }

    [Needs("avr-gcc", "simavr", Tools.Simavr)]
    public void A_pull_up_left_on_is_dc()
    {
        Finding finding = Analyze("-DLINES_C=0x0F -DPULL_UPS=4").Report.Findings[0];
        Assert.Equal("dc", finding.Code);
        Assert.Contains("COM2 idles", finding.Message);
        Assert.Contains("Turn its pull-up off", finding.Message);
    }

    [Needs("avr-gcc", "simavr", Tools.Simavr)]
    public void Lines_left_as_inputs_are_floating() =>
        Assert.Contains("drives line 7, line 8,", Assert.Single(Analyze("-DLINES_C=0x03 -DPULL_UPS=0").Report.Findings).Message);

    [Needs("avr-gcc", "simavr", Tools.Simavr)]
    public void Firmware_that_stops_with_a_voltage_on_the_glass_is_dc()
    {
        // The last phase leaves 2.5 V on the elements of the idle commons.
        Report report = Analyze("-DLINES_C=0x0F -DPULL_UPS=0", standsBy: false).Report;
        Assert.Equal("dc", Assert.Single(report.Findings).Code);
        Assert.Equal(2.5, report.MaxAbsDc, 0.02);
    }

    [Needs("avr-gcc", "simavr", Tools.Simavr)]
    public void A_dump_without_the_time_of_its_end_proves_nothing() =>
        Assert.Equal("unproven", Assert.Single(Analyze("-DLINES_C=0x0F -DPULL_UPS=0", standsBy: false, addsEnd: false).Report.Findings).Code);

    private static CaptureResult Analyze(string defines, bool standsBy = true, bool addsEnd = true)
    {
        using var folder = new ScratchFolder();
        folder.Write("main.c", Program);
        folder.Write("trace.c", Manual.Block(Heading, "c", "captures.md"));
        Tools.Run(folder.Root, "avr-gcc", $"-mmcu=atmega328p {Tools.Strict} {defines} -DSTANDS_BY={(standsBy ? 1 : 0)} main.c -o main.elf");

        // The last command is the call below.
        string script = Regex.Replace(Manual.Block(Heading, "sh", "captures.md"), addsEnd ? "lcddrive .*" : "(lcddrive|awk) .*", "");
        Tools.Run(folder.Root, "sh", "-ec", script);
        return CaptureFile.Analyze(folder["ports.vcd"], new CaptureOptions { Board = TestBoards.Uno });
    }
}
