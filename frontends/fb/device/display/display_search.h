/* The choice of a display among all of a machine's DRM cards and framebuffers. */
#pragma once

#include "frontends/fb/device/display/display.h"

struct display_search {
    const char *root; /* The folder that has dev/ and sys/ in it, which is "" but in a test. */
    bool tries_drm, tries_fbdev;
    const char *device; /* NULL for any. */
};

/* Takes auto, drm[:DEVICE] or fbdev[:DEVICE], and borrows the text. */
bool display_search_parse(struct display_search *search, const char *wanted, struct zm_error *err);

/* Opens the display of the highest rank, passing over the device `except` unless that is NULL.
 * Returns NULL with the most useful of the failures. */
struct display *display_search_run(const struct display_search *search, const char *except,
                                   struct display_failure *failure);
