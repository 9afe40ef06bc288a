namespace LcdDrive.Firmware.Tests;

/// <summary>The example board's firmware in simavr, with a main program that a fast timer's tick interrupts anywhere.</summary>
public class InterruptTests
{
    private const string Asleep = "asleep";

    // Each write differs from the last, and a torn one would have unlike halves.
    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void Writes_without_a_pause_are_never_torn_and_never_starved()
    {
        string[] cycles = [.. Cycles(6_000_000, """
            for (uint8_t n = 0;; n = (uint8_t)((n + 1) % 100)) {
                char text[] = "00:00";
                text[0] = text[3] = (char)('0' + n / 10);
                text[1] = text[4] = (char)('0' + n % 10);
                lcd_write(text);
                for (uint8_t i = n % 7; i != 0; i--) lcd_set(LCD_EL_BELL, false);
            }
            """).Skip(1)];
        Assert.InRange(cycles.Length, 600, 700);
        Assert.All(cycles, text => Assert.Matches(@"^(\d\d):\1$", text));
        Assert.All(cycles.Zip(cycles.Skip(1)), pair => Assert.NotEqual(pair.First, pair.Second));
    }

    // The tick comes so often that several cycles start within one call.
    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void A_write_that_lasts_several_cycles_is_shown_only_when_whole()
    {
        IEnumerable<string> cycles = Cycles(3_000_000, """
            lcd_write("1111");
            OCR1A = 180;
            TCNT1 = 0;
            for (uint8_t n = 0;; n++) {
                lcd_write(n % 3 == 0 ? "8.8:8.8" : n % 3 == 1 ? "1111" : "5656");
                for (uint8_t i = n % 5; i != 0; i--) lcd_strobe();
            }
            """);
        Assert.Equal(["1111", "5656", "8.8:8.8"], cycles.Skip(1).Distinct().Order(StringComparer.Ordinal));
    }

    [Needs("avr-gcc", "gcc", Tools.Simavr)]
    public void Flashing_and_sleep_take_whole_cycles()
    {
        string[] cycles = [.. Cycles(600_000, """
            lcd_write("12:34");
            lcd_strobe(); wait(19);
            lcd_flash_digit(0, true); lcd_flash(LCD_EL_COL2, true); wait(19);
            lcd_strobe(); wait(21);
            lcd_strobe(); wait(22);
            lcd_sleep();
            while (!lcd_is_asleep()) {}
            lcd_write("56"); wait(5);
            lcd_wake(); wait(20);
            lcd_strobe();
            for (;;) {}
            """).Skip(1)];
        Assert.Equal(["12:34", " 234", "12:34", Asleep, "56  ", " 6  "], cycles.Where((text, i) => i == 0 || text != cycles[i - 1]));
    }

    /// <summary>What each cycle shows, once it is found free of DC. PB4, PB5, PD0 and PD1 belong to the program, and must not move.</summary>
    private static IEnumerable<string> Cycles(long processorCycles, string body)
    {
        using var folder = new ScratchFolder();
        Board board = TestBoards.Uno.With(new BoardOptions());
        FirmwareExporter.Export(board, folder.Root);
        Change[] changes = Tools.Simulate(folder, $$"""
            #include <avr/interrupt.h>
            #include "lcd.h"
            static volatile uint8_t ticks;
            ISR(TIMER1_COMPA_vect) { lcd_tick(); GPIOR0 = (uint8_t)(++ticks << 1 | lcd_is_asleep()); }
            void wait(uint8_t n) { for (n += ticks; ticks != n;) {} }
            int main(void) {
                DDRB = 0x10; PORTB = 0x30; DDRD = 0x03; PORTD = 0x02;
                lcd_init();
                OCR1A = 1100; TCCR1B = _BV(WGM12) | _BV(CS10); TIMSK1 = _BV(OCIE1A);
                sei();
            {{body}}
            }

            """, processorCycles);
        var foreign = new Dictionary<uint, (uint Mask, uint Value)> { [0x24] = (0xF0, 0x10), [0x25] = (0xF0, 0x30), [0x2A] = (0x0F, 0x03), [0x2B] = (0x0F, 0x02) };
        var glass = new VirtualGlass(board);
        var reading = new GlassReading(board.Glass);
        int phases = 0;
        foreach (Change change in changes)
        {
            if (change.Address != Tools.Marker)
            {
                (uint mask, uint value) = foreign.GetValueOrDefault(change.Address);
                Assert.Equal(value, change.Value & mask);
                glass.Apply(new RegisterWrite(change.Address, 0xFF, change.Value));
            }
            else if (change.Value % 2 == 1)
            {
                Assert.Equal(0, phases % 8);
                Assert.All(board.Wiring.CommonPins.Concat(board.Wiring.LinePins.OfType<Pin>()), pin => Assert.Equal(PinState.Low, glass.GetPinState(pin.Name)));
                yield return Asleep;
            }
            else
            {
                glass.Hold(2000);
                if (++phases % 8 == 0)
                {
                    glass.Read(reading);
                    glass.Restart();
                    Assert.All(board.Glass.Elements, e => Assert.Equal(0, reading.GetDc(e)));
                    yield return reading.ReadText();
                }
            }
        }
    }
}
