/* Version 6's eight windows (Standard 8.8). A screen made for that version owns one of these, and
 * printing, input, paging and drawing still go through screen.h and paint.h.
 *
 * These calls take the operands of the opcodes: lengths in units, places counted from 1, and a
 * window from 0 to 7 or V6_SELECTED. */
#pragma once

#include "screen/screen.h"

struct v6;

enum { V6_WINDOW_COUNT = 8, V6_NO_WINDOW = -1, V6_SELECTED = -3 };

enum v6_attribute { V6_WRAPS = 1, V6_SCROLLS = 2, V6_TRANSCRIBED = 4, V6_BUFFERED = 8 };

/* 8.8.3.2 */
enum v6_property {
    V6_Y,
    V6_X,
    V6_HEIGHT,
    V6_WIDTH,
    V6_CURSOR_Y,
    V6_CURSOR_X,
    V6_LEFT_MARGIN,
    V6_RIGHT_MARGIN,
    V6_NEWLINE_ROUTINE,
    V6_COUNTDOWN,
    V6_STYLE,
    V6_COLOURS,
    V6_FONT,
    V6_FONT_SIZE,
    V6_ATTRIBUTES,
    V6_LINE_COUNT,
    V6_TRUE_FOREGROUND,
    V6_TRUE_BACKGROUND,
};

struct v6_quirks {
    bool light;           /* The default colours count as black on white. */
    bool late_interrupts; /* The newline routine runs after the cursor has moved (8.8.3.2.2.1). */
};

/* In units. */
struct v6_size {
    int width, height, font_width, font_height;
};

/* NULL for a screen of any other version. It lasts until the screen is freed or replaced. */
struct v6 *screen_v6(const struct screen *screen);

void v6_set_quirks(struct v6 *v6, struct v6_quirks quirks);
struct v6_size v6_size(const struct v6 *v6);

/* ---- Windows */

void v6_select(struct v6 *v6, int window);
int v6_selected(const struct v6 *v6);

/* Whether the selected window is for running text, and not a status line, a menu or a caption. */
bool v6_is_prose(const struct v6 *v6);

void v6_split(struct v6 *v6, int height);
void v6_move_window(struct v6 *v6, int window, int y, int x);
void v6_size_window(struct v6 *v6, int window, int height, int width);
void v6_set_margins(struct v6 *v6, int window, int left, int right);
void v6_move_cursor(struct v6 *v6, int window, int y, int x);
void v6_show_cursor(struct v6 *v6, bool shown);

/* A property that does not exist reads as 0, and one that cannot be written is left alone. */
int v6_property(const struct v6 *v6, int window, int property);
void v6_set_property(struct v6 *v6, int window, int property, int value);

/* Takes V6_NO_WINDOW too. */
void v6_confine_mouse(struct v6 *v6, int window);
bool v6_takes_click(const struct v6 *v6, int y, int x);

/* ---- Text */

/* Returns the previous font, or 0 for one that is not there. */
int v6_set_font(struct v6 *v6, int window, int font);
void v6_set_colours(struct v6 *v6, int window, int foreground, int background);
void v6_set_true_colours(struct v6 *v6, int window, int foreground, int background);

/* In the selected window's font, rounded up. */
int v6_text_width(const struct v6 *v6, const uint16_t *text, size_t length);

/* Whether there is nothing to read anywhere on the screen. */
bool v6_is_blank(const struct v6 *v6);

/* Whether no text that has been laid out reaches below `top`, in millipoints. */
bool v6_is_blank_below(const struct v6 *v6, int32_t top);

/* Text waits from when a window's countdown runs out until its routine is done. Starting returns
 * that routine, or 0 if none is due. One that could not run is due again at the next new line. */
bool v6_is_interrupted(const struct v6 *v6);
uint16_t v6_start_interrupt(struct v6 *v6);
void v6_end_interrupt(struct v6 *v6, bool ran);

/* ---- Drawing */

/* Takes -1 and -2 too (8.8.5.3). */
void v6_erase_window(struct v6 *v6, int window);

/* From the cursor, but no further than the margin. */
void v6_erase_line(struct v6 *v6, int width);
void v6_scroll_window(struct v6 *v6, int window, int distance);

/* Returns false if there is no such picture. */
bool v6_describe_picture(const struct v6 *v6, uint16_t number, struct picture_facts *facts);

/* In the selected window. A coordinate of 0 means the cursor's. */
void v6_draw_picture(struct v6 *v6, uint16_t number, int y, int x);
void v6_erase_picture(struct v6 *v6, uint16_t number, int y, int x);

/* ---- Saving. screen_serialise() has only the running text, and these have the rest. */

/* The caller frees the result, which is NULL when out of memory. */
uint8_t *v6_serialise(struct v6 *v6, size_t *size);

/* For the windows of a screen that screen_deserialise() has just made. Returns false if the bytes
 * are damaged or memory runs out. */
bool v6_deserialise(struct v6 *v6, const uint8_t *bytes, size_t size);

/* Whether a resize or a restore has left things where the story did not put them. Asking clears
 * it. */
bool v6_take_disturbance(struct v6 *v6);

/* Fills the selected window with the latest prose, erased or not, if it holds nothing else. */
void v6_recall_prose(struct v6 *v6);
