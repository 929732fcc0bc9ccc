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

struct walk walk_start(const struct desktop *desktop, const struct desk_window *window)
{
    const struct chrome chrome = chrome_of(desktop, window);
    return (struct walk){
        .site.painter = &desktop->painter,
        .panes = {
            { .group = window->content, .view = chrome.content, .clip = chrome.content, .offset = window->offset, .focused = true },
            { .group = window->has_toolbar ? window->toolbar : NULL, .view = chrome.toolbar, .clip = chrome.toolbar, .focused = !window->content || window->content->focus == 0 },
        },
        .depth = 2,
    };
}

static void enter_collection(struct walk *walk)
{
    const struct site *site = &walk->site;
    const struct desk_collection *collection = &site->control->collection;
    const struct desk_rect view = collection_view(site);
    walk->panes[walk->depth++] = (struct pane){ .group = collection->group,
                                                .collection = site->control,
                                                .view = view,
                                                .clip = rect_overlap(view, site->clip),
                                                .offset = collection->offset,
                                                .focused = site->focused };
}

bool walk_next(struct walk *walk)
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
        walk->site = (struct site){ .painter = walk->site.painter,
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

struct site site_of(const struct desktop *desktop, const struct desk_window *window,
                    const struct desk_control *control)
{
    if (desktop->dropdown.owner && control == &desktop->dropdown.list)
        return (struct site){ .painter = &desktop->painter,
                              .control = (struct desk_control *)control,
                              .rect = control->rect,
                              .clip = control->rect };
    for (struct walk walk = walk_start(desktop, window); control && walk_next(&walk);)
        if (walk.site.control == control)
            return walk.site;
    return (struct site){ 0 };
}

struct site focused_site(const struct desktop *desktop, const struct desk_window *window)
{
    for (struct walk walk = walk_start(desktop, window); walk_next(&walk);)
        if (walk.site.focused && control_takes_taps(walk.site.control))
            return walk.site;
    return (struct site){ 0 };
}

struct scroller scroller_of(const struct desktop *desktop, struct desk_window *window,
                            const struct desk_control *control, enum axis axis)
{
    if (!control)
        return window_scroller(desktop, window, axis);
    const struct site site = site_of(desktop, window, control);
    return site.control ? control_scroller(&site, axis) : (struct scroller){ 0 };
}

static void set_focus(const struct site *site)
{
    site->group->focus = (int)(site->control - site->group->controls) + 1;
}

void give_focus(struct desktop *desktop, struct desk_window *window, const struct site *site)
{
    if (site->focused || !site->group)
        return;
    if (window->content)
        window->content->focus = 0;
    if (window->toolbar)
        window->toolbar->focus = 0;
    set_focus(site);
    const struct site collection = site_of(desktop, window, site->collection);
    if (collection.group)
        set_focus(&collection);
    window_changed(desktop, window);
}
