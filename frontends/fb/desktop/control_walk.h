/* Finds where a window's controls are. Nothing is remembered, so records can change freely. */
#pragma once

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
struct control_walk {
    struct placed_control placed;
    struct pane panes[3]; /* A stack: the content, then the tool bar, then a collection. */
    int depth;
};

struct control_walk control_walk_start(const struct desktop *desktop,
                                       const struct desk_window *window);
bool control_walk_next(struct control_walk *walk);

/* These return a place with no control if there is none. The first also finds an open drop-down. */
struct placed_control control_locate(const struct desktop *desktop,
                                     const struct desk_window *window,
                                     const struct desk_control *control);
struct placed_control control_focused(const struct desktop *desktop,
                                      const struct desk_window *window);

/* The scroller of a control, or of the window if that is NULL. */
struct scroller control_find_scroller(const struct desktop *desktop, struct desk_window *window,
                                      const struct desk_control *control, enum scroll_axis axis);

void control_give_focus(struct desktop *desktop, struct desk_window *window,
                        const struct placed_control *placed);
