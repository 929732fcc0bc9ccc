#include "frontends/fb/render/canvas_cover.h"

#include <math.h>

#include "frontends/common/formats/image.h"
#include "frontends/fb/render/canvas_internal.h"
#include "frontends/fb/render/picture.h"

enum { BACKDROP = 0x000000, PROMPT_COLOUR = 0xA0A0A0, PROMPT_LINES = 2 };
enum { LARGEST_PIXEL_ART = 320 };

pixman_image_t *canvas_cover_read(const struct story_file *file, struct zm_error *err)
{
    const struct blorb *blorb = story_file_resources(file);
    struct blorb_picture picture;
    *err->message = '\0';
    if (!blorb || !blorb_cover(blorb, &picture))
        return NULL;
    pixman_image_t *cover = picture_cache_decode(&picture, err);
    if (!cover)
        zm_name_subject(err, "the cover is skipped");
    return cover;
}

static void paint_prompt(struct canvas *canvas, int top)
{
    static const uint16_t text[] = u"Press a key or touch the screen";
    enum { LENGTH = sizeof text / sizeof *text - 1 };
    struct type *type = canvas->type;
    int32_t advances[LENGTH], spare = canvas->layout.width * type->size.millipoints_per_pixel;
    type->metrics.measure(&type->metrics, FONT_TEXT, text, LENGTH, advances);
    for (size_t i = 0; i < LENGTH; i++)
        spare -= advances[i];
    const struct type_run run = { FONT_TEXT, text, LENGTH, false, spare / 2, top, PROMPT_COLOUR };
    type_draw(type, &run, canvas->picture);
}

void canvas_cover_paint(pixman_image_t *cover, struct canvas *canvas, pixman_region32_t *damage)
{
    const pixman_box32_t all = picture_bounds(canvas->picture), own = picture_bounds(cover);
    const int line = canvas->layout.type.line_height, room = all.y2 - PROMPT_LINES * line;
    const double scale = fmin((double)all.x2 / own.x2, (double)room / own.y2);
    const int width = (int)(own.x2 * scale), height = (int)(own.y2 * scale);
    const int left = (all.x2 - width) / 2, top = (room - height) / 2;
    const bool smooth = own.x2 > LARGEST_PIXEL_ART || own.y2 > LARGEST_PIXEL_ART;

    picture_fill(canvas->picture, all, BACKDROP);
    image_lay(cover, (struct image_place){ left, top, width, height, smooth }, canvas->picture,
              (pixman_box32_t){ left, top, left + width, top + height });
    paint_prompt(canvas, top + height + line / 2);
    picture_damage(canvas->picture, damage, all);
}
