/* The one place on the picture that every pointing device moves. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/fb/device/display/display.h"

struct cursor {
    int width, height; /* Of the picture. */
    enum rotation rotation;
    int x, y;
    bool pressed;
};

/* It starts in the middle. */
struct cursor cursor_on(const struct display *display, enum rotation rotation);

/* To a place on the display, from 0 to 1 each way: a touch panel is turned along with its screen.
 */
void cursor_place(struct cursor *cursor, double across, double down);

/* By pixels of the picture: a mouse faces the player, however the screen is turned. */
void cursor_nudge(struct cursor *cursor, int right, int down);

struct event cursor_event(const struct cursor *cursor, enum event_kind kind, bool needs_pointer);
