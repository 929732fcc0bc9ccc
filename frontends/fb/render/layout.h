/* Chooses the size of the type, and where the text goes on a display. */
#pragma once

#include "fonts/type.h"
#include "frontends/common/session/size_probe.h"
#include "frontends/common/settings/look.h"
#include "frontends/fb/render/panel_size.h"

enum { MIN_ZOOM = -6, MAX_ZOOM = 10 };
#define ZOOM_STEP 1.125

/* Pixels of the panel's width and height that are kept for controls. */
struct layout_reserve {
    int width, height;
};

struct layout_size {
    int width, height;
};

/* What a version 6 story's pictures need, in their own pixels. Whatever is not known is 0. */
struct layout_art {
    struct layout_size largest;        /* The widest picture and the tallest. */
    struct layout_size standard, most; /* The screen that they are scaled to suit, and its limit. */
};

struct layout_request {
    struct panel_size panel;
    int zoom;                /* In steps of about an eighth. */
    struct least_size least; /* What the story cannot be played without. */
    const struct type *type; /* NULL if any size will do. */
    struct layout_reserve reserve;
    struct layout_art art;
};

/* In pixels. */
struct layout {
    int width, height;
    int left, top; /* Of the text. */
    int columns, rows;
    struct type_size type;
    int32_t unit; /* What a version 6 story measures in, as millipoints. */
};

double layout_dpi(const struct look *look, const struct panel_size *panel);

/* The type suits the whole panel, so it keeps its size as controls come and go, unless the story
 * would be short of rows. */
struct layout layout_choose(const struct look *look, const struct layout_request *request);
