/* A version 6 screen as the list of what is painted on it, from the back to the front. */
#pragma once

#include "screen/paint.h"

enum display_item_kind { DISPLAY_BACKGROUND, DISPLAY_TEXT, DISPLAY_PICTURE };

struct display_item {
    enum display_item_kind kind;
    struct screen_box box, clip;
    struct screen_ink ink;
    uint16_t *text;
    size_t length;
    struct screen_picture picture;
};

struct display_list {
    struct display_item *items;
    size_t count;
    struct screen_box clip; /* The clip in force, while the list is being gathered. */
};

struct display_list display_list_of(const struct screen *screen);
void display_list_release(struct display_list *display_list);

bool display_item_holds(const struct display_item *item, int32_t x, int32_t y);
