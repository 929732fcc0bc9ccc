/* Keys, and the focus that they move. */
#include <limits.h>
#include <stdlib.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/desktop/control_walk.h"
#include "frontends/fb/desktop/popup.h"
#include "frontends/fb/desktop/window_frame.h"

enum { SIDEWAYS_COST = 4, UNREACHABLE = INT_MAX };

static const struct desk_event handled = { .kind = DESK_HANDLED },
                               ignored = { .kind = DESK_IGNORED };

static bool takes_focus(const struct placed_control *placed)
{
    return control_takes_taps(placed->control) && placed->control->type != CONTROL_LIST_TITLE &&
           !rect_is_empty(placed->rect);
}

static struct placed_control next_in_order(const struct desktop *desktop,
                                           const struct desk_window *window)
{
    struct placed_control first = { 0 };
    bool passed = false;
    for (struct control_walk walk = control_walk_start(desktop, window);
         control_walk_next(&walk);) {
        if (!takes_focus(&walk.placed))
            continue;
        if (passed)
            return walk.placed;
        first = first.control ? first : walk.placed;
        passed = walk.placed.focused;
    }
    return first;
}

static struct placed_control previous_in_order(const struct desktop *desktop,
                                               const struct desk_window *window)
{
    struct placed_control previous = { 0 };
    for (struct control_walk walk = control_walk_start(desktop, window);
         control_walk_next(&walk);) {
        if (!takes_focus(&walk.placed))
            continue;
        if (walk.placed.focused && previous.control)
            break;
        previous = walk.placed;
    }
    return previous;
}

/* Turns a rectangle so that the arrow points right. */
static struct desk_rect facing(struct desk_rect rect, uint32_t arrow)
{
    if (arrow == PRESS_UP || arrow == PRESS_DOWN)
        rect = (struct desk_rect){ rect.y, rect.x, rect.height, rect.width };
    if (arrow == PRESS_UP || arrow == PRESS_LEFT)
        rect.x = -rect_right(rect);
    return rect;
}

static int cost_of_move(struct desk_rect from, struct desk_rect to)
{
    if (to.x < rect_centre(from).x || rect_right(to) <= rect_right(from))
        return UNREACHABLE;
    const int aside = larger(0, larger(to.y - rect_bottom(from), from.y - rect_bottom(to)) + 1);
    return SIDEWAYS_COST * (to.x - from.x + SIDEWAYS_COST * aside) +
           abs(rect_centre(to).y - rect_centre(from).y);
}

static struct placed_control next_towards(const struct desktop *desktop,
                                          const struct desk_window *window,
                                          const struct placed_control *from, uint32_t arrow)
{
    struct placed_control best = { 0 };
    int least = UNREACHABLE;
    for (struct control_walk walk = control_walk_start(desktop, window);
         control_walk_next(&walk);) {
        int cost = cost_of_move(facing(from->rect, arrow), facing(walk.placed.rect, arrow));

        /* What is scrolled out of a collection may lie under controls outside it. */
        if (cost != UNREACHABLE && walk.placed.collection != from->collection)
            cost += INT_MAX / 2 *
                    (from->collection ||
                     rect_is_empty(rect_overlap(walk.placed.rect, walk.placed.clip)));
        if (takes_focus(&walk.placed) && cost < least) {
            best = walk.placed;
            least = cost;
        }
    }
    return best;
}

/* Scrolls `container`, or the window if that is NULL, until the control is in view. */
static void reveal(struct desktop *desktop, struct desk_window *window,
                   const struct desk_control *container, const struct desk_control *control)
{
    const struct placed_control placed = control_locate(desktop, window, control),
                                outer = control_locate(desktop, window, container);
    const struct desk_rect view =
        outer.control ? outer.rect : window_frame_of(desktop, window).content;
    const struct scroller across = control_find_scroller(desktop, window, container, AXIS_X),
                          down = control_find_scroller(desktop, window, container, AXIS_Y);
    scroller_reveal(&across, placed.rect.x - view.x + *across.value, placed.rect.width);
    scroller_reveal(&down, placed.rect.y - view.y + *down.value, placed.rect.height);
}

static struct desk_event move_focus(struct desktop *desktop, struct desk_window *window,
                                    struct placed_control placed)
{
    if (!placed.control)
        return ignored;
    control_give_focus(desktop, window, &placed);
    if (placed.collection)
        reveal(desktop, window, placed.collection, placed.control);
    if (placed.group != window->toolbar)
        reveal(desktop, window, NULL, placed.control);
    desktop_window_changed(desktop, window);
    return handled;
}

static bool scroll_by_key(struct scroller scroller, uint32_t key)
{
    const int direction = key == PRESS_UP || key == PRESS_PAGE_UP ? -1 : 1;
    if (key == PRESS_UP || key == PRESS_DOWN)
        return scroller_step(&scroller, direction);
    return (key == PRESS_PAGE_UP || key == PRESS_PAGE_DOWN) &&
           scroller_set(&scroller, *scroller.value + direction * scroller.page);
}

/* So that long text can be read without a pointer. */
static struct desk_event scroll_something(struct desktop *desktop, struct desk_window *window,
                                          uint32_t key)
{
    bool moved = false;
    for (struct control_walk walk = control_walk_start(desktop, window);
         !moved && control_walk_next(&walk);)
        moved = walk.placed.control->type == CONTROL_COLLECTION &&
                scroll_by_key(control_scroller(&walk.placed, AXIS_Y), key);
    if (!moved && !scroll_by_key(window_frame_scroller(desktop, window, AXIS_Y), key))
        return ignored;
    desktop_window_changed(desktop, window);
    return handled;
}

static struct desk_event click(struct desktop *desktop, struct desk_window *window,
                               struct placed_control placed)
{
    return placed.control ? popup_tap_control(desktop, window, &placed, rect_centre(placed.rect))
                          : ignored;
}

/* The control that Return or Escape stands for. */
static struct placed_control default_control(const struct desktop *desktop,
                                             const struct desk_window *window, uint32_t key)
{
    for (struct control_walk walk = control_walk_start(desktop, window);
         control_walk_next(&walk);) {
        const struct desk_group *group = walk.placed.group;
        if (walk.placed.control - group->controls + 1 ==
            (key == PRESS_ENTER ? group->on_return : group->on_escape))
            return walk.placed;
    }
    return (struct placed_control){ 0 };
}

static struct desk_event window_key(struct desktop *desktop, struct desk_window *window,
                                    struct placed_control focus, uint32_t key)
{
    const bool pressable = focus.control && !control_class_of(focus.control)->key;
    if (key == PRESS_ENTER || key == PRESS_ESCAPE) {
        const struct placed_control usual = default_control(desktop, window, key);
        const bool focus_wins =
            key == PRESS_ENTER && pressable && (desktop->shows_focus || !usual.control);
        return click(desktop, window, focus_wins ? focus : usual);
    }
    if (key == ' ' && pressable)
        return click(desktop, window, focus);
    if (key == PRESS_F10 && popup_menu_begin(desktop, window))
        return popup_menu_key(desktop, PRESS_RIGHT);

    struct placed_control next = { 0 };
    const bool is_arrow = key >= PRESS_UP && key <= PRESS_RIGHT;
    if (key == PRESS_TAB || (is_arrow && !focus.control))
        next = next_in_order(desktop, window);
    else if (key == PRESS_SHIFT_TAB)
        next = previous_in_order(desktop, window);
    else if (is_arrow)
        next = next_towards(desktop, window, &focus, key);
    return next.control ? move_focus(desktop, window, next)
                        : scroll_something(desktop, window, key);
}

struct desk_event desktop_handle_key(struct desktop *desktop, uint32_t key)
{
    struct desk_window *window = desktop_active_window(desktop);
    if (!window)
        return ignored;
    if (desktop->menu_count > 0)
        return popup_menu_key(desktop, key);
    if (desktop->dropdown.owner)
        return popup_dropdown_key(desktop, key);

    const struct placed_control focus = control_focused(desktop, window);
    if (focus.control && control_class_of(focus.control)->key) {
        const enum desk_event_kind kind = control_class_of(focus.control)->key(&focus, key);
        if (kind != DESK_IGNORED)
            return control_report(desktop, window, &focus, kind);
    }
    return window_key(desktop, window, focus, key);
}
