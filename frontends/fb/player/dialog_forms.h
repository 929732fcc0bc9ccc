/* The records of the small dialogs. Each fills an empty form. */
#ifndef FRONTENDS_FB_PLAYER_DIALOG_FORMS_H
#define FRONTENDS_FB_PLAYER_DIALOG_FORMS_H

#include "frontends/fb/player/form.h"

void message_form(struct form *form, const char *title, const char *text);
void replace_form(struct form *form);
void leave_form(struct form *form);
void menu_form(struct form *form);
void help_form(struct form *form);

/* The check box writes to `high_contrast`. `zoom` is NULL if it would have no effect. */
void settings_form(struct form *form, const int *zoom, uint8_t *high_contrast);

void idle_form(struct form *form, int seconds_left, int seconds_in_all);
void pin_form(struct form *form, size_t digits, const char *remark);

#endif
