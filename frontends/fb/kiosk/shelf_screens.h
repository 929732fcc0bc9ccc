/* Builds the list of stories and one story's page. Each fills an empty form. */
#pragma once

#include "frontends/common/settings/kiosk_settings.h"
#include "frontends/fb/kiosk/keeper_look.h"
#include "frontends/fb/kiosk/shelf/shelf.h"
#include "frontends/fb/player/form.h"

struct shelf_view {
    struct shelf *shelf;
    const char *folder;
    const struct kiosk_preferences *words;
    double scale; /* Pixels to a unit, so that covers are made at their true size. */
    struct keeper_look *look;
};

/* Of a section's items: see shelf_item(). */
struct shelf_page {
    size_t section, first, capacity;
};

enum { PLAY_GOES_ON, PLAY_STARTS_AGAIN }; /* The details of DO_PLAY. */

/* Shows the page that has this place, or the last one. An empty section gives the front. */
struct shelf_page shelf_screen_list(struct form *form, const struct shelf_view *view,
                                    size_t section, size_t place);
void shelf_screen_story(struct form *form, const struct shelf_view *view, size_t story,
                        bool has_bookmark);

/* A story's cover in its own shape, as large as fits in the middle of `rect`. */
void shelf_screen_cover(struct form *form, const struct shelf_view *view, size_t story,
                        struct desk_rect rect);
