#include "frontends/fb/kiosk/screen_sleep.h"

#include "frontends/common/settings/opening_hours.h"

enum { MINUTE = 60 * 1000, MINUTES_AWAKE_WHEN_CLOSED = 1 };

static void set_asleep(struct screen_sleep *sleep, bool asleep)
{
    if (asleep != sleep->is_asleep)
        sleep->devices->set_asleep(sleep->devices, asleep);
    sleep->is_asleep = asleep;
}

bool screen_sleep_take(struct screen_sleep *sleep, const struct event *event)
{
    const bool is_rest_of_touch =
        event->kind == EVENT_MOVE || event->kind == EVENT_UP || event->kind == EVENT_CANCEL;
    const bool is_used = sleep->is_asleep || (sleep->is_waking && is_rest_of_touch);
    if (event->kind == EVENT_MOVE) /* A mouse can tremble by itself. */
        return is_used;
    sleep->is_waking = sleep->is_asleep && event->kind == EVENT_DOWN;
    sleep->quiet_for = 0;
    set_asleep(sleep, false);
    return is_used;
}

static bool is_closed(const struct screen_sleep *sleep)
{
    if (!sleep->chosen->opening_hours)
        return false;
    const struct tm now = sleep->devices->local_time(sleep->devices);
    return !opening_hours_include(sleep->chosen->opening_hours, &now);
}

void screen_sleep_pass_time(struct screen_sleep *sleep, int milliseconds, bool is_in_use)
{
    const bool was_closed = sleep->is_closed;
    sleep->is_closed = is_closed(sleep);
    sleep->quiet_for = was_closed && !sleep->is_closed ? 0 : sleep->quiet_for + milliseconds;
    const int minutes = sleep->is_closed ? MINUTES_AWAKE_WHEN_CLOSED : sleep->chosen->sleep_minutes;
    set_asleep(sleep, !is_in_use && minutes > 0 && sleep->quiet_for >= (int64_t)minutes * MINUTE);
}
