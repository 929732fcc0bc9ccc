/* The time that an event loop tells its session. */
#pragma once

#include <stdint.h>

/* Milliseconds since some fixed moment. Setting the date does not move it. */
int64_t clock_now(void);
