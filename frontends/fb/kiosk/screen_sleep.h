/* Puts the screen to sleep when nobody has come for a while, or outside opening hours. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/common/settings/kiosk_settings.h"
#include "frontends/fb/kiosk/kiosk_devices.h"

/* Starts zeroed, but for the first two. */
struct screen_sleep {
    struct kiosk_devices *devices;
    const struct kiosk_preferences *chosen;
    bool is_asleep, is_closed;
    bool is_waking;    /* The finger that woke it is still down. */
    int64_t quiet_for; /* Milliseconds since a touch, a key or opening time. */
};

/* Returns whether the event is used up, as whatever wakes the screen is. */
bool screen_sleep_take(struct screen_sleep *sleep, const struct event *event);

/* The screen does not go to sleep while it `is_in_use`. */
void screen_sleep_pass_time(struct screen_sleep *sleep, int milliseconds, bool is_in_use);
