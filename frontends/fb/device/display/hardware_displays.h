/* The displays of a machine with no window system. Each opens suspended, having changed nothing,
 * and shows its pixels once it is resumed. They return NULL with the cause and the remedy. */
#pragma once

#include <linux/fb.h>

#include "frontends/fb/device/display/display.h"

struct display *drm_display_open(const char *path, struct zm_error *err);
struct display *fbdev_display_open(const char *path, struct zm_error *err);

/* Fills in the size, format and stride from what an fbdev driver says, if we can draw on that. */
bool fbdev_describe(struct display *display, const struct fb_fix_screeninfo *fixed,
                    const struct fb_var_screeninfo *mode, struct zm_error *err);
