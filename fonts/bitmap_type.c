/* Type from SymbOS fonts, with outline fonts for whatever they lack. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unicode/uchar.h>

#include "fonts/bitmap_face.h"
#include "fonts/cell_metrics.h"
#include "fonts/glyph_cache.h"
#include "fonts/type_driver.h"

/* A bitmap font's height runs from its capitals to its descenders: this many percent of an em. */
enum { HEIGHT_PERCENT = 110, MAX_SPAN = 128 };

struct scaled_face {
    struct bitmap_face *face; /* NULL where an outline font was asked for. */
    int scale;                /* 0 if it cannot be used at this size. */
};

struct bitmap_type {
    struct type type;
    struct scaled_face proportional, fixed;
    struct type *outline;
    struct glyph_cache glyph_cache;
};

/* Characters in a row that are all drawn as bitmaps, or all as outlines. */
struct glyph_run {
    size_t length;
    bool is_bitmap;
};

static struct bitmap_type *bitmap_of(const void *first_member)
{
    return (struct bitmap_type *)first_member;
}

/* NULL for text that is all left to the outlines. */
static const struct scaled_face *face_for(const struct bitmap_type *self, uint8_t font)
{
    const struct scaled_face *scaled = font & FONT_FIXED ? &self->fixed : &self->proportional;
    return scaled->scale > 0 && (font & FONT_NUMBER) != FONT_GRAPHICS ? scaled : NULL;
}

/* A letter with a combining mark has to be shaped with it. */
static bool is_bitmap(const struct bitmap_face *face, const uint16_t *text, size_t length)
{
    return bitmap_face_code(face, text[0]) != SYMBOS_NO_CODE &&
           (length == 1 || cell_width_of(text[1]) > 0);
}

static struct glyph_run next_span(const struct bitmap_face *face, const uint16_t *text,
                                  size_t length)
{
    struct glyph_run span = { 1, is_bitmap(face, text, length) };
    while (span.length < length && span.length < MAX_SPAN &&
           is_bitmap(face, text + span.length, length - span.length) == span.is_bitmap)
        span.length++;
    return span;
}

static void measure_span(const struct bitmap_type *self, uint8_t font, struct glyph_run span,
                         const uint16_t *text, int32_t *advances)
{
    const struct font_metrics *outline = &self->outline->metrics;
    if (!span.is_bitmap || font & FONT_FIXED) {
        outline->measure(outline, font, text, span.length, advances);
        return;
    }
    const struct bitmap_face *face = self->proportional.face;
    const int32_t pixel = self->proportional.scale * self->type.size.millipoints_per_pixel;
    for (size_t i = 0; i < span.length; i++)
        advances[i] =
            pixel * bitmap_face_advance(face, (uint8_t)bitmap_face_code(face, text[i]), font);
}

static void measure(const struct font_metrics *metrics, uint8_t font, const uint16_t *text,
                    size_t length, int32_t *advances)
{
    const struct bitmap_type *self = bitmap_of(metrics);
    const struct scaled_face *scaled = face_for(self, font);
    struct glyph_run span = { .length = length };
    for (size_t at = 0; at < length; at += span.length) {
        if (scaled)
            span = next_span(scaled->face, text + at, length - at);
        measure_span(self, font, span, text + at, advances + at);
    }
}

static void put_glyph(struct bitmap_type *self, const struct scaled_face *scaled,
                      const struct type_run *run, uint16_t character, int32_t left)
{
    const struct type_size *size = &self->type.size;
    const uint16_t mirrored = run->right_to_left ? (uint16_t)u_charMirror(character) : character;
    const bool mirrors = bitmap_face_code(scaled->face, mirrored) != SYMBOS_NO_CODE;
    const uint8_t code = (uint8_t)bitmap_face_code(scaled->face, mirrors ? mirrored : character);
    const unsigned style = run->font & (FONT_BOLD | FONT_ITALIC);
    const int y = run->top + self->type.baseline;
    int x = (left + size->millipoints_per_pixel / 2) / size->millipoints_per_pixel;
    if (run->font & FONT_FIXED)
        x += (scaled->face->pitch - symbos_font_width(&scaled->face->font, code)) * scaled->scale /
             2;

    const uintptr_t number = style << 8 | code;
    if (!glyph_cache_draw(&self->glyph_cache, scaled, number, x, y))
        glyph_cache_add_and_draw(&self->glyph_cache, scaled, number,
                                 bitmap_face_render(scaled->face, code, style, scaled->scale), x,
                                 y);
}

/* Returns where that leaves the pen. */
static int32_t draw_span(struct bitmap_type *self, const struct scaled_face *scaled,
                         const struct type_run *run, struct glyph_run span, pixman_image_t *target)
{
    int32_t advances[MAX_SPAN], pen = run->start;
    measure_span(self, run->font, span, run->text, advances);
    if (!span.is_bitmap)
        type_draw(self->outline, run, target);
    for (size_t i = 0; i < span.length; i++) {
        const int32_t next = run->right_to_left ? pen - advances[i] : pen + advances[i];
        if (span.is_bitmap && run->text[i] != ' ')
            put_glyph(self, scaled, run, run->text[i], next < pen ? next : pen);
        pen = next;
    }
    return pen;
}

static void draw(struct type *type, const struct type_run *run, pixman_image_t *target)
{
    struct bitmap_type *self = bitmap_of(type);
    const struct scaled_face *scaled = face_for(self, run->font);
    if (!scaled) {
        type_draw(self->outline, run, target);
        return;
    }
    struct type_run part = *run;
    glyph_cache_begin(&self->glyph_cache, target, run->rgb);
    for (size_t at = 0; at < run->length; at += part.length) {
        const struct glyph_run span = next_span(scaled->face, run->text + at, run->length - at);
        part.text = run->text + at;
        part.length = span.length;
        part.start = draw_span(self, scaled, &part, span, target);
    }
    glyph_cache_end(&self->glyph_cache);
}

static int scale_for(const struct bitmap_face *face, int em)
{
    const int scale = (em * HEIGHT_PERCENT / 100 + face->font.height / 2) / face->font.height;
    return scale > 1 ? scale : 1;
}

/* The fixed font is as large as the text if the columns allow, and as an outline if even its
 * smallest scale is too wide. */
static struct type_size fit(const struct type *type, struct type_size size, int widest_cell)
{
    const struct bitmap_face *proportional = bitmap_of(type)->proportional.face;
    const struct bitmap_face *fixed = bitmap_of(type)->fixed.face;
    if (proportional) {
        const int height = proportional->font.height;
        const int rows = height * size.line_height * 100 / (size.em * HEIGHT_PERCENT);
        size.line_height = (rows > height ? rows : height) * scale_for(proportional, size.em);
    }
    if (fixed && fixed->pitch <= widest_cell) {
        const int scale = MIN(scale_for(fixed, size.em), widest_cell / fixed->pitch);
        size.cell_width = fixed->pitch * scale;
        if (size.line_height < fixed->font.height * scale)
            size.line_height = fixed->font.height * scale;
    }
    return size;
}

/* Moves the baseline as little as it must for the face to lie within the line. */
static void make_room(struct type *type, const struct scaled_face *scaled)
{
    if (!scaled->face || scaled->scale == 0)
        return;
    const int above = scaled->face->baseline * scaled->scale;
    const int below = scaled->face->font.height * scaled->scale - above;
    type->baseline = MIN(type->baseline, type->size.line_height - below);
    type->baseline = type->baseline > above ? type->baseline : above;
}

static void resized(struct type *type)
{
    struct bitmap_type *self = bitmap_of(type);
    const struct bitmap_face *proportional = self->proportional.face, *fixed = self->fixed.face;
    struct type_size outline_size = type->size;
    if (proportional) {
        self->proportional.scale = scale_for(proportional, type->size.em);
        outline_size.em =
            (self->proportional.scale * proportional->font.height * 100 + HEIGHT_PERCENT - 1) /
            HEIGHT_PERCENT;
    }
    if (fixed)
        self->fixed.scale =
            MIN(type->size.cell_width / fixed->pitch, type->size.line_height / fixed->font.height);
    type_resize(self->outline, outline_size);

    type->baseline = self->outline->baseline;
    make_room(type, &self->fixed);
    make_room(type, &self->proportional);
    self->outline->baseline = type->baseline;
    glyph_cache_clear(&self->glyph_cache);
}

static void describe(const struct type *type, char *text, size_t size)
{
    const struct bitmap_type *self = bitmap_of(type);
    const struct bitmap_face *faces[] = { self->proportional.face, self->fixed.face };
    type_describe(self->outline, text, size);
    for (int i = 0; i < 2; i++)
        if (faces[i])
            snprintf(text + strlen(text), size - strlen(text), ", SymbOS %08X", faces[i]->digest);
}

static void close_type(struct type *type)
{
    struct bitmap_type *self = bitmap_of(type);
    glyph_cache_clear(&self->glyph_cache);
    type_close(self->outline);
    free(self->proportional.face);
    free(self->fixed.face);
    free(self);
}

/* Opens a bitmap font, and leaves the name of the default outline font in its place. */
static bool take_face(struct font_source *source, struct scaled_face *scaled,
                      struct font_error *err)
{
    if (!source->bitmap)
        return true;
    scaled->face = bitmap_face_open(source, err);
    source->name = NULL;
    return scaled->face != NULL;
}

struct type *bitmap_type_open(struct font_source proportional, struct font_source fixed,
                              struct font_error *err)
{
    static const struct type_driver driver = { measure, resized, draw, describe, close_type, fit };
    struct bitmap_type *self = type_new(sizeof *self, &driver, err);
    if (!self)
        return NULL;
    fixed = fixed.name ? fixed : proportional;
    if (take_face(&proportional, &self->proportional, err) && take_face(&fixed, &self->fixed, err))
        self->outline = outline_type_open(proportional.name, fixed.name, err);
    if (self->outline)
        return &self->type;
    close_type(&self->type);
    return NULL;
}
