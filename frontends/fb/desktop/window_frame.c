#include "frontends/fb/desktop/window_frame.h"

#include "frontends/fb/desktop/popup.h"

enum { TASK_BAR_HEIGHT = 14, TASK_WIDTH = 70, ICON_SIDE = 8, WINDOW_RADIUS = 3 };

/* What the bars and border add to the content. */
struct trim {
    int border, title, menu, toolbar, status, x_bar, y_bar;
};

static struct trim trim_of(const struct desktop *desktop, const struct desk_window *window)
{
    const bool tight = desktop->setup.theme->bevelled;
    const bool bare = !(window->has_title || window->has_menu || window->has_toolbar ||
                        window->has_status || window->resizable);
    return (struct trim){
        .border = !bare && window->status != WINDOW_MAXIMISED,
        .title = window->has_title * (tight ? 9 : 14),
        .menu = window->has_menu * (tight ? 9 : 12),
        .toolbar = window->has_toolbar * window->toolbar_height,
        .status = window->has_status * (tight ? 9 : 11),
        .x_bar = (window->resizable && !window->fit_width) * BAR_WIDTH,
        .y_bar = (window->resizable && !window->fit_height) * BAR_WIDTH,
    };
}

static struct desk_rect outer_rect(const struct desktop *desktop, const struct desk_window *window,
                                   struct trim trim)
{
    struct desk_rect rect = window->rect;
    if (window->status == WINDOW_MAXIMISED) {
        rect = desktop_rect(desktop);
        cut_bottom(&rect, task_bar(desktop).height);
        return rect;
    }
    rect.width += 2 * trim.border + trim.y_bar;
    rect.height +=
        2 * trim.border + trim.title + trim.menu + trim.toolbar + trim.status + trim.x_bar;
    return rect;
}

static void place_buttons(const struct desk_window *window, struct chrome *chrome)
{
    const bool present[] = { [TITLE_CLOSE] = window->has_close,
                             [TITLE_MAXIMISE] = window->resizable,
                             [TITLE_MINIMISE] =
                                 !window->unlisted && !window->is_super && !window->fixed };
    struct desk_rect rest = chrome->title;
    for (int i = 0; i < TITLE_BUTTONS; i++)
        chrome->buttons[i] = cut_right(&rest, present[i] ? rest.height : 0);
}

struct chrome chrome_of(const struct desktop *desktop, const struct desk_window *window)
{
    const struct trim trim = trim_of(desktop, window);
    struct chrome chrome = { .outer = outer_rect(desktop, window, trim) };
    struct desk_rect rest = rect_inset(chrome.outer, trim.border, trim.border);
    if (window->resizable && window->status == WINDOW_NORMAL)
        chrome.grip = (struct desk_rect){ rect_right(rest) - BAR_WIDTH,
                                          rect_bottom(rest) - BAR_WIDTH, BAR_WIDTH, BAR_WIDTH };
    chrome.title = cut_top(&rest, trim.title);
    chrome.menu = cut_top(&rest, trim.menu);
    chrome.toolbar = cut_top(&rest, trim.toolbar);
    chrome.status = cut_bottom(&rest, trim.status);
    chrome.bars[AXIS_Y] = cut_right(&rest, trim.y_bar);
    chrome.bars[AXIS_X] = cut_bottom(&rest, trim.x_bar);
    chrome.bars[AXIS_Y].height = rest.height;
    chrome.content = rest;
    chrome.full = (struct desk_size){ window->fit_width ? rest.width : window->full.width,
                                      window->fit_height ? rest.height : window->full.height };
    place_buttons(window, &chrome);
    return chrome;
}

struct scroller window_scroller(const struct desktop *desktop, struct desk_window *window,
                                enum axis axis)
{
    const struct chrome chrome = chrome_of(desktop, window);
    return scroller_for_view(axis, &window->offset, chrome.full, chrome.content, chrome.bars[axis]);
}

static void paint_title(const struct painter *painter, const struct desk_window *window,
                        const struct chrome *chrome, bool active)
{
    static const enum mark marks[] = {
        [TITLE_CLOSE] = MARK_CROSS, [TITLE_MAXIMISE] = MARK_SQUARE, [TITLE_MINIMISE] = MARK_DASH
    };
    const bool bevelled = painter->theme->bevelled;
    const enum desk_pen pen =
        bevelled ? (active ? PEN_PAPER : PEN_FACE) : (active ? PEN_INK : PEN_MUTED);
    struct desk_rect rest = chrome->title;
    paint_fill(painter, rest, bevelled ? PEN_ACCENT : PEN_PAPER);
    paint_rule(painter, rest);
    for (int i = 0; i < TITLE_BUTTONS; i++) {
        const struct desk_rect button = cut_right(&rest, chrome->buttons[i].width);
        paint_mark(painter,
                   bevelled ? (struct desk_rect){ button.x, button.y, button.width - 1, ICON_SIDE }
                            : rect_inset(button, 2, 2),
                   marks[i], pen);
    }
    cut_left(&rest, bevelled ? 0 : 3);
    if (window->has_icon)
        paint_graphic(painter,
                      rect_inset(cut_left(&rest, ICON_SIDE), 0, (rest.height - ICON_SIDE) / 2),
                      &window->icon);
    cut_bottom(&rest, bevelled);
    paint_label(painter, rect_inset(rest, 2, 0), window->title,
                (struct lettering){ .pen = pen, .bold = !bevelled });
}

static void paint_status(const struct painter *painter, const char *text, struct desk_rect rect)
{
    const bool bevelled = painter->theme->bevelled;
    paint_rule(painter, cut_top(&rect, 1));
    paint_label(painter, rect_inset(rect, bevelled ? 1 : 4, 0), text,
                (struct lettering){ .pen = bevelled ? PEN_INK : PEN_MUTED });
}

void paint_chrome(const struct desktop *desktop, const struct painter *painter,
                  struct desk_window *window)
{
    const struct chrome chrome = chrome_of(desktop, window);
    paint_fill(painter, chrome.outer, PEN_FACE);
    if (window->has_title)
        paint_title(painter, window, &chrome, window == active_window(desktop));
    if (window->has_menu)
        paint_menu_bar(desktop, painter, window, chrome.menu);
    if (window->has_status)
        paint_status(painter, window->status_text, chrome.status);
    for (enum axis axis = 0; axis < AXES; axis++) {
        const struct scroller scroller = window_scroller(desktop, window, axis);
        paint_scroller(painter, &scroller);
    }
}

/* Corners are rounded only where it is known what lies behind them. */
void paint_border(const struct desktop *desktop, const struct painter *painter,
                  const struct desk_window *window)
{
    const struct chrome chrome = chrome_of(desktop, window);
    const bool rounded = !desktop->setup.overlay && window == desktop->windows[0].record;
    paint_rule(painter, chrome.toolbar);
    paint_mark(painter, chrome.grip, MARK_GRIP, PEN_MUTED);
    if (trim_of(desktop, window).border) {
        const double radius = rounded ? WINDOW_RADIUS : 0;
        paint_corners(painter, chrome.outer, radius, painter->theme->backdrop);
        paint_outline(painter, chrome.outer, radius, to_pixels(painter, 1),
                      pen_rgb(painter, PEN_RULE));
    }
    if (window_is_blocked(desktop, window) && !painter->theme->bevelled)
        paint_veil(painter, chrome.outer);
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
    const struct desk_rect bar = task_bar(desktop);
    const int width = smaller(TASK_WIDTH, bar.width / larger(1, count));
    return rect_inset((struct desk_rect){ before * width, bar.y, width, bar.height }, 1, 1);
}

struct desk_rect task_bar(const struct desktop *desktop)
{
    struct desk_rect all = desktop_rect(desktop);
    for (int i = 0; i < desktop->window_count; i++)
        if (is_task(desktop->windows[i].record))
            return cut_bottom(&all, TASK_BAR_HEIGHT);
    return (struct desk_rect){ 0 };
}

struct desk_window *task_at(const struct desktop *desktop, struct desk_point at)
{
    for (int i = 0; i < desktop->window_count; i++)
        if (is_task(desktop->windows[i].record) && rect_holds(task_button(desktop, i), at))
            return desktop->windows[i].record;
    return NULL;
}

void paint_task_bar(const struct desktop *desktop, const struct painter *painter)
{
    paint_fill(painter, task_bar(desktop), PEN_FACE);
    for (int i = 0; i < desktop->window_count; i++) {
        const struct desk_window *window = desktop->windows[i].record;
        if (is_task(window))
            paint_button(painter, task_button(desktop, i),
                         &(struct desk_button){ .text = window->title }, (struct lettering){ 0 },
                         false);
    }
}
