/* ---- Text ---- */

LCD_INLINE bool lcd_is_numeral(uint8_t byte)
{
    return (uint8_t)(byte - '0') <= 9;
}

/* Takes one digit's worth from a text: a character, then its point and colon. Past the end it takes spaces.
 * Returns the slots to light, and clears `known` if the digit's font lacks the character. */
LCD_INLINE lcd_slots lcd_take(const uint8_t **text, lcd_index digit, bool *known)
{
    const uint8_t *next = *text;
    uint8_t lead = *next;
    lcd_character character = 0;

    if (lead != 0 && lead != '.' && lead != ':') {
        character = (uint8_t)(lead - ' ');
        if (character > '~' - ' ') {
            character = lcd_beyond_ascii(next, LCD_FONT(digit));
            if (character == LCD_UNKNOWN) *known = false;
            while ((next[1] & 0xC0) == 0x80) next++; /* the rest of a UTF-8 character */
        }
        next++;
    }

    uint8_t mark = *next;
    lcd_slots marks = 0;
    if (mark == ',' && lcd_is_numeral(lead) && lcd_is_numeral(next[1])) mark = '.'; /* much of the world writes 21,5 */
    for (;; mark = *++next) {
        if (mark == '.' && !(marks & LCD_POINT)) marks = (lcd_slots)(marks | LCD_POINT);
        else if (mark == ':' && !(marks & LCD_COLON)) marks = (lcd_slots)(marks | LCD_COLON);
        else break;
    }

    *text = next;
    return (lcd_slots)(marks | LCD_GLYPH(digit, character));
}

/* Takes a sign, and the spaces before it, off a text and lights the field's minus. Returns how many blank digits stand in their place. */
LCD_INLINE int lcd_take_sign(const uint8_t **text, lcd_field field)
{
    const uint8_t *next = *text;
    int spaces = 0;

    for (; *next == ' '; next++) spaces++;
    if (*next++ != '-') return 0;

    /* A field reads back one wider than it is when its minus is lit, whatever follows that. */
    int excess = lcd_measure((const char *)*text) - (int)LCD_WIDTH(field);
    bool starts_number = lcd_is_numeral(*next) || *next == '.';
    if (!starts_number && excess != 1) return 0;

    lcd_draw(LCD_DIGIT(field, 0), LCD_MINUS);
    *text = next;

    /* Text that is padded to fit keeps its columns, or its point would move. A point after the sign has that digit anyway. */
    bool leaves_blank = spaces > 0 && excess <= 0 && *next != '.';
    return leaves_blank ? spaces + 1 : spaces;
}

static bool lcd_show_text(const char *text, lcd_field field)
{
    const uint8_t *next = (const uint8_t *)text;
    bool exact = true;

    lcd_erase_field(field);
    int indent = LCD_HAS_MINUS(field) ? lcd_take_sign(&next, field) : 0;
    for (lcd_index i = 0; i < LCD_WIDTH(field); i++) {
        lcd_index digit = LCD_DIGIT(field, i);
        lcd_slots slots = (int)i < indent ? LCD_GLYPH(digit, 0) : lcd_take(&next, digit, &exact);
        exact = (bool)(exact & lcd_draw(digit, slots));
    }
    if (!lcd_finish(field)) exact = false;

    /* Only spaces may be cut off. */
    for (; *next != 0; next++) {
        if (*next != ' ') exact = false;
    }
    return exact;
}

bool lcd_write(const char *text)
{
    return lcd_show_text(text, LCD_ALL_DIGITS);
}

bool lcd_write_field(lcd_field field, const char *text)
{
    return field < LCD_FIELD_ROWS && lcd_show_text(text, field);
}

/* Moves past one digit's worth of a text. */
static const uint8_t *lcd_skip(const uint8_t *next)
{
    bool known;

    lcd_take(&next, 0, &known);
    return next;
}

int16_t lcd_measure(const char *text)
{
    int16_t width = 0;

    for (const uint8_t *next = (const uint8_t *)text; *next != 0 && width < 0x7FFF; next = lcd_skip(next)) width++;
    return width;
}

bool lcd_scroll_field(lcd_field field, const char *text, int16_t offset)
{
    if (field >= LCD_FIELD_ROWS) return false;

    const uint8_t *next = (const uint8_t *)text;
    bool exact = true;

    for (; offset > 0 && *next != 0; offset--) next = lcd_skip(next);
    lcd_erase_field(field);
    for (lcd_index i = 0; i < LCD_WIDTH(field); i++) {
        lcd_index digit = LCD_DIGIT(field, i);
        lcd_slots slots = LCD_GLYPH(digit, 0);

        if (offset < 0) offset++;
        else slots = lcd_take(&next, digit, &exact);
        if (!lcd_draw(digit, slots)) exact = false;
    }
    return lcd_finish(field) && exact;
}

bool lcd_scroll(const char *text, int16_t offset)
{
    return lcd_scroll_field(LCD_ALL_DIGITS, text, offset);
}
