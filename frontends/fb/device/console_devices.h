/* A display, a console and the input devices, kept in step as the console comes and goes. */
#ifndef FRONTENDS_FB_DEVICE_CONSOLE_DEVICES_H
#define FRONTENDS_FB_DEVICE_CONSOLE_DEVICES_H

#include "frontends/common/base/event.h"
#include "frontends/fb/device/display/display.h"

struct seat;

/* Borrows `display`. No key switches console when `locked`. Returns NULL with the cause and the
 * remedy. */
struct seat *seat_open(struct display *display, enum rotation rotation, bool locked,
                       struct zm_error *err);
void seat_close(struct seat *seat); /* Accepts NULL. */

/* Whether the display may be drawn on. The first call takes the console. */
bool seat_claim(struct seat *seat);

struct event seat_wait(struct seat *seat, int milliseconds);

#endif
