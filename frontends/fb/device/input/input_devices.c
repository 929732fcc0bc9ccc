#include "frontends/fb/device/input/input_devices.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "frontends/common/base/clock.h"
#include "frontends/fb/device/device_node.h"
#include "frontends/fb/device/input/evdev.h"
#include "frontends/fb/device/input/input_log.h"
#include "frontends/fb/device/input/udev_matrix.h"

enum {
    RELEASE_MILLISECONDS = 5000, /* A key that is down for this long at exit is stuck. */
    UDEV_MILLISECONDS = 5000,    /* A device that will not open for this long is reported. */
    RETRY_MILLISECONDS = 1000,
};

static const struct keymap_files system_keymap = { "/etc/default/keyboard", "/etc/vconsole.conf",
                                                   "/usr/share/systemd/kbd-model-map" };

/* Times are milliseconds of CLOCK_MONOTONIC, and INT64_MAX is never. */
struct input_devices {
    const char *folder;
    int ready, changes, timer; /* An epoll over everything, an inotify and a timerfd. */
    struct evdev *first;
    struct xkb_keyboard *keyboard;
    struct cursor cursor;
    struct touch_matrix matrix;
    bool has_matrix, listening, locked;
    int wanted_console;
    int64_t typed_at, review_at;
    struct event_queue *events;
    struct input_log log;

    /* For what is translated only to keep track of a device. */
    struct event_queue unheard;
    struct cursor unseen;
};

static bool watch(const struct input_devices *devices, int fd)
{
    struct epoll_event readable = { .events = EPOLLIN };
    return epoll_ctl(devices->ready, EPOLL_CTL_ADD, fd, &readable) == 0;
}

static bool is_open(const struct input_devices *devices, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    for (const struct evdev *device = devices->first; device; device = device->next)
        if (device->node == status.st_ino)
            return true;
    return false;
}

/* Returns false if another program has it. */
static bool seek_grab(struct input_devices *devices, struct evdev *device, bool wanted)
{
    const enum evdev_grab grab = devices->locked ? GRAB_AT_ONCE : GRAB_WHEN_SAFE;
    if (evdev_seek_grab(device, wanted ? grab : GRAB_NONE))
        return true;
    input_log_device(&devices->log, device->state,
                     "another program has grabbed this keyboard; stop that program");
    return false;
}

/* Returns 0, or the errno that keeps us from a device that may be of use. */
static int add_device(struct input_devices *devices, const char *path)
{
    struct evdev *device = evdev_open(path);
    if (!device)
        return errno == ENOTSUP || errno == ENOENT ? 0 : errno == EPERM ? EACCES : errno;
    if (!watch(devices, device->fd)) {
        const int cause = errno;
        evdev_close(device);
        return cause;
    }
    device->next = devices->first;
    devices->first = device;
    seek_grab(devices, device, devices->locked);
    if (!pointer_device_has_range(&device->pointer))
        input_log_device(&devices->log, device->state,
                         "its driver gives this touch screen no size; set touchscreen-size-x and "
                         "-y in its overlay, or EVDEV_ABS_00 and _01 in udev's hwdb");
    return 0;
}

/* A new device is root's until udev changes its attributes. The folder itself is there only while
 * it has a device in it, so its parent is watched too. */
static void watch_folder(const struct input_devices *devices)
{
    char parent[PATH_MAX];
    snprintf(parent, sizeof parent, "%s", devices->folder);
    char *slash = strrchr(parent, '/');
    if (slash)
        *slash = '\0';
    inotify_add_watch(devices->changes, parent, IN_CREATE);
    inotify_add_watch(devices->changes, devices->folder, IN_CREATE | IN_ATTRIB);
}

/* Returns false, with the cause, if permission is lacking for any. Failures are logged only by the
 * review that follows, once udev has had time to do its work. */
static bool add_new_devices(struct input_devices *devices, bool is_review, struct zm_error *err)
{
    watch_folder(devices);
    DIR *folder = opendir(devices->folder);
    bool allowed = true, failed = false;
    for (const struct dirent *entry; folder && (entry = readdir(folder)) != NULL;) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", devices->folder, entry->d_name);
        if (strncmp(entry->d_name, "event", strlen("event")) != 0 || is_open(devices, path))
            continue;
        const int cause = add_device(devices, path);
        if (cause == 0)
            continue;
        struct zm_error failure;
        device_node_explain(path, cause, &failure);
        if (is_review)
            input_log_line(&devices->log, failure.message);
        if (cause == EACCES)
            *err = failure;
        allowed &= cause != EACCES;
        failed = true;
    }
    if (folder)
        closedir(folder);
    if (is_review && !failed && !devices->first)
        input_log_line(&devices->log, "no keyboard, mouse or touch screen is found; plug one in, "
                                      "and check that the evdev module is loaded");
    const bool needs_review = !is_review && (failed || !devices->first);
    devices->review_at = needs_review ? clock_now() + UDEV_MILLISECONDS : INT64_MAX;
    return allowed;
}

static bool folder_has_changed(const struct input_devices *devices)
{
    bool changed = false;
    for (char notices[4096]; read(devices->changes, notices, sizeof notices) > 0;)
        changed = true;
    return changed;
}

static bool is_button(unsigned code)
{
    return code >= BTN_MISC && code < KEY_OK;
}

/* After a switch the keyboard stays grabbed while Ctrl and Alt are held, so the console cannot see
 * a second function key, and we must. */
static void take_key(struct input_devices *devices, const struct evdev *device,
                     const struct input_event *input)
{
    const enum key_stroke stroke = (enum key_stroke)input->value;
    if (!devices->listening && !device->is_grabbed && stroke != STROKE_UP)
        return;
    const int console =
        xkb_keyboard_stroke(devices->keyboard, input->code, stroke,
                            devices->listening ? devices->events : &devices->unheard);
    if (console && device->is_grabbed && !devices->locked)
        devices->wanted_console = console;
}

static int64_t microseconds_of(const struct input_event *input)
{
    return (int64_t)input->input_event_sec * 1000000 + (int64_t)input->input_event_usec;
}

static struct pointer_target target_of(struct input_devices *devices, const struct evdev *device,
                                       int64_t now)
{
    const bool is_overruled = devices->has_matrix && device->pointer.is_panel;
    return (struct pointer_target){
        .cursor = devices->listening ? &devices->cursor : &devices->unseen,
        .events = devices->listening ? devices->events : &devices->unheard,
        .matrix = is_overruled ? &devices->matrix : &device->own_matrix,
        .now = now,
        .typed_at = devices->typed_at,
    };
}

/* This is asked while a device is in use, since root can open one before udev has seen it. */
static void refresh_matrix(struct input_devices *devices, struct evdev *device, int64_t now)
{
    struct zm_error err;
    if (now < device->matrix_due)
        return;
    device->matrix_due = now + RETRY_MILLISECONDS;
    if (!udev_matrix_read(device->number, &device->own_matrix, &err))
        input_log_device(&devices->log, device->state, err.message);
}

static void take_input(struct input_devices *devices, struct evdev *device,
                       const struct input_event *input)
{
    const int64_t now = microseconds_of(input) / 1000;
    if (input->type == EV_KEY && !is_button(input->code)) {
        devices->typed_at = now;
        take_key(devices, device, input);
    } else if (device->pointer.kind != POINTER_NONE) {
        refresh_matrix(devices, device, now);
        const struct pointer_target target = target_of(devices, device, now);
        pointer_device_feed(&device->pointer, input, &target);
    }
}

static struct evdev *with_earliest_input(const struct input_devices *devices)
{
    struct evdev *earliest = NULL;
    for (struct evdev *device = devices->first; device; device = device->next)
        if (device->has_upcoming && (!earliest || microseconds_of(&device->upcoming) <
                                                      microseconds_of(&earliest->upcoming)))
            earliest = device;
    return earliest;
}

/* In the order that it happened, so that a busy moment cannot put a key before a click. */
static void take_all_input(struct input_devices *devices)
{
    for (struct evdev *device = devices->first; device; device = device->next)
        evdev_advance(device);
    for (struct evdev *device; (device = with_earliest_input(devices)) != NULL;) {
        take_input(devices, device, &device->upcoming);
        evdev_advance(device);
    }
}

static void let_go(struct input_devices *devices, struct evdev *device)
{
    const struct pointer_target target = target_of(devices, device, 0);
    pointer_device_let_go(&device->pointer, &target);
}

static void let_all_go(struct input_devices *devices)
{
    for (struct evdev *device = devices->first; device; device = device->next)
        let_go(devices, device);
}

/* Keyboards and mice are unplugged on purpose, but a touch screen seldom is. */
static void log_failure(struct input_devices *devices, const struct evdev *device)
{
    struct zm_error err;
    if (device->failure == ENODEV)
        zm_set_error(&err, "this touch screen has gone; check its cable and its power");
    else
        zm_set_error(&err, "cannot read it: %s; plug it in again", strerror(device->failure));
    if (device->failure != ENODEV || device->pointer.is_panel)
        input_log_device(&devices->log, device->state, err.message);
}

static void remove_device(struct input_devices *devices, struct evdev **link)
{
    struct evdev *device = *link;
    if (device->failure)
        log_failure(devices, device);
    for (unsigned code = 0; devices->keyboard && code < KEY_CNT; code++)
        if (evdev_is_down(device, code))
            xkb_keyboard_stroke(devices->keyboard, code, STROKE_UP, devices->events);
    let_go(devices, device);
    *link = device->next;
    evdev_close(device);
}

/* Does what waits for a safe moment or for a time, and sets the timer for the next such thing. */
static void settle(struct input_devices *devices, int64_t now)
{
    int64_t next = devices->review_at;
    for (struct evdev *device = devices->first; device; device = device->next) {
        const struct pointer_target target = target_of(devices, device, now);
        const int64_t due = pointer_device_pass_time(&device->pointer, &target);
        next = due < next ? due : next;
        if (!seek_grab(devices, device, devices->listening || devices->locked) &&
            now + RETRY_MILLISECONDS < next)
            next = now + RETRY_MILLISECONDS;
        evdev_show_locks(device, xkb_keyboard_locks(devices->keyboard));
    }
    struct itimerspec timer = { 0 }; /* Setting it also clears one that has run out. */
    if (next != INT64_MAX)
        timer.it_value = (struct timespec){ (time_t)(next / 1000), (long)(next % 1000) * 1000000 };
    timerfd_settime(devices->timer, TFD_TIMER_ABSTIME, &timer, NULL);
}

int input_devices_read(struct input_devices *devices)
{
    const int64_t now = clock_now(); /* All that happened before this is about to be read. */
    devices->wanted_console = 0;
    take_all_input(devices);
    for (struct evdev **link = &devices->first; *link;) {
        if ((*link)->failure)
            remove_device(devices, link);
        else
            link = &(*link)->next;
    }
    struct zm_error logged_later;
    const bool changed = folder_has_changed(devices);
    if (changed || now >= devices->review_at)
        add_new_devices(devices, !changed, &logged_later);
    settle(devices, now);
    return devices->wanted_console;
}

void input_devices_listen(struct input_devices *devices, bool listening)
{
    /* What is waiting may have been meant for another console. */
    let_all_go(devices);
    devices->listening = false;
    input_devices_read(devices);
    let_all_go(devices);
    devices->listening = listening;
    settle(devices, clock_now());
}

void input_devices_set_cursor(struct input_devices *devices, struct cursor cursor)
{
    let_all_go(devices);
    devices->cursor = devices->unseen = cursor;
}

void input_devices_set_touch_matrix(struct input_devices *devices,
                                    const struct touch_matrix *matrix)
{
    devices->has_matrix = matrix != NULL;
    if (matrix)
        devices->matrix = *matrix;
}

int input_devices_fd(const struct input_devices *devices)
{
    return devices->ready;
}

static bool start(struct input_devices *devices, struct zm_error *err)
{
    devices->ready = epoll_create1(EPOLL_CLOEXEC);
    devices->changes = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
    devices->timer = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK);
    if (devices->ready < 0 || devices->changes < 0 || devices->timer < 0 ||
        !watch(devices, devices->changes) || !watch(devices, devices->timer))
        return zm_fail(err, "%s: cannot watch for devices: %s", devices->folder, strerror(errno));

    /* The devices come first, since a layout is slow to load and a lock must not wait. */
    if (!add_new_devices(devices, false, err) && !devices->first)
        return false;
    devices->keyboard = xkb_keyboard_new(system_keymap, err);
    if (devices->keyboard)
        settle(devices, clock_now());
    return devices->keyboard != NULL;
}

struct input_devices *input_devices_open(const char *folder, struct cursor cursor, bool locked,
                                         struct event_queue *events, struct zm_error *err)
{
    struct input_devices *devices = zm_allocate(sizeof *devices, err);
    if (!devices)
        return NULL;
    devices->folder = folder;
    devices->cursor = devices->unseen = cursor;
    devices->locked = locked;
    devices->events = events;
    if (start(devices, err))
        return devices;
    input_devices_close(devices);
    return NULL;
}

static bool any_is_grabbed(const struct input_devices *devices)
{
    for (const struct evdev *device = devices->first; device; device = device->next)
        if (device->is_grabbed)
            return true;
    return false;
}

static void await_releases(struct input_devices *devices)
{
    const int64_t deadline = clock_now() + RELEASE_MILLISECONDS;
    let_all_go(devices);
    devices->listening = devices->locked = false;
    for (int64_t left; any_is_grabbed(devices) && (left = deadline - clock_now()) > 0;) {
        input_devices_read(devices);
        if (any_is_grabbed(devices))
            poll(&(struct pollfd){ .fd = devices->ready, .events = POLLIN }, 1, (int)left);
    }
}

void input_devices_close(struct input_devices *devices)
{
    if (devices->keyboard)
        await_releases(devices);
    while (devices->first)
        remove_device(devices, &devices->first);
    xkb_keyboard_free(devices->keyboard);
    if (devices->changes >= 0)
        close(devices->changes);
    if (devices->timer >= 0)
        close(devices->timer);
    if (devices->ready >= 0)
        close(devices->ready);
    free(devices);
}
