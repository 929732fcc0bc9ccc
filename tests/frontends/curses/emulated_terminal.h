/* A terminal's screen, emulated by libvterm and described in text, for pty.c. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct emulated_terminal;

struct emulated_terminal *display_new(int columns, int rows);
void display_free(struct emulated_terminal *display);
void display_write(struct emulated_terminal *display, const char *bytes, size_t size);
void display_resize(struct emulated_terminal *display, int columns, int rows);

/* In the forms that pty.h gives. Each is valid until the next call. */
const char *display_text(struct emulated_terminal *display);
const char *display_cell(struct emulated_terminal *display, int row, int column);
const char *display_cursor(struct emulated_terminal *display); /* "ROW,COLUMN" or "hidden" */

/* What would upset a shell, or NULL. */
const char *display_leftover(struct emulated_terminal *display);

bool display_reports_mouse(const struct emulated_terminal *display);
