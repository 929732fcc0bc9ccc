/* The one redraw walker. Every frontend draws the screen by giving it a painter. */
#pragma once

#include "screen/screen.h"

/* In millipoints from the top left. `right` and `bottom` are just outside. */
struct screen_box {
    int32_t left, top, right, bottom;
};

struct screen_colour {
    uint8_t number; /* With COLOUR_DEFAULT the colour is the frontend's choice. */
    uint32_t rgb;   /* 0xRRGGBB */
};

/* The colours are not yet swapped for FONT_REVERSE. */
struct screen_ink {
    uint8_t font;
    struct screen_colour foreground, background;
    bool right_to_left; /* The text is in reading order, and starts at the right of its box. */
};

struct screen_painter {
    /* Moves what is in `area` up. What that uncovers is then painted. */
    void (*scroll)(void *context, struct screen_box area, int32_t distance);
    void (*background)(void *context, struct screen_box box, const struct screen_ink *ink);

    /* Font 3 gets no background call: its characters fill their cells. */
    void (*text)(void *context, struct screen_box box, const struct screen_ink *ink,
                 const uint16_t *text, size_t length);

    /* May be NULL. Comes first for each row, with the background for any margins beside it. */
    void (*begin_row)(void *context, struct screen_box row, const struct screen_ink *margins);

    /* Version 6 only, which has no rows and so never calls begin_row. Either may be NULL.
     *
     * `clip` confines every call but `scroll`, until the next; each painting ends by setting it to
     * the screen's bounds. Without it, text is cut to the characters that fit. Text may have had
     * no background call, and is then laid over what is there. */
    void (*clip)(void *context, struct screen_box box);

    /* Scales the whole picture to `box`, and lays it over what is there. */
    void (*picture)(void *context, struct screen_box box, struct screen_picture picture);

    /* For a painter that reads the text and does not show it: right-to-left lines come unreordered.
     */
    bool in_reading_order;
};

/* Brings a display up to date: at most one scroll, then each row that has changed. */
void screen_redraw(struct screen *screen, const struct screen_painter *painter, void *context);

/* Paints whatever touches `area`, of a settled screen, and leaves the damage as it is. */
void screen_paint(const struct screen *screen, struct screen_box area,
                  const struct screen_painter *painter, void *context);

struct screen_box screen_bounds(const struct screen *screen);

/* Makes the next redraw a full one. */
void screen_damage_all(struct screen *screen);

/* Whether, since the last redraw, the story has switched windows, scrolled, erased or moved the
 * upper cursor backwards: the moments worth showing while it is still running. */
bool screen_wants_refresh(const struct screen *screen);

/* The cell where typing would appear. Returns false if that is out of view. */
bool screen_caret(const struct screen *screen, struct screen_box *cell);

struct screen_ink screen_ink(const struct screen *screen, struct pen pen);

/* What the next text would be printed in. */
struct screen_ink screen_current_ink(const struct screen *screen);
