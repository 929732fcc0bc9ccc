/* The pictures and texts that make a kiosk the keeper's own, and the page that they are shown on.
 */
#pragma once

#include "frontends/common/settings/kiosk_settings.h"
#include "frontends/fb/player/form.h"

enum { MAX_KEEPER_PICTURE_FILE = 16 * 1024 * 1024, MAX_KEEPER_TEXT_FILE = 64 * 1024 };
enum { MAX_KEEPER_TEXT = 4000 }; /* In characters, which is what one control can show. */

struct keeper_picture {
    pixman_image_t *whole;  /* NULL if there is none. */
    pixman_image_t *fitted; /* At the size last shown. */
};

struct keeper_look {
    struct keeper_picture logo, attract_picture;
    char *help, *credits; /* NULL if there is none. */
};

/* Reads the files that the settings name. One that cannot be used is logged and passed over. */
void keeper_look_open(struct keeper_look *look, const struct kiosk_preferences *chosen);
void keeper_look_close(struct keeper_look *look); /* It may be zeroed instead of open. */

/* Begins a form that fills the panel, and returns the room for controls. In the symbos style that
 * is a window with this title, on the desktop. */
struct desk_rect keeper_look_page(struct form *form, const char *title);

/* The parts of that style's page. The second returns the room inside the window. */
struct desk_rect keeper_look_desktop(struct form *form);
struct desk_rect keeper_look_window(struct form *form, struct desk_rect rect, const char *title);
struct desk_size keeper_look_window_trim(const struct form *form); /* What a window adds to that. */

/* Puts the logo, if there is one, at the left of `row`, and takes its room off the row. */
void keeper_look_add_logo(struct keeper_look *look, struct form *form, struct desk_rect *row);

/* Shows a picture as large as fits, in the middle of `rect`. */
void keeper_look_add_picture(struct keeper_picture *picture, struct form *form,
                             struct desk_rect rect);
