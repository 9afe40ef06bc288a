namespace LcdDrive.Formats;

/// <summary>The part of lcd.c that keeps the content and turns it into an image for the tick.</summary>
internal static class ContentSource
{
    public static string Write(CTarget target, ElementTable table, WordTable words)
    {
        int[] places = [.. table.Elements.Select(e => (words.Places[e].Word * target.WordBits) + words.Places[e].Bit)];
        int size = table.Glass.CommonCount * words.LineWrites.Length, placeBits = CTarget.BitsFor(Math.Max(size, places.Max()));
        return Invariant($$"""
            #include "lcd.h"
            {{target.Includes}}
            #define LCD_PORTS {{words.LineWrites.Length}}
            #define LCD_WORDS {{size}}
            #define LCD_BYTES ((LCD_ELEMENTS + 7) / 8)

            typedef {{CTarget.Type(target.WordBits)}} lcd_word;
            typedef {{CTarget.Type(placeBits)}} lcd_place;

            /* An image has a word for each common and port, with a bit set for each line to light.
             * The tick shows the one that starts at `front`. The other is filled with `pending` clear,
             * so that it is never taken half done. */
            static volatile lcd_word images[2 * LCD_WORDS];
            static volatile uint8_t front, pending;

            /* A bit for each element. */
            static uint8_t in_text[LCD_BYTES], turned_on[LCD_BYTES], flashes[LCD_BYTES];

            #define LCD_STROBE 1u
            #define LCD_SLEEP 2u
            static volatile uint8_t wishes;

            /* Each element's place in an image: word x {{target.WordBits}} + bit. */
            static const lcd_place places[LCD_ELEMENTS]{{target.InFlash}} = {
            {{Rows(places.Select(place => Invariant($"{place}")), "    ")}}
            };

            static void put(uint8_t *set, lcd_index element, bool on)
            {
                uint8_t bit = (uint8_t)(1u << (element % 8u));
                if (element >= LCD_ELEMENTS) return;
                set += element / 8u;
                *set = (uint8_t)(on ? *set | bit : *set & ~bit);
            }

            static void publish(void)
            {
                volatile lcd_word *image;
                lcd_place word;
                uint8_t pass;

                pending = 0;
                image = images + (front ^ LCD_WORDS);
                for (word = 0; word < LCD_WORDS; word++) image[word] = 0;

                /* Light, then blank: tied elements share a bit, and flash together. */
                for (pass = 0; pass <= (wishes & LCD_STROBE); pass++) {
                    lcd_index element;
                    uint8_t bits = 0;
                    for (element = 0; element < LCD_ELEMENTS; element++, bits >>= 1) {
                        if (element % 8u == 0) bits = pass ? flashes[element / 8u] : (uint8_t)(in_text[element / 8u] | turned_on[element / 8u]);
                        if (bits & 1u) {
                            lcd_place place = {{target.Read(placeBits, "places[element]")}};
                            lcd_word bit = (lcd_word)((lcd_word)1 << (place % {{target.WordBits}}u)), was = image[place / {{target.WordBits}}u];
                            image[place / {{target.WordBits}}u] = (lcd_word)(pass ? was & ~bit : was | bit);
                        }
                    }
                }
                pending = 1;
            }

            void lcd_set(lcd_index element, bool lit)
            {
                put(in_text, element, false);
                put(turned_on, element, lit);
                publish();
            }

            void lcd_flash(lcd_index element, bool flashing)
            {
                put(flashes, element, flashing);
                publish();
            }

            void lcd_strobe(void)
            {
                uint8_t any = 0;
                lcd_index i;
                for (i = 0; i < LCD_BYTES; i++) any |= flashes[i];
                if (any || (wishes & LCD_STROBE)) wishes ^= LCD_STROBE;
                publish();
            }

            {{TextSource.Write(target, table)}}

            """);
    }

    /// <summary>The entries of a table, as lines of an initialiser.</summary>
    public static string Rows(IEnumerable<string> entries, string indent) => string.Join(",\n", entries.Chunk(16).Select(row => indent + string.Join(", ", row)));
}
