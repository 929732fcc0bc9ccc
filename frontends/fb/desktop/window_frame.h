/* A window's border and bars, and the task bar. */
#ifndef FRONTENDS_FB_DESKTOP_WINDOW_FRAME_H
#define FRONTENDS_FB_DESKTOP_WINDOW_FRAME_H

#include "frontends/fb/desktop/desktop_internal.h"

enum title_button { TITLE_CLOSE, TITLE_MAXIMISE, TITLE_MINIMISE, TITLE_BUTTONS };

/* A part that the window lacks is empty. */
struct chrome {
    struct desk_rect outer, title, menu, toolbar, content, status, grip;
    struct desk_rect bars[AXES], buttons[TITLE_BUTTONS];
    struct desk_size full;
};

struct chrome chrome_of(const struct desktop *desktop, const struct desk_window *window);
struct scroller window_scroller(const struct desktop *desktop, struct desk_window *window,
                                enum axis axis);

/* The first goes under the controls, and the second over them. */
void paint_chrome(const struct desktop *desktop, const struct painter *painter,
                  struct desk_window *window);
void paint_border(const struct desktop *desktop, const struct painter *painter,
                  const struct desk_window *window);

/* The bar is there only while it has minimised windows to offer. */
struct desk_rect task_bar(const struct desktop *desktop);
struct desk_window *task_at(const struct desktop *desktop, struct desk_point at);
void paint_task_bar(const struct desktop *desktop, const struct painter *painter);

#endif
