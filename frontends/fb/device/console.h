/* The virtual console that the picture occupies. There is one for the process, since a crash
 * handler has to find it.
 *
 * It is the one we were started on, or else a free one. A process that may control neither, such as
 * an ordinary user's over SSH, draws on the console that is showing without owning it: it can see a
 * switch, but can neither ask for one nor delay one.
 *
 * The console's keyboard mode and terminal settings are left alone. Keys are kept from it by
 * grabbing the keyboards, which ends with the process however that dies. */
#pragma once

#include <signal.h>
#include <stdbool.h>

/* These come through signals_take(). */
enum { CONSOLE_WANTED_BACK = SIGUSR1, CONSOLE_RETURNED = SIGUSR2 };

/* Changes nothing on the console. It starts the restorer that covers SIGKILL, so it comes before
 * the display and the input devices are opened. */
void console_prepare(void);

/* Stops the console drawing text, and asks for it to be shown. */
void console_enter(void);

/* Undoes both. It is async-signal-safe, and does nothing a second time. */
void console_leave(void);

bool console_is_showing(void);

/* A process that does not own its console gets no signals, so it polls this descriptor, which has
 * POLLPRI after a switch. Returns -1 for one that does. */
int console_switch_fd(void);

/* The answer to CONSOLE_WANTED_BACK, once the display has been given up. */
void console_allow_switch(void);

void console_switch_to(int number);
