/* The languages that a kiosk offers, and the visitor's list of them. */
#pragma once

#include "frontends/fb/player/compositor.h"

/* Reads the shipped languages and the keeper's, logs what is wrong with them or with the settings
 * that name them, and chooses the keeper's. Close them after the last form has gone. */
void language_form_open(const struct kiosk_preferences *chosen);
void language_form_close(void);

/* Returns to the keeper's language, for the next visitor. */
void language_form_reset(const struct kiosk_preferences *chosen);
bool language_form_is_reset(const struct kiosk_preferences *chosen);

/* Whether there is more than one, and so a reason for a button with DO_LANGUAGE and detail 0. */
bool language_form_has_choice(const struct kiosk_preferences *chosen);

/* The language in use, in its own name, for that button. */
const char *language_form_label(struct form *form);

/* The name of any language, such as a story's, in the language in use. */
const char *language_form_name(struct form *form, const char *code);

/* Takes DO_LANGUAGE's detail. The list is in LAYER_DIALOG. Returns true if a language has been
 * chosen, and so every form must be built again. */
bool language_form_handle(struct compositor *compositor, const struct kiosk_preferences *chosen,
                          int detail);

/* The files of po/, which the build links in. The last has no code. */
struct shipped_language {
    const char *code;
    const uint8_t *bytes;
    size_t size;
};
extern const struct shipped_language language_form_shipped[];
