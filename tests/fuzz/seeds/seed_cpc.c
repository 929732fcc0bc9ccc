/* Seeds for the formats of the Amstrad CPC and SymbOS. */
#include "frontends/common/formats/futureos_icon.h"
#include "frontends/common/formats/symbos/sgx.h"
#include "tests/frontends/fb/desktop/sample_program.h"
#include "tests/frontends/files/sample_files.h"
#include "tests/fuzz/seeds/seeds.h"

static void sow_wrapped(const char *target, struct amsdos_header header)
{
    struct zm_buffer file = { 0 };
    header.length = TINY_STORY_SIZE;
    amsdos_write(&header, zm_buffer_extend(&file, AMSDOS_HEADER_SIZE));
    make_story(zm_buffer_extend(&file, TINY_STORY_SIZE), "040205");
    sow_numbered(target, &file);
}

void sow_headers(void)
{
    struct amsdos_header header = { .type = AMSDOS_BINARY, .name = "TINY", .extension = "Z5" };
    sow_wrapped("story", header);
    sow_wrapped("header", header);
    header.futureos = true;
    assert_done(icon_from_text(&header.icon, BYTES("ab\ncd\n"), &error));
    for (header.icon.kind = ICON_TEXT; header.icon.kind <= ICON_WIDE; header.icon.kind++)
        sow_wrapped("header", header);
    sow("header/text", BYTES("┌─┐\n│é│\n"));
}

void sow_fonts(void)
{
    enum { GLYPH = 16 };
    uint8_t ascii[2 + 96 * GLYPH] = { 8, ' ' };
    for (size_t at = 2; at < sizeof ascii; at += GLYPH)
        memcpy(ascii + at, (uint8_t[]){ 5, 0xF0, 0x90, 0xF0 }, 4);
    sow("font/ascii.fnt", ascii, sizeof ascii);
    sow("font/small", BYTES("\2H\3\xA0\x40\0\0\0\0\0\0\0\0\0\0\0\0\0"));
    sow("font/medium", BYTES("\x22@\1\0\0\0\0\0\0\0\0\2\x80\xC0\0\0\0\0\0\0"));
    sow("font/gap", BYTES("\x22@\0\0\0\0\0\0\0\0\0\2\x80\xC0\0\0\0\0\0\0"));
    sow("font/big", BYTES("\x42@\3\0\6\0\1\1\0\0\0\x0A\x08\x81\x00\2\x40\x80\0"));
}

static void sow_picture(int width, int height, int pen_count,
                        void (*write)(const struct pen_picture *, struct zm_buffer *))
{
    struct pen_picture picture;
    struct zm_buffer file = { 0 };
    assert_done(pens_new(&picture, width, height, pen_count, &error));
    for (int i = 0; i < width * height; i++)
        picture.pens[i] = i % pen_count;
    write(&picture, &file);
    sow_numbered("graphics", &file);
    pens_free(&picture);
}

void sow_graphics(void)
{
    for (int pen_count = FEW_PENS; pen_count <= MANY_PENS; pen_count *= 4) {
        sow_picture(ICN_SIDE, ICN_SIDE, pen_count, sgx_write_icon);
        sow_picture(164, 2, pen_count, sgx_write);
        sow_picture(4, 202, pen_count, sgx_write);
    }
    sow("graphics/in-memory", BYTES("\2\4\1\x0A\1\x09\1\2\0\5\x12\x34"));
}

/* What the user does is in the header, where tests/fuzz/fuzz_desktop.c looks for it. */
void sow_programs(void)
{
    enum { AT_ACTIONS = 0x60, KEY = 5, DOWN = 1, UP = 2, MOVE = 3, LIST_ROW = 4 };
    uint8_t bytes[SIZE];
    memcpy(bytes, program, SIZE);
    bytes[AT_LIST] = 2;
    memcpy(bytes + AT_ROWS + LIST_ROW, bytes + AT_ROWS, LIST_ROW);

    for (int y = 8; y < 152; y += 6) {
        const uint8_t actions[][3] = { { DOWN, 54, y },     { UP, 54, y },
                                       { DOWN, 54, y + 9 }, { MOVE, 64, y + 20 },
                                       { UP, 64, y + 20 },  { KEY, '\t' },
                                       { KEY, ' ' },        { KEY, '\r' } };
        struct zm_buffer file = { 0 };
        memcpy(bytes + AT_ACTIONS, actions, sizeof actions);
        zm_buffer_append(&file, bytes, SIZE);
        sow_numbered("desktop", &file);
    }

    /* Each type of control, with a record that was meant for another. */
    for (int type = 0; type < 48; type++) {
        struct zm_buffer file = { 0 };
        zm_buffer_append(&file, bytes, SIZE);
        file.bytes[AT_CONTROLS +
                   16 * (type < 8    ? 1
                         : type < 16 ? 9
                         : type < 40 ? 3
                                     : 8) +
                   2] = type;
        sow_numbered("desktop", &file);
    }
}
