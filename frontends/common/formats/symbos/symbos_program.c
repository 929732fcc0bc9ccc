#include "frontends/common/formats/symbos/symbos_program.h"

#include <string.h>

#include "frontends/common/formats/symbos/symbos_decoder.h"
#include "zmachine/bytes.h"

enum header_field {
    CODE_LENGTH = 0,
    DATA_LENGTH = 2,
    TRANSFER_LENGTH = 4,
    ORIGIN = 6,
    SIGNATURE = 48,
    SIGNATURE_END = 56,
    HEADER_SIZE = 256
};

enum window_field {
    STATUS = 0,
    PARTS = 1,
    QUIRKS = 2,
    PLACE = 4,
    OFFSET = 12,
    FULL = 16,
    LEAST = 20,
    MOST = 24,
    ICON = 28,
    TITLE = 30,
    STATUS_TEXT = 32,
    MENU = 34,
    CONTENT = 36,
    TOOLBAR = 38,
    TOOLBAR_HEIGHT = 40,
    FIELDS_END = 42,
};

enum {
    CENTRED_BIT = 0x80,
    MENU_ENTRY_SIZE = 8,
    MAX_MENU_ENTRIES = 64,
    MAX_MENU_LEVELS = 8,
    MAX_ATTEMPTS = 256
};

bool symbos_program_recognise(const uint8_t *bytes, size_t size)
{
    return size >= SIGNATURE_END && memcmp(bytes + SIGNATURE, "SymExe1", 7) == 0;
}

bool symbos_program_open(const uint8_t *bytes, size_t size, struct symbos_memory *memory,
                         struct zm_error *err)
{
    if (!symbos_program_recognise(bytes, size))
        return zm_fail(err, "not a SymbOS program");
    if (bytes[SIGNATURE_END - 1] != '0')
        return zm_fail(err, "it is a packed SymbOS program, which cannot be read");
    const size_t length = (size_t)read_le16(bytes + CODE_LENGTH) + read_le16(bytes + DATA_LENGTH) +
                          read_le16(bytes + TRANSFER_LENGTH);
    if (length < HEADER_SIZE || length > size)
        return zm_fail(err, "damaged or cut short: it claims %zu bytes, and has %zu", length, size);
    *memory = (struct symbos_memory){ bytes, length, read_le16(bytes + ORIGIN) };
    return true;
}

static const struct desk_menu *menu_via(struct symbos_decoder *decoder, size_t address, int level)
{
    const size_t start = decoder_word(decoder, address);
    const uint16_t count = decoder_word(decoder, start);
    if (count > MAX_MENU_ENTRIES || level > MAX_MENU_LEVELS)
        decoder_fail(decoder, "a menu is too long or too deep", start);
    struct desk_menu_entry *entries = decoder_allocate(decoder, count, sizeof *entries);
    for (size_t i = 0, at = start + 2; entries && i < count; i++, at += MENU_ENTRY_SIZE) {
        const uint16_t flags = decoder_word(decoder, at);
        entries[i] = (struct desk_menu_entry){
            .text = decoder_text(decoder, at + 2),
            .value = decoder_word(decoder, at + 4),
            .submenu = flags & 4 ? menu_via(decoder, at + 4, level + 1) : NULL,
            .disabled = !(flags & 1),
            .checked = flags & 2,
            .separator = flags & 8,
        };
    }
    struct desk_menu *menu = decoder_allocate(decoder, 1, sizeof *menu);
    if (menu)
        *menu = (struct desk_menu){ entries, count };
    return menu;
}

static struct desk_size size_at(struct symbos_decoder *decoder, size_t at)
{
    return (struct desk_size){ decoder_word(decoder, at), decoder_word(decoder, at + 2) };
}

/* A super window is known by a number that it gets only when it is opened, so `super` is NULL. */
static struct desk_window read_window(struct symbos_decoder *decoder, size_t at)
{
    const uint8_t status = decoder_byte(decoder, at + STATUS),
                  parts = decoder_byte(decoder, at + PARTS),
                  habits = decoder_byte(decoder, at + QUIRKS);
    struct desk_window window = {
        .status = status & 3,
        .centred = status & CENTRED_BIT,
        .has_icon = parts & 0x01,
        .resizable = parts & 0x02,
        .has_close = parts & 0x04,
        .has_toolbar = parts & 0x08,
        .has_title = parts & 0x10,
        .has_menu = parts & 0x20,
        .has_status = parts & 0x40,
        .fit_width = habits & 0x01,
        .fit_height = habits & 0x02,
        .unlisted = habits & 0x04,
        .fixed = habits & 0x08,
        .is_super = habits & 0x10,
        .rect = decoder_rect(decoder, at + PLACE),
        .offset = { decoder_word(decoder, at + OFFSET), decoder_word(decoder, at + OFFSET + 2) },
        .full = size_at(decoder, at + FULL),
        .least = size_at(decoder, at + LEAST),
        .most = size_at(decoder, at + MOST),
        .icon = decoder_graphic(decoder, at + ICON, false),
        .title = decoder_text(decoder, at + TITLE),
        .status_text = decoder_text(decoder, at + STATUS_TEXT),
        .content = decoder_group(decoder, at + CONTENT, false),
        .toolbar_height = decoder_byte(decoder, at + TOOLBAR_HEIGHT),
    };
    window.menu = window.has_menu ? menu_via(decoder, at + MENU, 0) : NULL;
    window.toolbar = window.has_toolbar ? decoder_group(decoder, at + TOOLBAR, false) : NULL;
    return window;
}

static bool could_be_window(const struct symbos_memory *memory, size_t offset)
{
    if (offset > memory->size || memory->size - offset < FIELDS_END)
        return false;
    const uint8_t *record = memory->bytes + offset;
    const int width = read_le16(record + PLACE + 4), height = read_le16(record + PLACE + 6);
    return (record[STATUS] & ~CENTRED_BIT) <= WINDOW_MINIMISED && width > 0 && height > 0 &&
           width <= SYMBOS_MAX_WINDOW_SIDE && height <= SYMBOS_MAX_WINDOW_SIDE &&
           read_le16(record + CONTENT) != 0;
}

bool symbos_window_read(const struct symbos_memory *memory, size_t offset,
                        struct symbos_window *window, struct zm_error *err)
{
    *window = (struct symbos_window){ 0 };
    if (!could_be_window(memory, offset))
        return zm_fail(err, "there is no window at offset 0x%04zX; info lists them", offset);
    struct symbos_decoder decoder = { .memory = memory, .window = window, .err = err };
    window->record = read_window(&decoder, memory->origin + offset);
    return !decoder.failed;
}

/* Stricter than is needed to draw one: what is unused must be zero, and the limits sensible. */
static bool is_likely_window(const struct symbos_memory *memory, size_t offset)
{
    if (!could_be_window(memory, offset))
        return false;
    const uint8_t *record = memory->bytes + offset;
    const size_t group = (size_t)read_le16(record + CONTENT) - memory->origin;
    if (record[PARTS] & 0x80 || record[QUIRKS] & 0xE0 || group < HEADER_SIZE ||
        group > memory->size - GROUP_SIZE)
        return false;
    for (int axis = 0; axis <= 2; axis += 2) {
        const int size = read_le16(record + PLACE + 4 + axis);
        if (size < 8 || size < read_le16(record + LEAST + axis) ||
            size > read_le16(record + MOST + axis))
            return false;
    }
    const uint8_t *bytes = memory->bytes + group;
    return bytes[0] > 0 && read_le16(bytes + 2) >= memory->origin + HEADER_SIZE &&
           read_le16(bytes + 6) == 0 && bytes[8] <= bytes[0] && bytes[9] <= bytes[0];
}

int symbos_find_windows(const struct symbos_memory *memory, size_t offsets[SYMBOS_MAX_WINDOWS])
{
    int count = 0, attempts = 0;
    for (size_t at = HEADER_SIZE;
         at < memory->size && count < SYMBOS_MAX_WINDOWS && attempts < MAX_ATTEMPTS; at++) {
        if (!is_likely_window(memory, at))
            continue;
        struct symbos_window window;
        attempts++;
        if (symbos_window_read(memory, at, &window, ZM_IGNORE_ERROR))
            offsets[count++] = at;
        symbos_window_free(&window);
    }
    return count;
}
