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

    /* For a kiosk. No key quits or switches console, though signals and closing a window still
     * quit. It takes the console and the keyboards at once, and waits if there is no screen. */
    bool locked;
};

/* Returns NULL, with the cause and the remedy, on failure. Unless it is locked, the console is not
 * changed until something has been presented, so that a later failure leaves it untouched. */
struct panel *panel_open(const struct panel_setup *setup, struct zm_error *err);
void panel_close(struct panel *panel); /* Accepts NULL. */

/* These may have changed at each EVENT_EXPOSED. With no screen they are the last one's, if any. */
struct panel_size panel_size(const struct panel *panel);
enum rotation panel_rotation(const struct panel *panel);

/* Turns the screen and its backlight off, or makes it black where the driver cannot. Input still
 * arrives, and a screen that is plugged in later sleeps too. Waking gives EVENT_EXPOSED. */
void panel_set_asleep(struct panel *panel, bool asleep);

/* Copies the matrix. NULL returns to each device's own. A window ignores it. */
void panel_set_touch_matrix(struct panel *panel, const struct touch_matrix *matrix);

/* Never waits. Returns false if the last frame has yet to reach the screen: keep the damage, and
 * try again after panel_wait(), which ends when it has. While the picture cannot be seen this does
 * nothing and returns true, since EVENT_EXPOSED will ask for it all again. */
bool panel_present(struct panel *panel, pixman_image_t *picture, pixman_region32_t *damage);

/* False while there is a screen that should be showing the picture and is not. */
bool panel_is_healthy(const struct panel *panel);

/* Why the panel has given EVENT_QUIT of its own accord, or NULL if it has not. */
const struct zm_error *panel_failure(const struct panel *panel);

/* Waits for up to `milliseconds`, or with -1 for as long as it takes. It may give EVENT_NONE early.
 * Call it often even when busy, since a switch of console waits for it. */
struct event panel_wait(struct panel *panel, int milliseconds);
