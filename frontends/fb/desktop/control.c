#include "frontends/fb/desktop/control.h"

enum { ROOMY_HEIGHT = 12 }; /* Enough for a pale line inside the focus ring too. */

const struct control_class *control_class_of(const struct desk_control *control)
{
    static const struct control_class unknown;
    static const struct control_class *const classes[CONTROL_TYPES] = {
        [CONTROL_AREA] = &control_area,
        [CONTROL_TEXT] = &control_text,
        [CONTROL_FRAME] = &control_frame,
        [CONTROL_TITLED_FRAME] = &control_titled_frame,
        [CONTROL_PROGRESS] = &control_progress,
        [CONTROL_FONT_TEXT] = &control_text,
        [CONTROL_CODED_TEXT] = &control_coded_text,
        [CONTROL_GRAPHIC] = &control_graphic,
        [CONTROL_ICON] = &control_icon,
        [CONTROL_EXTENDED_GRAPHIC] = &control_graphic,
        [CONTROL_BUTTON] = &control_button,
        [CONTROL_CHECK] = &control_check,
        [CONTROL_RADIO] = &control_radio,
        [CONTROL_HIDDEN_BUTTON] = &control_hidden_button,
        [CONTROL_TABS] = &control_tabs,
        [CONTROL_SLIDER] = &control_slider,
        [CONTROL_COLLECTION] = &control_collection,
        [CONTROL_INPUT] = &control_input,
        [CONTROL_LIST_TITLE] = &control_list_title,
        [CONTROL_LIST_CONTENT] = &control_list,
        [CONTROL_DROPDOWN] = &control_dropdown,
        [CONTROL_LIST] = &control_list,
    };
    return control->type < CONTROL_TYPES && classes[control->type] ? classes[control->type]
                                                                   : &unknown;
}

bool control_takes_taps(const struct desk_control *control)
{
    const struct control_class *class = control_class_of(control);
    return class->tap || class->key || (control->value != 0 && class->draw && !class->scroller);
}

struct desk_text_style control_text_style(const struct placed_control *placed, enum desk_pen pen,
                                          enum desk_align align)
{
    return (struct desk_text_style){ pen,
                                     align,
                                     placed->control->text_size,
                                     placed->control->bold,
                                     NULL,
                                     placed->control->text_shrink };
}

struct scroller control_scroller(const struct placed_control *placed, enum scroll_axis axis)
{
    const struct control_class *class = control_class_of(placed->control);
    return class->scroller ? class->scroller(placed, axis) : (struct scroller){ 0 };
}

enum desk_event_kind control_tap(const struct placed_control *placed, struct desk_point at)
{
    const struct control_class *class = control_class_of(placed->control);
    return class->tap ? class->tap(placed, at) : DESK_CLICKED;
}

/* The ring is thicker than any outline, so that it does not rely on colour. It goes outside a
 * control that is only a line high. */
static void draw_focus(const struct placed_control *placed)
{
    const struct painter painter = painter_within(placed->painter, placed->clip);
    const struct desk_rect ring = placed->rect.height <= desk_text_line_height(DESK_NORMAL)
                                      ? rect_inset(placed->rect, -2, -2)
                                      : placed->rect;
    const int thickness = painter_to_pixels(&painter, 1) + painter_line_pixels(&painter);
    if (placed->rect.height >= ROOMY_HEIGHT)
        painter_outline(&painter, ring, CONTROL_RADIUS, thickness + painter_line_pixels(&painter),
                        painter_pen_rgb(&painter, PEN_PAPER));
    painter_outline(&painter, ring, CONTROL_RADIUS, thickness,
                    painter_pen_rgb(&painter, PEN_ACCENT));
}

void control_draw(const struct placed_control *placed, bool shows_focus)
{
    /* Text that fills no background may run past its control, as in SymbOS. */
    const struct control_class *class = control_class_of(placed->control);
    const bool overruns = class == &control_text && !placed->control->text.fill;
    const struct painter painter = painter_within(
        placed->painter, overruns ? placed->clip : rect_overlap(placed->rect, placed->clip));
    struct placed_control clipped = *placed;
    clipped.painter = &painter;
    if (class->draw && !picture_box_is_empty(painter.clip)) {
        class->draw(&clipped);
        for (enum scroll_axis axis = 0; axis < AXES; axis++) {
            const struct scroller scroller = control_scroller(placed, axis);
            scroller_paint(&painter, &scroller);
        }
    }
    if (shows_focus && placed->focused && placed->control->type != CONTROL_COLLECTION)
        draw_focus(placed);
}
