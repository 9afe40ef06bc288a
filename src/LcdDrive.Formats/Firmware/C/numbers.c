/* ---- Numbers: shown right or not at all, since a wrong reading is worse than dashes ---- */

#define LCD_MOST_DECIMALS 28

/* False if the digit cannot show all of the character, or if its glyph would pass for a decimal point. */
static bool lcd_draw_symbol(lcd_index digit, uint8_t symbol)
{
    lcd_slots glyph = LCD_GLYPH(digit, symbol - ' ');

    return lcd_draw(digit, glyph) && !(glyph & LCD_POINT);
}

/* Draws a number from the right. Returns how many digits are left over, or -1 if it cannot be shown. */
static int lcd_draw_number(lcd_field field, int32_t value, uint8_t decimals)
{
    uint32_t rest = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
    lcd_index left = LCD_WIDTH(field);

    if (decimals > LCD_MOST_DECIMALS) return -1;
    for (uint8_t place = 0; rest != 0 || place <= decimals; place++) {
        if (left-- == 0) return -1;

        lcd_index digit = LCD_DIGIT(field, left);
        uint8_t numeral = (uint8_t)('0' + rest % 10);
        rest /= 10;
        if (!lcd_draw_symbol(digit, numeral)) return -1;
        if (place == decimals && place != 0 && !lcd_draw(digit, LCD_POINT)) return -1;
    }

    if (value >= 0) return (int)left;
    if (LCD_HAS_MINUS(field)) return lcd_draw(LCD_DIGIT(field, 0), LCD_MINUS) ? (int)left : -1;
    if (left-- == 0) return -1;
    if (LCD_BLANK_DASH && LCD_GLYPH(LCD_DIGIT(field, left), '-' - ' ') == 0) return -1; /* the sign would not show */
    return lcd_draw_symbol(LCD_DIGIT(field, left), '-') ? (int)left : -1;
}

bool lcd_write_field_number(lcd_field field, int32_t value, uint8_t decimals)
{
    if (field >= LCD_FIELD_ROWS) return false;

    lcd_erase_field(field);
    int spare = lcd_draw_number(field, value, decimals);
    bool exact = spare >= 0;

    for (lcd_index i = 0; i < LCD_WIDTH(field); i++) {
        lcd_index digit = LCD_DIGIT(field, i);
        bool blank = (int)i < spare;

        if (spare < 0) {
            lcd_erase(digit, LCD_EVERY_SLOT);
            blank = !lcd_draw_symbol(digit, '-');
            if (blank) lcd_erase(digit, LCD_EVERY_STROKE | LCD_POINT);
        }

        /* The space may have a glyph of its own. */
        if (blank && !lcd_draw(digit, LCD_GLYPH(digit, 0))) exact = false;
    }
    return lcd_finish(field) && exact;
}

bool lcd_write_number(int32_t value, uint8_t decimals)
{
    return lcd_write_field_number(0, value, decimals);
}
