#include "zmachine/header.h"

#include "zmachine/text.h"

enum early_flags1 { NO_STATUS_LINE = 1 << 4, CAN_SPLIT = 1 << 5, PROPORTIONAL = 1 << 6 };

enum later_flags1 {
    HAS_COLOUR = 1 << 0,
    HAS_PICTURES = 1 << 1,
    HAS_BOLD = 1 << 2,
    HAS_ITALIC = 1 << 3,
    HAS_FIXED_PITCH = 1 << 4,
    HAS_SOUND = 1 << 5,
    HAS_TIMERS = 1 << 7,
};

enum { WANTS_TRANSPARENCY = 1 << 0 }; /* In Flags 3. */

enum { ALPHABETS_SIZE = 78 }; /* 3.5.5.1 */

enum { BLACK = 2, WHITE = 9, TRUE_BLACK = 0x0000, TRUE_WHITE = 0x7FFF };

/* 255 rows would mean "infinite", which upsets real stories (8.4.1). */
enum { MAX_COLUMNS = 255, MAX_ROWS = 254 };

/* Returns 0 if the table has no such word (11.1.7). */
static uint32_t extension_address(const struct zm_machine *zm, enum zm_extension_word word)
{
    const uint32_t address = zm->extension + 2 * (uint32_t)word;
    if (zm->extension == 0 || address + 2 > zm->size)
        return 0;
    return word <= read_be16(zm->memory + zm->extension) ? address : 0;
}

static void set_extension(struct zm_machine *zm, enum zm_extension_word word, int value)
{
    const uint32_t address = extension_address(zm, word);
    if (address != 0 && address + 2 <= zm->dynamic_size)
        write_be16(zm->memory + address, (uint16_t)value);
}

/* Before version 5 the header's word for a table has no meaning, so it may hold anything. */
static uint32_t table_at(const struct zm_machine *zm, uint32_t pointer, uint32_t size)
{
    const uint32_t table = pointer ? read_be16(zm->memory + pointer) : 0;
    return zm->version >= 5 || (table >= ZM_HEADER_SIZE && table + size <= zm->size) ? table : 0;
}

/* The Standard has these from version 5 (3.5.5, 3.8.5.2), but Inform writes them in any. */
static void find_character_tables(struct zm_machine *zm)
{
    const uint32_t alphabets = table_at(zm, ZM_HEADER_ALPHABET, ALPHABETS_SIZE);
    zm->own_alphabets = alphabets != 0;
    if (zm->own_alphabets)
        zm->alphabets = zm->memory + alphabets;
    zm->extension = table_at(zm, ZM_HEADER_EXTENSION, 2);
    zm->unicode_table = table_at(zm, extension_address(zm, ZM_EXTENSION_UNICODE), 1);
    if (zm->version >= 5)
        return;
    zm->extension = 0; /* Nothing is written to it. */
    zm->has_unreported_tables = zm->own_alphabets || zm->unicode_table != 0;
}

void zm_read_header(struct zm_machine *zm)
{
    const uint8_t *header = zm->memory;
    zm->version = header[ZM_HEADER_VERSION];
    zm->dynamic_size = read_be16(header + ZM_HEADER_STATIC_BASE);
    zm->globals = read_be16(header + ZM_HEADER_GLOBALS);
    zm->dictionary = read_be16(header + ZM_HEADER_DICTIONARY);
    zm->abbreviations = read_be16(header + ZM_HEADER_ABBREVIATIONS);
    zm->alphabets = zm_default_alphabets(zm->version);

    zm->packing = zm->version <= 3 ? 2 : zm->version <= 7 ? 4 : 8; /* 1.2.3 */
    if (zm->version == 6 || zm->version == 7) {
        zm->routine_offset = 8U * read_be16(header + ZM_HEADER_ROUTINE_OFFSET);
        zm->string_offset = 8U * read_be16(header + ZM_HEADER_STRING_OFFSET);
    }
    find_character_tables(zm);
}

void zm_warn_of_early_tables(struct zm_machine *zm)
{
    zm->has_unreported_tables = false;
    zm->address = zm->pc;
    zm_warn(zm, "a version %d story cannot have its own %s", zm->version,
            zm->own_alphabets ? "alphabet" : "Unicode table");
}

static void set_flags(uint8_t *byte, unsigned flags, bool on)
{
    *byte = (uint8_t)(on ? *byte | flags : *byte & ~flags);
}

static void write_flags1(uint8_t *flags, int version, const struct zm_display *display)
{
    if (version <= 3) {
        set_flags(flags, NO_STATUS_LINE, false);
        set_flags(flags, CAN_SPLIT, version == 3);
        set_flags(flags, PROPORTIONAL, display->proportional);
        return;
    }
    set_flags(flags, HAS_COLOUR, display->colour && version >= 5);
    set_flags(flags, HAS_BOLD | HAS_ITALIC, display->styles);
    set_flags(flags, HAS_FIXED_PITCH, true);
    set_flags(flags, HAS_SOUND, display->sound && version == 6);
    set_flags(flags, HAS_TIMERS, display->timers);
}

/* The story asks with these bits, and the interpreter clears those it must refuse (11.1.2). */
static void write_flags2(struct zm_machine *zm, const struct zm_display *display)
{
    const unsigned requests = ZM_FLAG_PICTURES | ZM_FLAG_MOUSE | ZM_FLAG_SOUND | ZM_FLAG_MENUS;
    const bool pictures = zm->version == 6 ? display->picture_count > 0 : display->font3;
    const unsigned offered =
        (pictures ? ZM_FLAG_PICTURES : 0U) | (display->mouse ? ZM_FLAG_MOUSE : 0U) |
        (display->sound ? ZM_FLAG_SOUND : 0U) | (display->menus ? ZM_FLAG_MENUS : 0U);
    const unsigned asked = read_be16(zm->story.bytes + ZM_HEADER_FLAGS2);
    const unsigned others = read_be16(zm->memory + ZM_HEADER_FLAGS2) & ~requests;
    write_be16(zm->memory + ZM_HEADER_FLAGS2, (uint16_t)(others | (asked & offered)));
}

static void write_v6_header(struct zm_machine *zm, const struct zm_display *display)
{
    uint8_t *header = zm->memory;
    set_flags(header + ZM_HEADER_FLAGS1, HAS_PICTURES, display->picture_count > 0);
    write_be16(header + ZM_HEADER_WIDTH, (uint16_t)display->width);
    write_be16(header + ZM_HEADER_HEIGHT, (uint16_t)display->height);
    header[ZM_HEADER_FONT_WIDTH] = (uint8_t)display->font_height; /* They change places (11.1). */
    header[ZM_HEADER_FONT_HEIGHT] = (uint8_t)display->font_width;

    const uint32_t flags3 = extension_address(zm, ZM_EXTENSION_FLAGS3);
    if (flags3 != 0)
        set_extension(zm, ZM_EXTENSION_FLAGS3,
                      read_be16(zm->story.bytes + flags3) & WANTS_TRANSPARENCY);
}

void zm_write_header(struct zm_machine *zm)
{
    const struct zm_display *display = &zm->setup.display;
    uint8_t *header = zm->memory;
    const uint8_t columns =
        (uint8_t)(display->columns < MAX_COLUMNS ? display->columns : MAX_COLUMNS);
    const uint8_t rows = (uint8_t)(display->rows < MAX_ROWS ? display->rows : MAX_ROWS);

    write_be16(header + ZM_HEADER_STANDARD, 0x0101);
    write_flags1(header + ZM_HEADER_FLAGS1, zm->version, display);
    if (zm->version < 4)
        return;

    header[ZM_HEADER_INTERPRETER] = display->interpreter;
    header[ZM_HEADER_INTERPRETER_VERSION] =
        display->interpreter_version ? display->interpreter_version : 'M';
    header[ZM_HEADER_COLUMNS] = columns;
    header[ZM_HEADER_ROWS] = rows;
    if (zm->version < 5)
        return;

    /* A unit is one cell of the upper window, which is what most stories assume. */
    write_be16(header + ZM_HEADER_WIDTH, columns);
    write_be16(header + ZM_HEADER_HEIGHT, rows);
    header[ZM_HEADER_FONT_WIDTH] = header[ZM_HEADER_FONT_HEIGHT] = 1;
    header[ZM_HEADER_FOREGROUND] = display->light ? BLACK : WHITE;
    header[ZM_HEADER_BACKGROUND] = display->light ? WHITE : BLACK;
    write_flags2(zm, display);
    set_extension(zm, ZM_EXTENSION_FLAGS3, 0);
    set_extension(zm, ZM_EXTENSION_FOREGROUND, display->light ? TRUE_BLACK : TRUE_WHITE);
    set_extension(zm, ZM_EXTENSION_BACKGROUND, display->light ? TRUE_WHITE : TRUE_BLACK);
    if (zm->version == 6)
        write_v6_header(zm, display);
}

void zm_ask_for_redraw(struct zm_machine *zm)
{
    set_flags(zm->memory + ZM_HEADER_FLAGS2_LOW, ZM_FLAG_REDRAW, true);
}

bool zm_owes_redraw(const struct zm_machine *zm)
{
    return zm->memory[ZM_HEADER_FLAGS2_LOW] & ZM_FLAG_REDRAW;
}

/* The Standard lists the redraw bit under version 6 (11.1), but Infocom's stories test it from
 * version 4. Version 6 has its host ask, since only that knows whether the windows were disturbed.
 */
void zm_note_resize(struct zm_machine *zm)
{
    if (zm->version >= 4 && zm->version != 6)
        zm_ask_for_redraw(zm);
}

void zm_set_display(struct zm_machine *zm, const struct zm_display *display)
{
    if (display->columns != zm->setup.display.columns || display->rows != zm->setup.display.rows)
        zm_note_resize(zm);
    zm->setup.display = *display;
    zm_write_header(zm);
}

bool zm_wants_mouse(const struct zm_machine *zm)
{
    return zm->version >= 5 && zm->memory[ZM_HEADER_FLAGS2_LOW] & ZM_FLAG_MOUSE;
}

void zm_set_pointer(struct zm_machine *zm, int row, int column)
{
    set_extension(zm, ZM_EXTENSION_MOUSE_X, column);
    set_extension(zm, ZM_EXTENSION_MOUSE_Y, row);
}

void zm_set_transcript(struct zm_machine *zm, bool on)
{
    set_flags(zm->memory + ZM_HEADER_FLAGS2_LOW, ZM_FLAG_TRANSCRIPT, on);
}

bool zm_is_transcribing(const struct zm_machine *zm)
{
    return zm->memory[ZM_HEADER_FLAGS2_LOW] & ZM_FLAG_TRANSCRIPT;
}
