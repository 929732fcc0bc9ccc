/* The choice of a screen among the connectors of one DRM card, and what the kernel knows of it. */
#pragma once

#include <xf86drmMode.h>

#include "frontends/fb/device/display/display.h"

struct drm_screen {
    /* Its modes are in the order to try them. Release it with drmModeFreeConnector(). */
    drmModeConnector *connector;
    uint32_t crtc;
    enum display_rank rank;
    enum rotation mounting;
    bool turns_itself;
    bool link_has_failed; /* Nothing reaches the screen until a mode is set again. */
};

/* Finds the screen of the highest rank. Among equals it takes the connector `favourite`, or else
 * the first. `probes` is as for display_driver.is_current. */
bool drm_screen_find(int fd, uint32_t favourite, bool probes, struct drm_screen *screen,
                     struct display_failure *failure);

/* Turns the screen and its backlight off or on, if the driver can. */
void drm_screen_set_power(int fd, const struct drm_screen *screen, bool on);
