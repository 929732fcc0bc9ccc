/* The controls that show something and hold no choice. */
#include "frontends/fb/desktop/control.h"

enum { ICON_SIDE = 24, FRAME_MARGIN = 3, TITLE_INDENT = 6, TITLE_GAP = 2 };

static void draw_area(const struct site *site)
{
    paint_fill(site->painter, site->rect, site->control->pen);
}

static void draw_text(const struct site *site)
{
    const struct desk_text *text = &site->control->text;
    struct lettering style = control_lettering(site, text->pen, text->align);
    style.font = site->control->type == CONTROL_FONT_TEXT ? text->font : NULL;
    if (text->fill)
        paint_fill(site->painter, site->rect, text->paper);
    (text->wrap ? paint_wrapped : paint_text)(site->painter, site->rect, text->text, style);
}

static void draw_coded_text(const struct site *site)
{
    const struct desk_coded_text *coded = &site->control->coded;
    paint_coded(site->painter, site->rect, coded, control_lettering(site, coded->pen, DESK_LEFT));
}

/* Two pens make a bevel, for which a flat theme has a quiet line. */
static void draw_frame(const struct site *site)
{
    const struct painter *painter = site->painter;
    const struct desk_frame *frame = &site->control->frame;
    const enum desk_pen line =
        frame->upper_left == frame->lower_right ? frame->upper_left : PEN_RULE;
    if (frame->fill)
        paint_rounded(painter, site->rect, CONTROL_RADIUS, pen_rgb(painter, frame->inside));
    if (painter->theme->bevelled)
        paint_bevel(painter, site->rect, frame->upper_left, frame->lower_right);
    else
        paint_outline(painter, site->rect, CONTROL_RADIUS, line_pixels(painter),
                      pen_rgb(painter, line));
}

static void draw_titled_frame(const struct site *site)
{
    const struct painter *painter = site->painter;
    const struct desk_text *text = &site->control->text;
    const struct lettering style = control_lettering(site, text->pen, DESK_CENTRE);
    const int width = text_width(painter, text->text, style);
    const struct desk_rect title = { site->rect.x + TITLE_INDENT, site->rect.y,
                                     width ? width + 2 * TITLE_GAP : 0, line_height(style.size) };
    paint_outline(painter, rect_inset(site->rect, FRAME_MARGIN, FRAME_MARGIN), CONTROL_RADIUS,
                  line_pixels(painter),
                  pen_rgb(painter, painter->theme->bevelled ? text->pen : PEN_RULE));
    paint_fill(painter, title, text->paper);
    paint_text(painter, title, text->text, style);
}

static void draw_progress(const struct site *site)
{
    const struct painter *painter = site->painter;
    const struct desk_progress *progress = &site->control->progress;
    struct desk_rect part = painter->theme->bevelled ? rect_inset(site->rect, 1, 1) : site->rect;
    part.width = part.width * progress->amount / UINT8_MAX;
    const struct painter done = painter_within(painter, part);
    const int radius = site->rect.height;
    paint_rounded(painter, site->rect, radius, pen_rgb(painter, progress->remaining));
    if (painter->theme->bevelled)
        paint_bevel(painter, site->rect, progress->upper_left, progress->lower_right);
    else
        paint_outline(painter, site->rect, radius, line_pixels(painter),
                      pen_rgb(painter, PEN_RULE));
    paint_rounded(&done, site->rect, radius, pen_rgb(painter, progress->done));
}

static void draw_graphic(const struct site *site)
{
    paint_graphic(site->painter, site->rect, &site->control->graphic);
}

static void draw_icon(const struct site *site)
{
    const struct desk_icon *icon = &site->control->icon;
    const struct lettering style = control_lettering(site, icon->pen, DESK_CENTRE);
    struct desk_rect rest = site->rect;
    paint_graphic(site->painter,
                  rect_inset(cut_top(&rest, ICON_SIDE), (rest.width - ICON_SIDE) / 2, 0),
                  &icon->graphic);
    for (int i = 0; i < 2; i++) {
        const struct desk_rect line = cut_top(&rest, line_height(style.size));
        const int width = text_width(site->painter, icon->lines[i], style);
        if (width > 0)
            paint_fill(site->painter, rect_inset(line, (line.width - width) / 2 - 1, 0),
                       icon->paper);
        paint_label(site->painter, line, icon->lines[i], style);
    }
}

static enum desk_event_kind tap_icon(const struct site *site, struct desk_point at)
{
    (void)site, (void)at;
    return DESK_CLICKED;
}

/* `from` is where it was taken hold of, within the icon. It stays in view. */
static enum desk_event_kind drag_icon(const struct site *site, struct desk_point from,
                                      struct desk_point to)
{
    const struct desk_rect rect = site->rect, clip = site->clip;
    if (!site->control->icon.movable || site->group->rules)
        return DESK_IGNORED;
    site->control->rect.x += clamp(to.x - from.x, clip.x, rect_right(clip) - rect.width) - rect.x;
    site->control->rect.y += clamp(to.y - from.y, clip.y, rect_bottom(clip) - rect.height) - rect.y;
    return DESK_CHANGED;
}

struct desk_rect collection_view(const struct site *site)
{
    struct desk_rect view = site->rect;
    cut_right(&view, site->control->collection.y_slider ? BAR_WIDTH : 0);
    cut_bottom(&view, site->control->collection.x_slider ? BAR_WIDTH : 0);
    return view;
}

/* Its controls have sites of their own, and its bars are drawn like any others. */
static void draw_collection(const struct site *site)
{
    (void)site;
}

static struct scroller collection_scroller(const struct site *site, enum axis axis)
{
    struct desk_collection *collection = &site->control->collection;
    const struct desk_rect view = collection_view(site);
    const struct desk_rect bars[] = {
        [AXIS_X] = { view.x, rect_bottom(view), view.width, site->rect.height - view.height },
        [AXIS_Y] = { rect_right(view), view.y, site->rect.width - view.width, view.height },
    };
    return scroller_for_view(axis, &collection->offset, collection->full, view, bars[axis]);
}

const struct control_class area_class = { .draw = draw_area };
const struct control_class text_class = { .draw = draw_text };
const struct control_class coded_text_class = { .draw = draw_coded_text };
const struct control_class frame_class = { .draw = draw_frame };
const struct control_class titled_frame_class = { .draw = draw_titled_frame };
const struct control_class progress_class = { .draw = draw_progress };
const struct control_class graphic_class = { .draw = draw_graphic };
const struct control_class icon_class = { .draw = draw_icon, .tap = tap_icon, .drag = drag_icon };
const struct control_class collection_class = { .draw = draw_collection,
                                                .scroller = collection_scroller };
