/* A kiosk's active display over pretend cards, with a clock that the test moves. */
#pragma once

#include "frontends/fb/device/display/active_display.h"
#include "tests/frontends/fb/device/display/pretend_drm.h"
#include "tests/support/support.h"

enum { HDMI = DRM_MODE_CONNECTOR_HDMIA };

extern struct active_display rig_active;

/* These return whether a display has arrived. `wanted` is as for --display. */
bool rig_start(const char *wanted);
bool rig_notice(void);
bool rig_pass_time(int milliseconds);

/* Paints that many pixels of the picture's top row, from `x`, and presents only those. */
bool rig_paint(int x, int width, uint32_t colour);

/* Fails the test unless the log has exactly that many lines, and `part` is in it. */
void rig_assert_log(int lines, const char *part);

/* A new card with one HDMI screen of 64x32. */
struct pretend_card *rig_card_with_screen(void);
