/* Type from TrueType and OpenType fonts. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "fonts/font3_shapes.h"
#include "fonts/glyph_cache.h"
#include "fonts/shaper.h"
#include "fonts/type_driver.h"

#define DEFAULT_PROPORTIONAL "Charis SIL"
#define DEFAULT_FIXED "DejaVu Sans Mono"

enum { FIRST_BOX_CHARACTER = 0x2500, LAST_BOX_CHARACTER = 0x259F, STRETCHED = SUBPIXEL_STEPS };

struct outline_type {
    struct type type;
    struct family proportional, fixed;
    struct shaper *shaper;
    struct glyph_cache glyph_cache;
};

/* Measuring changes nothing but caches, hence the lost const. */
static struct outline_type *outline_of(const void *first_member)
{
    return (struct outline_type *)first_member;
}

static struct shaped_word shape(struct outline_type *self, uint8_t font, bool right_to_left,
                                const uint16_t *text, size_t length)
{
    struct family *family = font & FONT_FIXED ? &self->fixed : &self->proportional;
    return shaper_shape(self->shaper, family, font, right_to_left, text, length);
}

static void measure(const struct font_metrics *metrics, uint8_t font, const uint16_t *text,
                    size_t length, int32_t *advances)
{
    for (size_t i = 0; i < length; i++)
        advances[i] = font & FONT_FIXED ? cell_width_of(text[i]) * metrics->cell_width : 0;
    for (size_t start = 0, count; start < length && !(font & FONT_FIXED); start += count) {
        count = shaper_word_length(font, text + start, length - start);
        const struct shaped_word word =
            shape(outline_of(metrics), font, false, text + start, count);
        for (size_t i = 0; i < word.count; i++)
            advances[start + word.glyphs[i].cluster] += word.glyphs[i].advance;
    }
}

/* To the nearest, for either sign. */
static int divide(int64_t value, int divisor)
{
    return (int)((value + (value < 0 ? -divisor : divisor) / 2) / divisor);
}

static void put_glyph(struct outline_type *self, const struct shaped_glyph *glyph, int32_t pen,
                      int top, bool stretched)
{
    const struct type_size *size = &self->type.size;
    const int steps =
        divide((int64_t)(pen + glyph->x) * SUBPIXEL_STEPS, size->millipoints_per_pixel);
    const int subpixel = (steps % SUBPIXEL_STEPS + SUBPIXEL_STEPS) % SUBPIXEL_STEPS;
    const int x = (steps - subpixel) / SUBPIXEL_STEPS;
    const int y = top + self->type.baseline - divide(glyph->y, size->millipoints_per_pixel);

    const uintptr_t number =
        (uintptr_t)glyph->glyph << 3 | (stretched ? STRETCHED : (unsigned)subpixel);
    if (glyph_cache_draw(&self->glyph_cache, glyph->face, number, x, y))
        return;
    const struct glyph_image image =
        stretched ? face_render_stretched(glyph->face, glyph->glyph, self->type.baseline,
                                          size->line_height - self->type.baseline)
                  : face_render(glyph->face, glyph->glyph, subpixel);
    glyph_cache_add_and_draw(&self->glyph_cache, glyph->face, number, image, x, y);
}

/* Draws a word at the pen, and returns where that leaves the pen. */
static int32_t draw_word(struct outline_type *self, const struct type_run *run, int32_t pen,
                         const uint16_t *text, size_t length)
{
    const struct type_size *size = &self->type.size;
    const bool fixed = run->font & FONT_FIXED;
    const struct shaped_word word = shape(self, run->font, run->right_to_left, text, length);
    const int32_t width =
        fixed ? cell_width_of(text[0]) * self->type.metrics.cell_width : word.width;
    const int32_t left = run->right_to_left ? pen - width : pen;

    if ((run->font & FONT_NUMBER) == FONT_GRAPHICS && font3_has_shape(text[0])) {
        glyph_cache_draw_graphic(&self->glyph_cache, text[0],
                                 divide(left, size->millipoints_per_pixel), run->top,
                                 size->cell_width, size->line_height);
    } else if (text[0] != ' ' || length > 1) {
        /* Box characters must reach the lines above and below, however far apart those are. */
        const bool is_box =
            fixed && text[0] >= FIRST_BOX_CHARACTER && text[0] <= LAST_BOX_CHARACTER;
        int32_t x = left + (width - word.width) / 2;
        for (size_t i = 0; i < word.count; x += word.glyphs[i++].advance)
            put_glyph(self, &word.glyphs[i], x, run->top, is_box);
    }
    return run->right_to_left ? left : left + width;
}

static void draw(struct type *type, const struct type_run *run, pixman_image_t *target)
{
    struct outline_type *self = outline_of(type);
    int32_t pen = run->start;
    glyph_cache_begin(&self->glyph_cache, target, run->rgb);
    for (size_t start = 0, count; start < run->length; start += count) {
        count = shaper_word_length(run->font, run->text + start, run->length - start);
        pen = draw_word(self, run, pen, run->text + start, count);
    }
    glyph_cache_end(&self->glyph_cache);
}

static void resized(struct type *type)
{
    struct outline_type *self = outline_of(type);
    const struct type_size *size = &type->size;
    const int32_t em = size->em * size->millipoints_per_pixel;
    const int32_t fills_cell = (int32_t)((int64_t)type->metrics.cell_width * 1000 /
                                         face_pitch(family_regular(&self->fixed)));
    self->proportional.em = em;
    self->fixed.em = fills_cell < em ? fills_cell : em;
    self->proportional.millipoints_per_pixel = size->millipoints_per_pixel;
    self->fixed.millipoints_per_pixel = size->millipoints_per_pixel;

    /* A font's own ascent is no guide: some leave room for three accents. This centres the
     * letters, from an accented capital down to a descender. */
    type->baseline = divide(50 * size->line_height + 31 * size->em, 100);
    shaper_forget(self->shaper);
    glyph_cache_clear(&self->glyph_cache);
}

static void describe(const struct type *type, char *text, size_t size)
{
    const struct family *families[] = { &outline_of(type)->proportional, &outline_of(type)->fixed };
    text[0] = '\0';
    for (int i = 0; i < 2; i++) {
        FT_Face outlines = family_regular(families[i])->outlines;
        const TT_Header *header = FT_Get_Sfnt_Table(outlines, FT_SFNT_HEAD);
        const long version = header ? divide((int64_t)header->Font_Revision * 1000, 0x10000) : 0;
        snprintf(text + strlen(text), size - strlen(text), "%s%s %ld.%03ld", i > 0 ? ", " : "",
                 outlines->family_name ? outlines->family_name : "?", version / 1000,
                 version % 1000);
    }
}

static void close_type(struct type *type)
{
    struct outline_type *self = outline_of(type);
    glyph_cache_clear(&self->glyph_cache);
    shaper_free(self->shaper);
    family_release(&self->proportional);
    family_release(&self->fixed);
    if (self->fixed.config)
        FcConfigDestroy(self->fixed.config);
    FT_Done_FreeType(self->fixed.library);
    free(self);
}

static bool open_families(struct outline_type *self, const char *proportional, const char *fixed,
                          struct font_error *err)
{
    self->shaper = shaper_new();
    self->fixed.config = FcInitLoadConfigAndFonts();
    if (!self->shaper || !self->fixed.config || FT_Init_FreeType(&self->fixed.library) != 0)
        return font_fail(err, "cannot start the font libraries");
    self->proportional = self->fixed;
    self->proportional.generic = "serif";
    self->fixed.generic = "monospace";
    return family_open(&self->proportional, proportional ? proportional : DEFAULT_PROPORTIONAL,
                       proportional != NULL, err) &&
           family_open(&self->fixed, fixed ? fixed : DEFAULT_FIXED, fixed != NULL, err);
}

struct type *outline_type_open(const char *proportional, const char *fixed, struct font_error *err)
{
    static const struct type_driver driver = { measure, resized, draw, describe, close_type, NULL };
    struct outline_type *self = type_new(sizeof *self, &driver, err);
    if (!self)
        return NULL;
    if (open_families(self, proportional, fixed, err))
        return &self->type;
    close_type(&self->type);
    return NULL;
}
