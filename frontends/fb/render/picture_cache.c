#include "frontends/fb/render/picture_cache.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/jpeg_file.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/fb/render/picture.h"

enum { MAX_HELD = 128, LONGEST_SIDE = INT16_MAX, OPAQUE = 0xFF };
enum { FIRST_ADAPTIVE_COLOUR = 2 }; /* The two before were the text's colours. */

/* What decoding a picture showed, which outlasts its pixels. */
enum picture_state { UNSEEN, SOLID, SEE_THROUGH, UNUSABLE };

struct cached_picture {
    struct screen_picture picture;
    pixman_image_t *image;
};

struct picture_cache {
    const struct blorb *blorb;
    struct screen_graphics graphics;
    struct layout_art art;
    struct cached_picture held[MAX_HELD]; /* The most recently used comes first. */
    size_t held_count, held_bytes;
    struct zm_error warning;
    uint8_t conditions[UINT16_MAX + 1]; /* enum picture_state, by number. */
};

/* ---- Decoding */

pixman_image_t *picture_cache_decode(const struct blorb_picture *picture, struct zm_error *err)
{
    return (picture->format == BLORB_JPEG ? jpeg_file_read : png_file_read)(picture->bytes,
                                                                            picture->size, err);
}

/* Returns NULL unless both are PNGs with palettes. */
static pixman_image_t *decode_adapted(const struct blorb_picture *picture,
                                      const struct blorb_picture *lender)
{
    struct png_palette palette = { .count = 0 };
    picture_free(png_file_read_indexed(lender->bytes, lender->size, 0, &palette, ZM_IGNORE_ERROR));
    if (palette.count == 0)
        return NULL;
    return png_file_read_indexed(picture->bytes, picture->size, FIRST_ADAPTIVE_COLOUR, &palette,
                                 ZM_IGNORE_ERROR);
}

static pixman_image_t *decode(const struct picture_cache *picture_cache,
                              const struct blorb_picture *picture, uint16_t palette,
                              struct zm_error *err)
{
    struct blorb_picture lender;
    pixman_image_t *image = NULL;
    if (palette != 0 && blorb_picture(picture_cache->blorb, palette, &lender))
        image = decode_adapted(picture, &lender);
    return image ? image : picture_cache_decode(picture, err);
}

static size_t pixel_count(pixman_image_t *image)
{
    return (size_t)pixman_image_get_width(image) * (size_t)pixman_image_get_height(image);
}

static enum picture_state condition_of(pixman_image_t *image)
{
    const uint32_t *pixels = pixman_image_get_data(image);
    for (size_t i = pixel_count(image); i-- > 0;)
        if (pixels[i] >> 24 != OPAQUE)
            return SEE_THROUGH;
    return SOLID;
}

static void skip(struct picture_cache *picture_cache, uint16_t number, const char *cause)
{
    if (picture_cache->conditions[number] != UNUSABLE && !*picture_cache->warning.message)
        zm_set_error(&picture_cache->warning, "picture %u is skipped: %s", number, cause);
    picture_cache->conditions[number] = UNUSABLE;
}

static bool find(struct picture_cache *picture_cache, uint16_t number,
                 struct blorb_picture *picture)
{
    struct iff_chunk chunk;
    if (!picture_cache->blorb || !blorb_find(picture_cache->blorb, "Pict", number, &chunk))
        return false;
    struct zm_error err;
    const bool usable = blorb_picture_in(&chunk, picture)
                            ? picture->format == BLORB_RECTANGLE ||
                                  image_check_size(picture->width, picture->height, &err)
                            : zm_fail(&err, "it is damaged, or neither a PNG nor a JPEG");
    if (!usable)
        skip(picture_cache, number, err.message);
    return usable;
}

/* ---- The cache */

static void drop_oldest(struct picture_cache *picture_cache)
{
    pixman_image_t *image = picture_cache->held[--picture_cache->held_count].image;
    picture_cache->held_bytes -= pixel_count(image) * sizeof(uint32_t);
    picture_free(image);
}

static pixman_image_t *bring_forward(struct picture_cache *picture_cache, size_t index)
{
    const struct cached_picture held = picture_cache->held[index];
    memmove(picture_cache->held + 1, picture_cache->held, index * sizeof held);
    picture_cache->held[0] = held;
    return held.image;
}

static pixman_image_t *hold(struct picture_cache *picture_cache, struct cached_picture held)
{
    picture_cache->held_bytes += pixel_count(held.image) * sizeof(uint32_t);
    while (picture_cache->held_count == MAX_HELD ||
           (picture_cache->held_count > 0 && picture_cache->held_bytes > PICTURE_CACHE_BUDGET))
        drop_oldest(picture_cache);
    picture_cache->held[picture_cache->held_count] = held;
    return bring_forward(picture_cache, picture_cache->held_count++);
}

pixman_image_t *picture_cache_image(struct picture_cache *picture_cache,
                                    struct screen_picture picture)
{
    for (size_t i = 0; i < picture_cache->held_count; i++)
        if (picture_cache->held[i].picture.number == picture.number &&
            picture_cache->held[i].picture.palette == picture.palette)
            return bring_forward(picture_cache, i);

    struct blorb_picture source;
    if (picture_cache->conditions[picture.number] == UNUSABLE ||
        !find(picture_cache, picture.number, &source) || source.format == BLORB_RECTANGLE)
        return NULL;
    struct zm_error err;
    pixman_image_t *image = decode(picture_cache, &source, picture.palette, &err);
    if (!image) {
        skip(picture_cache, picture.number, err.message);
        return NULL;
    }
    picture_cache->conditions[picture.number] = (uint8_t)condition_of(image);
    return hold(picture_cache, (struct cached_picture){ picture, image });
}

bool picture_cache_is_photograph(const struct picture_cache *picture_cache, uint16_t number)
{
    struct blorb_picture picture;
    return picture_cache->blorb && blorb_picture(picture_cache->blorb, number, &picture) &&
           picture.format == BLORB_JPEG;
}

size_t picture_cache_bytes_held(const struct picture_cache *picture_cache)
{
    return picture_cache->held_bytes;
}

/* ---- What the screen model asks */

static int scaled(uint32_t length, double scale)
{
    return length == 0 ? 0 : (int)fmin(fmax(1, round(length * scale)), LONGEST_SIDE);
}

/* A picture that will not decode keeps its size, so that the story's layout holds. */
static bool describe(void *context, uint16_t number, struct picture_facts *facts)
{
    struct picture_cache *picture_cache = context;
    struct blorb_picture picture;
    if (!find(picture_cache, number, &picture))
        return false;
    if (picture_cache->conditions[number] == UNSEEN)
        picture_cache_image(picture_cache, (struct screen_picture){ .number = number });

    const enum picture_state condition = picture_cache->conditions[number];
    const double scale =
        blorb_picture_scale(picture_cache->blorb, number, picture_cache->graphics.width,
                            picture_cache->graphics.height);
    *facts = (struct picture_facts){
        .width = scaled(picture.width, scale),
        .height = scaled(picture.height, scale),
        .opaque = condition == SOLID,
        .placeholder = picture.format == BLORB_RECTANGLE || condition == UNUSABLE,
        .adaptive = blorb_is_adaptive(picture_cache->blorb, number),
    };
    return true;
}

static bool sample(void *context, struct screen_picture picture, int x, int y, uint32_t *rgb)
{
    struct picture_facts facts;
    if (!describe(context, picture.number, &facts) || x < 0 || x >= facts.width || y < 0 ||
        y >= facts.height)
        return false;
    pixman_image_t *image = picture_cache_image(context, picture);
    if (!image)
        return false;
    const pixman_box32_t bounds = picture_bounds(image);
    const uint32_t pixel =
        picture_row(image, y * bounds.y2 / facts.height)[x * bounds.x2 / facts.width];
    *rgb = pixel & 0xFFFFFF;
    return pixel >> 24 == OPAQUE;
}

/* ---- The cache as a whole */

static int within_reason(uint32_t length)
{
    return length < LONGEST_SIDE ? (int)length : LONGEST_SIDE;
}

static void note_size(struct layout_size *largest, const struct iff_chunk *chunk)
{
    struct blorb_picture picture;
    if (!blorb_picture_in(chunk, &picture) ||
        !image_check_size(picture.width, picture.height, ZM_IGNORE_ERROR))
        return;
    if ((int)picture.width > largest->width)
        largest->width = (int)picture.width;
    if ((int)picture.height > largest->height)
        largest->height = (int)picture.height;
}

static void survey(struct picture_cache *picture_cache, const struct blorb *blorb)
{
    struct layout_art *art = &picture_cache->art;
    picture_cache->graphics.release = blorb_release(blorb);
    for (size_t i = 0; i < blorb->resource_count; i++) {
        const struct blorb_resource resource = blorb_resource_at(blorb, i);
        if (strcmp(resource.usage, "Pict") == 0) {
            picture_cache->graphics.picture_count++;
            note_size(&art->largest, &resource.chunk);
        }
    }
    struct blorb_window window;
    if (!blorb_window(blorb, &window))
        return;
    art->standard =
        (struct layout_size){ within_reason(window.width), within_reason(window.height) };
    art->most =
        (struct layout_size){ within_reason(window.most_width), within_reason(window.most_height) };
}

struct picture_cache *picture_cache_new(const struct blorb *blorb)
{
    struct picture_cache *picture_cache = calloc(1, sizeof *picture_cache);
    if (!picture_cache)
        return NULL;
    picture_cache->blorb = blorb;
    picture_cache->graphics = (struct screen_graphics){ .describe = describe,
                                                        .sample = sample,
                                                        .context = picture_cache };
    if (blorb)
        survey(picture_cache, blorb);
    return picture_cache;
}

void picture_cache_free(struct picture_cache *picture_cache)
{
    while (picture_cache && picture_cache->held_count > 0)
        drop_oldest(picture_cache);
    free(picture_cache);
}

struct layout_art picture_cache_art(const struct picture_cache *picture_cache)
{
    return picture_cache->art;
}

const struct screen_graphics *picture_cache_graphics(const struct picture_cache *picture_cache)
{
    return &picture_cache->graphics;
}

void picture_cache_fit(struct picture_cache *picture_cache, const struct layout *layout)
{
    struct screen_graphics *graphics = &picture_cache->graphics;
    const struct type_size *type = &layout->type;
    graphics->unit_width = graphics->unit_height = layout->unit;
    graphics->width =
        layout->columns * type->cell_width * type->millipoints_per_pixel / layout->unit;
    graphics->height =
        layout->rows * type->line_height * type->millipoints_per_pixel / layout->unit;
}

bool picture_cache_take_warning(struct picture_cache *picture_cache, struct zm_error *warning)
{
    if (!*picture_cache->warning.message)
        return false;
    *warning = picture_cache->warning;
    *picture_cache->warning.message = '\0';
    return true;
}
