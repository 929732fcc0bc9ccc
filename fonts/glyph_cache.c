#include "fonts/glyph_cache.h"

#include "fonts/font3_shapes.h"
#include "fonts/type.h"

/* What pixman spends on a glyph besides its pixels. Counting it keeps the number of glyphs below
 * the point at which pixman would evict some unseen. */
enum { OVERHEAD = 384 };

static void flush(struct glyph_cache *glyph_cache)
{
    if (glyph_cache->count > 0 && glyph_cache->ink)
        pixman_composite_glyphs_no_mask(PIXMAN_OP_OVER, glyph_cache->ink, glyph_cache->target, 0, 0,
                                        0, 0, glyph_cache->cache, glyph_cache->count,
                                        glyph_cache->batch);
    glyph_cache->count = 0;
}

void glyph_cache_clear(struct glyph_cache *glyph_cache)
{
    flush(glyph_cache);
    if (glyph_cache->cache)
        pixman_glyph_cache_destroy(glyph_cache->cache);
    glyph_cache->cache = NULL;
    glyph_cache->bytes = 0;
}

void glyph_cache_begin(struct glyph_cache *glyph_cache, pixman_image_t *target, uint32_t rgb)
{
    const pixman_color_t colour = opaque_colour(rgb);
    glyph_cache->target = target;
    glyph_cache->ink = pixman_image_create_solid_fill(&colour);
}

void glyph_cache_end(struct glyph_cache *glyph_cache)
{
    flush(glyph_cache);
    if (glyph_cache->ink)
        pixman_image_unref(glyph_cache->ink);
    glyph_cache->ink = NULL;
}

static void *key_of(uintptr_t number)
{
    return (void *)number; /* NOLINT(performance-no-int-to-ptr): pixman only compares it. */
}

bool glyph_cache_draw(struct glyph_cache *glyph_cache, const void *owner, uintptr_t number, int x,
                      int y)
{
    const void *glyph =
        glyph_cache->cache
            ? pixman_glyph_cache_lookup(glyph_cache->cache, (void *)owner, key_of(number))
            : NULL;
    if (!glyph)
        return false;
    if (glyph_cache->count == GLYPH_BATCH)
        flush(glyph_cache);
    glyph_cache->batch[glyph_cache->count++] = (pixman_glyph_t){ x, y, glyph };
    return true;
}

void glyph_cache_add_and_draw(struct glyph_cache *glyph_cache, const void *owner, uintptr_t number,
                              struct glyph_image image, int x, int y)
{
    if (!image.mask)
        return;
    const size_t bytes = OVERHEAD + (size_t)pixman_image_get_stride(image.mask) *
                                        (size_t)pixman_image_get_height(image.mask);
    if (glyph_cache->bytes + bytes > GLYPH_CACHE_BUDGET)
        glyph_cache_clear(glyph_cache);
    if (!glyph_cache->cache)
        glyph_cache->cache = pixman_glyph_cache_create();
    if (glyph_cache->cache) {
        pixman_glyph_cache_freeze(glyph_cache->cache);
        pixman_glyph_cache_insert(glyph_cache->cache, (void *)owner, key_of(number), image.origin_x,
                                  image.origin_y, image.mask);
        pixman_glyph_cache_thaw(glyph_cache->cache);
        glyph_cache->bytes += bytes;
    }
    pixman_image_unref(image.mask);
    glyph_cache_draw(glyph_cache, owner, number, x, y);
}

void glyph_cache_draw_graphic(struct glyph_cache *glyph_cache, uint16_t character, int x, int y,
                              int width, int height)
{
    if (glyph_cache_draw(glyph_cache, NULL, character, x, y))
        return;
    pixman_image_t *mask = pixman_image_create_bits(PIXMAN_a8, width, height, NULL, 0);
    if (mask)
        font3_draw(character, &(struct cell_mask){ (uint8_t *)pixman_image_get_data(mask), width,
                                                   height, (size_t)pixman_image_get_stride(mask) });
    glyph_cache_add_and_draw(glyph_cache, NULL, character, (struct glyph_image){ mask, 0, 0 }, x,
                             y);
}
