/* Taps, drags and the wheel. */
#include <math.h>
#include <stdlib.h>

#include "frontends/fb/desktop/control_walk.h"
#include "frontends/fb/desktop/popup.h"
#include "frontends/fb/desktop/window_frame.h"

/* A finger may wander by SLOP and still tap. REACH of a window always stays on the desktop. */
enum { SLOP = 4, REACH = 16, MIN_WIDTH = 32, MIN_HEIGHT = 24, WHEEL_STEPS = 3 };

static const struct desk_event handled = { .kind = DESK_HANDLED },
                               ignored = { .kind = DESK_IGNORED };

static struct desk_window *window_at(const struct desktop *desktop, struct desk_point at)
{
    if (desktop->dropdown.owner && rect_holds(desktop->dropdown.list.rect, at))
        return desktop_active_window(desktop);
    for (int i = desktop->window_count - 1; i >= 0; i--)
        if (rect_holds(desktop->windows[i].shown, at))
            return desktop->windows[i].record;
    return NULL;
}

static bool is_under(const struct placed_control *placed, struct desk_point at)
{
    return rect_holds(placed->rect, at) && rect_holds(placed->clip, at);
}

static struct placed_control site_at(const struct desktop *desktop,
                                     const struct desk_window *window, struct desk_point at)
{
    if (desktop->dropdown.owner)
        return control_locate(desktop, window, &desktop->dropdown.list);
    struct placed_control found = { 0 };
    for (struct control_walk walk = control_walk_start(desktop, window); control_walk_next(&walk);)
        if (is_under(&walk.placed, at) && (control_takes_taps(walk.placed.control) ||
                                           control_class_of(walk.placed.control)->scroller))
            found = walk.placed;
    return found;
}

/* The innermost thing at a point whose content can move that way, or NULL for the window. */
static const struct desk_control *scrolled_at(const struct desktop *desktop,
                                              const struct desk_window *window,
                                              struct desk_point at, enum scroll_axis axis)
{
    if (desktop->dropdown.owner)
        return &desktop->dropdown.list;
    const struct desk_control *found = NULL;
    for (struct control_walk walk = control_walk_start(desktop, window);
         control_walk_next(&walk);) {
        const struct scroller scroller = control_scroller(&walk.placed, axis);
        if (is_under(&walk.placed, at) && scroller.pitch > 0 && scroller.maximum > 0)
            found = walk.placed.control;
    }
    return found;
}

/* Of all that scrolls, only a slider reports its movement to the application. */
static struct desk_event report_scroll(struct desktop *desktop, struct desk_window *window,
                                       const struct desk_control *control, bool moved)
{
    const struct placed_control placed = control_locate(desktop, window, control);
    if (moved && placed.control)
        return control_report(desktop, window, &placed,
                              changed_if(placed.control->type == CONTROL_SLIDER));
    if (moved)
        desktop_window_changed(desktop, window);
    return handled;
}

/* Returns DESK_IGNORED unless the gesture starts on a bar. */
static struct desk_event press_bar(struct desktop *desktop, struct gesture *gesture)
{
    for (enum scroll_axis axis = 0; axis < AXES; axis++) {
        const struct scroller scroller =
            control_find_scroller(desktop, gesture->window, gesture->control, axis);
        if (!scroller.value || !rect_holds(scroller.bar, gesture->start))
            continue;
        const int old = *scroller.value;
        gesture->kind = scroller_press(&desktop->painter, &scroller, gesture->start) ? GESTURE_THUMB
                                                                                     : GESTURE_IDLE;
        gesture->axis = axis;
        gesture->base = (struct desk_point){ *scroller.value, *scroller.value };
        return report_scroll(desktop, gesture->window, gesture->control, *scroller.value != old);
    }
    return ignored;
}

static enum title_button button_at(const struct window_frame *frame, struct desk_point at)
{
    enum title_button button = 0;
    while (button < TITLE_BUTTONS && !rect_holds(frame->buttons[button], at))
        button++;
    return button;
}

static bool press_frame(struct desktop *desktop, struct gesture *gesture)
{
    const struct desk_window *window = gesture->window;
    const struct window_frame frame = window_frame_of(desktop, window);
    if (button_at(&frame, gesture->start) != TITLE_BUTTONS) {
        gesture->kind = GESTURE_TITLE_BUTTON;
    } else if (rect_holds(frame.title, gesture->start)) {
        gesture->kind =
            window->fixed || window->status != WINDOW_NORMAL ? GESTURE_IDLE : GESTURE_MOVE;
        gesture->base = (struct desk_point){ window->rect.x, window->rect.y };
    } else if (rect_holds(frame.gesture, gesture->start)) {
        gesture->kind = GESTURE_RESIZE;
        gesture->base = (struct desk_point){ window->rect.width, window->rect.height };
    } else if (rect_holds(frame.menu, gesture->start) && popup_menu_begin(desktop, window)) {
        gesture->kind = GESTURE_MENU;
        popup_menu_point(desktop, gesture->start);
    } else {
        return false;
    }
    return true;
}

/* A button does not take the focus, so that keys on the screen can type into an input line. */
static struct desk_event press_content(struct desktop *desktop, struct gesture *gesture)
{
    const struct placed_control placed = site_at(desktop, gesture->window, gesture->start);
    gesture->kind = GESTURE_PRESS;
    gesture->control = placed.control;
    gesture->base =
        (struct desk_point){ gesture->start.x - placed.rect.x, gesture->start.y - placed.rect.y };
    if (placed.control && control_class_of(placed.control)->key)
        control_give_focus(desktop, gesture->window, &placed);
    if (placed.control && placed.control->type == CONTROL_INPUT)
        placed.control->input.selected = 0;
    const struct desk_event event = press_bar(desktop, gesture);
    return event.kind != DESK_IGNORED
               ? event
               : control_report(desktop, gesture->window, &placed, DESK_HANDLED);
}

static struct desk_event press_window(struct desktop *desktop, struct desk_point at)
{
    struct desk_window *window = window_at(desktop, at);
    if (!window) {
        desktop->gesture.kind = GESTURE_NONE;
        return ignored;
    }
    if (desktop_window_is_blocked(desktop, window))
        return handled;
    if (window != desktop_active_window(desktop))
        desktop_open(desktop, window);
    desktop->gesture = (struct gesture){ .window = window, .start = at };
    return !desktop->dropdown.owner && press_frame(desktop, &desktop->gesture)
               ? handled
               : press_content(desktop, &desktop->gesture);
}

static struct desk_event press(struct desktop *desktop, struct desk_point at)
{
    if (desktop->gesture.window)
        desktop_window_changed(desktop,
                               desktop->gesture.window); /* Its finger was never seen to lift. */
    desktop->gesture = (struct gesture){ .kind = GESTURE_IDLE };
    if (popup_menu_point(desktop, at)) {
        desktop->gesture.kind = GESTURE_MENU;
        return handled;
    }
    if (desktop->dropdown.owner && rect_holds(desktop->dropdown.list.rect, at))
        return press_window(desktop, at);
    if (desktop->menu_count > 0 || desktop->dropdown.owner) {
        popup_close_all(desktop);
        return handled;
    }
    struct desk_window *task = task_bar_window_at(desktop, at);
    if (task && desktop_open(desktop, task))
        return (struct desk_event){ .kind = DESK_RESIZED, .window = task };
    return rect_holds(task_bar_rect(desktop), at) ? handled : press_window(desktop, at);
}

static struct desk_event drag_control(struct desktop *desktop, struct desk_point at)
{
    const struct gesture *gesture = &desktop->gesture;
    const struct placed_control placed = control_locate(desktop, gesture->window, gesture->control);
    if (!placed.control || !control_class_of(placed.control)->drag)
        return ignored;
    return control_report(desktop, gesture->window, &placed,
                          control_class_of(placed.control)->drag(&placed, gesture->base, at));
}

/* A press becomes a scroll only if there is something to scroll, so a shaky tap still counts. */
static void start_drag(struct desktop *desktop, struct desk_point at, struct desk_point moved)
{
    struct gesture *gesture = &desktop->gesture;
    if (larger(abs(moved.x), abs(moved.y)) <= SLOP)
        return;
    if (drag_control(desktop, at).kind != DESK_IGNORED) {
        gesture->kind = GESTURE_DRAG;
        return;
    }
    const enum scroll_axis axis = abs(moved.x) > abs(moved.y) ? AXIS_X : AXIS_Y;
    const struct desk_control *control =
        scrolled_at(desktop, gesture->window, gesture->start, axis);
    const struct scroller scroller = control_find_scroller(desktop, gesture->window, control, axis);
    if (scroller.value && scroller.maximum > 0) {
        *gesture = (struct gesture){ GESTURE_SCROLL, gesture->window,
                                     control,        axis,
                                     gesture->start, { *scroller.value, *scroller.value } };
        desktop_window_changed(desktop, gesture->window);
    }
}

static struct desk_event slide(struct desktop *desktop, struct desk_point moved)
{
    const struct gesture *gesture = &desktop->gesture;
    const struct scroller scroller =
        control_find_scroller(desktop, gesture->window, gesture->control, gesture->axis);
    if (!scroller.value)
        return handled;
    const int distance = along(gesture->axis, moved);
    const int change = gesture->kind == GESTURE_THUMB
                           ? scroller_travel(&desktop->painter, &scroller, distance)
                           : -distance / larger(1, scroller.pitch);
    return report_scroll(desktop, gesture->window, gesture->control,
                         scroller_set(&scroller, along(gesture->axis, gesture->base) + change));
}

static struct desk_event reshape(struct desktop *desktop, struct desk_point moved)
{
    const struct gesture *gesture = &desktop->gesture;
    struct desk_window *window = gesture->window;
    const struct desk_rect all = desktop_rect(desktop);
    const int x = gesture->base.x + moved.x, y = gesture->base.y + moved.y;
    if (gesture->kind == GESTURE_MOVE) {
        window->rect.x = clamp(x, 3 * REACH - window->rect.width, all.width - REACH);
        window->rect.y = clamp(y, 0, all.height - REACH);
    } else {
        window->rect.width = clamp(x, larger(window->least.width, MIN_WIDTH),
                                   window->most.width ? window->most.width : all.width);
        window->rect.height = clamp(y, larger(window->least.height, MIN_HEIGHT),
                                    window->most.height ? window->most.height : all.height);
    }
    desktop_window_changed(desktop, window);
    return (struct desk_event){ .kind = gesture->kind == GESTURE_MOVE ? DESK_HANDLED : DESK_RESIZED,
                                .window = window };
}

static struct desk_event move(struct desktop *desktop, struct desk_point at)
{
    const struct gesture *gesture = &desktop->gesture;
    const struct desk_point moved = { at.x - gesture->start.x, at.y - gesture->start.y };
    if (gesture->kind == GESTURE_PRESS)
        start_drag(desktop, at, moved);
    switch (gesture->kind) {
    case GESTURE_DRAG:
        return drag_control(desktop, at);
    case GESTURE_SCROLL:
    case GESTURE_THUMB:
        return slide(desktop, moved);
    case GESTURE_MOVE:
    case GESTURE_RESIZE:
        return reshape(desktop, moved);
    default:
        return popup_menu_point(desktop, at) || gesture->kind != GESTURE_NONE ? handled : ignored;
    }
}

static struct desk_event release_title(struct desktop *desktop, const struct gesture *gesture,
                                       struct desk_point at)
{
    struct desk_window *window = gesture->window;
    const struct window_frame frame = window_frame_of(desktop, window);
    const enum title_button button = button_at(&frame, at);
    if (button == TITLE_BUTTONS || button != button_at(&frame, gesture->start))
        return handled;
    if (button == TITLE_MINIMISE) {
        desktop_minimise(desktop, window);
    } else if (button == TITLE_MAXIMISE) {
        window->status = window->status == WINDOW_MAXIMISED ? WINDOW_NORMAL : WINDOW_MAXIMISED;
        desktop_window_changed(desktop, window);
    }
    return (struct desk_event){ .kind = button == TITLE_CLOSE ? DESK_CLOSE : DESK_RESIZED,
                                .window = window };
}

static struct desk_event release(struct desktop *desktop, struct desk_point at)
{
    const struct gesture gesture = desktop->gesture;
    desktop->gesture = (struct gesture){ 0 };
    if (gesture.kind == GESTURE_MENU)
        return popup_menu_release(desktop, at);
    if (gesture.kind == GESTURE_TITLE_BUTTON)
        return release_title(desktop, &gesture, at);
    if (gesture.kind != GESTURE_PRESS)
        return gesture.kind == GESTURE_NONE ? ignored : handled;

    const struct placed_control placed = control_locate(desktop, gesture.window, gesture.control);
    const bool near = rect_holds(rect_inset(placed.rect, -SLOP, -SLOP), at);
    if (placed.control && near && control_takes_taps(placed.control))
        return popup_tap_control(desktop, gesture.window, &placed, gesture.start);
    return control_report(desktop, gesture.window, &placed, DESK_HANDLED);
}

static struct desk_event cancel(struct desktop *desktop)
{
    struct desk_window *window = desktop->gesture.window;
    desktop->gesture = (struct gesture){ 0 };
    if (window)
        desktop_window_changed(desktop, window);
    return handled;
}

static struct desk_event turn_wheel(struct desktop *desktop, struct desk_point at, int notches)
{
    struct desk_window *window = window_at(desktop, at);
    if (!window)
        return ignored;
    if (desktop_window_is_blocked(desktop, window) || desktop->menu_count > 0)
        return handled;
    const struct desk_control *control = scrolled_at(desktop, window, at, AXIS_Y);
    const struct scroller scroller = control_find_scroller(desktop, window, control, AXIS_Y);
    return report_scroll(desktop, window, control,
                         scroller_step(&scroller, -notches * WHEEL_STEPS));
}

struct desk_event desktop_handle_pointer(struct desktop *desktop, const struct event *event)
{
    const double scale = desktop->painter.scale;
    const struct desk_point at = { (int)floor((event->x + 0.5) / scale),
                                   (int)floor((event->y + 0.5) / scale) };
    switch (event->kind) {
    case EVENT_DOWN:
        return press(desktop, at);
    case EVENT_MOVE:
        return move(desktop, at);
    case EVENT_UP:
        return release(desktop, at);
    case EVENT_CANCEL:
        return cancel(desktop);
    case EVENT_WHEEL:
        return turn_wheel(desktop, at, event->amount);
    default:
        return ignored;
    }
}
