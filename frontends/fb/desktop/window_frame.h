/* A window's border and bars, and the task bar. */
#pragma once

#include "frontends/fb/desktop/desktop_internal.h"

enum title_button { TITLE_CLOSE, TITLE_MAXIMISE, TITLE_MINIMISE, TITLE_BUTTONS };

/* A part that the window lacks is empty. */
struct window_frame {
    struct desk_rect outer, title, menu, toolbar, content, status, gesture;
    struct desk_rect bars[AXES], buttons[TITLE_BUTTONS];
    struct desk_size full;
};

struct window_frame window_frame_of(const struct desktop *desktop,
                                    const struct desk_window *window);
struct scroller window_frame_scroller(const struct desktop *desktop, struct desk_window *window,
                                      enum scroll_axis axis);

/* The first goes under the controls, and the second over them. */
void window_frame_paint(const struct desktop *desktop, const struct painter *painter,
                        struct desk_window *window);
void window_frame_paint_border(const struct desktop *desktop, const struct painter *painter,
                               const struct desk_window *window);

/* The bar is there only while it has minimised windows to offer. */
struct desk_rect task_bar_rect(const struct desktop *desktop);
struct desk_window *task_bar_window_at(const struct desktop *desktop, struct desk_point at);
void task_bar_paint(const struct desktop *desktop, const struct painter *painter);
