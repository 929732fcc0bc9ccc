#include "frontends/fb/desktop/window_frame.h"

#include "frontends/fb/desktop/popup.h"

enum { TASK_BAR_HEIGHT = 14, TASK_WIDTH = 70, ICON_SIDE = 8, WINDOW_RADIUS = 3 };

/* What the bars and border add to the content. */
struct frame_sizes {
    int border, title, menu, toolbar, status, x_bar, y_bar;
};

static struct frame_sizes sizes_of(const struct desktop *desktop, const struct desk_window *window)
{
    const bool tight = desktop->setup.theme->bevelled;
    const bool bare = !(window->has_title || window->has_menu || window->has_toolbar ||
                        window->has_status || window->resizable);
    return (struct frame_sizes){
        .border = !bare && window->status != WINDOW_MAXIMISED,
        .title = window->has_title * ((tight ? 9 : 14) + desktop->painter.text_growth),
        .menu = window->has_menu * (tight ? 9 : 12),
        .toolbar = window->has_toolbar * window->toolbar_height,
        .status = window->has_status * (tight ? 9 : 11),
        .x_bar = (window->resizable && !window->fit_width) * BAR_WIDTH,
        .y_bar = (window->resizable && !window->fit_height) * BAR_WIDTH,
    };
}

static struct desk_rect outer_rect(const struct desktop *desktop, const struct desk_window *window,
                                   struct frame_sizes sizes)
{
    struct desk_rect rect = window->rect;
    if (window->status == WINDOW_MAXIMISED) {
        rect = desktop_rect(desktop);
        cut_bottom(&rect, task_bar_rect(desktop).height);
        return rect;
    }
    rect.width += 2 * sizes.border + sizes.y_bar;
    rect.height +=
        2 * sizes.border + sizes.title + sizes.menu + sizes.toolbar + sizes.status + sizes.x_bar;
    return rect;
}

static void place_buttons(const struct desk_window *window, struct window_frame *frame)
{
    const bool present[] = { [TITLE_CLOSE] = window->has_close,
                             [TITLE_MAXIMISE] = window->resizable,
                             [TITLE_MINIMISE] =
                                 !window->unlisted && !window->is_super && !window->fixed };
    struct desk_rect rest = frame->title;
    for (int i = 0; i < TITLE_BUTTONS; i++)
        frame->buttons[i] = cut_right(&rest, present[i] ? rest.height : 0);
}

struct window_frame window_frame_of(const struct desktop *desktop, const struct desk_window *window)
{
    const struct frame_sizes sizes = sizes_of(desktop, window);
    struct window_frame frame = { .outer = outer_rect(desktop, window, sizes) };
    struct desk_rect rest = rect_inset(frame.outer, sizes.border, sizes.border);
    if (window->resizable && window->status == WINDOW_NORMAL)
        frame.gesture = (struct desk_rect){ rect_right(rest) - BAR_WIDTH,
                                            rect_bottom(rest) - BAR_WIDTH, BAR_WIDTH, BAR_WIDTH };
    frame.title = cut_top(&rest, sizes.title);
    frame.menu = cut_top(&rest, sizes.menu);
    frame.toolbar = cut_top(&rest, sizes.toolbar);
    frame.status = cut_bottom(&rest, sizes.status);
    frame.bars[AXIS_Y] = cut_right(&rest, sizes.y_bar);
    frame.bars[AXIS_X] = cut_bottom(&rest, sizes.x_bar);
    frame.bars[AXIS_Y].height = rest.height;
    frame.content = rest;
    frame.full = (struct desk_size){ window->fit_width ? rest.width : window->full.width,
                                     window->fit_height ? rest.height : window->full.height };
    place_buttons(window, &frame);
    return frame;
}

struct scroller window_frame_scroller(const struct desktop *desktop, struct desk_window *window,
                                      enum scroll_axis axis)
{
    const struct window_frame frame = window_frame_of(desktop, window);
    return scroller_for_view(axis, &window->offset, frame.full, frame.content, frame.bars[axis]);
}

static void paint_title(const struct painter *painter, const struct desk_window *window,
                        const struct window_frame *frame, bool active)
{
    static const enum painter_symbol marks[] = {
        [TITLE_CLOSE] = MARK_CROSS, [TITLE_MAXIMISE] = MARK_SQUARE, [TITLE_MINIMISE] = MARK_DASH
    };
    const bool bevelled = painter->theme->bevelled;
    const enum desk_pen pen =
        bevelled ? (active ? PEN_PAPER : PEN_FACE) : (active ? PEN_INK : PEN_MUTED);
    struct desk_rect rest = frame->title;
    painter_fill(painter, rest, bevelled ? PEN_ACCENT : PEN_PAPER);
    painter_rule(painter, rest);
    for (int i = 0; i < TITLE_BUTTONS; i++) {
        const struct desk_rect button = cut_right(&rest, frame->buttons[i].width);
        painter_mark(painter,
                     bevelled
                         ? (struct desk_rect){ button.x, button.y, button.width - 1, ICON_SIDE }
                         : rect_inset(button, 2, 2),
                     marks[i], pen);
    }
    cut_left(&rest, bevelled ? 0 : 3);
    if (window->has_icon)
        painter_graphic(painter,
                        rect_inset(cut_left(&rest, ICON_SIDE), 0, (rest.height - ICON_SIDE) / 2),
                        &window->icon);
    cut_bottom(&rest, bevelled);
    desk_text_paint_label(painter, rect_inset(rest, 2, 0), window->title,
                          (struct desk_text_style){ .pen = pen, .bold = !bevelled });
}

static void paint_status(const struct painter *painter, const char *text, struct desk_rect rect)
{
    const bool bevelled = painter->theme->bevelled;
    painter_rule(painter, cut_top(&rect, 1));
    desk_text_paint_label(painter, rect_inset(rect, bevelled ? 1 : 4, 0), text,
                          (struct desk_text_style){ .pen = bevelled ? PEN_INK : PEN_MUTED });
}

void window_frame_paint(const struct desktop *desktop, const struct painter *painter,
                        struct desk_window *window)
{
    const struct window_frame frame = window_frame_of(desktop, window);
    painter_fill(painter, frame.outer, PEN_FACE);
    if (window->has_title)
        paint_title(painter, window, &frame, window == desktop_active_window(desktop));
    if (window->has_menu)
        popup_paint_menu_bar(desktop, painter, window, frame.menu);
    if (window->has_status)
        paint_status(painter, window->status_text, frame.status);
    for (enum scroll_axis axis = 0; axis < AXES; axis++) {
        const struct scroller scroller = window_frame_scroller(desktop, window, axis);
        scroller_paint(painter, &scroller);
    }
}

/* Corners are rounded only where it is known what lies behind them. */
void window_frame_paint_border(const struct desktop *desktop, const struct painter *painter,
                               const struct desk_window *window)
{
    const struct window_frame frame = window_frame_of(desktop, window);
    const bool rounded = !desktop->setup.overlay && window == desktop->windows[0].record;
    painter_rule(painter, frame.toolbar);
    painter_mark(painter, frame.gesture, MARK_GRIP, PEN_MUTED);
    if (sizes_of(desktop, window).border) {
        const double radius = rounded ? WINDOW_RADIUS : 0;
        painter_corners(painter, frame.outer, radius, painter->theme->backdrop);
        painter_outline(painter, frame.outer, radius, painter_to_pixels(painter, 1),
                        painter_pen_rgb(painter, PEN_RULE));
    }
    if (desktop_window_is_blocked(desktop, window) && !painter->theme->unveiled)
        painter_veil(painter, frame.outer);
}

static bool is_task(const struct desk_window *window)
{
    return window->status == WINDOW_MINIMISED && !window->unlisted;
}

/* Where the button of the window at `index` is, or would be. */
static struct desk_rect task_button(const struct desktop *desktop, int index)
{
    int before = 0, count = 0;
    for (int i = 0; i < desktop->window_count; i++) {
        count += is_task(desktop->windows[i].record);
        before += is_task(desktop->windows[i].record) && i < index;
    }
    const struct desk_rect bar = task_bar_rect(desktop);
    const int width = smaller(TASK_WIDTH, bar.width / larger(1, count));
    return rect_inset((struct desk_rect){ before * width, bar.y, width, bar.height }, 1, 1);
}

struct desk_rect task_bar_rect(const struct desktop *desktop)
{
    struct desk_rect all = desktop_rect(desktop);
    for (int i = 0; i < desktop->window_count; i++)
        if (is_task(desktop->windows[i].record))
            return cut_bottom(&all, TASK_BAR_HEIGHT);
    return (struct desk_rect){ 0 };
}

struct desk_window *task_bar_window_at(const struct desktop *desktop, struct desk_point at)
{
    for (int i = 0; i < desktop->window_count; i++)
        if (is_task(desktop->windows[i].record) && rect_holds(task_button(desktop, i), at))
            return desktop->windows[i].record;
    return NULL;
}

void task_bar_paint(const struct desktop *desktop, const struct painter *painter)
{
    painter_fill(painter, task_bar_rect(desktop), PEN_FACE);
    for (int i = 0; i < desktop->window_count; i++) {
        const struct desk_window *window = desktop->windows[i].record;
        if (is_task(window))
            control_paint_button(painter, task_button(desktop, i),
                                 &(struct desk_button){ .text = window->title },
                                 (struct desk_text_style){ 0 }, false);
    }
}
