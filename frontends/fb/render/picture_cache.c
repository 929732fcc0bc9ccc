#include "frontends/fb/render/picture_cache.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/jpeg_file.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/fb/render/picture.h"

enum { MOST_HELD = 128, LONGEST_SIDE = INT16_MAX, OPAQUE = 0xFF };
enum { FIRST_ADAPTIVE_COLOUR = 2 }; /* The two before were the text's colours. */

/* What decoding a picture showed, which outlasts its pixels. */
enum condition { UNSEEN, SOLID, SEE_THROUGH, UNUSABLE };

struct held {
    struct screen_picture picture;
    pixman_image_t *image;
};

struct gallery {
    const struct blorb *blorb;
    struct screen_graphics graphics;
    struct layout_art art;
    struct held held[MOST_HELD]; /* The most recently used comes first. */
    size_t held_count, held_bytes;
    struct zm_error warning;
    uint8_t conditions[UINT16_MAX + 1]; /* enum condition, by number. */
};

/* ---- Decoding */

pixman_image_t *gallery_decode(const struct blorb_picture *picture, struct zm_error *err)
{
    return (picture->format == BLORB_JPEG ? jpeg_file_read : png_file_read)(picture->bytes,
                                                                            picture->size, err);
}

/* Returns NULL unless both are PNGs with palettes. */
static pixman_image_t *decode_adapted(const struct blorb_picture *picture,
                                      const struct blorb_picture *lender)
{
    struct zm_error ignored;
    struct png_palette palette = { .count = 0 };
    picture_free(png_file_read_indexed(lender->bytes, lender->size, 0, &palette, &ignored));
    if (palette.count == 0)
        return NULL;
    return png_file_read_indexed(picture->bytes, picture->size, FIRST_ADAPTIVE_COLOUR, &palette,
                                 &ignored);
}

static pixman_image_t *decode(const struct gallery *gallery, const struct blorb_picture *picture,
                              uint16_t palette, struct zm_error *err)
{
    struct blorb_picture lender;
    pixman_image_t *image = NULL;
    if (palette != 0 && blorb_picture(gallery->blorb, palette, &lender))
        image = decode_adapted(picture, &lender);
    return image ? image : gallery_decode(picture, err);
}

static size_t pixel_count(pixman_image_t *image)
{
    return (size_t)pixman_image_get_width(image) * (size_t)pixman_image_get_height(image);
}

static enum condition condition_of(pixman_image_t *image)
{
    const uint32_t *pixels = pixman_image_get_data(image);
    for (size_t i = pixel_count(image); i-- > 0;)
        if (pixels[i] >> 24 != OPAQUE)
            return SEE_THROUGH;
    return SOLID;
}

static void skip(struct gallery *gallery, uint16_t number, const char *cause)
{
    if (gallery->conditions[number] != UNUSABLE && !*gallery->warning.message)
        zm_set_error(&gallery->warning, "picture %u is skipped: %s", number, cause);
    gallery->conditions[number] = UNUSABLE;
}

static bool find(struct gallery *gallery, uint16_t number, struct blorb_picture *picture)
{
    struct iff_chunk chunk;
    if (!gallery->blorb || !blorb_find(gallery->blorb, "Pict", number, &chunk))
        return false;
    struct zm_error err;
    const bool usable = blorb_picture_in(&chunk, picture)
                            ? picture->format == BLORB_RECTANGLE ||
                                  image_check_size(picture->width, picture->height, &err)
                            : zm_fail(&err, "it is damaged, or neither a PNG nor a JPEG");
    if (!usable)
        skip(gallery, number, err.message);
    return usable;
}

/* ---- The cache */

static void drop_oldest(struct gallery *gallery)
{
    pixman_image_t *image = gallery->held[--gallery->held_count].image;
    gallery->held_bytes -= pixel_count(image) * sizeof(uint32_t);
    picture_free(image);
}

static pixman_image_t *bring_forward(struct gallery *gallery, size_t index)
{
    const struct held held = gallery->held[index];
    memmove(gallery->held + 1, gallery->held, index * sizeof held);
    gallery->held[0] = held;
    return held.image;
}

static pixman_image_t *hold(struct gallery *gallery, struct held held)
{
    gallery->held_bytes += pixel_count(held.image) * sizeof(uint32_t);
    while (gallery->held_count == MOST_HELD ||
           (gallery->held_count > 0 && gallery->held_bytes > GALLERY_BUDGET))
        drop_oldest(gallery);
    gallery->held[gallery->held_count] = held;
    return bring_forward(gallery, gallery->held_count++);
}

pixman_image_t *gallery_image(struct gallery *gallery, struct screen_picture picture)
{
    for (size_t i = 0; i < gallery->held_count; i++)
        if (gallery->held[i].picture.number == picture.number &&
            gallery->held[i].picture.palette == picture.palette)
            return bring_forward(gallery, i);

    struct blorb_picture source;
    if (gallery->conditions[picture.number] == UNUSABLE ||
        !find(gallery, picture.number, &source) || source.format == BLORB_RECTANGLE)
        return NULL;
    struct zm_error err;
    pixman_image_t *image = decode(gallery, &source, picture.palette, &err);
    if (!image) {
        skip(gallery, picture.number, err.message);
        return NULL;
    }
    gallery->conditions[picture.number] = (uint8_t)condition_of(image);
    return hold(gallery, (struct held){ picture, image });
}

bool gallery_is_photograph(const struct gallery *gallery, uint16_t number)
{
    struct blorb_picture picture;
    return gallery->blorb && blorb_picture(gallery->blorb, number, &picture) &&
           picture.format == BLORB_JPEG;
}

size_t gallery_bytes_held(const struct gallery *gallery)
{
    return gallery->held_bytes;
}

/* ---- What the screen model asks */

static int scaled(uint32_t length, double scale)
{
    return length == 0 ? 0 : (int)fmin(fmax(1, round(length * scale)), LONGEST_SIDE);
}

/* A picture that will not decode keeps its size, so that the story's layout holds. */
static bool describe(void *context, uint16_t number, struct picture_facts *facts)
{
    struct gallery *gallery = context;
    struct blorb_picture picture;
    if (!find(gallery, number, &picture))
        return false;
    if (gallery->conditions[number] == UNSEEN)
        gallery_image(gallery, (struct screen_picture){ .number = number });

    const enum condition condition = gallery->conditions[number];
    const double scale = blorb_picture_scale(gallery->blorb, number, gallery->graphics.width,
                                             gallery->graphics.height);
    *facts = (struct picture_facts){
        .width = scaled(picture.width, scale),
        .height = scaled(picture.height, scale),
        .opaque = condition == SOLID,
        .placeholder = picture.format == BLORB_RECTANGLE || condition == UNUSABLE,
        .adaptive = blorb_is_adaptive(gallery->blorb, number),
    };
    return true;
}

static bool sample(void *context, struct screen_picture picture, int x, int y, uint32_t *rgb)
{
    struct picture_facts facts;
    if (!describe(context, picture.number, &facts) || x < 0 || x >= facts.width || y < 0 ||
        y >= facts.height)
        return false;
    pixman_image_t *image = gallery_image(context, picture);
    if (!image)
        return false;
    const pixman_box32_t bounds = picture_bounds(image);
    const uint32_t pixel =
        picture_row(image, y * bounds.y2 / facts.height)[x * bounds.x2 / facts.width];
    *rgb = pixel & 0xFFFFFF;
    return pixel >> 24 == OPAQUE;
}

/* ---- The gallery as a whole */

static int within_reason(uint32_t length)
{
    return length < LONGEST_SIDE ? (int)length : LONGEST_SIDE;
}

static void note_size(struct layout_size *largest, const struct iff_chunk *chunk)
{
    struct blorb_picture picture;
    struct zm_error ignored;
    if (!blorb_picture_in(chunk, &picture) ||
        !image_check_size(picture.width, picture.height, &ignored))
        return;
    if ((int)picture.width > largest->width)
        largest->width = (int)picture.width;
    if ((int)picture.height > largest->height)
        largest->height = (int)picture.height;
}

static void survey(struct gallery *gallery, const struct blorb *blorb)
{
    struct layout_art *art = &gallery->art;
    gallery->graphics.release = blorb_release(blorb);
    for (size_t i = 0; i < blorb->resource_count; i++) {
        const struct blorb_resource resource = blorb_resource_at(blorb, i);
        if (strcmp(resource.usage, "Pict") == 0) {
            gallery->graphics.picture_count++;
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

struct gallery *gallery_new(const struct blorb *blorb)
{
    struct gallery *gallery = calloc(1, sizeof *gallery);
    if (!gallery)
        return NULL;
    gallery->blorb = blorb;
    gallery->graphics =
        (struct screen_graphics){ .describe = describe, .sample = sample, .context = gallery };
    if (blorb)
        survey(gallery, blorb);
    return gallery;
}

void gallery_free(struct gallery *gallery)
{
    while (gallery && gallery->held_count > 0)
        drop_oldest(gallery);
    free(gallery);
}

struct layout_art gallery_art(const struct gallery *gallery)
{
    return gallery->art;
}

const struct screen_graphics *gallery_graphics(const struct gallery *gallery)
{
    return &gallery->graphics;
}

void gallery_fit(struct gallery *gallery, const struct layout *layout)
{
    struct screen_graphics *graphics = &gallery->graphics;
    const struct type_size *type = &layout->type;
    graphics->unit_width = graphics->unit_height = layout->unit;
    graphics->width =
        layout->columns * type->cell_width * type->millipoints_per_pixel / layout->unit;
    graphics->height =
        layout->rows * type->line_height * type->millipoints_per_pixel / layout->unit;
}

bool gallery_take_warning(struct gallery *gallery, struct zm_error *warning)
{
    if (!*gallery->warning.message)
        return false;
    *warning = gallery->warning;
    *gallery->warning.message = '\0';
    return true;
}
