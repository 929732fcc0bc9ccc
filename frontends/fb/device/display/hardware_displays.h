/* The displays of a machine with no window system. Opening one changes nothing on the screen. They
 * return NULL with the cause and the remedy. */
#pragma once

#include <linux/fb.h>

#include "frontends/fb/device/display/display.h"

struct display *drm_display_open(const char *path, struct display_failure *failure);
struct display *fbdev_display_open(const char *path, struct display_failure *failure);

/* Returns true, and says so in `failure`, if another program is the master of that DRM card. */
bool drm_display_is_taken(const char *path, struct display_failure *failure);

/* Returns a descriptor for reading and writing, or -1. Notes the path in `display`. */
int display_open_node(struct display *display, const char *path, struct display_failure *failure);

/* Fills in the size, format and stride from what an fbdev driver says, if we can draw on that. */
bool fbdev_describe(struct display *display, const struct fb_fix_screeninfo *fixed,
                    const struct fb_var_screeninfo *mode, struct zm_error *err);
