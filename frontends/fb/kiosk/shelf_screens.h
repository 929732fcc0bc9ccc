/* Builds the list of stories, one story's page and the attract screen. Each fills an empty form. */
#pragma once

#include "frontends/common/settings/kiosk_settings.h"
#include "frontends/fb/kiosk/shelf/shelf.h"
#include "frontends/fb/player/form.h"

struct shelf_view {
    struct shelf *shelf;
    const char *folder;
    const struct kiosk_preferences *words;
    double scale; /* Pixels to a unit, so that covers are made at their true size. */
};

struct shelf_page {
    size_t first, capacity;
};

/* Shows the page that has this story, or the last one. */
struct shelf_page shelf_screen_list(struct form *form, const struct shelf_view *view, size_t story);
void shelf_screen_story(struct form *form, const struct shelf_view *view, size_t story);

/* Each `turn` has other covers and moves the words a little, so that nothing burns in. */
void shelf_screen_attract(struct form *form, const struct shelf_view *view, size_t turn);
