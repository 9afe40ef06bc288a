namespace LcdDrive.Formats;

/// <summary>The text of lcd.h.</summary>
internal static class HeaderSource
{
    public static string Write(TickPlan timing, ImageLayout layout)
    {
        Board board = timing.Board;
        IEnumerable<string> wiring =
        [
            $"{(board.Scheme.Kind == SchemeKind.ChargePump ? "Buffered pins" : "Commons")}: {string.Join(", ", board.Wiring.CommonPins)}",
            .. board.Wiring.PumpPins.Count > 0 ? [$"Pumps: {string.Join(", ", board.Wiring.PumpPins)}"] : Array.Empty<string>(),
            .. board.Glass.Lines.Zip(board.Wiring.LinePins).Where(l => l.Second is not null).Select(l => $"{CText.Comment(l.First)} to {l.Second}")
                .Chunk(6).Select(some => "Lines: " + string.Join(", ", some)),
            .. timing.Notes,
            .. timing.Board.Wiring.Cautions,
        ];
        Dictionary<Element, string> names = CText.Identifiers(board.Glass);
        string constants = CText.Block(
            board.Glass.Elements.OrderBy(e => (e.Digit ?? int.MaxValue, e.Kind, e.Stroke))
                .Select(e => Invariant($"{names[e]} = {layout.PlaceOf(e)},{(CText.Spells(names[e], e.Name) ? "" : $" /* {CText.Comment(e.Name)} */")}")),
            1);
        string digits = board.Glass.Digits.Count == 0 ? "" : """

            /* Makes a digit's strokes flash, or stop. Digits count from 0 at the left. */
            void lcd_flash_digit(lcd_index digit, bool flashing);

            """;
        return Invariant($$"""
            /* Segment LCD driver for the {{board.Wiring.Chip.Name}}.
            {{string.Join("\n", wiring.Select(line => " * " + line))}}
             *
             * Call lcd_init once, then lcd_tick from a timer interrupt. Call the rest from
             * one place, usually the main loop; the tick may interrupt them at any time.
             * Changes appear when the next cycle starts.
             */
            #ifndef LCD_H
            #define LCD_H

            #include <stdbool.h>
            #include <stdint.h>

            #ifdef __cplusplus
            extern "C" {
            #endif

            /* The period of lcd_tick. A tick that stops leaves DC, which ruins the glass: see lcd_sleep. */
            #define LCD_TICK_MICROSECONDS {{timing.Microseconds}}UL
            #define LCD_TICKS_IN_CYCLE {{timing.Ticks.Sum()}}UL
            #define LCD_DIGITS {{board.Glass.Digits.Count}}
            #define LCD_PLACES {{layout.Places}}

            typedef {{CTarget.Type(layout.IndexBits)}} lcd_index;

            /* The elements, for lcd_set and lcd_flash. All are below LCD_PLACES, and tied ones are equal. */
            enum {
            {{constants}}
            };

            /* Sets the pins up, with 0 V on the glass. Call it before the timer starts. */
            void lcd_init(void);

            /* Call it every LCD_TICK_MICROSECONDS. */
            void lcd_tick(void);

            /* Replaces the text, from the left. It is UTF-8; points and colons take no digit.
             * Returns false if any of it could not be shown. */
            bool lcd_write(const char *text);

            /* Lights an element whatever the text, or puts it out. */
            void lcd_set(lcd_index element, bool lit);

            /* Makes an element flash, or stop: it is blank while the strobe is set. */
            void lcd_flash(lcd_index element, bool flashing);
            {{digits}}
            /* Call every half flash period. A set strobe clears; a clear one sets only if something flashes. */
            void lcd_strobe(void);

            /* Finishes the cycle, then leaves 0 V. Keep ticking until lcd_is_asleep. */
            void lcd_sleep(void);
            bool lcd_is_asleep(void);
            void lcd_wake(void);

            #ifdef __cplusplus
            }
            #endif

            #endif

            """);
    }
}
