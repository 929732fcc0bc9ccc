#include "frontends/fb/kiosk/shelf/cover_cache.h"

#include <math.h>
#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/shelf/cover_art.h"
#include "frontends/fb/kiosk/shelf/cover_design.h"
#include "frontends/fb/render/named_fonts.h"
#include "frontends/fb/render/picture.h"

static struct type *type_of(struct cover_cache *covers)
{
    if (covers->type || covers->lacks_type)
        return covers->type;
    struct zm_error err;
    covers->type = named_fonts_open(NULL, NULL, &err);
    covers->lacks_type = !covers->type;
    if (covers->lacks_type)
        log_message("covers will have no titles: %s", err.message);
    return covers->type;
}

static pixman_image_t *take_art(struct cover_cache *covers, struct story_info *info,
                                const struct folder_listing *listing)
{
    const struct kept_cover measured = covers->measured;
    covers->measured = (struct kept_cover){ 0 };
    if (measured.info == info)
        return measured.picture;
    picture_free(measured.picture);
    return cover_art_find(info, listing);
}

/* A banner or a strip would be too thin to see, so it is mounted in a less extreme shape. */
struct cover_shape cover_cache_shape(struct cover_cache *covers, struct story_info *info,
                                     const struct folder_listing *listing)
{
    if (info->cover.aspect > 0)
        return info->cover;
    pixman_image_t *art = take_art(covers, info, listing);
    covers->measured = (struct kept_cover){ info, art };
    info->cover.aspect = MADE_COVER_ASPECT;
    if (art && !cover_design_is_emblem(art))
        info->cover.aspect =
            fmax(0.5, fmin(2, (double)pixman_image_get_width(art) / pixman_image_get_height(art)));
    return info->cover;
}

static void draw_cover(struct cover_cache *covers, struct story_info *info,
                       const struct folder_listing *listing, pixman_image_t *cover)
{
    pixman_image_t *art = take_art(covers, info, listing);
    if (art && !cover_design_is_emblem(art))
        cover_design_mount(cover, art);
    else
        cover_design_make(cover, &info->story, art, type_of(covers));
    if (art)
        pixman_image_unref(art);
}

static size_t pixels_in(pixman_image_t *picture)
{
    return (size_t)pixman_image_get_width(picture) * (size_t)pixman_image_get_height(picture);
}

static void keep_only(struct cover_cache *covers, size_t count)
{
    while (covers->count > count)
        picture_free(covers->kept[--covers->count].picture);
}

static void make_room(struct cover_cache *covers, size_t pixels)
{
    size_t count = 0;
    while (count < covers->count && count < MAX_COVERS - 1 &&
           (pixels += pixels_in(covers->kept[count].picture)) <= MAX_COVER_PIXELS)
        count++;
    keep_only(covers, count);
}

static pixman_image_t *bring_forward(struct cover_cache *covers, size_t index)
{
    const struct kept_cover wanted = covers->kept[index];
    memmove(covers->kept + 1, covers->kept, index * sizeof wanted);
    covers->kept[0] = wanted;
    return pixman_image_ref(wanted.picture);
}

pixman_image_t *cover_cache_get(struct cover_cache *covers, struct story_info *info,
                                const struct folder_listing *listing, int width, int height)
{
    for (size_t i = 0; i < covers->count; i++) {
        const pixman_box32_t bounds = picture_bounds(covers->kept[i].picture);
        if (covers->kept[i].info == info && bounds.x2 == width && bounds.y2 == height)
            return bring_forward(covers, i);
    }
    pixman_image_t *cover = width > 0 && height > 0 ? picture_new(width, height) : NULL;
    if (!cover)
        return NULL;
    draw_cover(covers, info, listing, cover);
    make_room(covers, pixels_in(cover));
    covers->kept[covers->count++] = (struct kept_cover){ info, cover };
    return bring_forward(covers, covers->count - 1);
}

void cover_cache_forget(struct cover_cache *covers)
{
    keep_only(covers, 0);
    picture_free(covers->measured.picture);
    covers->measured = (struct kept_cover){ 0 };
}

void cover_cache_release(struct cover_cache *covers)
{
    cover_cache_forget(covers);
    type_close(covers->type);
}
