/* Runs a program on a pseudo-terminal, and reads its screen with libvterm.
 *
 * Each pty_await call returns as soon as its condition holds. After 30 seconds (times
 * CK_TIMEOUT_MULTIPLIER) it fails the test and shows the screen. Rows and columns count from 0. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* On the main screen before the program starts. */
#define PTY_PROMPT "$ run\n"

struct pty;

/* `argv` ends with NULL. The program gets this process's environment, TERM included. */
struct pty *pty_start(int columns, int rows, const char *const *argv);
void pty_free(struct pty *pty); /* Accepts NULL. Kills the program if need be. */

void pty_type(struct pty *pty, const char *bytes);
void pty_resize(struct pty *pty, int columns, int rows);
void pty_signal(struct pty *pty, int number);
void pty_hang_up(struct pty *pty);
void pty_stall(struct pty *pty); /* From now on, a write to the terminal blocks. */
void pty_print(struct pty *pty, const char *bytes); /* As another program would. */

/* Continues a stopped program, as `fg` or `bg` does. */
void pty_continue(struct pty *pty, bool in_foreground);
void pty_reset_modes(struct pty *pty); /* As a shell does when its job stops. */

/* The whole screen in UTF-8, less the spaces that end a row and the blank rows at the bottom. */
void pty_await_screen(struct pty *pty, const char *picture);
void pty_await_text(struct pty *pty, const char *part);

/* A cell's character and whatever is not plain about it: "x bold italic underline reverse fg=1
 * bg=#102030". A blank is "_". */
void pty_await_cell(struct pty *pty, int row, int column, const char *description);
void pty_await_cursor(struct pty *pty, int row, int column); /* And that it is visible. */
void pty_await_hidden_cursor(struct pty *pty);

void pty_await_raw(struct pty *pty);  /* The program takes keys one by one, without echo. */
void pty_await_idle(struct pty *pty); /* It has used no processor time at all for a while. */
void pty_await_one_thread(struct pty *pty);
int pty_await_status(struct pty *pty); /* It ends or stops. Returns the wait status. */

bool pty_reports_mouse(const struct pty *pty);
bool pty_has_first_modes(const struct pty *pty);

/* Modes, screen, cursor, keypad, mouse and pen are as the program found them. */
void pty_assert_restored(struct pty *pty);

/* These are valid until the next call. The output is every byte since pty_forget_output(). */
const char *pty_screen(struct pty *pty);
const char *pty_output(const struct pty *pty, size_t *size); /* `size` may be NULL. */
void pty_forget_output(struct pty *pty);
