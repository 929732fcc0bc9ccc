/* Finds where a window's controls are. Nothing is remembered, so records can change freely. */
#ifndef FRONTENDS_FB_DESKTOP_CONTROL_WALK_H
#define FRONTENDS_FB_DESKTOP_CONTROL_WALK_H

#include "frontends/fb/desktop/desktop_internal.h"

/* A group, and the space that it is laid out in. */
struct pane {
    struct desk_group *group;
    struct desk_control *collection;
    struct desk_rect view, clip;
    struct desk_point offset;
    bool focused;
    int next;
};

/* Visits the tool bar and then the content, in drawing order, leaving out what is hidden. */
struct walk {
    struct site site;
    struct pane panes[3]; /* A stack: the content, then the tool bar, then a collection. */
    int depth;
};

struct walk walk_start(const struct desktop *desktop, const struct desk_window *window);
bool walk_next(struct walk *walk);

/* These return a site with no control if there is none. The first also finds an open drop-down. */
struct site site_of(const struct desktop *desktop, const struct desk_window *window,
                    const struct desk_control *control);
struct site focused_site(const struct desktop *desktop, const struct desk_window *window);

/* The scroller of a control, or of the window if that is NULL. */
struct scroller scroller_of(const struct desktop *desktop, struct desk_window *window,
                            const struct desk_control *control, enum axis axis);

void give_focus(struct desktop *desktop, struct desk_window *window, const struct site *site);

#endif
