/* The screen that a kiosk shows while it waits for a visitor. */
#pragma once

#include "frontends/fb/kiosk/shelf_screens.h"

/* Fills an empty form. Each `turn` has other covers and moves everything a little, so that nothing
 * burns in. */
void attract_screen_form(struct form *form, const struct shelf_view *view, size_t turn);
