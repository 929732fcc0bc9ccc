#include "frontends/fb/desktop/scroller.h"

#include <math.h>

enum { VIEW_STEP = 8, RAIL_WIDTH = 2 };

/* Lengths along the bar. Only a bevelled theme has arrows. */
struct bar_sizes {
    int length, breadth, arrow, thumb, travel, thumb_start;
};

struct scroller scroller_for_view(enum scroll_axis axis, struct desk_point *offset,
                                  struct desk_size full, struct desk_rect view,
                                  struct desk_rect bar)
{
    const int page = axis == AXIS_X ? view.width : view.height;
    return (struct scroller){
        .value = axis == AXIS_X ? &offset->x : &offset->y,
        .maximum = larger(0, (axis == AXIS_X ? full.width : full.height) - page),
        .page = larger(1, page),
        .increase = VIEW_STEP,
        .decrease = VIEW_STEP,
        .pitch = 1,
        .axis = axis,
        .bar = bar,
    };
}

bool scroller_set(const struct scroller *scroller, int value)
{
    if (!scroller->value)
        return false;
    const int old = *scroller->value;
    *scroller->value = clamp(value, 0, scroller->maximum);
    return *scroller->value != old;
}

bool scroller_step(const struct scroller *scroller, int steps)
{
    return scroller->value &&
           scroller_set(scroller, *scroller->value + steps * (steps > 0 ? scroller->increase
                                                                        : scroller->decrease));
}

bool scroller_reveal(const struct scroller *scroller, int start, int length)
{
    return scroller_set(scroller,
                        smaller(start, larger(*scroller->value, start + length - scroller->page)));
}

static struct bar_sizes parts_of(const struct painter *painter, const struct scroller *scroller)
{
    const struct desk_rect bar = scroller->bar;
    struct bar_sizes parts = { .length = scroller->axis == AXIS_X ? bar.width : bar.height,
                               .breadth = scroller->axis == AXIS_X ? bar.height : bar.width };
    parts.arrow = painter->theme->bevelled ? smaller(parts.breadth, parts.length / 3) : 0;
    const int64_t track = parts.length - 2 * parts.arrow, maximum = larger(1, scroller->maximum);
    const int share = (int)(track * scroller->page / larger(1, scroller->maximum + scroller->page));
    parts.thumb = smaller(larger(share, parts.breadth), (int)track);
    parts.travel = (int)track - parts.thumb;
    parts.thumb_start =
        parts.arrow +
        (int)((int64_t)parts.travel * clamp(*scroller->value, 0, scroller->maximum) / maximum);
    return parts;
}

int scroller_travel(const struct painter *painter, const struct scroller *scroller, int distance)
{
    const int travel = larger(1, parts_of(painter, scroller).travel);
    return (int)lround((double)clamp(distance, -travel, travel) * scroller->maximum / travel);
}

bool scroller_press(const struct painter *painter, const struct scroller *scroller,
                    struct desk_point at)
{
    const struct bar_sizes parts = parts_of(painter, scroller);
    const int place = along(scroller->axis,
                            (struct desk_point){ at.x - scroller->bar.x, at.y - scroller->bar.y });
    if (place < parts.arrow || place >= parts.length - parts.arrow) {
        scroller_step(scroller, place < parts.arrow ? -1 : 1);
        return false;
    }
    if (place < parts.thumb_start || place >= parts.thumb_start + parts.thumb)
        scroller_set(scroller,
                     scroller_travel(painter, scroller, place - parts.arrow - parts.thumb / 2));
    return true;
}

/* A stretch of the bar, less a margin on both of its sides. */
static struct desk_rect stretch(const struct scroller *scroller, int start, int length, int margin)
{
    const struct desk_rect bar = scroller->bar;
    return scroller->axis == AXIS_X ? (struct desk_rect){ bar.x + start, bar.y + margin, length,
                                                          bar.height - 2 * margin }
                                    : (struct desk_rect){ bar.x + margin, bar.y + start,
                                                          bar.width - 2 * margin, length };
}

static void paint_block(const struct painter *painter, struct desk_rect rect)
{
    painter_fill(painter, rect, PEN_FACE);
    painter_bevel(painter, rect, PEN_ACCENT, PEN_INK);
}

static void paint_bevelled(const struct painter *painter, const struct scroller *scroller,
                           struct bar_sizes parts)
{
    const struct desk_rect first = stretch(scroller, 0, parts.arrow, 0);
    const struct desk_rect last = stretch(scroller, parts.length - parts.arrow, parts.arrow, 0);
    painter_well(painter, scroller->bar);
    painter_well_edge(painter, scroller->bar);
    paint_block(painter, stretch(scroller, parts.thumb_start, parts.thumb, 0));
    paint_block(painter, first);
    paint_block(painter, last);
    painter_mark(painter, first, scroller->axis == AXIS_X ? MARK_LEFT : MARK_UP, PEN_INK);
    painter_mark(painter, last, scroller->axis == AXIS_X ? MARK_RIGHT : MARK_DOWN, PEN_INK);
}

void scroller_paint(const struct painter *painter, const struct scroller *scroller)
{
    if (!scroller->value || rect_is_empty(scroller->bar))
        return;
    const struct bar_sizes parts = parts_of(painter, scroller);
    const int margin = (parts.breadth - RAIL_WIDTH) / 2;
    const uint32_t accent = painter_pen_rgb(painter, PEN_ACCENT),
                   rule = painter_pen_rgb(painter, PEN_RULE);
    if (painter->theme->bevelled) {
        paint_bevelled(painter, scroller, parts);
    } else if (scroller->page == 0) {
        painter_rounded(painter, stretch(scroller, 0, parts.length, margin), 1, rule);
        painter_rounded(painter, stretch(scroller, 0, parts.thumb_start + 1, margin), 1, accent);
        painter_rounded(painter, stretch(scroller, parts.thumb_start, parts.thumb, 0), parts.thumb,
                        accent);
    } else if (scroller->maximum > 0) {
        painter_rounded(painter, stretch(scroller, parts.thumb_start + 1, parts.thumb - 2, margin),
                        1, picture_mix_rgb(rule, painter_pen_rgb(painter, PEN_MUTED), 0.6));
    }
}
