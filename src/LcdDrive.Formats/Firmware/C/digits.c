/* ---- Digits and fields ----
 * Every digit has the same slots: its strokes, its point, its colon and, if any field has one, the minus before it.
 * So one font serves a digit whatever is tied or missing in it. */

#define LCD_POINT ((lcd_slots)((lcd_slots)1 << LCD_STROKES))
#define LCD_COLON ((lcd_slots)((lcd_slots)2 << LCD_STROKES))
#define LCD_MINUS ((lcd_slots)((lcd_slots)4 << LCD_STROKES))
#define LCD_EVERY_STROKE ((lcd_slots)(LCD_POINT - 1u))
#define LCD_EVERY_SLOT ((lcd_slots)((1ul << LCD_SLOTS) - 1u))
#define LCD_ANY_MINUS (LCD_SLOTS > LCD_STROKES + 2)

/* Glass with one field of all its digits, and one font, needs no tables for them. */
#if LCD_FIELD_ROWS > 1
#define LCD_START(field) LCD_READ(lcd_field_offset, lcd_field_starts[field])
#define LCD_WIDTH(field) ((lcd_index)(LCD_START((field) + 1) - LCD_START(field)))
#define LCD_DIGIT(field, i) LCD_READ(lcd_index, lcd_field_digits[LCD_START(field) + (i)])
#define LCD_HAS_MINUS(field) (LCD_ANY_MINUS && LCD_READ(uint8_t, lcd_field_has_minus[field]) != 0)
#else
#define LCD_WIDTH(field) ((void)(field), (lcd_index)LCD_DIGITS)
#define LCD_DIGIT(field, i) ((void)(field), (lcd_index)(i))
#define LCD_HAS_MINUS(field) LCD_ANY_MINUS
#endif

#if LCD_FONTS > 1
#define LCD_FONT(digit) LCD_READ(lcd_index, lcd_digit_fonts[digit])
#else
#define LCD_FONT(digit) ((void)(digit), (lcd_index)0)
#endif

/* Characters are numbered from the space. */
#define LCD_GLYPH(digit, character) LCD_READ(lcd_slots, lcd_fonts[LCD_FONT(digit)][character])

/* Adds some slots of a digit to a set, or takes them out. False if the digit lacks one. */
static bool lcd_put_slots(lcd_index digit, lcd_slots slots, bool member, lcd_offset set)
{
    const lcd_index *slot = lcd_digits[digit];
    bool whole = true;

    do {
        if (slots & 1u) whole = (bool)(whole & lcd_put(LCD_READ(lcd_index, *slot), member, set));
        slot++;
        slots = (lcd_slots)(slots >> 1);
    } while (slots != 0);
    return whole;
}

#if LCD_TIES
#include "ties.c"
#else
LCD_INLINE bool lcd_draw(lcd_index digit, lcd_slots slots)
{
    return lcd_put_slots(digit, slots, true, LCD_IN_TEXT);
}

static void lcd_erase(lcd_index digit, lcd_slots slots)
{
    lcd_put_slots(digit, slots, false, LCD_IN_TEXT);
}

LCD_INLINE bool lcd_finish(lcd_field field)
{
    (void)field;
    lcd_publish();
    return true;
}
#endif

LCD_INLINE void lcd_erase_field(lcd_field field)
{
#if LCD_TIES || LCD_FIELD_ROWS > 1
    for (lcd_index i = 0; i < LCD_WIDTH(field); i++) lcd_erase(LCD_DIGIT(field, i), LCD_EVERY_SLOT);
#else
    (void)field;
    for (lcd_offset i = 0; i < LCD_WORDS; i++) lcd_sets[LCD_IN_TEXT + i] = 0;
#endif
}

void lcd_write_strokes(lcd_index digit, uint32_t strokes)
{
    if (digit >= LCD_DIGITS) return;

    lcd_slots slots = 0;
    for (uint8_t slot = LCD_STROKES + 1; slot-- != 0;) {
        slots = (lcd_slots)(slots << 1);
        if (strokes & LCD_READ(uint32_t, lcd_slot_strokes[slot])) slots = (lcd_slots)(slots | 1u);
    }
    lcd_erase(digit, LCD_EVERY_STROKE | LCD_POINT);
    lcd_draw(digit, slots);
    lcd_finish(LCD_ALL_DIGITS);
}

void lcd_flash_digit(lcd_index digit, bool flashing)
{
    if (digit < LCD_DIGITS) lcd_put_slots(digit, LCD_EVERY_STROKE, flashing, LCD_FLASHES);
    lcd_publish();
}

void lcd_flash_field(lcd_field field, bool flashing)
{
    if (field >= LCD_FIELD_ROWS) return;

    lcd_slots slots = LCD_HAS_MINUS(field) ? LCD_EVERY_SLOT : (lcd_slots)(LCD_EVERY_STROKE | LCD_POINT | LCD_COLON);
    for (lcd_index i = 0; i < LCD_WIDTH(field); i++) lcd_put_slots(LCD_DIGIT(field, i), slots, flashing, LCD_FLASHES);
    lcd_publish();
}
