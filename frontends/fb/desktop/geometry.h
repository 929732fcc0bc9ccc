/* Arithmetic on rectangles. */
#pragma once

#include "frontends/common/formats/symbos/desktop_records.h"
#include "screen/arithmetic.h"

static inline int rect_right(struct desk_rect rect)
{
    return rect.x + rect.width;
}

static inline int rect_bottom(struct desk_rect rect)
{
    return rect.y + rect.height;
}

static inline bool rect_is_empty(struct desk_rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

static inline bool rect_holds(struct desk_rect rect, struct desk_point at)
{
    return at.x >= rect.x && at.x < rect_right(rect) && at.y >= rect.y && at.y < rect_bottom(rect);
}

static inline struct desk_point rect_centre(struct desk_rect rect)
{
    return (struct desk_point){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

static inline struct desk_rect rect_inset(struct desk_rect rect, int x, int y)
{
    return (struct desk_rect){ rect.x + x, rect.y + y, rect.width - 2 * x, rect.height - 2 * y };
}

static inline struct desk_rect rect_overlap(struct desk_rect a, struct desk_rect b)
{
    const int x = larger(a.x, b.x), y = larger(a.y, b.y);
    return (struct desk_rect){ x, y, larger(0, smaller(rect_right(a), rect_right(b)) - x),
                               larger(0, smaller(rect_bottom(a), rect_bottom(b)) - y) };
}

/* Each of these cuts a strip off `rect` and returns it, even if `rect` is too small for it. */
static inline struct desk_rect cut_left(struct desk_rect *rect, int width)
{
    rect->x += width;
    rect->width -= width;
    return (struct desk_rect){ rect->x - width, rect->y, width, rect->height };
}

static inline struct desk_rect cut_right(struct desk_rect *rect, int width)
{
    rect->width -= width;
    return (struct desk_rect){ rect_right(*rect), rect->y, width, rect->height };
}

static inline struct desk_rect cut_top(struct desk_rect *rect, int height)
{
    rect->y += height;
    rect->height -= height;
    return (struct desk_rect){ rect->x, rect->y - height, rect->width, height };
}

static inline struct desk_rect cut_bottom(struct desk_rect *rect, int height)
{
    rect->height -= height;
    return (struct desk_rect){ rect->x, rect_bottom(*rect), rect->width, height };
}

/* These do the same, but take no more than is left. */
static inline struct desk_rect take_left(struct desk_rect *rect, int width)
{
    return cut_left(rect, smaller(width, rect->width));
}

static inline struct desk_rect take_right(struct desk_rect *rect, int width)
{
    return cut_right(rect, smaller(width, rect->width));
}

static inline struct desk_rect take_top(struct desk_rect *rect, int height)
{
    return cut_top(rect, smaller(height, rect->height));
}

static inline struct desk_rect take_bottom(struct desk_rect *rect, int height)
{
    return cut_bottom(rect, smaller(height, rect->height));
}

/* Unlike rect_inset(), this never gives a negative size. */
static inline struct desk_rect rect_shrink(struct desk_rect rect, int margin)
{
    return (struct desk_rect){ rect.x + margin, rect.y + margin, larger(0, rect.width - 2 * margin),
                               larger(0, rect.height - 2 * margin) };
}

/* The result is no larger than `rect`. */
static inline struct desk_rect rect_centred(struct desk_rect rect, int width, int height)
{
    width = smaller(width, rect.width);
    height = smaller(height, rect.height);
    return (struct desk_rect){ rect.x + (rect.width - width) / 2,
                               rect.y + (rect.height - height) / 2, width, height };
}

struct tiling {
    struct desk_rect rect;
    int columns, rows, gap;
};

/* Cells count along each row in turn. */
static inline struct desk_rect rect_tile_span(struct tiling grid, int first, int span)
{
    const int width = grid.rect.width + grid.gap, height = grid.rect.height + grid.gap;
    const int column = first % grid.columns, row = first / grid.columns;
    const int left = width * column / grid.columns, right = width * (column + span) / grid.columns;
    const int top = height * row / grid.rows, bottom = height * (row + 1) / grid.rows;
    return (struct desk_rect){ grid.rect.x + left, grid.rect.y + top,
                               larger(0, right - left - grid.gap),
                               larger(0, bottom - top - grid.gap) };
}

static inline struct desk_rect rect_tile(struct tiling grid, int index)
{
    return rect_tile_span(grid, index, 1);
}
