/* The controls that only show something, such as text, frames and pictures. */
#include "frontends/fb/desktop/control.h"

enum { ICON_SIDE = 24, FRAME_MARGIN = 3, TITLE_INDENT = 6, TITLE_GAP = 2 };

static void draw_area(const struct placed_control *placed)
{
    painter_fill(placed->painter, placed->rect, placed->control->pen);
}

static void draw_text(const struct placed_control *placed)
{
    const struct desk_text *text = &placed->control->text;
    struct desk_text_style style = control_text_style(placed, text->pen, text->align);
    style.font = placed->control->type == CONTROL_FONT_TEXT ? text->font : NULL;
    if (text->fill)
        painter_fill(placed->painter, placed->rect, text->paper);
    (text->wrap ? desk_text_paint_wrapped : desk_text_paint)(placed->painter, placed->rect,
                                                             text->text, style);
}

static void draw_coded_text(const struct placed_control *placed)
{
    const struct desk_coded_text *coded = &placed->control->coded;
    desk_text_paint_coded(placed->painter, placed->rect, coded,
                          control_text_style(placed, coded->pen, DESK_LEFT));
}

/* Two pens make a bevel, for which a flat theme has a quiet line. */
static void draw_frame(const struct placed_control *placed)
{
    const struct painter *painter = placed->painter;
    const struct desk_frame *frame = &placed->control->frame;
    const enum desk_pen line =
        frame->upper_left == frame->lower_right ? frame->upper_left : PEN_RULE;
    if (frame->fill)
        painter_rounded(painter, placed->rect, CONTROL_RADIUS,
                        painter_pen_rgb(painter, frame->inside));
    if (painter->theme->bevelled)
        painter_bevel(painter, placed->rect, frame->upper_left, frame->lower_right);
    else
        painter_outline(painter, placed->rect, CONTROL_RADIUS, painter_line_pixels(painter),
                        painter_pen_rgb(painter, line));
}

static void draw_titled_frame(const struct placed_control *placed)
{
    const struct painter *painter = placed->painter;
    const struct desk_text *text = &placed->control->text;
    const struct desk_text_style style = control_text_style(placed, text->pen, DESK_CENTRE);
    const int width = desk_text_width(painter, text->text, style);
    const struct desk_rect title = { placed->rect.x + TITLE_INDENT, placed->rect.y,
                                     width ? width + 2 * TITLE_GAP : 0,
                                     desk_text_line_height(style.size) };
    painter_outline(painter, rect_inset(placed->rect, FRAME_MARGIN, FRAME_MARGIN), CONTROL_RADIUS,
                    painter_line_pixels(painter),
                    painter_pen_rgb(painter, painter->theme->bevelled ? text->pen : PEN_RULE));
    painter_fill(painter, title, text->paper);
    desk_text_paint(painter, title, text->text, style);
}

static void draw_progress(const struct placed_control *placed)
{
    const struct painter *painter = placed->painter;
    const struct desk_progress *progress = &placed->control->progress;
    struct desk_rect part =
        painter->theme->bevelled ? rect_inset(placed->rect, 1, 1) : placed->rect;
    part.width = part.width * progress->amount / UINT8_MAX;
    const struct painter done = painter_within(painter, part);
    const int radius = placed->rect.height;
    painter_rounded(painter, placed->rect, radius, painter_pen_rgb(painter, progress->remaining));
    if (painter->theme->bevelled)
        painter_bevel(painter, placed->rect, progress->upper_left, progress->lower_right);
    else
        painter_outline(painter, placed->rect, radius, painter_line_pixels(painter),
                        painter_pen_rgb(painter, PEN_RULE));
    painter_rounded(&done, placed->rect, radius, painter_pen_rgb(painter, progress->done));
}

static void draw_graphic(const struct placed_control *placed)
{
    painter_graphic(placed->painter, placed->rect, &placed->control->graphic);
}

static void draw_icon(const struct placed_control *placed)
{
    const struct desk_icon *icon = &placed->control->icon;
    const struct desk_text_style style = control_text_style(placed, icon->pen, DESK_CENTRE);
    struct desk_rect rest = placed->rect;
    painter_graphic(placed->painter,
                    rect_inset(cut_top(&rest, ICON_SIDE), (rest.width - ICON_SIDE) / 2, 0),
                    &icon->graphic);
    for (int i = 0; i < 2; i++) {
        const struct desk_rect line = cut_top(&rest, desk_text_line_height(style.size));
        const int width = desk_text_width(placed->painter, icon->lines[i], style);
        if (width > 0)
            painter_fill(placed->painter, rect_inset(line, (line.width - width) / 2 - 1, 0),
                         icon->paper);
        desk_text_paint_label(placed->painter, line, icon->lines[i], style);
    }
}

static enum desk_event_kind tap_icon(const struct placed_control *placed, struct desk_point at)
{
    (void)placed, (void)at;
    return DESK_CLICKED;
}

/* `from` is where it was taken hold of, within the icon. It stays in view. */
static enum desk_event_kind drag_icon(const struct placed_control *placed, struct desk_point from,
                                      struct desk_point to)
{
    const struct desk_rect rect = placed->rect, clip = placed->clip;
    if (!placed->control->icon.movable || placed->group->rules)
        return DESK_IGNORED;
    placed->control->rect.x += clamp(to.x - from.x, clip.x, rect_right(clip) - rect.width) - rect.x;
    placed->control->rect.y +=
        clamp(to.y - from.y, clip.y, rect_bottom(clip) - rect.height) - rect.y;
    return DESK_CHANGED;
}

struct desk_rect control_collection_view(const struct placed_control *placed)
{
    struct desk_rect view = placed->rect;
    cut_right(&view, placed->control->collection.y_slider ? BAR_WIDTH : 0);
    cut_bottom(&view, placed->control->collection.x_slider ? BAR_WIDTH : 0);
    return view;
}

/* Its controls are placed and drawn separately, and its bars are drawn like any others. */
static void draw_collection(const struct placed_control *placed)
{
    (void)placed;
}

static struct scroller collection_scroller(const struct placed_control *placed,
                                           enum scroll_axis axis)
{
    struct desk_collection *collection = &placed->control->collection;
    const struct desk_rect view = control_collection_view(placed);
    const struct desk_rect bars[] = {
        [AXIS_X] = { view.x, rect_bottom(view), view.width, placed->rect.height - view.height },
        [AXIS_Y] = { rect_right(view), view.y, placed->rect.width - view.width, view.height },
    };
    return scroller_for_view(axis, &collection->offset, collection->full, view, bars[axis]);
}

const struct control_class control_area = { .draw = draw_area };
const struct control_class control_text = { .draw = draw_text };
const struct control_class control_coded_text = { .draw = draw_coded_text };
const struct control_class control_frame = { .draw = draw_frame };
const struct control_class control_titled_frame = { .draw = draw_titled_frame };
const struct control_class control_progress = { .draw = draw_progress };
const struct control_class control_graphic = { .draw = draw_graphic };
const struct control_class control_icon = { .draw = draw_icon, .tap = tap_icon, .drag = drag_icon };
const struct control_class control_collection = { .draw = draw_collection,
                                                  .scroller = collection_scroller };
