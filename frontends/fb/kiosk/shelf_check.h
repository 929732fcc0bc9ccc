/* Tries every story of a kiosk as a visitor would start it, with no display and no files written.
 */
#pragma once

#include "frontends/fb/kiosk/kiosk.h"

/* What the kernel says of the first connected display, without opening it; or else 800x480. */
struct panel_size shelf_check_panel_size(void);

/* Lists the stories on standard output, and logs what is wrong. The status is EXIT_FAULT if any
 * cannot be played, and EXIT_UNUSABLE, with `err`, if none could be tried. */
enum exit_status shelf_check_run(const struct kiosk_setup *setup, struct panel_size size,
                                 struct zm_error *err);
