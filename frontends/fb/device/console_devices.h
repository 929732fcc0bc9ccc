/* A display, a console and the input devices, kept in step as the console comes and goes. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/fb/device/display/display.h"

struct console_devices;

/* Borrows `display`. No key switches console when `locked`. Returns NULL with the cause and the
 * remedy. */
struct console_devices *console_devices_open(struct display *display, enum rotation rotation,
                                             bool locked, struct zm_error *err);
void console_devices_close(struct console_devices *devices); /* Accepts NULL. */

/* Whether the display may be drawn on. The first call takes the console. */
bool console_devices_claim(struct console_devices *devices);

struct event console_devices_wait(struct console_devices *devices, int milliseconds);
