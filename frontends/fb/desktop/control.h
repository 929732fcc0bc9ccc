/* What each type of control does, as a table. */
#pragma once

#include "frontends/fb/desktop/desk_text.h"
#include "frontends/fb/desktop/desktop.h"
#include "frontends/fb/desktop/scroller.h"

enum { CONTROL_RADIUS = 3 };

/* A control in its place on the desktop. */
struct placed_control {
    const struct painter *painter;
    struct desk_control *control;
    struct desk_group *group;
    struct desk_control *collection; /* The one that it is in, or NULL. */
    struct desk_rect rect, clip;
    bool focused, pressed;
};

/* Any member may be NULL. `key` returns DESK_IGNORED for one that it has no use for. */
struct control_class {
    void (*draw)(const struct placed_control *placed);
    enum desk_event_kind (*tap)(const struct placed_control *placed, struct desk_point at);
    enum desk_event_kind (*key)(const struct placed_control *placed, uint32_t key);
    enum desk_event_kind (*drag)(const struct placed_control *placed, struct desk_point from,
                                 struct desk_point to);
    struct scroller (*scroller)(const struct placed_control *placed, enum scroll_axis axis);
    void (*settle)(
        const struct placed_control *placed); /* Brings the record's state within range. */
};

extern const struct control_class control_area, control_text, control_frame, control_titled_frame,
    control_progress, control_coded_text, control_graphic, control_icon, control_collection;
extern const struct control_class control_button, control_check, control_radio,
    control_hidden_button, control_tabs, control_slider;
extern const struct control_class control_input, control_list, control_list_title, control_dropdown;

const struct control_class *control_class_of(const struct desk_control *control);
bool control_takes_taps(const struct desk_control *control);
struct desk_text_style control_text_style(const struct placed_control *placed, enum desk_pen pen,
                                          enum desk_align align);
struct scroller control_scroller(const struct placed_control *placed, enum scroll_axis axis);
enum desk_event_kind control_tap(const struct placed_control *placed, struct desk_point at);
void control_draw(const struct placed_control *placed, bool shows_focus);

/* The part of a collection in which its controls are seen. */
struct desk_rect control_collection_view(const struct placed_control *placed);

void control_paint_button(const struct painter *painter, struct desk_rect rect,
                          const struct desk_button *button, struct desk_text_style style,
                          bool pressed);

int control_list_row_height(const struct desk_list *list);

static inline enum desk_event_kind changed_if(bool changed)
{
    return changed ? DESK_CHANGED : DESK_HANDLED;
}
