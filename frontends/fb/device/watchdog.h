/* Tells systemd that the kiosk is up, and still alive. Without systemd these do nothing. */
#pragma once

#include <stdint.h>

struct watchdog {
    int socket;               /* -1 when nobody is listening. */
    int64_t interval, due_at; /* In milliseconds. No interval means that no feeding is wanted. */
};

/* Call it once the first screen is showing. */
struct watchdog watchdog_start(void);
void watchdog_stop(struct watchdog *watchdog);

/* Call it on every turn of the event loop. Returns the most milliseconds that the loop may then
 * sleep, or -1 for no limit. */
int watchdog_feed(struct watchdog *watchdog);
