#include "frontends/fb/device/input/cursor.h"

struct cursor cursor_on(const struct display *display, enum rotation rotation)
{
    const int width = is_sideways(rotation) ? display->height : display->width;
    const int height = is_sideways(rotation) ? display->width : display->height;
    return (struct cursor){ width, height, rotation, width / 2, height / 2, false };
}

static int pixel_within(double place, int extent)
{
    return place < 0 ? 0 : place >= extent ? extent - 1 : (int)place;
}

void cursor_place(struct cursor *cursor, double across, double down)
{
    const struct {
        double x, y;
    } turned[] = {
        [ROTATE_0] = { across, down },
        [ROTATE_90] = { down, 1 - across },
        [ROTATE_180] = { 1 - across, 1 - down },
        [ROTATE_270] = { 1 - down, across },
    };
    cursor->x = pixel_within(turned[cursor->rotation].x * cursor->width, cursor->width);
    cursor->y = pixel_within(turned[cursor->rotation].y * cursor->height, cursor->height);
}

void cursor_nudge(struct cursor *cursor, int right, int down)
{
    cursor->x = pixel_within((double)cursor->x + right, cursor->width);
    cursor->y = pixel_within((double)cursor->y + down, cursor->height);
}

struct event cursor_event(const struct cursor *cursor, enum event_kind kind, bool needs_pointer)
{
    return (struct event){
        .kind = kind, .x = cursor->x, .y = cursor->y, .needs_pointer = needs_pointer
    };
}
