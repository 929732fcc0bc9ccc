/* SymbOS fonts: read, and then made into glyphs. */
#include "fonts/bitmap_face.h"
#include "fonts/metrics.h"
#include "frontends/files/embedded_picture.h"
#include "tests/fuzz/target.h"

enum { MAX_DRAWN = 4 };

static void draw_specimen(const uint8_t *bytes, size_t size)
{
    const struct input_file input = { .bytes = bytes, .size = size, .kind = KIND_FONT };
    pixman_image_t *image = embedded_picture_find(&input, &last_error);
    require(image);
    pixman_image_unref(image);
}

static void render(const struct bitmap_face *face)
{
    static const unsigned styles[MAX_DRAWN] = { 0, FONT_BOLD, FONT_ITALIC,
                                                FONT_BOLD | FONT_ITALIC };
    for (int i = 0; i < MAX_DRAWN; i++) {
        const uint8_t code = (uint8_t)(face->font.first + i * face->font.count / MAX_DRAWN);
        const struct glyph_image glyph = bitmap_face_render(face, code, styles[i], 1 + i % 2);
        if (glyph.mask)
            pixman_image_unref(glyph.mask);
    }
    for (const uint16_t *letter = u"A\xA0"
                                  u"é€’–Ж";
         *letter; letter++) {
        const int code = bitmap_face_code(face, *letter);
        require(code == SYMBOS_NO_CODE || face->font.glyphs[code]);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct symbos_font font;
    struct font_error err = { "" };
    if (!symbos_font_open(bytes, size, &font, &err)) {
        require(err.message[0]);
        return 0;
    }
    require(font.count > 0 && font.first + font.count <= SYMBOS_CODES);
    draw_specimen(bytes, size);

    struct bitmap_face *face =
        bitmap_face_open(&(struct font_source){ "a.fnt", bytes, size, 0 }, &err);
    require(face);
    render(face);
    free(face);
    return 0;
}
