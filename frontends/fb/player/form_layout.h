/* Dividing up a window, in record units. */
#ifndef FRONTENDS_FB_PLAYER_FORM_LAYOUT_H
#define FRONTENDS_FB_PLAYER_FORM_LAYOUT_H

#include "frontends/common/formats/symbos/desktop_records.h"
#include "screen/arithmetic.h"

/* The compositor's scale makes a FINGER at least 9 mm. Keys are a PITCH apart. */
enum { FINGER = 16, GAP = 1, PITCH = FINGER + GAP, MARGIN = 6 };
enum { ROOMY = 200 }; /* A desktop whose shorter side is this long has space to spare. */
enum { LINE = 8, LARGE_LINE = 12, HUGE_LINE = 18 };

/* Each takes a strip off `rect`, or all that is left, and returns it. */
struct desk_rect layout_take_top(struct desk_rect *rect, int height);
struct desk_rect layout_take_bottom(struct desk_rect *rect, int height);
struct desk_rect layout_take_left(struct desk_rect *rect, int width);
struct desk_rect layout_take_right(struct desk_rect *rect, int width);

struct desk_rect layout_inset(struct desk_rect rect, int margin);

/* No larger than `rect`. */
struct desk_rect layout_centred(struct desk_rect rect, int width, int height);

struct tiling {
    struct desk_rect rect;
    int columns, rows, gap;
};

/* Cells count along each row in turn. */
struct desk_rect layout_tile_span(struct tiling grid, int first, int span);
struct desk_rect layout_tile(struct tiling grid, int index);

#endif
