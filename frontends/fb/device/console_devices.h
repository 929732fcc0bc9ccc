/* A display, a console and the input devices, kept in step as each of them comes and goes. Each
 * function does for hardware what its namesake in panel.h says. */
#pragma once

#include "frontends/fb/device/panel.h"

struct console_devices;

/* Borrows the text of `setup->display`. */
struct console_devices *console_devices_open(const struct panel_setup *setup, struct zm_error *err);
void console_devices_close(struct console_devices *devices); /* Accepts NULL. */

/* A display that is good only for its size, since the real one may be gone. */
const struct display *console_devices_shape(const struct console_devices *devices);
enum rotation console_devices_rotation(const struct console_devices *devices);

void console_devices_set_asleep(struct console_devices *devices, bool asleep);
void console_devices_set_touch_matrix(struct console_devices *devices,
                                      const struct touch_matrix *matrix);

bool console_devices_present(struct console_devices *devices, pixman_image_t *picture,
                             pixman_region32_t *damage);
bool console_devices_are_healthy(const struct console_devices *devices);
const struct zm_error *console_devices_failure(const struct console_devices *devices);
struct event console_devices_wait(struct console_devices *devices, int milliseconds);
