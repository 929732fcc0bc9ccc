#include "frontends/fb/desktop/control.h"

enum { ROOMY_HEIGHT = 12 }; /* Enough for a pale line inside the focus ring too. */

const struct control_class *class_of(const struct desk_control *control)
{
    static const struct control_class unknown;
    static const struct control_class *const classes[CONTROL_TYPES] = {
        [CONTROL_AREA] = &area_class,
        [CONTROL_TEXT] = &text_class,
        [CONTROL_FRAME] = &frame_class,
        [CONTROL_TITLED_FRAME] = &titled_frame_class,
        [CONTROL_PROGRESS] = &progress_class,
        [CONTROL_FONT_TEXT] = &text_class,
        [CONTROL_CODED_TEXT] = &coded_text_class,
        [CONTROL_GRAPHIC] = &graphic_class,
        [CONTROL_ICON] = &icon_class,
        [CONTROL_EXTENDED_GRAPHIC] = &graphic_class,
        [CONTROL_BUTTON] = &button_class,
        [CONTROL_CHECK] = &check_class,
        [CONTROL_RADIO] = &radio_class,
        [CONTROL_HIDDEN_BUTTON] = &hidden_button_class,
        [CONTROL_TABS] = &tabs_class,
        [CONTROL_SLIDER] = &slider_class,
        [CONTROL_COLLECTION] = &collection_class,
        [CONTROL_INPUT] = &input_class,
        [CONTROL_LIST_TITLE] = &list_title_class,
        [CONTROL_LIST_CONTENT] = &list_class,
        [CONTROL_DROPDOWN] = &dropdown_class,
        [CONTROL_LIST] = &list_class,
    };
    return control->type < CONTROL_TYPES && classes[control->type] ? classes[control->type]
                                                                   : &unknown;
}

bool control_takes_taps(const struct desk_control *control)
{
    const struct control_class *class = class_of(control);
    return class->tap || class->key || (control->value != 0 && class->draw && !class->scroller);
}

struct lettering control_lettering(const struct site *site, enum desk_pen pen,
                                   enum desk_align align)
{
    return (struct lettering){ pen, align, site->control->text_size, site->control->bold, NULL };
}

struct scroller control_scroller(const struct site *site, enum axis axis)
{
    const struct control_class *class = class_of(site->control);
    return class->scroller ? class->scroller(site, axis) : (struct scroller){ 0 };
}

enum desk_event_kind control_tap(const struct site *site, struct desk_point at)
{
    const struct control_class *class = class_of(site->control);
    return class->tap ? class->tap(site, at) : DESK_CLICKED;
}

/* The ring is thicker than any outline, so that it does not rely on colour. It goes outside a
 * control that is only a line high. */
static void draw_focus(const struct site *site)
{
    const struct painter painter = painter_within(site->painter, site->clip);
    const struct desk_rect ring =
        site->rect.height <= line_height(DESK_NORMAL) ? rect_inset(site->rect, -2, -2) : site->rect;
    const int thickness = to_pixels(&painter, 1) + line_pixels(&painter);
    if (site->rect.height >= ROOMY_HEIGHT)
        paint_outline(&painter, ring, CONTROL_RADIUS, thickness + line_pixels(&painter),
                      pen_rgb(&painter, PEN_PAPER));
    paint_outline(&painter, ring, CONTROL_RADIUS, thickness, pen_rgb(&painter, PEN_ACCENT));
}

void control_draw(const struct site *site, bool shows_focus)
{
    /* Text that fills no background may run past its control, as in SymbOS. */
    const struct control_class *class = class_of(site->control);
    const bool overruns = class == &text_class && !site->control->text.fill;
    const struct painter painter =
        painter_within(site->painter, overruns ? site->clip : rect_overlap(site->rect, site->clip));
    struct site clipped = *site;
    clipped.painter = &painter;
    if (class->draw && !box_is_empty(painter.clip)) {
        class->draw(&clipped);
        for (enum axis axis = 0; axis < AXES; axis++) {
            const struct scroller scroller = control_scroller(site, axis);
            paint_scroller(&painter, &scroller);
        }
    }
    if (shows_focus && site->focused && site->control->type != CONTROL_COLLECTION)
        draw_focus(site);
}
