/* The player's hardware as one thing: a display, with the console, keyboards and pointers that go
 * with it, or a desktop window. It watches the process's signals, and puts the console back however
 * the process ends. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/fb/device/display/display.h"
#include "frontends/fb/device/input/touch_matrix.h"
#include "frontends/fb/render/panel_size.h"

struct panel;

struct panel_setup {
    const char *display; /* auto, drm[:DEVICE], fbdev[:DEVICE] or window. */
    enum rotation rotation;
    bool has_rotation; /* Without it, the picture follows the way that the panel is mounted. */
    const char *title;
    bool locked; /* No key quits or switches console. Signals, and closing a window, still quit. */
};

/* Returns NULL, with the cause and the remedy, on failure. Neither this nor panel_close() changes
 * the console until something has been presented, so that a later failure leaves it untouched. */
struct panel *panel_open(const struct panel_setup *setup, struct zm_error *err);
void panel_close(struct panel *panel); /* Accepts NULL. */

struct panel_size panel_size(const struct panel *panel);
enum rotation panel_rotation(const struct panel *panel);

/* Turns the screen and its backlight off, or makes it black where the driver cannot. Input still
 * arrives, and a screen that is plugged in later sleeps too. Waking gives EVENT_EXPOSED. */
void panel_set_asleep(struct panel *panel, bool asleep);

/* Copies the matrix. NULL returns to each device's own. A window ignores it. */
void panel_set_touch_matrix(struct panel *panel, const struct touch_matrix *matrix);

/* Does nothing while another console is showing: EVENT_EXPOSED will ask for it all again. */
void panel_present(struct panel *panel, pixman_image_t *picture, pixman_region32_t *damage);

/* Waits for up to `milliseconds`, or with -1 for as long as it takes. It may give EVENT_NONE early.
 * Call it often even when busy, since a switch of console waits for it. */
struct event panel_wait(struct panel *panel, int milliseconds);
