#include "frontends/fb/device/console_devices.h"

#include <poll.h>
#include <stdlib.h>

#include "frontends/common/base/signals.h"
#include "frontends/fb/device/console.h"
#include "frontends/fb/device/input/input_devices.h"

/* The last console's program may still be letting go of the display when ours is shown. */
enum { RETRY_MILLISECONDS = 200 };

enum display_state {
    NOT_YET, /* Nothing has been presented, so the console is untouched. */
    AWAY,
    ARRIVING, /* Ours is the console showing, but the display is not ours yet. */
    SHOWING,
};

struct console_devices {
    struct display *display;
    struct input_devices *devices;
    enum display_state presence;
    bool locked;
    struct event_queue events;
};

struct console_devices *console_devices_open(struct display *display, enum rotation rotation,
                                             bool locked, struct zm_error *err)
{
    struct console_devices *devices = zm_allocate(sizeof *devices, err);
    if (!devices)
        return NULL;
    devices->display = display;
    devices->locked = locked;
    devices->devices = input_devices_open("/dev/input", cursor_on(display, rotation), locked,
                                          &devices->events, err);
    if (!devices->devices) {
        free(devices);
        return NULL;
    }
    return devices;
}

static void depart(struct console_devices *devices)
{
    if (devices->presence == NOT_YET || devices->presence == AWAY)
        return;
    input_devices_listen(devices->devices, false);
    devices->display->driver->suspend(devices->display);
    devices->presence = AWAY;
}

/* Returns whether that has brought the display back. */
static bool follow_console(struct console_devices *devices)
{
    if (!console_is_showing()) {
        depart(devices);
        return false;
    }
    if (devices->presence == AWAY) {
        input_devices_listen(devices->devices, true);
        devices->presence = ARRIVING;
    }
    if (devices->presence != ARRIVING || !devices->display->driver->resume(devices->display))
        return false;
    devices->presence = SHOWING;
    return true;
}

void console_devices_close(struct console_devices *devices)
{
    if (!devices)
        return;
    depart(devices);
    console_leave();
    input_devices_close(devices->devices);
    free(devices);
}

bool console_devices_claim(struct console_devices *devices)
{
    if (devices->presence == NOT_YET) {
        console_enter();
        devices->presence = AWAY;
        follow_console(devices);
    }
    return devices->presence == SHOWING;
}

static void take_signals(struct console_devices *devices)
{
    for (int number; (number = signals_take()) != 0;) {
        if (number == CONSOLE_WANTED_BACK) {
            depart(devices);
            console_allow_switch();
        } else if (number != CONSOLE_RETURNED) {
            event_queue_push(&devices->events,
                             (struct event){ .kind = EVENT_QUIT, .amount = number });
        }
    }
}

static int patience(const struct console_devices *devices, int milliseconds)
{
    if (devices->events.count > 0)
        return 0;
    if (devices->presence == ARRIVING && (milliseconds < 0 || milliseconds > RETRY_MILLISECONDS))
        return RETRY_MILLISECONDS;
    return milliseconds;
}

struct event console_devices_wait(struct console_devices *devices, int milliseconds)
{
    enum { SIGNALS, SWITCHES, DEVICES, SOURCES };
    struct pollfd sources[SOURCES] = {
        [SIGNALS] = { .fd = signals_fd(), .events = POLLIN },
        [SWITCHES] = { .fd = console_switch_fd(), .events = POLLPRI },
        [DEVICES] = { .fd = input_devices_fd(devices->devices), .events = POLLIN },
    };
    poll(sources, SOURCES, patience(devices, milliseconds));

    /* The console comes first, as it decides whose the keys are. */
    if (sources[SIGNALS].revents)
        take_signals(devices);
    const bool may_have_moved =
        sources[SIGNALS].revents || sources[SWITCHES].revents || devices->presence == ARRIVING;
    if (may_have_moved && devices->presence != NOT_YET && follow_console(devices))
        return (struct event){ .kind = EVENT_EXPOSED };

    const int wanted_console = sources[DEVICES].revents ? input_devices_read(devices->devices) : 0;
    if (wanted_console && !devices->locked)
        console_switch_to(wanted_console);
    return event_queue_take(&devices->events);
}
