/* A version 6 screen as the list of what is painted on it, from the back to the front. */
#ifndef FRONTENDS_REGRESS_VIEW_DISPLAY_LIST_H
#define FRONTENDS_REGRESS_VIEW_DISPLAY_LIST_H

#include "screen/paint.h"

enum mark_kind { MARK_BACKGROUND, MARK_TEXT, MARK_PICTURE };

struct mark {
    enum mark_kind kind;
    struct screen_box box, clip;
    struct screen_ink ink;
    uint16_t *text;
    size_t length;
    struct screen_picture picture;
};

struct scene {
    struct mark *marks;
    size_t count;
    struct screen_box clip; /* While it is being gathered. */
};

struct scene scene_of(const struct screen *screen);
void scene_release(struct scene *scene);

bool mark_holds(const struct mark *mark, int32_t x, int32_t y);

#endif
