/* The two text windows of one story: a fixed grid over a stream of lines. It does no I/O; a
 * frontend draws it through paint.h. Rows and columns count from 0. For version 6, see v6/v6.h.
 *
 * Text is UTF-16 with '\n' for a new line, and has no other control character and no surrogate. */
#pragma once

#include "fonts/metrics.h"
#include "screen/graphics.h"
#include "screen/line.h"

struct screen;

enum { SCREEN_MAX_COLUMNS = 2000, SCREEN_MAX_ROWS = 1000 };

enum screen_window { SCREEN_LOWER, SCREEN_UPPER };

/* For a frontend that wants the text as a stream. Either call may be NULL. */
struct screen_observer {
    void (*line_finished)(void *context, const struct line *line);

    /* The upper window is about to give up or erase this row. */
    void (*upper_row_leaving)(void *context, int row);
    void *context;
};

struct screen_setup {
    int columns, rows;
    const struct font_metrics *metrics; /* Borrowed. */
    int version;                        /* Of the story: it settles several rules (8.5 to 8.7). */
    int scrollback;                     /* In lines. */
    struct screen_observer observer;
    const struct screen_graphics *graphics; /* Borrowed, and read again at a resize. May be NULL. */
};

/* Returns NULL when out of memory. */
struct screen *screen_new(const struct screen_setup *setup);
void screen_free(struct screen *screen); /* Accepts NULL. */

/* Whether memory has run out at any time, so that some text is missing. */
bool screen_failed(const struct screen *screen);

/* Reflows the lower window and the scrollback. No input may be showing. Returns false, with the
 * screen as it was, when out of memory. */
bool screen_resize(struct screen *screen, int columns, int rows,
                   const struct font_metrics *metrics);

/* Lets the upper window be `columns` wide, if that is more than the screen has, and leaves that
 * many of its rows out of the view. It lasts until the next resize. Not for version 6. Returns
 * false when out of memory. */
bool screen_fit_upper(struct screen *screen, int columns, int hidden_rows);

/* Keeps what is printed past the right edge of the upper window, for a frontend that reads whole
 * rows. With paging it is always kept. */
void screen_keep_wide_rows(struct screen *screen);

/* Back to how a story starts. The scrollback stays. */
void screen_reset(struct screen *screen);

/* ---- What a story does */

void screen_print(struct screen *screen, const uint16_t *text, size_t length);
void screen_split(struct screen *screen, int rows);
void screen_select(struct screen *screen, enum screen_window window);
void screen_erase(struct screen *screen, enum screen_window window);
void screen_erase_line(struct screen *screen);

/* These are about the upper window, whichever is selected. Moving below the split grows it. */
void screen_move_cursor(struct screen *screen, int row, int column);
void screen_get_cursor(const struct screen *screen, int *row, int *column);

/* Takes set_text_style's bits, which add up until 0 clears them. */
void screen_set_style(struct screen *screen, unsigned style);
unsigned screen_style(const struct screen *screen);

/* Fonts 1, 3 and 4; 0 just asks. Returns the previous font, or 0 for one that is not there. */
int screen_set_font(struct screen *screen, int font);

/* The header's fixed-pitch bit. */
void screen_force_fixed_pitch(struct screen *screen, bool fixed);
void screen_wrap_words(struct screen *screen, bool whole_words);

/* These take the operands of set_colour and set_true_colour, and ignore what means nothing. */
void screen_set_colours(struct screen *screen, int foreground, int background);
void screen_set_true_colours(struct screen *screen, int foreground, int background);

/* The status line of versions 1 to 3. The numbers are score and moves, or hours and minutes. */
void screen_show_status(struct screen *screen, const uint16_t *place, size_t length, bool is_time,
                        int first, int second);

/* ---- Input, at the cursor of the selected window */

/* Removes `text` if it stands just before the cursor, in either case, so that it can be edited. */
void screen_take_back(struct screen *screen, const uint16_t *text, size_t length);

/* Shows a line being typed, in place of the one last shown. Hide it before any call above. */
void screen_show_input(struct screen *screen, const uint16_t *text, size_t length, size_t caret);
void screen_hide_input(struct screen *screen);

/* ---- Paging. The model takes all the text that it is given, and holds the view back instead. */

/* Off at first. */
void screen_set_paging(struct screen *screen, bool paging);

/* Lays out what has been printed. Do this before asking any question below. */
void screen_settle(struct screen *screen);

/* Whether the open line is far longer than prose makes one, as with a flood of spaces or accents.
 * Each print measures all of it again, and so is slow. */
bool screen_line_is_overlong(const struct screen *screen);

/* Makes a quote box part of the unread text, if it has scrolled out of sight before the player
 * could see it or is too wide to read. Call this whenever the story stops, before asking whether a
 * MORE is needed. */
void screen_recover_box(struct screen *screen);

/* Brings back what has been erased from the lower window since the player could last read it. */
void screen_recall_erased(struct screen *screen);

/* Whether unread text has filled the lower window. */
bool screen_needs_more(const struct screen *screen);
void screen_next_page(struct screen *screen);
void screen_mark_read(struct screen *screen);

/* Looks further back into the scrollback, or with a negative count, forward again. */
void screen_scroll_view(struct screen *screen, int lines);
int screen_view_offset(const struct screen *screen);
bool screen_is_looking_back(const struct screen *screen); /* Further than MORE holds the view. */

/* Highlights the latest match, in either case, and brings it into view. A search goes on from its
 * last match, or with `further`, from just before it. End it before changing the screen. */
bool screen_search(struct screen *screen, const uint16_t *wanted, size_t length, bool further);
void screen_end_search(struct screen *screen);

/* Shows a message such as MORE in place of the last row. A length of 0 removes it. */
void screen_set_notice(struct screen *screen, const uint16_t *text, size_t length);

/* ---- Looking at the model. What these return is valid until the screen next changes. */

int screen_columns(const struct screen *screen);
int screen_rows(const struct screen *screen); /* Those in view. */

/* The row that is shown in this one's place, which differs only after screen_fit_upper(). */
int screen_model_row(const struct screen *screen, int shown_row);

/* What screen_top_rows() would be if there were room for all that the story has asked for. */
int screen_split_rows(const struct screen *screen);

/* The rows above the lower window: the status line and the upper window. */
int screen_top_rows(const struct screen *screen);

/* The rows of screen_upper_row() that belong to the story's status lines and menus. In version 6
 * that is any row, and they hold whatever text is not prose. */
int screen_grid_rows(const struct screen *screen);

/* How many lines of prose can be read at once, beside a MORE. */
int screen_page_rows(const struct screen *screen);
enum screen_window screen_selected(const struct screen *screen);
struct grid_row screen_upper_row(const struct screen *screen, int row);
const struct line *screen_lower_line(const struct screen *screen, int row);

/* The lower window's unfinished line. */
const struct line *screen_open_line(const struct screen *screen);

/* `age` runs from 1, the newest line, to screen_scrollback_length(). */
int screen_scrollback_length(const struct screen *screen);
const struct line *screen_scrollback_line(const struct screen *screen, int age);

/* The lower window and the scrollback as one list. `back` runs from 0, the unfinished line. */
int screen_lines_back(const struct screen *screen);
const struct line *screen_line_back(const struct screen *screen, int back);
