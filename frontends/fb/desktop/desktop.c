/* The stack of windows, and what of it needs repainting. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/fb/desktop/control_walk.h"
#include "frontends/fb/desktop/popup.h"
#include "frontends/fb/desktop/window_frame.h"
#include "frontends/fb/render/picture.h"

enum { MAX_SCALE = 64, FOCUS_MARGIN = 2 };

struct desktop *desktop_new(const struct desktop_setup *setup, struct zm_error *err)
{
    struct desktop *desktop = zm_allocate(sizeof *desktop, err);
    if (!desktop)
        return NULL;
    pixman_region32_init(&desktop->stale);
    if (desktop_configure(desktop, setup, err))
        return desktop;
    desktop_free(desktop);
    return NULL;
}

void desktop_free(struct desktop *desktop)
{
    if (!desktop)
        return;
    desk_text_close(&desktop->painter);
    pixman_region32_fini(&desktop->stale);
    free(desktop);
}

/* For a change of order or state, which shows in titles, the dimming behind a modal window, and the
 * task bar. */
static void stack_changed(struct desktop *desktop)
{
    popup_close_all(desktop);
    desktop->gesture =
        (struct gesture){ .kind =
                              desktop->gesture.kind == GESTURE_NONE ? GESTURE_NONE : GESTURE_IDLE };
    desktop_mark_stale(desktop, task_bar_rect(desktop));
    for (int i = 0; i < desktop->window_count; i++)
        desktop_window_changed(desktop, desktop->windows[i].record);
}

bool desktop_configure(struct desktop *desktop, const struct desktop_setup *setup,
                       struct zm_error *err)
{
    if (!(setup->scale >= 1 && setup->scale <= MAX_SCALE))
        return zm_fail(err, "the desktop's scale must be from 1 to %d", MAX_SCALE);
    struct painter painter = { .theme = setup->theme,
                               .scale = setup->scale,
                               .text_growth = clamp(setup->text_growth, 0, MAX_TEXT_GROWTH),
                               .clip = { 0, 0, setup->width, setup->height } };
    if (!desk_text_open(&painter, err)) {
        desk_text_close(&painter);
        return false;
    }
    desk_text_close(&desktop->painter);
    desktop->painter = painter;
    desktop->setup = *setup;
    desktop_invalidate(desktop, painter.clip);
    stack_changed(desktop);
    return true;
}

/* Rounded up, so that a maximised window leaves no pixels over. */
struct desk_rect desktop_rect(const struct desktop *desktop)
{
    const struct desktop_setup *setup = &desktop->setup;
    return (struct desk_rect){ 0, 0, (int)ceil(setup->width / setup->scale),
                               (int)ceil(setup->height / setup->scale) };
}

const struct painter *desktop_painter(const struct desktop *desktop)
{
    return &desktop->painter;
}

struct desk_size desktop_size(const struct desktop *desktop)
{
    const struct desk_rect all = desktop_rect(desktop);
    return (struct desk_size){ all.width, all.height };
}

static int index_of(const struct desktop *desktop, const struct desk_window *window)
{
    int index = desktop->window_count - 1;
    while (index >= 0 && desktop->windows[index].record != window)
        index--;
    return index;
}

static bool is_shown(const struct desk_window *window)
{
    return window->status == WINDOW_NORMAL || window->status == WINDOW_MAXIMISED;
}

bool desktop_window_is_blocked(const struct desktop *desktop, const struct desk_window *window)
{
    return index_of(desktop, window->super) >= 0 && window->super != window &&
           window->super->is_super;
}

struct desk_window *desktop_active_window(const struct desktop *desktop)
{
    for (int i = desktop->window_count - 1; i >= 0; i--) {
        struct desk_window *window = desktop->windows[i].record;
        if (is_shown(window) && !desktop_window_is_blocked(desktop, window))
            return window;
    }
    return NULL;
}

void desktop_invalidate(struct desktop *desktop, pixman_box32_t box)
{
    box = picture_box_overlap(box, desktop->painter.clip);
    if (!picture_box_is_empty(box))
        pixman_region32_union_rect(&desktop->stale, &desktop->stale, box.x1, box.y1,
                                   (unsigned)(box.x2 - box.x1), (unsigned)(box.y2 - box.y1));
}

void desktop_mark_stale(struct desktop *desktop, struct desk_rect rect)
{
    desktop_invalidate(desktop, painter_to_box(&desktop->painter, rect));
}

pixman_region32_t *desktop_stale(struct desktop *desktop)
{
    return &desktop->stale;
}

static void settle(const struct placed_control *placed)
{
    if (control_class_of(placed->control)->settle)
        control_class_of(placed->control)->settle(placed);
    for (enum scroll_axis axis = 0; axis < AXES; axis++) {
        const struct scroller scroller = control_scroller(placed, axis);
        scroller_step(&scroller, 0);
    }
}

void desktop_window_changed(struct desktop *desktop, struct desk_window *window)
{
    const int index = index_of(desktop, window);
    if (index < 0)
        return;
    struct open_window *open = &desktop->windows[index];
    desktop_mark_stale(desktop, open->shown);
    open->shown =
        is_shown(window) ? window_frame_of(desktop, window).outer : (struct desk_rect){ 0 };
    desktop_mark_stale(desktop, open->shown);
    for (enum scroll_axis axis = 0; axis < AXES; axis++) {
        const struct scroller scroller = window_frame_scroller(desktop, window, axis);
        scroller_step(&scroller, 0);
    }
    for (struct control_walk walk = control_walk_start(desktop, window); control_walk_next(&walk);)
        settle(&walk.placed);
}

struct desk_event control_report(struct desktop *desktop, struct desk_window *window,
                                 const struct placed_control *placed, enum desk_event_kind kind)
{
    if (!placed->control)
        return (struct desk_event){ .kind = DESK_HANDLED, .window = window };
    const bool may_have_moved = placed->control->type == CONTROL_ICON;
    settle(placed);
    desktop_mark_stale(
        desktop,
        may_have_moved
            ? placed->clip
            : rect_overlap(rect_inset(placed->rect, -FOCUS_MARGIN, -FOCUS_MARGIN), placed->clip));
    if (kind != DESK_CLICKED && kind != DESK_CHANGED)
        return (struct desk_event){ .kind = kind, .window = window };
    return (struct desk_event){ kind, window, placed->control, placed->control->value };
}

static struct open_window take_out(struct desktop *desktop, int index)
{
    struct open_window *open = &desktop->windows[index];
    const struct open_window taken = *open;
    memmove(open, open + 1, (size_t)(--desktop->window_count - index) * sizeof *open);
    return taken;
}

static void centre(const struct desktop *desktop, struct desk_window *window)
{
    struct desk_window normal = *window;
    normal.status = WINDOW_NORMAL;
    const struct desk_rect all = desktop_rect(desktop),
                           outer = window_frame_of(desktop, &normal).outer;
    window->rect.x = larger(0, (all.width - outer.width) / 2);
    window->rect.y = larger(0, (all.height - outer.height) / 2);
    window->centred = false;
}

bool desktop_open(struct desktop *desktop, struct desk_window *window)
{
    const int index = index_of(desktop, window);
    if (index < 0 && desktop->window_count == DESKTOP_MAX_WINDOWS)
        return false;
    desktop_mark_stale(desktop, task_bar_rect(desktop));
    const struct open_window open =
        index < 0 ? (struct open_window){ .record = window } : take_out(desktop, index);
    desktop->windows[desktop->window_count++] = open;
    if (window->status == WINDOW_CLOSED || (window->status == WINDOW_MINIMISED && index >= 0))
        window->status = open.was_maximised ? WINDOW_MAXIMISED : WINDOW_NORMAL;
    if (window->centred)
        centre(desktop, window);
    if (desktop_window_is_blocked(desktop, window)) {
        const struct open_window super = take_out(desktop, index_of(desktop, window->super));
        desktop->windows[desktop->window_count++] = super;
    }
    stack_changed(desktop);
    return true;
}

void desktop_close(struct desktop *desktop, struct desk_window *window)
{
    const int index = index_of(desktop, window);
    if (index < 0)
        return;
    desktop_mark_stale(desktop, task_bar_rect(desktop));
    desktop_mark_stale(desktop, take_out(desktop, index).shown);
    window->status = WINDOW_CLOSED;
    stack_changed(desktop);
}

void desktop_minimise(struct desktop *desktop, struct desk_window *window)
{
    desktop->windows[index_of(desktop, window)].was_maximised = window->status == WINDOW_MAXIMISED;
    window->status = WINDOW_MINIMISED;
    stack_changed(desktop);
}

/* What pops up points into the records, so it cannot outlast a change to them. */
void desktop_refresh(struct desktop *desktop, struct desk_window *window)
{
    const int index = index_of(desktop, window);
    if (index < 0)
        return;
    if (is_shown(window) == rect_is_empty(desktop->windows[index].shown)) {
        desktop_invalidate(desktop, desktop->painter.clip);
        stack_changed(desktop);
    }
    if (window == desktop_active_window(desktop))
        popup_close_all(desktop);
    desktop_window_changed(desktop, window);
}

static void show_focus(struct desktop *desktop, bool shown)
{
    if (desktop->shows_focus != shown)
        desktop_window_changed(desktop, desktop_active_window(desktop));
    desktop->shows_focus = shown;
}

struct desk_event desktop_handle(struct desktop *desktop, const struct event *event)
{
    if (event->kind == EVENT_EXPOSED)
        desktop_invalidate(desktop, desktop->painter.clip);
    if (event->kind == EVENT_DOWN)
        show_focus(desktop, false);
    if (event->kind != EVENT_KEY)
        return desktop_handle_pointer(desktop, event);
    const struct desk_event outcome = desktop_handle_key(desktop, event->key);
    show_focus(desktop, true);
    return outcome;
}

static void paint_window(const struct desktop *desktop, const struct painter *painter,
                         struct desk_window *window)
{
    const bool active = window == desktop_active_window(desktop);
    window_frame_paint(desktop, painter, window);
    for (struct control_walk walk = control_walk_start(desktop, window);
         control_walk_next(&walk);) {
        struct placed_control placed = walk.placed;
        placed.painter = painter;
        placed.focused &= active;
        placed.pressed =
            desktop->gesture.kind == GESTURE_PRESS && desktop->gesture.control == placed.control;
        control_draw(&placed, desktop->shows_focus);
    }
    window_frame_paint_border(desktop, painter, window);
}

static void paint_all(const struct desktop *desktop, const struct painter *painter)
{
    if (!desktop->setup.overlay)
        painter_box(painter, painter->clip, painter->theme->backdrop);
    for (int i = 0; i < desktop->window_count; i++) {
        const struct painter inside = painter_within(painter, desktop->windows[i].shown);
        if (!picture_box_is_empty(inside.clip))
            paint_window(desktop, &inside, desktop->windows[i].record);
    }
    task_bar_paint(desktop, painter);
    popup_paint_all(desktop, painter);
}

void desktop_draw(struct desktop *desktop, pixman_image_t *picture, pixman_region32_t *damage)
{
    struct painter painter = desktop->painter;
    painter.picture = picture;
    int count;
    const pixman_box32_t *boxes = pixman_region32_rectangles(&desktop->stale, &count);
    for (int i = 0; i < count; i++) {
        painter.clip = picture_box_overlap(boxes[i], picture_bounds(picture));
        paint_all(desktop, &painter);
        if (damage)
            picture_damage(picture, damage, painter.clip);
    }
    pixman_image_set_clip_region32(picture, NULL);
    pixman_region32_clear(&desktop->stale);
}

pixman_box32_t desktop_window_box(const struct desktop *desktop, const struct desk_window *window)
{
    const int index = index_of(desktop, window);
    return index < 0 ? (pixman_box32_t){ 0 }
                     : painter_to_box(&desktop->painter, desktop->windows[index].shown);
}

pixman_box32_t desktop_control_box(const struct desktop *desktop, struct desk_window *window,
                                   const struct desk_control *control)
{
    const struct placed_control placed = control_locate(desktop, window, control);
    return picture_box_overlap(
        painter_to_box(&desktop->painter, rect_overlap(placed.rect, placed.clip)),
        desktop_window_box(desktop, window));
}

int desktop_text_width(const struct desktop *desktop, const char *text, enum desk_text_size size,
                       bool bold)
{
    return desk_text_width(&desktop->painter, text,
                           (struct desk_text_style){ .size = size, .bold = bold });
}

int desktop_text_height(const struct desktop *desktop, const char *text, enum desk_text_size size,
                        bool bold, int width)
{
    return desk_text_wrapped_height(&desktop->painter, text,
                                    (struct desk_text_style){ .size = size, .bold = bold }, width);
}
