/* Signals for an event loop: a handler only notes the signal, and the loop acts on it. */
#pragma once

#include <stdbool.h>

/* Starts noting a signal, unless the process was told to ignore it. */
bool signals_watch(int number);

/* The same for the signals that ask a process to end. A second after the first of them, standard
 * output and error are given up, so that a terminal which has stalled cannot keep the process. */
bool signals_watch_endings(void);

/* Becomes readable when there is a signal to take. */
int signals_fd(void);

/* The next signal noted, or 0. */
int signals_take(void);

/* Has `restore`, which must be async-signal-safe, run before the process dies of a crash. */
void signals_on_crash(void (*restore)(void));

/* Does what the signal would have done unwatched: ends the process, or stops it for a while. */
void signals_give_way(int number);
