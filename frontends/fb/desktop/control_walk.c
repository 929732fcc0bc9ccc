#include "frontends/fb/desktop/control_walk.h"

#include "frontends/fb/desktop/window_frame.h"

enum { FARTHEST = 1 << 20 }; /* Keeps a rule's result from overflowing once it is in pixels. */

static int evaluate(struct desk_term term, int size)
{
    return clamp(term.base + (term.divider ? size * term.multiplier / term.divider : 0), -FARTHEST,
                 FARTHEST);
}

static struct desk_rect place(const struct pane *pane, int index)
{
    struct desk_rect rect = pane->group->controls[index].rect;
    if (pane->group->rules) {
        const struct desk_rule *rule = &pane->group->rules[index];
        const int width = clamp(pane->view.width, 0, FARTHEST),
                  height = clamp(pane->view.height, 0, FARTHEST);
        rect = (struct desk_rect){ evaluate(rule->x, width), evaluate(rule->y, height),
                                   evaluate(rule->width, width), evaluate(rule->height, height) };
    }
    rect.x += pane->view.x - pane->offset.x;
    rect.y += pane->view.y - pane->offset.y;
    return rect;
}

struct control_walk control_walk_start(const struct desktop *desktop,
                                       const struct desk_window *window)
{
    const struct window_frame frame = window_frame_of(desktop, window);
    return (struct control_walk){
        .placed.painter = &desktop->painter,
        .panes = {
            { .group = window->content, .view = frame.content, .clip = frame.content, .offset = window->offset, .focused = true },
            { .group = window->has_toolbar ? window->toolbar : NULL, .view = frame.toolbar, .clip = frame.toolbar, .focused = !window->content || window->content->focus == 0 },
        },
        .depth = 2,
    };
}

static void enter_collection(struct control_walk *walk)
{
    const struct placed_control *placed = &walk->placed;
    const struct desk_collection *collection = &placed->control->collection;
    const struct desk_rect view = control_collection_view(placed);
    walk->panes[walk->depth++] = (struct pane){ .group = collection->group,
                                                .collection = placed->control,
                                                .view = view,
                                                .clip = rect_overlap(view, placed->clip),
                                                .offset = collection->offset,
                                                .focused = placed->focused };
}

bool control_walk_next(struct control_walk *walk)
{
    while (walk->depth > 0) {
        struct pane *pane = &walk->panes[walk->depth - 1];
        if (!pane->group || pane->next >= pane->group->count) {
            walk->depth--;
            continue;
        }
        const int index = pane->next++;
        struct desk_control *control = &pane->group->controls[index];
        if (control->hidden || (control->type == CONTROL_COLLECTION && pane->collection))
            continue;
        walk->placed =
            (struct placed_control){ .painter = walk->placed.painter,
                                     .control = control,
                                     .group = pane->group,
                                     .collection = pane->collection,
                                     .rect = place(pane, index),
                                     .clip = pane->clip,
                                     .focused = pane->focused && pane->group->focus == index + 1 };
        if (control->type == CONTROL_COLLECTION)
            enter_collection(walk);
        return true;
    }
    return false;
}

struct placed_control control_locate(const struct desktop *desktop,
                                     const struct desk_window *window,
                                     const struct desk_control *control)
{
    if (desktop->dropdown.owner && control == &desktop->dropdown.list)
        return (struct placed_control){ .painter = &desktop->painter,
                                        .control = (struct desk_control *)control,
                                        .rect = control->rect,
                                        .clip = control->rect };
    for (struct control_walk walk = control_walk_start(desktop, window);
         control && control_walk_next(&walk);)
        if (walk.placed.control == control)
            return walk.placed;
    return (struct placed_control){ 0 };
}

struct placed_control control_focused(const struct desktop *desktop,
                                      const struct desk_window *window)
{
    for (struct control_walk walk = control_walk_start(desktop, window); control_walk_next(&walk);)
        if (walk.placed.focused && control_takes_taps(walk.placed.control))
            return walk.placed;
    return (struct placed_control){ 0 };
}

struct scroller control_find_scroller(const struct desktop *desktop, struct desk_window *window,
                                      const struct desk_control *control, enum scroll_axis axis)
{
    if (!control)
        return window_frame_scroller(desktop, window, axis);
    const struct placed_control placed = control_locate(desktop, window, control);
    return placed.control ? control_scroller(&placed, axis) : (struct scroller){ 0 };
}

static void set_focus(const struct placed_control *placed)
{
    placed->group->focus = (int)(placed->control - placed->group->controls) + 1;
}

void control_give_focus(struct desktop *desktop, struct desk_window *window,
                        const struct placed_control *placed)
{
    if (placed->focused || !placed->group)
        return;
    if (window->content)
        window->content->focus = 0;
    if (window->toolbar)
        window->toolbar->focus = 0;
    set_focus(placed);
    const struct placed_control collection = control_locate(desktop, window, placed->collection);
    if (collection.group)
        set_focus(&collection);
    desktop_window_changed(desktop, window);
}
