/* Taps, drags and the wheel. */
#include <math.h>
#include <stdlib.h>

#include "frontends/fb/desktop/control_walk.h"
#include "frontends/fb/desktop/popup.h"
#include "frontends/fb/desktop/window_frame.h"

/* A finger may wander by SLOP and still tap. REACH of a window always stays on the desktop. */
enum { SLOP = 4, REACH = 16, LEAST_WIDTH = 32, LEAST_HEIGHT = 24, WHEEL_STEPS = 3 };

static const struct desk_event handled = { .kind = DESK_HANDLED },
                               ignored = { .kind = DESK_IGNORED };

static struct desk_window *window_at(const struct desktop *desktop, struct desk_point at)
{
    if (desktop->dropdown.owner && rect_holds(desktop->dropdown.list.rect, at))
        return active_window(desktop);
    for (int i = desktop->window_count - 1; i >= 0; i--)
        if (rect_holds(desktop->windows[i].shown, at))
            return desktop->windows[i].record;
    return NULL;
}

static bool is_under(const struct site *site, struct desk_point at)
{
    return rect_holds(site->rect, at) && rect_holds(site->clip, at);
}

static struct site site_at(const struct desktop *desktop, const struct desk_window *window,
                           struct desk_point at)
{
    if (desktop->dropdown.owner)
        return site_of(desktop, window, &desktop->dropdown.list);
    struct site found = { 0 };
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);)
        if (is_under(&walk.site, at) &&
            (control_takes_taps(walk.site.control) || class_of(walk.site.control)->scroller))
            found = walk.site;
    return found;
}

/* The innermost thing at a point whose content can move that way, or NULL for the window. */
static const struct desk_control *scrolled_at(const struct desktop *desktop,
                                              const struct desk_window *window,
                                              struct desk_point at, enum axis axis)
{
    if (desktop->dropdown.owner)
        return &desktop->dropdown.list;
    const struct desk_control *found = NULL;
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);) {
        const struct scroller scroller = control_scroller(&walk.site, axis);
        if (is_under(&walk.site, at) && scroller.pitch > 0 && scroller.maximum > 0)
            found = walk.site.control;
    }
    return found;
}

/* Only a slider's movement is news to the application. */
static struct desk_event report_scroll(struct desktop *desktop, struct desk_window *window,
                                       const struct desk_control *control, bool moved)
{
    const struct site site = site_of(desktop, window, control);
    if (moved && site.control)
        return control_report(desktop, window, &site,
                              changed_if(site.control->type == CONTROL_SLIDER));
    if (moved)
        window_changed(desktop, window);
    return handled;
}

/* Returns DESK_IGNORED unless the grip starts on a bar. */
static struct desk_event press_bar(struct desktop *desktop, struct grip *grip)
{
    for (enum axis axis = 0; axis < AXES; axis++) {
        const struct scroller scroller = scroller_of(desktop, grip->window, grip->control, axis);
        if (!scroller.value || !rect_holds(scroller.bar, grip->start))
            continue;
        const int old = *scroller.value;
        grip->kind =
            scroller_press(&desktop->painter, &scroller, grip->start) ? GRIP_THUMB : GRIP_IDLE;
        grip->axis = axis;
        grip->base = (struct desk_point){ *scroller.value, *scroller.value };
        return report_scroll(desktop, grip->window, grip->control, *scroller.value != old);
    }
    return ignored;
}

static enum title_button button_at(const struct chrome *chrome, struct desk_point at)
{
    enum title_button button = 0;
    while (button < TITLE_BUTTONS && !rect_holds(chrome->buttons[button], at))
        button++;
    return button;
}

static bool press_chrome(struct desktop *desktop, struct grip *grip)
{
    const struct desk_window *window = grip->window;
    const struct chrome chrome = chrome_of(desktop, window);
    if (button_at(&chrome, grip->start) != TITLE_BUTTONS) {
        grip->kind = GRIP_TITLE_BUTTON;
    } else if (rect_holds(chrome.title, grip->start)) {
        grip->kind = window->fixed || window->status != WINDOW_NORMAL ? GRIP_IDLE : GRIP_MOVE;
        grip->base = (struct desk_point){ window->rect.x, window->rect.y };
    } else if (rect_holds(chrome.grip, grip->start)) {
        grip->kind = GRIP_RESIZE;
        grip->base = (struct desk_point){ window->rect.width, window->rect.height };
    } else if (rect_holds(chrome.menu, grip->start) && menu_begin(desktop, window)) {
        grip->kind = GRIP_MENU;
        menu_point(desktop, grip->start);
    } else {
        return false;
    }
    return true;
}

/* A button does not take the focus, so that keys on the screen can type into an input line. */
static struct desk_event press_content(struct desktop *desktop, struct grip *grip)
{
    const struct site site = site_at(desktop, grip->window, grip->start);
    grip->kind = GRIP_PRESS;
    grip->control = site.control;
    grip->base = (struct desk_point){ grip->start.x - site.rect.x, grip->start.y - site.rect.y };
    if (site.control && class_of(site.control)->key)
        give_focus(desktop, grip->window, &site);
    if (site.control && site.control->type == CONTROL_INPUT)
        site.control->input.selected = 0;
    const struct desk_event event = press_bar(desktop, grip);
    return event.kind != DESK_IGNORED ? event
                                      : control_report(desktop, grip->window, &site, DESK_HANDLED);
}

static struct desk_event press_window(struct desktop *desktop, struct desk_point at)
{
    struct desk_window *window = window_at(desktop, at);
    if (!window) {
        desktop->grip.kind = GRIP_NONE;
        return ignored;
    }
    if (window_is_blocked(desktop, window))
        return handled;
    if (window != active_window(desktop))
        desktop_open(desktop, window);
    desktop->grip = (struct grip){ .window = window, .start = at };
    return !desktop->dropdown.owner && press_chrome(desktop, &desktop->grip)
               ? handled
               : press_content(desktop, &desktop->grip);
}

static struct desk_event press(struct desktop *desktop, struct desk_point at)
{
    if (desktop->grip.window)
        window_changed(desktop, desktop->grip.window); /* Its finger was never seen to lift. */
    desktop->grip = (struct grip){ .kind = GRIP_IDLE };
    if (menu_point(desktop, at)) {
        desktop->grip.kind = GRIP_MENU;
        return handled;
    }
    if (desktop->dropdown.owner && rect_holds(desktop->dropdown.list.rect, at))
        return press_window(desktop, at);
    if (desktop->menu_count > 0 || desktop->dropdown.owner) {
        popups_close(desktop);
        return handled;
    }
    struct desk_window *task = task_at(desktop, at);
    if (task && desktop_open(desktop, task))
        return (struct desk_event){ .kind = DESK_RESIZED, .window = task };
    return rect_holds(task_bar(desktop), at) ? handled : press_window(desktop, at);
}

static struct desk_event drag_control(struct desktop *desktop, struct desk_point at)
{
    const struct grip *grip = &desktop->grip;
    const struct site site = site_of(desktop, grip->window, grip->control);
    if (!site.control || !class_of(site.control)->drag)
        return ignored;
    return control_report(desktop, grip->window, &site,
                          class_of(site.control)->drag(&site, grip->base, at));
}

/* A press becomes a scroll only if there is something to scroll, so a shaky tap still counts. */
static void start_drag(struct desktop *desktop, struct desk_point at, struct desk_point moved)
{
    struct grip *grip = &desktop->grip;
    if (larger(abs(moved.x), abs(moved.y)) <= SLOP)
        return;
    if (drag_control(desktop, at).kind != DESK_IGNORED) {
        grip->kind = GRIP_DRAG;
        return;
    }
    const enum axis axis = abs(moved.x) > abs(moved.y) ? AXIS_X : AXIS_Y;
    const struct desk_control *control = scrolled_at(desktop, grip->window, grip->start, axis);
    const struct scroller scroller = scroller_of(desktop, grip->window, control, axis);
    if (scroller.value && scroller.maximum > 0) {
        *grip = (struct grip){ GRIP_SCROLL, grip->window, control,
                               axis,        grip->start,  { *scroller.value, *scroller.value } };
        window_changed(desktop, grip->window);
    }
}

static struct desk_event slide(struct desktop *desktop, struct desk_point moved)
{
    const struct grip *grip = &desktop->grip;
    const struct scroller scroller = scroller_of(desktop, grip->window, grip->control, grip->axis);
    if (!scroller.value)
        return handled;
    const int distance = along(grip->axis, moved);
    const int change = grip->kind == GRIP_THUMB
                           ? scroller_travel(&desktop->painter, &scroller, distance)
                           : -distance / larger(1, scroller.pitch);
    return report_scroll(desktop, grip->window, grip->control,
                         scroller_set(&scroller, along(grip->axis, grip->base) + change));
}

static struct desk_event reshape(struct desktop *desktop, struct desk_point moved)
{
    const struct grip *grip = &desktop->grip;
    struct desk_window *window = grip->window;
    const struct desk_rect all = desktop_rect(desktop);
    const int x = grip->base.x + moved.x, y = grip->base.y + moved.y;
    if (grip->kind == GRIP_MOVE) {
        window->rect.x = clamp(x, 3 * REACH - window->rect.width, all.width - REACH);
        window->rect.y = clamp(y, 0, all.height - REACH);
    } else {
        window->rect.width = clamp(x, larger(window->least.width, LEAST_WIDTH),
                                   window->most.width ? window->most.width : all.width);
        window->rect.height = clamp(y, larger(window->least.height, LEAST_HEIGHT),
                                    window->most.height ? window->most.height : all.height);
    }
    window_changed(desktop, window);
    return (struct desk_event){ .kind = grip->kind == GRIP_MOVE ? DESK_HANDLED : DESK_RESIZED,
                                .window = window };
}

static struct desk_event move(struct desktop *desktop, struct desk_point at)
{
    const struct grip *grip = &desktop->grip;
    const struct desk_point moved = { at.x - grip->start.x, at.y - grip->start.y };
    if (grip->kind == GRIP_PRESS)
        start_drag(desktop, at, moved);
    switch (grip->kind) {
    case GRIP_DRAG:
        return drag_control(desktop, at);
    case GRIP_SCROLL:
    case GRIP_THUMB:
        return slide(desktop, moved);
    case GRIP_MOVE:
    case GRIP_RESIZE:
        return reshape(desktop, moved);
    default:
        return menu_point(desktop, at) || grip->kind != GRIP_NONE ? handled : ignored;
    }
}

static struct desk_event release_title(struct desktop *desktop, const struct grip *grip,
                                       struct desk_point at)
{
    struct desk_window *window = grip->window;
    const struct chrome chrome = chrome_of(desktop, window);
    const enum title_button button = button_at(&chrome, at);
    if (button == TITLE_BUTTONS || button != button_at(&chrome, grip->start))
        return handled;
    if (button == TITLE_MINIMISE) {
        window_minimise(desktop, window);
    } else if (button == TITLE_MAXIMISE) {
        window->status = window->status == WINDOW_MAXIMISED ? WINDOW_NORMAL : WINDOW_MAXIMISED;
        window_changed(desktop, window);
    }
    return (struct desk_event){ .kind = button == TITLE_CLOSE ? DESK_CLOSE : DESK_RESIZED,
                                .window = window };
}

static struct desk_event release(struct desktop *desktop, struct desk_point at)
{
    const struct grip grip = desktop->grip;
    desktop->grip = (struct grip){ 0 };
    if (grip.kind == GRIP_MENU)
        return menu_release(desktop, at);
    if (grip.kind == GRIP_TITLE_BUTTON)
        return release_title(desktop, &grip, at);
    if (grip.kind != GRIP_PRESS)
        return grip.kind == GRIP_NONE ? ignored : handled;

    const struct site site = site_of(desktop, grip.window, grip.control);
    const bool near = rect_holds(rect_inset(site.rect, -SLOP, -SLOP), at);
    if (site.control && near && control_takes_taps(site.control))
        return tap_site(desktop, grip.window, &site, grip.start);
    return control_report(desktop, grip.window, &site, DESK_HANDLED);
}

static struct desk_event turn_wheel(struct desktop *desktop, struct desk_point at, int notches)
{
    struct desk_window *window = window_at(desktop, at);
    if (!window)
        return ignored;
    if (window_is_blocked(desktop, window) || desktop->menu_count > 0)
        return handled;
    const struct desk_control *control = scrolled_at(desktop, window, at, AXIS_Y);
    const struct scroller scroller = scroller_of(desktop, window, control, AXIS_Y);
    return report_scroll(desktop, window, control,
                         scroller_step(&scroller, -notches * WHEEL_STEPS));
}

struct desk_event handle_pointer(struct desktop *desktop, const struct event *event)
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
    case EVENT_WHEEL:
        return turn_wheel(desktop, at, event->amount);
    default:
        return ignored;
    }
}
