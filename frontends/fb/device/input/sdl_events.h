/* Turns a window's keys, text and mouse into events. It calls nothing in SDL. */
#pragma once

#include <SDL.h>

#include "frontends/fb/device/input/cursor.h"
#include "frontends/fb/device/input/event_queue.h"

struct sdl_input {
    int width, height; /* Of the window, in the units that the mouse is reported in. */
    struct cursor cursor;
    bool in_chord; /* The last key went down with Ctrl or Alt, so its text is not typing. */
    struct event_queue events;
};

void sdl_input_feed(struct sdl_input *input, const SDL_Event *event);
