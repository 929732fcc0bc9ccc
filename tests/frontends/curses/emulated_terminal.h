/* A terminal's screen, emulated by libvterm and described in text, for pty.c. */
#ifndef TESTS_FRONTENDS_CURSES_EMULATED_TERMINAL_H
#define TESTS_FRONTENDS_CURSES_EMULATED_TERMINAL_H

#include <stdbool.h>
#include <stddef.h>

struct display;

struct display *display_new(int columns, int rows);
void display_free(struct display *display);
void display_write(struct display *display, const char *bytes, size_t size);
void display_resize(struct display *display, int columns, int rows);

/* In the forms that pty.h gives. Each is valid until the next call. */
const char *display_text(struct display *display);
const char *display_cell(struct display *display, int row, int column);
const char *display_cursor(struct display *display); /* "ROW,COLUMN" or "hidden" */

/* What would upset a shell, or NULL. */
const char *display_leftover(struct display *display);

bool display_reports_mouse(const struct display *display);

#endif
