/* Runs a kiosk on a real panel. */
#pragma once

#include "frontends/fb/device/panel.h"
#include "frontends/fb/kiosk/kiosk.h"

/* Returns false if the kiosk cannot open. Otherwise either the keeper has chosen an ending, or a
 * signal or the window's closing has left it as KIOSK_GOES_ON. */
bool kiosk_loop_run(struct kiosk_setup setup, struct panel *panel, enum kiosk_ending *ending,
                    int *fatal_signal, struct zm_error *err);
