/* The time that an event loop tells its session. */
#ifndef FRONTENDS_COMMON_BASE_CLOCK_H
#define FRONTENDS_COMMON_BASE_CLOCK_H

#include <stdint.h>

/* Milliseconds since some fixed moment. Setting the date does not move it. */
int64_t clock_now(void);

#endif
