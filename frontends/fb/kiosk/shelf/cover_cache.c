#include "frontends/fb/kiosk/shelf/cover_cache.h"

#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/shelf/cover_art.h"
#include "frontends/fb/kiosk/shelf/cover_design.h"
#include "frontends/fb/render/named_fonts.h"
#include "frontends/fb/render/picture.h"

static struct type *type_of(struct covers *covers)
{
    if (covers->type || covers->lacks_type)
        return covers->type;
    struct zm_error err;
    covers->type = type_open_named(NULL, NULL, &err);
    covers->lacks_type = !covers->type;
    if (covers->lacks_type)
        keeper_log("covers will have no titles: %s", err.message);
    return covers->type;
}

static void draw_cover(struct covers *covers, struct card *card, const struct listing *listing,
                       pixman_image_t *cover)
{
    pixman_image_t *art = art_for(card, listing);
    if (art && !jacket_is_emblem(art))
        jacket_mount(cover, art);
    else
        jacket_design(cover, &card->story, art, type_of(covers));
    if (art)
        pixman_image_unref(art);
}

static size_t pixels_in(pixman_image_t *picture)
{
    return (size_t)pixman_image_get_width(picture) * (size_t)pixman_image_get_height(picture);
}

static void keep_only(struct covers *covers, size_t count)
{
    while (covers->count > count)
        picture_free(covers->kept[--covers->count].picture);
}

static void make_room(struct covers *covers, size_t pixels)
{
    size_t count = 0;
    while (count < covers->count && count < MOST_COVERS - 1 &&
           (pixels += pixels_in(covers->kept[count].picture)) <= MOST_COVER_PIXELS)
        count++;
    keep_only(covers, count);
}

static pixman_image_t *bring_forward(struct covers *covers, size_t index)
{
    const struct kept_cover wanted = covers->kept[index];
    memmove(covers->kept + 1, covers->kept, index * sizeof wanted);
    covers->kept[0] = wanted;
    return pixman_image_ref(wanted.picture);
}

pixman_image_t *covers_get(struct covers *covers, struct card *card, const struct listing *listing,
                           int width, int height)
{
    for (size_t i = 0; i < covers->count; i++) {
        const pixman_box32_t bounds = picture_bounds(covers->kept[i].picture);
        if (covers->kept[i].card == card && bounds.x2 == width && bounds.y2 == height)
            return bring_forward(covers, i);
    }
    pixman_image_t *cover = width > 0 && height > 0 ? picture_new(width, height) : NULL;
    if (!cover)
        return NULL;
    draw_cover(covers, card, listing, cover);
    make_room(covers, pixels_in(cover));
    covers->kept[covers->count++] = (struct kept_cover){ card, cover };
    return bring_forward(covers, covers->count - 1);
}

void covers_forget(struct covers *covers)
{
    keep_only(covers, 0);
}

void covers_release(struct covers *covers)
{
    covers_forget(covers);
    type_close(covers->type);
}
