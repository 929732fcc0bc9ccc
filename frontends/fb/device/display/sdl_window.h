/* A window on X11 or Wayland, which brings its own keyboard and mouse. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/fb/device/display/display.h"

/* It appears when something is first presented. Returns NULL with the cause and the remedy. */
struct display *sdl_window_open(const char *title, enum rotation rotation, struct zm_error *err);

/* As panel_wait(). Any watched signal is a request to quit. The display's size and pixels may have
 * changed when it gives EVENT_EXPOSED. */
struct event sdl_window_wait(struct display *display, int milliseconds);
