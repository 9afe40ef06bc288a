namespace LcdDrive.Formats;

/// <summary>The part of lcd.c that lays text out, by the rules of <see cref="SegmentDisplay.Write(string, TextAlignment)"/>.</summary>
internal static class TextSource
{
    private const int Ascii = 95;

    public static string Write(CTarget target, ElementTable table)
    {
        if (table.Glass.Digits.Count == 0)
        {
            return """
                /* This glass has no digits. */
                bool lcd_write(const char *text)
                {
                    while (*text == ' ') text++;
                    return *text == 0;
                }

                """;
        }

        int glyphBits = CTarget.BitsFor(table.Fonts.Max(font => font.Glyphs.Max())), indexBits = CTarget.BitsFor(table.Elements.Length);
        bool spoils = table.Fonts.Any(font => font.Spoiled.Contains(true));
        string Field(string name) => target.Read(indexBits, "digit->" + name);
        string Number(Element? element) => element is null ? "LCD_NONE" : Invariant($"{Array.IndexOf(table.Elements, element)}");
        string digits = string.Join(",\n", table.Glass.Digits.Select((digit, i) => Invariant(
            $"    {{{Array.FindIndex(table.Elements, e => e.Digit == i)}, {digit.Strokes.Count}, {Number(digit.Point)}, {Number(digit.Colon)}, {table.FontOf[i]}}}")));
        string Tables(Func<(uint[] Glyphs, bool[] Spoiled), IEnumerable<uint>> entries) =>
            string.Join(",\n", table.Fonts.Select(font => $"    {{\n{ContentSource.Rows(entries(font).Select(n => Invariant($"0x{n:X2}")), "        ")}\n    }}"));
        string spoiled = !spoils ? "" : Invariant($$"""

            /* A bit for each character that tied or missing strokes spoil. */
            static const uint8_t spoiled[{{table.Fonts.Length}}][{{(table.Characters.Length + 7) / 8}}]{{target.InFlash}} = {
            {{Tables(font => font.Spoiled.Chunk(8).Select(bits => (uint)bits.Select((set, bit) => set ? 1 << bit : 0).Sum()))}}
            };

            """);
        string others = string.Concat(table.Characters.Index().Skip(Ascii).Select(c => Invariant($"    if (code == 0x{(int)c.Item:X4}u) return {c.Index};\n")));
        string font = table.Fonts.Length == 1 ? "0" : Field("font");
        return Invariant($$"""
            #define LCD_NONE LCD_ELEMENTS
            #define LCD_CHARACTERS {{table.Characters.Length}}

            typedef {{CTarget.Type(glyphBits)}} lcd_glyph;
            typedef {{CTarget.Type(CTarget.BitsFor(table.Characters.Length))}} lcd_character;

            /* A digit's strokes are consecutive elements. */
            static const struct digit {
                lcd_index first, strokes, point, colon, font;
            } digits[LCD_DIGITS]{{target.InFlash}} = {
            {{digits}}
            };

            /* From the space on: a bit for each of the digit's strokes, then one for its point. */
            static const lcd_glyph fonts[{{table.Fonts.Length}}][LCD_CHARACTERS]{{target.InFlash}} = {
            {{Tables(f => f.Glyphs)}}
            };
            {{spoiled}}
            static lcd_character find(uint16_t code)
            {
            {{others}}    return (lcd_character)(code >= ' ' && code <= '~' ? code - ' ' : LCD_CHARACTERS);
            }

            static bool mark(lcd_index element, bool wanted)
            {
                put(in_text, element, wanted);
                return !wanted || element != LCD_NONE;
            }

            bool lcd_write(const char *text)
            {
                const uint8_t *next = (const uint8_t *)text;
                const struct digit *digit;
                bool exact = true;

                for (digit = digits; digit != digits + LCD_DIGITS; digit++) {
                    lcd_index element = {{Field("first")}}, left = {{Field("strokes")}};
                    lcd_character character = 0;
                    lcd_glyph glyph;
                    bool point = false, colon = false;

                    if (*next != 0 && *next != '.' && *next != ':') {
                        uint8_t lead = *next++;
                        uint16_t code = lead;
                        if (lead >= 0xC0) {
                            /* UTF-8. No font has a character of four bytes. */
                            for (code &= 0x1F; (*next & 0xC0) == 0x80; next++) code = (uint16_t)(code << 6 | (*next & 0x3Fu));
                            if (lead >= 0xF0 || code < 0x80) code = 0;
                        }
                        character = find(code);
                        if (character == LCD_CHARACTERS) {
                            character = 0;
                            exact = false;
                        }
                    }
                    for (;; next++) {
                        if (*next == '.' && !point) point = true;
                        else if (*next == ':' && !colon) colon = true;
                        else break;
                    }

                    glyph = {{target.Read(glyphBits, $"fonts[{font}][character]")}};{{(spoils ? $"\n        if ({target.Read(8, $"spoiled[{font}][character / 8u]")} >> (character % 8u) & 1u) exact = false;" : "")}}
                    for (; left != 0; left--, glyph >>= 1) put(in_text, element++, glyph & 1u);
                    if (!mark({{Field("point")}}, point || glyph)) exact = false;
                    if (!mark({{Field("colon")}}, colon)) exact = false;
                }

                publish();
                while (*next == ' ') next++;
                return exact && *next == 0;
            }

            void lcd_flash_digit(lcd_index position, bool flashing)
            {
                if (position < LCD_DIGITS) {
                    const struct digit *digit = digits + position;
                    lcd_index element = {{Field("first")}}, left = {{Field("strokes")}};
                    for (; left != 0; left--) put(flashes, element++, flashing);
                    publish();
                }
            }

            """);
    }
}
