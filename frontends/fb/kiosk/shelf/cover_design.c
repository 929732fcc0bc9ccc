#include "frontends/fb/kiosk/shelf/cover_design.h"

#include "frontends/common/base/hash.h"
#include "frontends/common/formats/image.h"
#include "frontends/fb/kiosk/shelf/cover_landscape.h"
#include "frontends/fb/kiosk/shelf/cover_title.h"
#include "frontends/fb/render/picture.h"

enum { LARGEST_EMBLEM = 48, LARGEST_PIXEL_ART = 320, SMALLEST_EM = 8, HUE_SAMPLES = 16 };
enum { CREAM = 0xFBF3DF, PARCHMENT = 0xE6DCC3 };

bool cover_design_is_emblem(pixman_image_t *art)
{
    const pixman_box32_t bounds = picture_bounds(art);
    return bounds.x2 <= LARGEST_EMBLEM && bounds.y2 <= LARGEST_EMBLEM;
}

static void place(pixman_image_t *cover, pixman_image_t *art, pixman_box32_t box)
{
    struct zm_error no_room;
    const int width = box.x2 - box.x1, height = box.y2 - box.y1;
    pixman_image_t *fitted = image_fit(art, width, height, &no_room);
    if (fitted)
        pixman_image_composite32(PIXMAN_OP_OVER, fitted, NULL, cover, 0, 0, 0, 0, box.x1, box.y1,
                                 width, height);
    picture_free(fitted);
}

/* A dark shade of the mean colour; but line art on a clear ground expects paper behind it. */
static uint32_t ground_for(pixman_image_t *art)
{
    const pixman_box32_t bounds = picture_bounds(art);
    uint32_t red = 0, green = 0, blue = 0, alpha = 0;
    const uint32_t count = HUE_SAMPLES * HUE_SAMPLES;
    for (int i = 0; i < HUE_SAMPLES * HUE_SAMPLES; i++) {
        const uint32_t *row = picture_row(art, i / HUE_SAMPLES * bounds.y2 / HUE_SAMPLES);
        const uint32_t pixel = row[i % HUE_SAMPLES * bounds.x2 / HUE_SAMPLES];
        alpha += pixel >> 24;
        red += pixel >> 16 & 0xFF;
        green += pixel >> 8 & 0xFF;
        blue += pixel & 0xFF;
    }
    if (alpha / count < 0xF0)
        return CREAM;
    return red / count / 3 << 16 | green / count / 3 << 8 | blue / count / 3;
}

/* A cover's size is rounded to the desktop's units. Art that nearly has its shape is stretched that
 * little, so that no sliver of the ground shows. */
void cover_design_mount(pixman_image_t *cover, pixman_image_t *art)
{
    const pixman_box32_t box = picture_bounds(cover), own = picture_bounds(art);
    const double stretch = (double)box.x2 * own.y2 / box.y2 / own.x2;
    picture_fill(cover, box, ground_for(art));
    if (stretch > 0.94 && stretch < 1.06)
        image_lay(art, (struct image_place){ 0, 0, box.x2, box.y2, own.x2 > LARGEST_PIXEL_ART },
                  cover, box);
    else
        place(cover, art, box);
}

/* A band across the cover, between two percentages of its height. */
static pixman_box32_t band(pixman_image_t *cover, int top, int bottom)
{
    const pixman_box32_t whole = picture_bounds(cover);
    const int margin = whole.x2 / 12;
    return (pixman_box32_t){ margin, whole.y2 * top / 100, whole.x2 - margin,
                             whole.y2 * bottom / 100 };
}

/* A whole multiple keeps the icon's pixels all one size. */
static pixman_box32_t emblem_box(pixman_image_t *cover, pixman_image_t *emblem)
{
    pixman_box32_t box = band(cover, 55, 85);
    const int rows = pixman_image_get_height(emblem), room = box.y2 - box.y1;
    if (room > rows)
        box.y1 += room % rows;
    return box;
}

void cover_design_make(pixman_image_t *cover, const struct shelf_story *story,
                       pixman_image_t *emblem, struct type *type)
{
    cover_landscape_paint(cover, fnv1a_64(0, story->title), !emblem);
    if (emblem)
        place(cover, emblem, emblem_box(cover, emblem));
    if (!type)
        return;
    const int height = pixman_image_get_height(cover);
    const int smallest = height / 20 > SMALLEST_EM ? height / 20 : SMALLEST_EM;
    const struct cover_title lines[] = {
        { story->title, FONT_TEXT | FONT_BOLD, CREAM, band(cover, 6, 54), smallest, height / 8 },
        { story->author, FONT_TEXT | FONT_ITALIC, PARCHMENT, band(cover, 89, 99), SMALLEST_EM,
          height / 16 },
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++)
        cover_title_draw(&lines[i], type, cover);
}
