/* What each type of control does, as a table. */
#ifndef FRONTENDS_FB_DESKTOP_CONTROL_H
#define FRONTENDS_FB_DESKTOP_CONTROL_H

#include "frontends/fb/desktop/desk_text.h"
#include "frontends/fb/desktop/desktop.h"
#include "frontends/fb/desktop/scroller.h"

enum { CONTROL_RADIUS = 3 };

/* A control in its place on the desktop. */
struct site {
    const struct painter *painter;
    struct desk_control *control;
    struct desk_group *group;
    struct desk_control *collection; /* The one that it is in, or NULL. */
    struct desk_rect rect, clip;
    bool focused, pressed;
};

/* Any member may be NULL. `key` returns DESK_IGNORED for one that it has no use for. */
struct control_class {
    void (*draw)(const struct site *site);
    enum desk_event_kind (*tap)(const struct site *site, struct desk_point at);
    enum desk_event_kind (*key)(const struct site *site, uint32_t key);
    enum desk_event_kind (*drag)(const struct site *site, struct desk_point from,
                                 struct desk_point to);
    struct scroller (*scroller)(const struct site *site, enum axis axis);
    void (*settle)(const struct site *site); /* Brings the record's state within range. */
};

extern const struct control_class area_class, text_class, frame_class, titled_frame_class,
    progress_class, coded_text_class, graphic_class, icon_class, collection_class;
extern const struct control_class button_class, check_class, radio_class, hidden_button_class,
    tabs_class, slider_class;
extern const struct control_class input_class, list_class, list_title_class, dropdown_class;

const struct control_class *class_of(const struct desk_control *control);
bool control_takes_taps(const struct desk_control *control);
struct lettering control_lettering(const struct site *site, enum desk_pen pen,
                                   enum desk_align align);
struct scroller control_scroller(const struct site *site, enum axis axis);
enum desk_event_kind control_tap(const struct site *site, struct desk_point at);
void control_draw(const struct site *site, bool shows_focus);

/* The part of a collection in which its controls are seen. */
struct desk_rect collection_view(const struct site *site);

void paint_button(const struct painter *painter, struct desk_rect rect,
                  const struct desk_button *button, struct lettering style, bool pressed);

int list_row_height(const struct desk_list *list);

static inline enum desk_event_kind changed_if(bool changed)
{
    return changed ? DESK_CHANGED : DESK_HANDLED;
}

#endif
