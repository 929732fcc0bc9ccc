/* The screen's state, shared by the files of screen/ and no others. */
#pragma once

#include "screen/arithmetic.h"
#include "screen/paint.h"
#include "screen/paragraph.h"
#include "screen/scrollback.h"

enum { NORMAL_FONT = 1, GRAPHICS_FONT = 3, FIXED_FONT = 4 }; /* As stories number them (8.1.2). */

enum {
    TRUE_COLOUR_COUNT = 256 - COLOUR_FIRST_TRUE,
    MAX_PLACE_LENGTH = 128,
    MAX_NOTICE_LENGTH = 256
};

/* What has changed since the last redraw. The flags move up with the rows that they belong to. */
struct damage {
    bool *rows;
    int scroll_top, scrolled;
    int view_offset; /* As last drawn. */
    bool refresh_wanted;
};

struct true_colours {
    uint16_t values[TRUE_COLOUR_COUNT];
    int count;
    int next_reused;
};

struct status_line {
    bool shown, is_time;
    uint16_t place[MAX_PLACE_LENGTH];
    size_t place_length;
    int first, second;
};

struct lower_window {
    struct line **lines; /* One for every row, even those under the upper window. */
    struct scrollback history;
    int page_length; /* How many of the newest lines there came after the last clear. */

    struct paragraph tail; /* The text of the cursor's line, and any not yet laid out. */
    int row;               /* Where the tail starts. */
    bool settled;          /* The lines show the tail as it is. */
    bool whole_words;

    int unread; /* Lines finished since the player last had a chance to read. */
    bool paging, needs_more;

    /* How many lines, the cursor's among them, there are from the first words of a quote box that
     * the player has had no chance to read. It is 0 if there is no such box. */
    int unread_box;

    /* The lines erased since the player last had a chance to read, and the unread among them. */
    int erased, erased_unread;
    int looked_back;

    bool borrows_history, needs_reflow; /* From screen_deserialise() until screen_replace(). */
};

struct input_line {
    bool showing;
    size_t start;            /* In the lower window: where it begins in the tail... */
    int rows;                /* ...and how many rows the tail takes with it. */
    struct grid_row covered; /* In the upper window: the row as it was. */
    int caret_row;
    int32_t caret_x;
};

/* The quote box that was showing when the screen was first resized. See quote_box.c. */
struct quote_box {
    bool chosen, wanted;
    int first, height; /* Its own rows; the height is 0 unless it is shown away from them. */
};

/* See upper_fit.c. Both are 0 for an upper window that fits. */
struct upper_fit {
    int columns, hidden_rows;
};

struct screen_search {
    int back;
    size_t offset;
    struct line *highlighted; /* Drawn in place of that line; NULL until there is a match. */
};

struct screen {
    int columns, rows;
    const struct font_metrics *metrics;
    int version;
    struct screen_observer observer;

    /* NULL unless the story is of version 6. Then these windows are the ones drawn, and `lower`
     * only keeps a copy of their prose. Only screen.c chooses between the two. */
    struct v6 *v6;
    const struct screen_graphics *graphics;

    enum screen_window selected;
    uint8_t style, foreground, background;
    uint8_t fonts[2]; /* Of each window. */
    bool force_fixed;

    struct grid upper;
    int split;                   /* As the story asked: it may be more than fits. */
    int upper_row, upper_column; /* The cursor, relative to the upper window. */

    int run_length;   /* Cells printed there since the cursor was last placed. */
    int unread_upper; /* The end of the rows written since the player last had a chance to read. */
    int bar_width;    /* How far the story went when it last printed up to the edge, or past it. */

    /* See wide_rows.c. The last two say that the story has printed past the edge since it last
     * stopped, and that the upper window was wrapped when it was last drawn. */
    bool keeps_wide_rows, has_new_wide_row, drawn_wrapped;

    struct upper_fit fit;
    struct lower_window lower;
    struct input_line input;
    struct status_line status;
    struct true_colours true_colours;
    struct quote_box quote_box;
    struct screen_search search;
    struct damage damage;
    uint16_t notice[MAX_NOTICE_LENGTH];
    size_t notice_length;
};

static inline int status_rows(const struct screen *screen)
{
    return screen->version <= 3 ? 1 : 0;
}

/* Before version 5, the lower window's text starts at the bottom (8.6.3, 8.7.2.2). */
static inline bool starts_at_bottom(const struct screen *screen)
{
    return screen->version <= 4;
}

static inline int top_rows(const struct screen *screen)
{
    return smaller(status_rows(screen) + screen->split, screen->rows);
}

/* An upper window that fills the screen still leaves the lower one a row, underneath it. */
static inline int lower_top(const struct screen *screen)
{
    return smaller(top_rows(screen), screen->rows - 1);
}

static inline int upper_columns(const struct screen *screen)
{
    return larger(screen->columns, screen->fit.columns);
}

static inline int32_t screen_width(const struct screen *screen)
{
    return screen->columns * screen->metrics->cell_width;
}

static inline struct screen_box rows_box(const struct screen *screen, int first, int end)
{
    const int32_t height = screen->metrics->line_height;
    return (struct screen_box){ 0, first * height, screen_width(screen), end * height };
}

static inline colour_pair current_colours(const struct screen *screen)
{
    return pair_of(screen->foreground, screen->background);
}

struct pen screen_current_pen(const struct screen *screen);

/* colours.c. True colours are 15-bit BGR, and the number is below COLOUR_FIRST_TRUE. */
uint16_t colours_standard_true(int number);
uint32_t colours_rgb_of_true(uint16_t bgr);

/* typing.c. Case and curly quotes make no difference. */
bool typing_same_text(const uint16_t *a, const uint16_t *b, size_t length);

/* typing.c. These do the work of screen_take_back(), screen_show_input(), screen_hide_input() and
 * screen_caret() in the upper and lower windows. */
void typing_cut_upper(struct screen *screen, const uint16_t *text, size_t length);
void typing_cut_lower(struct screen *screen, const uint16_t *text, size_t length);
void typing_show(struct screen *screen, const uint16_t *text, size_t length, size_t caret);
void typing_hide(struct screen *screen);
bool typing_caret(const struct screen *screen, struct screen_box *cell);

/* text_rewind.c. Makes the scrollback, which was `replaced`'s, end where the screen's text starts.
 * Takes lines from `replaced`, which is then only fit to be freed. */
void text_rewind(struct screen *screen, struct screen *replaced);

/* resize.c. Returns false, with nothing changed, if there is no memory for the new rows. */
bool resize_windows(struct screen *screen, int columns, int rows,
                    const struct font_metrics *metrics);

/* set_apart.c. Refills the window, with lines of its own for each quote box that lay over text. */
void set_apart_boxes(struct screen *screen);

/* set_apart.c. The same, with the cut rows of the upper window as one more box, if it has any. */
void set_apart_wide_rows(struct screen *screen);

/* paint.c */
void paint_windows(const struct screen *screen, struct screen_box area,
                   const struct screen_painter *painter, void *context);

/* damage.c */
void damage_redraw(struct screen *screen, const struct screen_painter *painter, void *context);
void damage_rows(struct screen *screen, int first, int end);
void damage_scroll(struct screen *screen, int top);

/* quote_box.c. Choose before a resize, place whenever lines have moved, and release when the story
 * changes the screen. */
void quote_box_choose(struct screen *screen);
void quote_box_place(struct screen *screen);
void quote_box_release(struct screen *screen);
struct grid_row quote_box_cells_at(const struct screen *screen, int row);

/* quote_box.c. Call the first when the upper window has shrunk from `old_end` rows, and the second
 * before the player looks back. */
void quote_box_note_left(struct screen *screen, int old_end);
void quote_box_uncover_all(struct screen *screen);

/* How far to slide a left-over box that a narrowed screen would cut off. */
int quote_box_slide(const struct screen *screen, struct grid_row row);

/* lower.c */
void lower_print(struct screen *screen, const uint16_t *text, size_t length);
void lower_scroll(struct screen *screen);
void lower_keep_covered(struct screen *screen);
void lower_avoid_split(struct screen *screen);
void lower_erase(struct screen *screen);
void lower_erase_covered(struct screen *screen);

/* paging.c. Call the first before the cursor moves down a line, and the second after a resize. */
void paging_count_line(struct screen *screen);
void paging_refit(struct screen *screen);
int paging_page_size(const struct screen *screen);
bool paging_page_is_full(const struct screen *screen);

/* upper.c */
void upper_print(struct screen *screen, const uint16_t *text, size_t length);
void upper_end_run(struct screen *screen); /* Call before its cursor moves, and before a wait. */
void upper_erase(struct screen *screen);
void upper_erase_line(struct screen *screen);

/* How many cells text takes in the grid: 0, 1 or 2 for each character. */
int upper_width(const struct screen *screen, const uint16_t *text, size_t length);

/* Writes from a screen row and column up to the edge. Returns the column after the text. */
int upper_write(struct screen *screen, int row, int column, struct pen pen, const uint16_t *text,
                size_t length);

/* upper_fit.c. The second says how many columns to leave off the left of a row so that the cursor
 * shows, or gives -1 if the row is free to be squeezed. */
int upper_fit_shown_row(const struct screen *screen, int row);
int upper_fit_slide(const struct screen *screen, int row);

/* status_bar_fit.c. Returns false for a row that should be shown as it is. */
struct fitted_bar {
    uint16_t text[SCREEN_MAX_COLUMNS + 1];
    colour_pair colours[SCREEN_MAX_COLUMNS];
    uint8_t font[SCREEN_MAX_COLUMNS];
};
bool status_bar_fit(const struct screen *screen, struct grid_row row, struct fitted_bar *bar);

/* wide_rows.c. Whether a row loses its spare spaces, and whether it loses words even then. */
bool wide_row_is_squeezed(const struct screen *screen, struct grid_row row, int slide);
bool wide_row_is_cut(const struct screen *screen, struct grid_row row);

/* wide_rows.c. Fills `part` with what fits of a cut row from column `start`. Returns where the next
 * part starts, or 0 after the last. */
int wide_row_wrap(const struct screen *screen, struct grid_row row, int start,
                  struct fitted_bar *part);

/* wide_rows.c. The first counts the rows that wrapping adds to the upper window, and gives 0 if it
 * has no room for them. The second takes that count, and may return cells that are in `part`. */
int wide_rows_added(const struct screen *screen);
struct grid_row wide_rows_shown_at(const struct screen *screen, int shown_row, int added,
                                   struct fitted_bar *part);

/* wide_rows.c. Without that room, a box with a cut row is moved to the lower window. Any other cut
 * row is copied there, since it may be part of a menu. */
enum wide_row_fate { WIDE_ROW_LEFT, WIDE_ROW_COPIED, WIDE_ROW_MOVED };
enum wide_row_fate wide_row_fate(const struct screen *screen, int row);

/* status_line.c */
void status_draw(struct screen *screen);
