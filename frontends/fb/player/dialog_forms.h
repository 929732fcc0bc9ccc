/* Builds the small dialogs. Each function fills an empty form. */
#pragma once

#include "frontends/fb/player/form.h"

void dialog_form_message(struct form *form, const char *title, const char *text);
void dialog_form_replace(struct form *form);
void dialog_form_leave(struct form *form);
void dialog_form_menu(struct form *form);
void dialog_form_help(struct form *form, const char *text); /* NULL for our own. */

/* The check box writes to `high_contrast`. `zoom` is NULL if it would have no effect. */
void dialog_form_settings(struct form *form, const int *zoom, uint8_t *high_contrast,
                          bool offers_map);

void dialog_form_idle(struct form *form, int seconds_left, int seconds_in_all);
