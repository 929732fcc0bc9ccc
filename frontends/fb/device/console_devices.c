#include "frontends/fb/device/console_devices.h"

#include <poll.h>
#include <stdlib.h>

#include "frontends/common/base/signals.h"
#include "frontends/fb/device/console.h"
#include "frontends/fb/device/input/input_devices.h"

/* The last console's program may still be letting go of the display when ours is shown. */
enum { RETRY_MILLISECONDS = 200 };

enum presence {
    NOT_YET, /* Nothing has been presented, so the console is untouched. */
    AWAY,
    ARRIVING, /* Ours is the console showing, but the display is not ours yet. */
    SHOWING,
};

struct seat {
    struct display *display;
    struct devices *devices;
    enum presence presence;
    bool locked;
    struct event_queue events;
};

struct seat *seat_open(struct display *display, enum rotation rotation, bool locked,
                       struct zm_error *err)
{
    struct seat *seat = calloc(1, sizeof *seat);
    if (!seat) {
        zm_set_error(err, "out of memory");
        return NULL;
    }
    seat->display = display;
    seat->locked = locked;
    seat->devices = devices_open("/dev/input", cursor_on(display, rotation), &seat->events, err);
    if (!seat->devices) {
        free(seat);
        return NULL;
    }
    return seat;
}

static void depart(struct seat *seat)
{
    if (seat->presence == NOT_YET || seat->presence == AWAY)
        return;
    devices_listen(seat->devices, false);
    seat->display->driver->suspend(seat->display);
    seat->presence = AWAY;
}

/* Returns whether that has brought the display back. */
static bool follow_console(struct seat *seat)
{
    if (!console_is_showing()) {
        depart(seat);
        return false;
    }
    if (seat->presence == AWAY) {
        devices_listen(seat->devices, true);
        seat->presence = ARRIVING;
    }
    if (seat->presence != ARRIVING || !seat->display->driver->resume(seat->display))
        return false;
    seat->presence = SHOWING;
    return true;
}

void seat_close(struct seat *seat)
{
    if (!seat)
        return;
    depart(seat);
    console_leave();
    devices_close(seat->devices);
    free(seat);
}

bool seat_claim(struct seat *seat)
{
    if (seat->presence == NOT_YET) {
        console_enter();
        seat->presence = AWAY;
        follow_console(seat);
    }
    return seat->presence == SHOWING;
}

static void take_signals(struct seat *seat)
{
    for (int number; (number = signals_take()) != 0;) {
        if (number == CONSOLE_WANTED_BACK) {
            depart(seat);
            console_allow_switch();
        } else if (number != CONSOLE_RETURNED) {
            queue_push(&seat->events, (struct event){ .kind = EVENT_QUIT, .amount = number });
        }
    }
}

static int patience(const struct seat *seat, int milliseconds)
{
    if (seat->events.count > 0)
        return 0;
    if (seat->presence == ARRIVING && (milliseconds < 0 || milliseconds > RETRY_MILLISECONDS))
        return RETRY_MILLISECONDS;
    return milliseconds;
}

struct event seat_wait(struct seat *seat, int milliseconds)
{
    enum { SIGNALS, SWITCHES, DEVICES, SOURCES };
    struct pollfd sources[SOURCES] = {
        [SIGNALS] = { .fd = signals_fd(), .events = POLLIN },
        [SWITCHES] = { .fd = console_switch_fd(), .events = POLLPRI },
        [DEVICES] = { .fd = devices_fd(seat->devices), .events = POLLIN },
    };
    poll(sources, SOURCES, patience(seat, milliseconds));

    /* The console comes first, as it decides whose the keys are. */
    if (sources[SIGNALS].revents)
        take_signals(seat);
    const bool may_have_moved =
        sources[SIGNALS].revents || sources[SWITCHES].revents || seat->presence == ARRIVING;
    if (may_have_moved && seat->presence != NOT_YET && follow_console(seat))
        return (struct event){ .kind = EVENT_EXPOSED };

    const int wanted_console = sources[DEVICES].revents ? devices_read(seat->devices) : 0;
    if (wanted_console && !seat->locked)
        console_switch_to(wanted_console);
    return queue_take(&seat->events);
}
