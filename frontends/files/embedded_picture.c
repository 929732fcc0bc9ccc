#include "frontends/files/embedded_picture.h"

#include "frontends/common/formats/futureos_icon.h"
#include "frontends/common/formats/jpeg_file.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/common/formats/symbos/sgx.h"

enum { GLYPHS_ACROSS = 16, GLYPH_MARGIN = 1, INK = 1 };

static void draw_glyph(const struct symbos_font *font, uint8_t code, struct pen_picture *picture,
                       int left, int top)
{
    for (int y = 0; y < font->height; y++)
        for (int x = 0; x < symbos_font_width(font, code); x++)
            if (symbos_font_pixel(font, code, x, y))
                picture->pens[(top + y) * picture->width + left + x] = INK;
}

static int widest_glyph(const struct symbos_font *font)
{
    int widest = 0;
    for (int code = 0; code < SYMBOS_CODES; code++)
        if (symbos_font_width(font, (uint8_t)code) > widest)
            widest = symbos_font_width(font, (uint8_t)code);
    return widest;
}

static bool draw_specimen(const struct input_file *input, struct pen_picture *picture,
                          struct zm_error *err)
{
    struct symbos_font font;
    if (!input_file_font(input, &font, err))
        return false;
    const int across = widest_glyph(&font) + 2 * GLYPH_MARGIN,
              down = font.height + 2 * GLYPH_MARGIN;
    const int rows = (font.count + GLYPHS_ACROSS - 1) / GLYPHS_ACROSS;
    if (!pens_new(picture, (size_t)across * GLYPHS_ACROSS, (size_t)(down * rows), FEW_PENS, err))
        return false;
    for (int i = 0; i < font.count; i++)
        draw_glyph(&font, (uint8_t)(font.first + i), picture,
                   i % GLYPHS_ACROSS * across + GLYPH_MARGIN,
                   i / GLYPHS_ACROSS * down + GLYPH_MARGIN);
    return true;
}

static pixman_image_t *symbos_image(const struct input_file *input, struct zm_error *err)
{
    struct pen_picture picture = { 0 };
    const bool drawn = input->kind == KIND_FONT
                           ? draw_specimen(input, &picture, err)
                           : sgx_read(input->bytes, input->size, &picture, err);
    pixman_image_t *image = drawn ? pens_to_image(&picture, symbos_palette, err) : NULL;
    pens_free(&picture);
    return image;
}

bool embedded_picture_cover(const struct input_file *input, struct blorb_picture *cover,
                            struct zm_error *err)
{
    struct blorb blorb;
    return blorb_open(input->bytes, input->size, &blorb, err) &&
           (blorb_cover(&blorb, cover) || zm_fail(err, "the Blorb has no cover"));
}

static pixman_image_t *cover_image(const struct input_file *input, struct zm_error *err)
{
    struct blorb_picture cover;
    if (!embedded_picture_cover(input, &cover, err))
        return NULL;
    return (cover.format == BLORB_PNG ? png_file_read : jpeg_file_read)(cover.bytes, cover.size,
                                                                        err);
}

pixman_image_t *embedded_picture_find(const struct input_file *input, struct zm_error *err)
{
    if (input->kind == KIND_PNG)
        return png_file_read(input->bytes, input->size, err);
    if (input->kind == KIND_JPEG)
        return jpeg_file_read(input->bytes, input->size, err);
    if (input->kind == KIND_SGX || input->kind == KIND_FONT)
        return symbos_image(input, err);
    if (input->kind == KIND_BLORB)
        return cover_image(input, err);
    if (input->header.futureos)
        return icon_to_image(&input->header.icon, err);
    zm_set_error(err, "there is no picture in it (%s)", input_file_kind_name(input->kind));
    return NULL;
}
