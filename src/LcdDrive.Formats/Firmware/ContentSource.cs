namespace LcdDrive.Formats;

/// <summary>The part of lcd.c that keeps the content and turns it into an image for the tick.</summary>
internal static class ContentSource
{
    public static string Write(CTarget target, ImageLayout layout) => Invariant($$"""
        #include "lcd.h"
        {{target.Includes}}
        /* An image has {{layout.RowWords}} word{{(layout.RowWords == 1 ? "" : "s")}} for each common. An element's constant is the number of its bit. */
        #define LCD_WORDS {{layout.Words}}
        #define LCD_WORD_BITS {{target.WordBits}}u

        typedef {{CTarget.Type(target.WordBits)}} lcd_word;
        typedef {{CTarget.Type(CTarget.BitsFor(3 * layout.Words))}} lcd_offset;

        /* The tick shows the image at `front`, and takes the one at `ready` when a cycle starts. A third is
         * always free to be filled, so neither side waits. All is volatile to keep the stores in order. */
        static volatile lcd_word images[3 * LCD_WORDS];
        static volatile lcd_offset front, ready;

        /* The content: three sets of elements, each laid out like an image. */
        enum { IN_TEXT = 0, TURNED_ON = LCD_WORDS, FLASHES = 2 * LCD_WORDS };
        static lcd_word sets[3 * LCD_WORDS];

        /* All ones while whatever flashes is blank. */
        static lcd_word strobe;

        static lcd_word bit_of(lcd_index element)
        {
            return (lcd_word)((lcd_word)1 << (element % LCD_WORD_BITS));
        }

        static void put(lcd_index element, bool member, lcd_offset set)
        {
            if (element < LCD_PLACES) {
                lcd_word *word = &sets[(lcd_offset)(set + element / LCD_WORD_BITS)], bit = bit_of(element);
                *word |= bit;
                if (!member) *word ^= bit;
            }
        }

        static void publish(void)
        {
            lcd_offset shown = front, newest = ready, spare = 0;
            volatile lcd_word *image;
            const lcd_word *word;

            while (spare == shown || spare == newest) spare += LCD_WORDS;
            image = images + spare;
            for (word = sets; word != sets + LCD_WORDS; word++) {
                *image++ = (lcd_word)((word[IN_TEXT] | word[TURNED_ON]) & ~(word[FLASHES] & strobe));
            }
            ready = spare;
        }

        void lcd_set(lcd_index element, bool lit)
        {
            put(element, lit, TURNED_ON);
            put(element, false, IN_TEXT);
            publish();
        }

        void lcd_flash(lcd_index element, bool flashing)
        {
            put(element, flashing, FLASHES);
            publish();
        }

        void lcd_strobe(void)
        {
            lcd_word any = 0;
            lcd_offset i;

            for (i = 0; i < LCD_WORDS; i++) any |= sets[FLASHES + i];
            strobe = (lcd_word)(any ? ~strobe : 0);
            publish();
        }

        """);
}
