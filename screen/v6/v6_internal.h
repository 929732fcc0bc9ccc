/* The state of version 6's windows, and what the rest of screen/ asks of them. */
#pragma once

#include "screen/screen_internal.h"
#include "screen/v6/v6.h"
#include "screen/v6/v6_marks.h"

/* No length is more than this many millipoints, so that a few can be added up safely. */
enum { FAR = 1 << 27 };
enum { NEVER_MORE = -999 }; /* 8.8.3.2.6 */

/* Lengths are in units, and places count from 0. */
struct window {
    int y, x, height, width;
    int left_margin, right_margin;
    int cursor_y;
    int32_t cursor_x; /* In millipoints, since proportional text ends between units. */
    uint16_t newline_routine;
    int countdown, line_count;
    uint8_t attributes, style, font;
    struct screen_colour foreground, background;
};

/* v6_refit() compares these with memcmp(), so they must have no padding. */
struct geometry {
    int32_t unit_width, unit_height; /* In millipoints. */
    int32_t cell_width;              /* Likewise. */
    struct v6_size size;
};

enum interruption { UNINTERRUPTED, INTERRUPT_DUE, INTERRUPT_RUNNING };

/* Text that is not yet in the marks. Its first line stays open, so that a word which turns out too
 * long can move down; the rest is waiting for a MORE or a newline routine. */
struct flow {
    struct paragraph text;
    int window;     /* The one that it was printed in. */
    size_t placed;  /* How much of it shows... */
    int32_t origin; /* ...and where in that window it starts. */
    enum interruption interruption;
    bool owes_line; /* The cursor moves down when the routine is done. */
    bool hanging;   /* The last text was spaces past the edge, which needed no laying out. */
    bool paging, needs_more;
    bool replaying; /* New lines are not counted. */
};

struct typing {
    bool showing;
    struct paragraph text; /* The part that fits. */
    int32_t caret;         /* From the cursor. */
};

struct v6 {
    struct screen *screen; /* The owner, whose lower window keeps a copy of the prose. */
    struct v6_quirks quirks;
    struct geometry geometry;

    struct window windows[V6_WINDOW_COUNT];
    int selected, mouse_window;
    int split, folded; /* The height that was asked for window 1, and its rows that are left out. */
    bool cursor_hidden;
    uint16_t palette; /* The last picture drawn that has colours of its own. */
    uint32_t true_colours[TRUE_COLOUR_COUNT];
    int next_true_colour;

    struct screen_colour backdrop; /* Behind all the marks. */
    struct marks marks;
    struct flow flow;
    struct typing typing;

    bool damaged[SCREEN_MAX_ROWS]; /* For each band of the screen, a line high. */
    struct screen_box notice;      /* Where it was last drawn. */
    bool hidden;                   /* The scrollback was drawn last. */
    bool disturbed;

    struct grid captions; /* The text that is not prose, in cells. */
    bool captions_stale;
    bool prose_jumped; /* The next prose does not follow on from the last. */
};

/* From units to millipoints. */
static inline int32_t across(const struct v6 *v6, int units)
{
    const int32_t unit = v6->geometry.unit_width;
    return clamp(units, -FAR / unit, FAR / unit) * unit;
}

static inline int32_t down(const struct v6 *v6, int units)
{
    const int32_t unit = v6->geometry.unit_height;
    return clamp(units, -FAR / unit, FAR / unit) * unit;
}

static inline int units_for(int32_t length, int32_t unit)
{
    return (length + unit - 1) / unit;
}

static inline int32_t line_height(const struct v6 *v6)
{
    return down(v6, v6->geometry.size.font_height);
}

static inline int window_number(const struct v6 *v6, int window)
{
    return window >= 0 && window < V6_WINDOW_COUNT ? window : v6->selected;
}

static inline struct window *window_of(struct v6 *v6, int window)
{
    return &v6->windows[window_number(v6, window)];
}

static inline bool holds_prose(const struct window *window)
{
    return window->attributes & (V6_SCROLLS | V6_TRANSCRIBED);
}

/* v6_windows.c */
bool v6_attach(struct screen *screen); /* Sets screen->v6. Returns false when out of memory. */
void v6_free(struct v6 *v6);           /* Accepts NULL. */
void v6_reset(struct v6 *v6);
bool v6_failed(const struct v6 *v6);
struct screen_box v6_bounds(const struct v6 *v6);
struct screen_box v6_window_box(const struct v6 *v6, const struct window *window);
void v6_window_home(const struct v6 *v6, struct window *window);

/* The cursor's line, from `x` in the window up to the right margin. It is not clipped. */
struct screen_box v6_window_line(const struct v6 *v6, const struct window *window, int32_t x);

/* v6_ink.c */
void v6_set_style(struct v6 *v6, unsigned style);
struct pen v6_window_pen(const struct v6 *v6, const struct window *window);
int v6_colour_number(const struct v6 *v6, const struct window *window, bool background);
int v6_true_colour(const struct v6 *v6, const struct window *window, bool background);
struct screen_colour v6_colour_at(const struct v6 *v6, int32_t x, int32_t y);

/* v6_flow.c */
void v6_flow_add(struct v6 *v6, struct pen pen, const uint16_t *text, size_t length);
void v6_flow_next_row(struct v6 *v6, struct window *window);
void v6_next_page(struct v6 *v6);
void v6_mark_read(struct v6 *v6);
int v6_page_rows(const struct v6 *v6);

/* Moves the open line into the marks. Call before anything else is drawn or any window changes. */
void v6_flow_close(struct v6 *v6);

/* v6_typing.c */
void v6_take_back(struct v6 *v6, const uint16_t *text, size_t length);
void v6_show_input(struct v6 *v6, const uint16_t *text, size_t length, size_t caret);
void v6_hide_input(struct v6 *v6);
bool v6_caret(const struct v6 *v6, struct screen_box *cell);

/* v6_draw.c */
void v6_draw_fill(struct v6 *v6, struct screen_box box, struct screen_colour colour);
void v6_draw_scroll(struct v6 *v6, const struct window *window, int distance);

/* Turns the first `length` characters of some measured text, at `x` on the cursor's line, into
 * marks. */
typedef void mark_visitor(void *context, const struct mark *mark, const uint16_t *text);
void v6_draw_text(const struct v6 *v6, const struct window *window, int32_t x,
                  const struct paragraph *text, size_t length, mark_visitor *visit, void *context);
mark_visitor draw_mark; /* Keeps it. The context is the struct v6. */

/* v6_paint.c */
void v6_damage(struct v6 *v6, struct screen_box box);
bool v6_is_in_view(const struct v6 *v6);
void v6_paint(const struct v6 *v6, struct screen_box area, const struct screen_painter *painter,
              void *context);

/* Returns false if the scrollback is to be drawn instead. */
bool v6_redraw(struct v6 *v6, const struct screen_painter *painter, void *context);

/* v6_prose.c */
void v6_print(struct v6 *v6, const uint16_t *text, size_t length);
void v6_read_captions(struct v6 *v6);

/* Finds the characters of a text mark that wholly show, and where each starts. */
struct shown_text {
    size_t first, end;
    int32_t lefts[MAX_MARK_LENGTH + 1];
};
void v6_find_shown_text(const struct v6 *v6, const struct mark *mark, const uint16_t *text,
                        struct shown_text *shown);

/* v6_refit.c */
struct geometry v6_geometry_of(const struct screen *screen);
void v6_refit(struct v6 *v6); /* To its screen's size and fonts. Damage the screen afterwards. */
