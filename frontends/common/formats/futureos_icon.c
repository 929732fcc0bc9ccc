#include "frontends/common/formats/futureos_icon.h"

#include <string.h>
#include <unicode/utf8.h>

#include "frontends/common/base/utf.h"

enum { SHORT_SIDE = 16, LONG_SIDE = 24 };
enum { FIRST_SHAPE = 0x80, PRIVATE_USE = 0xE000, BYTE_ORDER_MARK = 0xFEFF, MAX_TEXT_SIZE = 4096 };

const uint32_t icon_cpc_palette[FEW_PENS] = { 0x000080, 0xFFFF00, 0x00FFFF, 0xFF0000 };

/* The CPC's quarter blocks, then its lines. */
static const uint16_t shapes[] = u"\u00A0▘▝▀▖▌▞▛▗▚▐▜▄▙▟█·╵╶└╷│┌├╴┘─┴┐┤┬┼";

enum { SHAPE_COUNT = sizeof shapes / sizeof *shapes - 1 };

bool icon_is_picture(const struct futureos_icon *icon)
{
    return icon->kind == ICON_TALL || icon->kind == ICON_WIDE;
}

static struct packed_area area_of(enum futureos_icon_kind kind)
{
    const int width = kind == ICON_TALL ? SHORT_SIDE : LONG_SIDE;
    return (struct packed_area){
        .width = width,
        .height = kind == ICON_TALL ? LONG_SIDE : SHORT_SIDE,
        .row_size = pens_packing_row_size(PACKING_CPC_4, width),
        .packing = PACKING_CPC_4,
    };
}

pixman_image_t *icon_to_image(const struct futureos_icon *icon, struct zm_error *err)
{
    if (!icon_is_picture(icon)) {
        zm_set_error(err, "its icon is text, not a picture");
        return NULL;
    }
    const struct packed_area area = area_of(icon->kind);
    uint8_t pens[SHORT_SIDE * LONG_SIDE];
    struct pen_picture picture = { area.width, area.height, FEW_PENS, pens };
    pens_unpack(&picture, &area, icon->data);
    return pens_to_image(&picture, icon_cpc_palette, err);
}

bool icon_from_image(struct futureos_icon *icon, pixman_image_t *image, struct zm_error *err)
{
    const bool is_tall = pixman_image_get_height(image) > pixman_image_get_width(image);
    *icon = (struct futureos_icon){ .kind = is_tall ? ICON_TALL : ICON_WIDE };
    const struct packed_area area = area_of(icon->kind);
    pixman_image_t *fitted = image_fit(image, area.width, area.height, err);
    if (!fitted)
        return false;
    struct pen_picture picture;
    const bool done = pens_from_image(&picture, fitted, icon_cpc_palette, FEW_PENS, err);
    if (done)
        pens_pack(&picture, &area, icon->data);
    pens_free(&picture);
    pixman_image_unref(fitted);
    return done;
}

/* Every code shows as something, so those with no counterpart get a private one. */
static UChar32 character_of(uint8_t code)
{
    if (code >= ' ' && code <= '~')
        return code;
    if (code >= FIRST_SHAPE && code < FIRST_SHAPE + SHAPE_COUNT)
        return shapes[code - FIRST_SHAPE];
    return PRIVATE_USE + code;
}

static bool find_code(UChar32 character, uint8_t *code, struct zm_error *err)
{
    for (int i = 0; i <= UINT8_MAX; i++) {
        *code = (uint8_t)i;
        if (character_of(*code) == character)
            return true;
    }
    return character < 0 ? zm_fail(err, "an icon's text must be UTF-8")
                         : zm_fail(err, "an icon cannot show U+%04X", (unsigned)character);
}

static void append_row(const uint8_t *codes, size_t count, struct zm_buffer *out)
{
    for (size_t i = 0; i < count; i++)
        utf8_append_character(out, (uint32_t)character_of(codes[i]));
    zm_buffer_append(out, "\n", 1);
}

static bool check_rectangle(size_t columns, size_t rows, struct zm_error *err)
{
    return (rows <= FUTUREOS_ICON_SIZE && columns * rows <= FUTUREOS_ICON_SIZE) ||
           zm_fail(err, "the icon is %zux%zu characters, and a header has room for %d", columns,
                   rows, FUTUREOS_ICON_SIZE);
}

bool icon_to_text(const struct futureos_icon *icon, struct zm_buffer *out, struct zm_error *err)
{
    if (icon_is_picture(icon))
        return zm_fail(err, "its icon is a picture, not text");
    if (icon->kind == ICON_TEXT) {
        size_t length = FUTUREOS_ICON_SIZE;
        while (length > 0 && (icon->data[length - 1] == ' ' || icon->data[length - 1] == 0))
            length--;
        append_row(icon->data, length, out);
        return true;
    }
    if (!check_rectangle(icon->columns, icon->rows, err))
        return zm_blame(err, "damaged at offset 19 of its CPC header");
    for (size_t row = 0; row < icon->rows; row++)
        append_row(icon->data + row * icon->columns, icon->columns, out);
    return true;
}

struct rectangle {
    size_t columns, rows;
};

/* Finds how much room the text needs. With an icon of that size, fills it in as well. */
static bool lay_out(const uint8_t *text, int32_t size, struct rectangle *needed,
                    struct futureos_icon *icon, struct zm_error *err)
{
    size_t row = 0, column = 0;
    for (int32_t at = 0; at < size;) {
        UChar32 character;
        uint8_t code;
        U8_NEXT(text, at, size, character);
        needed->rows = row + 1;
        if (character == '\n') {
            row++;
            column = 0;
        } else if (character != '\r' && character != BYTE_ORDER_MARK) {
            if (!find_code(character, &code, err))
                return false;
            if (icon)
                icon->data[row * needed->columns + column] = code;
            needed->columns = ++column > needed->columns ? column : needed->columns;
        }
    }
    return true;
}

bool icon_from_text(struct futureos_icon *icon, const uint8_t *text, size_t size,
                    struct zm_error *err)
{
    if (size > MAX_TEXT_SIZE)
        return zm_fail(err, "too long for an icon, which has %d characters", FUTUREOS_ICON_SIZE);
    struct rectangle needed = { 0 };
    if (!lay_out(text, (int32_t)size, &needed, NULL, err) ||
        !check_rectangle(needed.columns, needed.rows, err))
        return false;

    *icon = (struct futureos_icon){ .kind = ICON_TEXT };
    if (needed.rows > 1)
        *icon = (struct futureos_icon){ .kind = ICON_SEMIGRAPHIC,
                                        .columns = (uint8_t)needed.columns,
                                        .rows = (uint8_t)needed.rows };
    memset(icon->data, ' ', sizeof icon->data); /* FutureOS would print zeros. */
    return lay_out(text, (int32_t)size, &needed, icon, err);
}
