/* Taking over the terminal and putting it back. There is one per process. */
#pragma once

#include <stdbool.h>

#include "zmachine/error.h"

/* Nothing shows until the first refresh. */
bool terminal_open(struct zm_error *err);
void terminal_close(void);

/* A note for the player if TERM was unknown and another type stands in for it, or NULL. */
const char *terminal_note(void);

/* Names the window, if the terminal has one. The old name is back whenever the shell is. */
void terminal_set_title(const char *title);

/* Gives the terminal back to the shell, and stops. The next refresh takes it again. */
void terminal_suspend(void);

/* After SIGCONT. In the background this stops again, and then returns false. */
bool terminal_continue(void);

/* After SIGWINCH: updates curses' LINES and COLS. */
void terminal_measure(void);

void terminal_show_cursor(bool shown);

/* Whether the terminal's own colours are dark on light, as far as it has said. */
bool terminal_is_light(void);
