#include "frontends/regress/view/display_list.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/regress/strings.h"

static void add(struct display_list *display_list, struct display_item item)
{
    item.clip = display_list->clip;
    display_list->items = array_grow(display_list->items, display_list->count, sizeof item);
    display_list->items[display_list->count++] = item;
}

static void note_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    add(context, (struct display_item){ DISPLAY_BACKGROUND, box, .ink = *ink });
}

static void note_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    uint16_t *copy = memcpy(array_new(length + 1, sizeof *text), text, length * sizeof *text);
    add(context,
        (struct display_item){ DISPLAY_TEXT, box, .ink = *ink, .text = copy, .length = length });
}

static void note_clip(void *context, struct screen_box box)
{
    struct display_list *display_list = context;
    display_list->clip = box;
}

static void note_picture(void *context, struct screen_box box, struct screen_picture picture)
{
    add(context, (struct display_item){ DISPLAY_PICTURE, box, .picture = picture });
}

struct display_list display_list_of(const struct screen *screen)
{
    static const struct screen_painter painter = {
        .background = note_background,
        .text = note_text,
        .clip = note_clip,
        .picture = note_picture,
    };
    struct display_list display_list = { .clip = screen_bounds(screen) };
    screen_paint(screen, display_list.clip, &painter, &display_list);
    return display_list;
}

void display_list_release(struct display_list *display_list)
{
    for (size_t i = 0; i < display_list->count; i++)
        free(display_list->items[i].text);
    free(display_list->items);
}

static bool box_holds(struct screen_box box, int32_t x, int32_t y)
{
    return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

bool display_item_holds(const struct display_item *item, int32_t x, int32_t y)
{
    return box_holds(item->box, x, y) && box_holds(item->clip, x, y);
}
