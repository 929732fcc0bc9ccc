#include "frontends/regress/view/display_list.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/regress/strings.h"

static void add(struct scene *scene, struct mark mark)
{
    mark.clip = scene->clip;
    scene->marks = grow(scene->marks, scene->count, sizeof mark);
    scene->marks[scene->count++] = mark;
}

static void note_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    add(context, (struct mark){ MARK_BACKGROUND, box, .ink = *ink });
}

static void note_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    uint16_t *copy = memcpy(allocate(length + 1, sizeof *text), text, length * sizeof *text);
    add(context, (struct mark){ MARK_TEXT, box, .ink = *ink, .text = copy, .length = length });
}

static void note_clip(void *context, struct screen_box box)
{
    struct scene *scene = context;
    scene->clip = box;
}

static void note_picture(void *context, struct screen_box box, struct screen_picture picture)
{
    add(context, (struct mark){ MARK_PICTURE, box, .picture = picture });
}

struct scene scene_of(const struct screen *screen)
{
    static const struct screen_painter painter = {
        .background = note_background,
        .text = note_text,
        .clip = note_clip,
        .picture = note_picture,
    };
    struct scene scene = { .clip = screen_bounds(screen) };
    screen_paint(screen, scene.clip, &painter, &scene);
    return scene;
}

void scene_release(struct scene *scene)
{
    for (size_t i = 0; i < scene->count; i++)
        free(scene->marks[i].text);
    free(scene->marks);
}

static bool box_holds(struct screen_box box, int32_t x, int32_t y)
{
    return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

bool mark_holds(const struct mark *mark, int32_t x, int32_t y)
{
    return box_holds(mark->box, x, y) && box_holds(mark->clip, x, y);
}
