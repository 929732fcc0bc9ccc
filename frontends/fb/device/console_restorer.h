/* A small helper process that restores the console if this one is killed outright. */
#pragma once

#include <stddef.h>

/* Starts it. It keeps a share in whatever is open or allocated by now, so do this early. Without
 * the means to start one, the other calls do nothing. */
void console_restorer_start(void *state, size_t size, void (*rescue)(void));

/* From now on our death calls `rescue` in the restorer, with `state` as it is at this moment. */
void console_restorer_arm(void);

/* Async-signal-safe. */
void console_restorer_stop(void);
