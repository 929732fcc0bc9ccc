/* The virtual console that the picture occupies. There is one for the process, since a crash
 * handler has to find it.
 *
 * It is the one we were started on, or else a free one. A process that may control neither, such as
 * an ordinary user's over SSH, draws on the console that is showing without owning it: it can see a
 * switch, but can neither ask for one nor delay one.
 *
 * Unless it is locked, the console's keyboard mode is left alone. Keys are kept from it by grabbing
 * the keyboards, which ends with the process however that dies. */
#pragma once

#include <signal.h>
#include <stdbool.h>

/* These come through signals_take(). */
enum { CONSOLE_WANTED_BACK = SIGUSR1, CONSOLE_RETURNED = SIGUSR2 };

/* Changes nothing on the console. It starts the restorer that covers SIGKILL, so it comes before
 * the display and the input devices are opened. */
void console_prepare(void);

/* Stops the console drawing text, and asks for it to be shown. Does nothing a second time. */
void console_enter(void);

/* Comes in place of the first console_enter(). The console also ignores every key, even from a
 * keyboard that is not grabbed yet, and refuses to be switched away from. A console that we do not
 * own cannot be locked.
 *
 * Leaving restores the keyboard mode that was found. So a console that millipoint-console-lock has
 * locked stays locked between a crash and the restart. */
void console_lock(void);

/* Undoes either. It is async-signal-safe, and does nothing a second time. */
void console_leave(void);

bool console_is_showing(void);

/* A process that does not own its console gets no signals, so it polls this descriptor, which has
 * POLLPRI after a switch. Returns -1 for one that does. */
int console_switch_fd(void);

/* The answer to CONSOLE_WANTED_BACK, once the display has been given up. A locked console
 * refuses, and goes on showing. */
void console_allow_switch(void);

void console_switch_to(int number);
