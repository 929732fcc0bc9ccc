/* One screen and the display that it is drawn on. Text here is UTF-8. */
#pragma once

#include "tests/screen/dot_display.h"
#include "tests/support/support.h"

enum { ROMAN = 0, REVERSE = 1, BOLD = 2, ITALIC = 4, FIXED = 8 };
enum { RED = 3, GREEN = 4, BLUE = 6 };

extern struct screen *screen;
extern struct test_display display;

/* These replace any screen that is open. open_screen() has cell metrics and ample scrollback. */
void open_screen(int version, int columns, int rows);
void open_screen_with(struct screen_setup setup);
void close_screen(void);
void resize(int columns, int rows);
void resize_with(int columns, int rows, const struct font_metrics *metrics);

/* Makes the two arguments that the screen's calls take, from a string literal. */
#define TEXT(literal) u##literal, COUNT(u##literal) - 1

void print(const char *text);
void print_styled(unsigned style, const char *text);

/* Visits the upper window to print there. */
void print_at(int row, int column, const char *text);

/* Brings the display up to date. Returns the first row that differs from a full paint, or -1. */
int redraw(void);

/* These redraw first. What they return lasts until they are next called. */
const char *draw_calls(void);
struct screen_ink ink_at(int row, int column);
const char *picture(void);

/* A letter for each cell: r, b and i for styles, g for font 3, and otherwise a dot. */
const char *style_picture(void);

/* A hexadecimal digit for each cell's background. */
const char *background_picture(void);

/* The scrollback, oldest first, with a '/' after each line. */
const char *scrollback(void);

void check_picture(const char *actual, const char *expected, const char *file, int line);
#define assert_picture(expected) check_picture(picture(), expected, __FILE__, __LINE__)
#define assert_styles(expected) check_picture(style_picture(), expected, __FILE__, __LINE__)
#define assert_backgrounds(expected) \
    check_picture(background_picture(), expected, __FILE__, __LINE__)

void check_caret(int row, int column, const char *file, int line);
#define assert_caret(row, column) check_caret(row, column, __FILE__, __LINE__)
