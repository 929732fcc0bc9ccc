/* Chooses the size of the type, and where the text goes on a display. */
#ifndef FRONTENDS_FB_LAYOUT_H
#define FRONTENDS_FB_LAYOUT_H

#include "fonts/type.h"
#include "frontends/fb/panel.h"
#include "frontends/settings/look.h"

enum { LEAST_ZOOM = -6, MOST_ZOOM = 10 };

struct layout_request {
    struct panel_size panel;
    int zoom;                /* In steps of about an eighth. */
    int least_columns;       /* The story refuses to run with fewer. */
    const struct type *type; /* NULL if any size will do. */
};

/* In pixels. */
struct layout {
    int width, height;
    int left, top; /* Of the text. */
    int columns, rows;
    struct type_size type;
};

struct layout layout_choose(const struct look *look, const struct layout_request *request);

#endif
