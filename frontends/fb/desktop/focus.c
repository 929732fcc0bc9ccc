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

static bool takes_focus(const struct site *site)
{
    return control_takes_taps(site->control) && site->control->type != CONTROL_LIST_TITLE &&
           !rect_is_empty(site->rect);
}

static struct site next_in_order(const struct desktop *desktop, const struct desk_window *window)
{
    struct site first = { 0 };
    bool passed = false;
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);) {
        if (!takes_focus(&walk.site))
            continue;
        if (passed)
            return walk.site;
        first = first.control ? first : walk.site;
        passed = walk.site.focused;
    }
    return first;
}

static struct site previous_in_order(const struct desktop *desktop,
                                     const struct desk_window *window)
{
    struct site previous = { 0 };
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);) {
        if (!takes_focus(&walk.site))
            continue;
        if (walk.site.focused && previous.control)
            break;
        previous = walk.site;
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

static struct site next_towards(const struct desktop *desktop, const struct desk_window *window,
                                const struct site *from, uint32_t arrow)
{
    struct site best = { 0 };
    int least = UNREACHABLE;
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);) {
        int cost = cost_of_move(facing(from->rect, arrow), facing(walk.site.rect, arrow));

        /* What is scrolled out of a collection may lie under controls outside it. */
        if (cost != UNREACHABLE && walk.site.collection != from->collection)
            cost +=
                INT_MAX / 2 *
                (from->collection || rect_is_empty(rect_overlap(walk.site.rect, walk.site.clip)));
        if (takes_focus(&walk.site) && cost < least) {
            best = walk.site;
            least = cost;
        }
    }
    return best;
}

/* Scrolls `container`, or the window if that is NULL, until the control is in view. */
static void reveal(struct desktop *desktop, struct desk_window *window,
                   const struct desk_control *container, const struct desk_control *control)
{
    const struct site site = site_of(desktop, window, control),
                      outer = site_of(desktop, window, container);
    const struct desk_rect view = outer.control ? outer.rect : chrome_of(desktop, window).content;
    const struct scroller across = scroller_of(desktop, window, container, AXIS_X),
                          down = scroller_of(desktop, window, container, AXIS_Y);
    scroller_reveal(&across, site.rect.x - view.x + *across.value, site.rect.width);
    scroller_reveal(&down, site.rect.y - view.y + *down.value, site.rect.height);
}

static struct desk_event move_focus(struct desktop *desktop, struct desk_window *window,
                                    struct site site)
{
    if (!site.control)
        return ignored;
    give_focus(desktop, window, &site);
    if (site.collection)
        reveal(desktop, window, site.collection, site.control);
    if (site.group != window->toolbar)
        reveal(desktop, window, NULL, site.control);
    window_changed(desktop, window);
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
    for (struct walk walk = walk_start(desktop, window); !moved && walk_next(&walk);)
        moved = walk.site.control->type == CONTROL_COLLECTION &&
                scroll_by_key(control_scroller(&walk.site, AXIS_Y), key);
    if (!moved && !scroll_by_key(window_scroller(desktop, window, AXIS_Y), key))
        return ignored;
    window_changed(desktop, window);
    return handled;
}

static struct desk_event click(struct desktop *desktop, struct desk_window *window,
                               struct site site)
{
    return site.control ? tap_site(desktop, window, &site, rect_centre(site.rect)) : ignored;
}

/* The control that Return or Escape stands for. */
static struct site default_site(const struct desktop *desktop, const struct desk_window *window,
                                uint32_t key)
{
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);) {
        const struct desk_group *group = walk.site.group;
        if (walk.site.control - group->controls + 1 ==
            (key == PRESS_ENTER ? group->on_return : group->on_escape))
            return walk.site;
    }
    return (struct site){ 0 };
}

static struct desk_event window_key(struct desktop *desktop, struct desk_window *window,
                                    struct site focus, uint32_t key)
{
    const bool pressable = focus.control && !class_of(focus.control)->key;
    if (key == PRESS_ENTER || key == PRESS_ESCAPE) {
        const struct site usual = default_site(desktop, window, key);
        const bool focus_wins =
            key == PRESS_ENTER && pressable && (desktop->shows_focus || !usual.control);
        return click(desktop, window, focus_wins ? focus : usual);
    }
    if (key == ' ' && pressable)
        return click(desktop, window, focus);
    if (key == PRESS_F10 && menu_begin(desktop, window))
        return menu_key(desktop, PRESS_RIGHT);

    struct site next = { 0 };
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

struct desk_event handle_key(struct desktop *desktop, uint32_t key)
{
    struct desk_window *window = active_window(desktop);
    if (!window)
        return ignored;
    if (desktop->menu_count > 0)
        return menu_key(desktop, key);
    if (desktop->dropdown.owner)
        return dropdown_key(desktop, key);

    const struct site focus = focused_site(desktop, window);
    if (focus.control && class_of(focus.control)->key) {
        const enum desk_event_kind kind = class_of(focus.control)->key(&focus, key);
        if (kind != DESK_IGNORED)
            return control_report(desktop, window, &focus, kind);
    }
    return window_key(desktop, window, focus, key);
}
