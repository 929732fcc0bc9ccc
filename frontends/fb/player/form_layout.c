#include "frontends/fb/player/form_layout.h"

struct desk_rect layout_take_top(struct desk_rect *rect, int height)
{
    const struct desk_rect strip = { rect->x, rect->y, rect->width, smaller(height, rect->height) };
    rect->y += strip.height;
    rect->height -= strip.height;
    return strip;
}

struct desk_rect layout_take_bottom(struct desk_rect *rect, int height)
{
    height = smaller(height, rect->height);
    rect->height -= height;
    return (struct desk_rect){ rect->x, rect->y + rect->height, rect->width, height };
}

struct desk_rect layout_take_left(struct desk_rect *rect, int width)
{
    const struct desk_rect strip = { rect->x, rect->y, smaller(width, rect->width), rect->height };
    rect->x += strip.width;
    rect->width -= strip.width;
    return strip;
}

struct desk_rect layout_take_right(struct desk_rect *rect, int width)
{
    width = smaller(width, rect->width);
    rect->width -= width;
    return (struct desk_rect){ rect->x + rect->width, rect->y, width, rect->height };
}

struct desk_rect layout_inset(struct desk_rect rect, int margin)
{
    return (struct desk_rect){ rect.x + margin, rect.y + margin, larger(0, rect.width - 2 * margin),
                               larger(0, rect.height - 2 * margin) };
}

struct desk_rect layout_centred(struct desk_rect rect, int width, int height)
{
    width = smaller(width, rect.width);
    height = smaller(height, rect.height);
    return (struct desk_rect){ rect.x + (rect.width - width) / 2,
                               rect.y + (rect.height - height) / 2, width, height };
}

struct desk_rect layout_tile_span(struct tiling grid, int first, int span)
{
    const int width = grid.rect.width + grid.gap, height = grid.rect.height + grid.gap;
    const int column = first % grid.columns, row = first / grid.columns;
    const int left = width * column / grid.columns, right = width * (column + span) / grid.columns;
    const int top = height * row / grid.rows, bottom = height * (row + 1) / grid.rows;
    return (struct desk_rect){ grid.rect.x + left, grid.rect.y + top,
                               larger(0, right - left - grid.gap),
                               larger(0, bottom - top - grid.gap) };
}

struct desk_rect layout_tile(struct tiling grid, int index)
{
    return layout_tile_span(grid, index, 1);
}
