#include "frontends/fb/device/console_devices.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/clock.h"
#include "frontends/common/base/log.h"
#include "frontends/common/base/signals.h"
#include "frontends/fb/device/console.h"
#include "frontends/fb/device/display/active_display.h"
#include "frontends/fb/device/display/display_notices.h"
#include "frontends/fb/device/input/input_devices.h"

/* What a kiosk is laid out for until it has had a screen. */
enum { UNSEEN_WIDTH = 800, UNSEEN_HEIGHT = 600 };

struct console_devices {
    struct panel_setup setup;
    struct active_display active;
    struct display shape; /* A copy of the latest display, without its pixels. */
    int notices;
    bool has_console, console_is_ours, is_exposed;

    struct input_devices *input; /* NULL while a kiosk gives way to another program. */
    bool is_listening, has_matrix;
    struct touch_matrix matrix;
    struct event_queue events;

    struct zm_error failure; /* Once this has a message, it is time to quit. */
};

const struct display *console_devices_shape(const struct console_devices *devices)
{
    return &devices->shape;
}

enum rotation console_devices_rotation(const struct console_devices *devices)
{
    return devices->setup.has_rotation ? devices->setup.rotation : devices->shape.mounting;
}

static struct cursor new_cursor(const struct console_devices *devices)
{
    return cursor_on(&devices->shape, console_devices_rotation(devices));
}

static void note_shape(struct console_devices *devices)
{
    const struct cursor before = new_cursor(devices);
    devices->shape = *devices->active.display;
    devices->shape.pixels = NULL;
    const struct cursor after = new_cursor(devices);
    if (devices->input && (after.width != before.width || after.height != before.height ||
                           after.rotation != before.rotation))
        input_devices_set_cursor(devices->input, after);
}

static bool open_input(struct console_devices *devices, struct zm_error *err)
{
    devices->input = input_devices_open("/dev/input", new_cursor(devices), devices->setup.locked,
                                        &devices->events, err);
    if (devices->input && devices->has_matrix)
        input_devices_set_touch_matrix(devices->input, &devices->matrix);
    return devices->input != NULL;
}

static void close_input(struct console_devices *devices)
{
    if (devices->input)
        input_devices_close(devices->input);
    devices->input = NULL;
    devices->is_listening = false;
}

static void listen_for_input(struct console_devices *devices, bool listening)
{
    if (devices->input && listening != devices->is_listening) {
        input_devices_listen(devices->input, listening);
        devices->is_listening = listening;
    }
}

static void take_console(struct console_devices *devices)
{
    if (devices->setup.locked)
        console_lock();
    else
        console_enter();
    devices->has_console = true;
    devices->console_is_ours = console_is_showing();
}

/* Locked input is grabbed for as long as it is open. */
static void keep_lock(struct console_devices *devices)
{
    if (devices->active.failure.fault == FAULT_TAKEN) {
        close_input(devices);
        return;
    }
    if (!devices->has_console)
        take_console(devices);
    struct zm_error err;
    if (!devices->input && !open_input(devices, &err))
        devices->failure = err;
}

/* Brings the display and the input into line with the console. A kiosk that has no console yet is
 * waiting for another program to let the display go. */
static void follow(struct console_devices *devices, bool noticed)
{
    struct active_display *active = &devices->active;
    const bool is_wanted = devices->has_console ? devices->console_is_ours : devices->setup.locked;
    if (active_display_update(active, is_wanted, noticed, clock_now())) {
        note_shape(devices);
        devices->is_exposed = true;
    }
    if (devices->setup.locked)
        keep_lock(devices);
    else if (is_wanted && !active->has_ever_shown)
        active_display_explain(active, &devices->failure);
    listen_for_input(devices, devices->console_is_ours && active->failure.fault != FAULT_TAKEN);
}

static bool open_parts(struct console_devices *devices, struct zm_error *err)
{
    struct active_display *active = &devices->active;
    if (!display_search_parse(&active->search, devices->setup.display, err))
        return false;
    console_prepare();
    devices->notices = display_notices_open(); /* First, so that no change is missed. */
    active->polls = devices->notices < 0;
    active->waits = devices->setup.locked;
    if (active->polls && active->waits)
        log_message("cannot hear of new screens (%s); add AF_NETLINK to the service's "
                    "RestrictAddressFamilies",
                    strerror(errno));

    if (active_display_open(active, clock_now())) {
        note_shape(devices);
    } else if (!active->waits || active->failure.fault == FAULT_NOT_A_DISPLAY) {
        active_display_explain(active, err);
        return false;
    }
    if (!devices->setup.locked)
        return open_input(devices, err);
    keep_lock(devices);
    if (!console_devices_failure(devices))
        follow(devices, false);
    *err = devices->failure;
    return !console_devices_failure(devices);
}

struct console_devices *console_devices_open(const struct panel_setup *setup, struct zm_error *err)
{
    struct console_devices *devices = zm_allocate(sizeof *devices, err);
    if (!devices)
        return NULL;
    devices->setup = *setup;
    devices->shape.width = UNSEEN_WIDTH;
    devices->shape.height = UNSEEN_HEIGHT;
    devices->notices = -1;
    if (open_parts(devices, err))
        return devices;
    console_devices_close(devices);
    return NULL;
}

void console_devices_close(struct console_devices *devices)
{
    if (!devices)
        return;
    listen_for_input(devices, false);
    active_display_release(&devices->active);
    console_leave();
    close_input(devices);
    if (devices->notices >= 0)
        close(devices->notices);
    free(devices);
}

void console_devices_set_asleep(struct console_devices *devices, bool asleep)
{
    active_display_set_asleep(&devices->active, asleep);
}

void console_devices_set_touch_matrix(struct console_devices *devices,
                                      const struct touch_matrix *matrix)
{
    devices->has_matrix = matrix != NULL;
    if (matrix)
        devices->matrix = *matrix;
    if (devices->input)
        input_devices_set_touch_matrix(devices->input, matrix);
}

bool console_devices_present(struct console_devices *devices, pixman_image_t *picture,
                             pixman_region32_t *damage)
{
    if (!devices->has_console && !devices->setup.locked) {
        take_console(devices);
        follow(devices, false);
    }
    const bool is_turned_for_us = devices->shape.turns_itself && !devices->setup.has_rotation;
    const enum rotation rotation = is_turned_for_us ? ROTATE_0 : console_devices_rotation(devices);
    return active_display_present(&devices->active, picture, rotation, damage, clock_now());
}

bool console_devices_are_healthy(const struct console_devices *devices)
{
    return active_display_is_healthy(&devices->active);
}

const struct zm_error *console_devices_failure(const struct console_devices *devices)
{
    return devices->failure.message[0] ? &devices->failure : NULL;
}

static void take_signals(struct console_devices *devices)
{
    for (int number; (number = signals_take()) != 0;) {
        if (number == CONSOLE_WANTED_BACK) {
            if (!devices->setup.locked) { /* A locked console refuses. */
                devices->console_is_ours = false;
                follow(devices, false);
            }
            console_allow_switch();
        } else if (number != CONSOLE_RETURNED) {
            event_queue_push(&devices->events,
                             (struct event){ .kind = EVENT_QUIT, .amount = number });
        }
    }
}

static int patience(const struct console_devices *devices, int milliseconds)
{
    if (devices->events.count > 0 || devices->is_exposed || console_devices_failure(devices))
        return 0;
    const int due = active_display_timeout(&devices->active, clock_now());
    return due >= 0 && (milliseconds < 0 || due < milliseconds) ? due : milliseconds;
}

struct event console_devices_wait(struct console_devices *devices, int milliseconds)
{
    enum { SIGNALS, SWITCHES, NOTICES, FLIPS, INPUT, SOURCES };
    struct pollfd sources[SOURCES] = {
        [SIGNALS] = { .fd = signals_fd(), .events = POLLIN },
        [SWITCHES] = { .fd = console_switch_fd(), .events = POLLPRI },
        [NOTICES] = { .fd = devices->notices, .events = POLLIN },
        [FLIPS] = { .fd = active_display_fd(&devices->active), .events = POLLIN },
        [INPUT] = { .fd = devices->input ? input_devices_fd(devices->input) : -1,
                    .events = POLLIN },
    };
    poll(sources, SOURCES, patience(devices, milliseconds));

    /* The console comes first, as it decides whose the keys are. */
    if (sources[SIGNALS].revents)
        take_signals(devices);
    if (devices->has_console && (sources[SIGNALS].revents || sources[SWITCHES].revents))
        devices->console_is_ours = console_is_showing();
    follow(devices, sources[NOTICES].revents && display_notices_read(devices->notices));
    if (console_devices_failure(devices))
        return (struct event){ .kind = EVENT_QUIT };
    if (devices->is_exposed) {
        devices->is_exposed = false;
        return (struct event){ .kind = EVENT_EXPOSED };
    }

    const bool has_input = devices->input && sources[INPUT].revents;
    const int wanted_console = has_input ? input_devices_read(devices->input) : 0;
    if (wanted_console && !devices->setup.locked)
        console_switch_to(wanted_console);
    return event_queue_take(&devices->events);
}
