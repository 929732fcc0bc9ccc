#include "fonts/glyph_cache.h"

#include "fonts/font3_shapes.h"
#include "fonts/type.h"

/* What pixman spends on a glyph besides its pixels. Counting it keeps the number of glyphs below
 * the point at which pixman would evict some unseen. */
enum { OVERHEAD = 384 };

static void flush(struct stamps *stamps)
{
    if (stamps->count > 0 && stamps->ink)
        pixman_composite_glyphs_no_mask(PIXMAN_OP_OVER, stamps->ink, stamps->target, 0, 0, 0, 0,
                                        stamps->cache, stamps->count, stamps->batch);
    stamps->count = 0;
}

void stamps_forget(struct stamps *stamps)
{
    flush(stamps);
    if (stamps->cache)
        pixman_glyph_cache_destroy(stamps->cache);
    stamps->cache = NULL;
    stamps->bytes = 0;
}

void stamps_begin(struct stamps *stamps, pixman_image_t *target, uint32_t rgb)
{
    const pixman_color_t colour = opaque_colour(rgb);
    stamps->target = target;
    stamps->ink = pixman_image_create_solid_fill(&colour);
}

void stamps_end(struct stamps *stamps)
{
    flush(stamps);
    if (stamps->ink)
        pixman_image_unref(stamps->ink);
    stamps->ink = NULL;
}

static void *key_of(uintptr_t number)
{
    return (void *)number; /* NOLINT(performance-no-int-to-ptr): pixman only compares it. */
}

bool stamps_put(struct stamps *stamps, const void *owner, uintptr_t number, int x, int y)
{
    const void *glyph =
        stamps->cache ? pixman_glyph_cache_lookup(stamps->cache, (void *)owner, key_of(number))
                      : NULL;
    if (!glyph)
        return false;
    if (stamps->count == STAMP_BATCH)
        flush(stamps);
    stamps->batch[stamps->count++] = (pixman_glyph_t){ x, y, glyph };
    return true;
}

void stamps_put_new(struct stamps *stamps, const void *owner, uintptr_t number,
                    struct glyph_image image, int x, int y)
{
    if (!image.mask)
        return;
    const size_t bytes = OVERHEAD + (size_t)pixman_image_get_stride(image.mask) *
                                        (size_t)pixman_image_get_height(image.mask);
    if (stamps->bytes + bytes > STAMP_BUDGET)
        stamps_forget(stamps);
    if (!stamps->cache)
        stamps->cache = pixman_glyph_cache_create();
    if (stamps->cache) {
        pixman_glyph_cache_freeze(stamps->cache);
        pixman_glyph_cache_insert(stamps->cache, (void *)owner, key_of(number), image.origin_x,
                                  image.origin_y, image.mask);
        pixman_glyph_cache_thaw(stamps->cache);
        stamps->bytes += bytes;
    }
    pixman_image_unref(image.mask);
    stamps_put(stamps, owner, number, x, y);
}

void stamps_put_graphic(struct stamps *stamps, uint16_t character, int x, int y, int width,
                        int height)
{
    if (stamps_put(stamps, NULL, character, x, y))
        return;
    pixman_image_t *mask = pixman_image_create_bits(PIXMAN_a8, width, height, NULL, 0);
    if (mask)
        font3_draw(character, &(struct cell_mask){ (uint8_t *)pixman_image_get_data(mask), width,
                                                   height, (size_t)pixman_image_get_stride(mask) });
    stamps_put_new(stamps, NULL, character, (struct glyph_image){ mask, 0, 0 }, x, y);
}
