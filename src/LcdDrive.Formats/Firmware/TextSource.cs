using System.Text;
using static LcdDrive.Formats.CText;

namespace LcdDrive.Formats;

/// <summary>The part of lcd.c that lays text out, by the rules of <see cref="SegmentDisplay.Write(string, TextAlignment)"/>.</summary>
internal static class TextSource
{
    private const string WithoutDigits = """
        /* This glass has no digits. */
        bool lcd_write(const char *text)
        {
            while (*text == ' ') text++;
            return *text == 0;
        }

        """;

    public static string Write(CTarget target, Glass glass, ImageLayout layout)
    {
        if (glass.Digits.Count == 0)
        {
            return WithoutDigits;
        }

        var table = new DigitTable(glass, layout);
        bool mixed = table.Fonts.Length > 1;
        int glyphBits = CTarget.BitsFor(table.Fonts.Max(font => font.Max())), strokes = table.Slots.Length;
        string Place(string entry) => target.Read(layout.IndexBits, entry);
        string Row(int[] places, int digit) =>
            string.Join(" ", places.Select(place => place == layout.Places ? "LCD_NONE," : Invariant($"{place},"))) + (mixed ? Invariant($" {table.FontOf[digit]},") : "");
        IEnumerable<string> fonts = table.Fonts.Select(font => $"    {{\n{Rows(font.Select(glyph => Invariant($"0x{glyph:X2}")), 2)}\n    }},");
        return Invariant($$"""
            #define LCD_STROKES {{strokes}}
            #define LCD_SLOTS (LCD_STROKES + 2)
            #define LCD_ROW {{(mixed ? "(LCD_SLOTS + 1)" : "LCD_SLOTS")}}
            #define LCD_NONE LCD_PLACES

            /* A bit for each of a digit's slots: its strokes, its point and its colon. */
            typedef {{CTarget.Type(CTarget.BitsFor(2L << strokes))}} lcd_slots;
            #define LCD_POINT ((lcd_slots)1 << LCD_STROKES)
            #define LCD_COLON ((lcd_slots)2 << LCD_STROKES)

            /* A row for each digit: {{string.Join(", ", table.Slots)}}, point, colon{{(mixed ? ", font" : "")}}. */
            static const lcd_index digits[LCD_DIGITS * LCD_ROW]{{target.InFlash}} = {
            {{Block(table.Places.Select(Row), 1)}}
            };

            /* The slots that each character lights, from the space on. */
            static const {{CTarget.Type(glyphBits)}} fonts[{{table.Fonts.Length}}][{{table.Characters.Length}}]{{target.InFlash}} = {
            {{string.Join("\n", fonts)}}
            };

            bool lcd_write(const char *text)
            {
                const uint8_t *next = (const uint8_t *)text;
                const lcd_index *slot = digits;
                bool exact = true;
                lcd_offset i;{{When(table.HasTies, 1, "lcd_word unwanted[LCD_WORDS];")}}

                for (i = 0; i < LCD_WORDS; i++) sets[IN_TEXT + i] = {{(table.HasTies ? "unwanted[i] = " : "")}}0;
                do {
                    uint8_t lead = *next;
                    {{CTarget.Type(CTarget.BitsFor(table.Characters.Length))}} character = 0;
                    lcd_slots wanted = 0;{{When(mixed, 2, $"lcd_index font = {Place("slot[LCD_SLOTS]")};")}}

                    if (lead != 0 && lead != '.' && lead != ':') {
                        next++;
                        if (lead >= ' ' && lead <= '~') character = (uint8_t)(lead - ' ');
            {{Block(table.Characters.Select(Match).Skip(DigitTable.Ascii), 3)}}
                        else exact = false;
                        while (lead >= 0xC0 && (*next & 0xC0) == 0x80) next++; /* the rest of a UTF-8 character */
                    }
                    for (;; next++) {
                        if (*next == '.' && !(wanted & LCD_POINT)) wanted |= LCD_POINT;
                        else if (*next == ':' && !(wanted & LCD_COLON)) wanted |= LCD_COLON;
                        else break;
                    }

                    wanted |= {{target.Read(glyphBits, $"fonts[{(mixed ? "font" : "0")}][character]")}};
                    for (i = 0; i < LCD_SLOTS; i++, slot++, wanted >>= 1) {
                        lcd_index element = {{Place("*slot")}};
                        if (wanted & 1u) {
                            if (element == LCD_NONE) exact = false;
                            put(element, true, IN_TEXT);
                        }{{When(table.HasTies, 3, "else if (element != LCD_NONE) unwanted[element / LCD_WORD_BITS] |= bit_of(element);")}}
                    }{{When(mixed, 2, "slot++;")}}
                } while (slot != digits + LCD_DIGITS * LCD_ROW);
                publish();
            {{When(table.HasTies, 1, "/* A tie may have lit more than was wanted. */", "for (i = 0; i < LCD_WORDS; i++) {", "    if (sets[IN_TEXT + i] & unwanted[i]) exact = false;", "}")}}
                while (*next == ' ') next++;
                return *next == 0 ? exact : false;
            }

            void lcd_flash_digit(lcd_index digit, bool flashing)
            {
                if (digit < LCD_DIGITS) {
                    const lcd_index *slot = digits + digit * LCD_ROW, *end = slot + LCD_STROKES;
                    for (; slot != end; slot++) put({{Place("*slot")}}, flashing, FLASHES);
                }
                publish();
            }

            """);
    }

    // A mismatch stops the comparison, so it never reads past the end of the text.
    private static string Match(char character, int index)
    {
        IEnumerable<string> tests = Encoding.UTF8.GetBytes([character]).Select((b, i) => Invariant($"{(i == 0 ? "lead" : Invariant($"next[{i - 1}]"))} == 0x{b:X2}"));
        return Invariant($"else if ({string.Join(" && ", tests)}) character = {index}; /* U+{(int)character:X4} */");
    }
}
