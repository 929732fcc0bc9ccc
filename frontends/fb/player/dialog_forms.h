/* Builds the small dialogs. Each function fills an empty form. */
#pragma once

#include "frontends/fb/player/form.h"

void dialog_form_message(struct form *form, const char *title, const char *text);
void dialog_form_replace(struct form *form);
void dialog_form_leave(struct form *form);
void dialog_form_menu(struct form *form);
void dialog_form_help(struct form *form, const char *text); /* NULL for our own. */

/* The check boxes write to the two flags. `reads_aloud` is NULL if there is no such choice. Returns
 * the place for a sample of text. */
struct desk_rect dialog_form_settings(struct form *form, int zoom, uint8_t *high_contrast,
                                      uint8_t *reads_aloud, bool offers_map);

void dialog_form_idle(struct form *form, int seconds_left, int seconds_in_all);
