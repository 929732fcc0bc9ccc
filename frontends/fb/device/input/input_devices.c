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
#include <unistd.h>

#include "frontends/common/base/clock.h"
#include "frontends/fb/device/device_node.h"
#include "frontends/fb/device/input/evdev.h"

/* A key that is down for longer than this at exit is taken to be stuck. */
enum { RELEASE_MILLISECONDS = 5000 };

struct input_devices {
    const char *folder;
    int ready, changes; /* An epoll over everything, and an inotify. */
    struct evdev *first;
    struct xkb_keyboard *keyboard;
    struct cursor cursor;
    struct touch_matrix matrix;
    bool has_matrix, listening, locked;
    int wanted_console;
    struct event_queue *events;
    struct event_queue unheard; /* For what is translated only to keep track of a device. */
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

/* Returns false if permission is lacking. */
static bool add_device(struct input_devices *devices, const char *path, struct zm_error *err)
{
    struct evdev *device = evdev_open(path);
    if (!device && (errno == EACCES || errno == EPERM)) {
        device_node_explain(path, EACCES, err);
        return false;
    }
    if (device && watch(devices, device->fd)) {
        device->next = devices->first;
        devices->first = device;
    } else if (device) {
        evdev_close(device);
    }
    return true;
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

/* Returns false if permission is lacking for any. */
static bool add_new_devices(struct input_devices *devices, struct zm_error *err)
{
    watch_folder(devices);
    DIR *folder = opendir(devices->folder);
    if (!folder)
        return true;
    bool allowed = true;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", devices->folder, entry->d_name);
        if (strncmp(entry->d_name, "event", strlen("event")) == 0 && !is_open(devices, path))
            allowed &= add_device(devices, path, err);
    }
    closedir(folder);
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
    if (console && device->is_grabbed)
        devices->wanted_console = console;
}

static void take_input(struct input_devices *devices, struct evdev *device,
                       const struct input_event *input)
{
    if (input->type == EV_KEY && !is_button(input->code)) {
        take_key(devices, device, input);
    } else if (devices->listening) {
        pointer_device_feed(&device->pointer, input, &devices->cursor, devices->events);
    } else {
        struct cursor elsewhere = devices->cursor;
        pointer_device_feed(&device->pointer, input, &elsewhere, &devices->unheard);
    }
}

static int64_t microseconds_of(const struct input_event *input)
{
    return (int64_t)input->input_event_sec * 1000000 + (int64_t)input->input_event_usec;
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

static void remove_device(struct input_devices *devices, struct evdev **link)
{
    struct evdev *device = *link;
    for (unsigned code = 0; code < KEY_CNT; code++)
        if (evdev_is_down(device, code))
            xkb_keyboard_stroke(devices->keyboard, code, STROKE_UP, devices->events);
    pointer_device_let_go(&device->pointer, &devices->cursor, devices->events);
    *link = device->next;
    evdev_close(device);
}

static void settle_keyboards(struct input_devices *devices)
{
    for (struct evdev *device = devices->first; device; device = device->next) {
        evdev_seek_grab(device, devices->listening);
        evdev_show_locks(device, xkb_keyboard_locks(devices->keyboard));
    }
}

int input_devices_read(struct input_devices *devices)
{
    devices->wanted_console = 0;
    take_all_input(devices);
    for (struct evdev **link = &devices->first; *link;) {
        if ((*link)->is_gone)
            remove_device(devices, link);
        else
            link = &(*link)->next;
    }
    struct zm_error until_udev_is_done;
    if (folder_has_changed(devices))
        add_new_devices(devices, &until_udev_is_done);
    settle_keyboards(devices);
    return devices->wanted_console;
}

void input_devices_listen(struct input_devices *devices, bool listening)
{
    /* What is waiting may have been meant for another console. */
    devices->listening = false;
    input_devices_read(devices);
    for (const struct evdev *device = devices->first; device; device = device->next)
        pointer_device_let_go(&device->pointer, &devices->cursor, devices->events);
    devices->listening = listening;
    settle_keyboards(devices);
}

void input_devices_set_cursor(struct input_devices *devices, struct cursor cursor)
{
    for (const struct evdev *device = devices->first; device; device = device->next)
        pointer_device_let_go(&device->pointer, &devices->cursor, devices->events);
    devices->cursor = cursor;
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
    if (devices->ready < 0 || devices->changes < 0 || !watch(devices, devices->changes))
        return zm_fail(err, "%s: cannot watch for devices: %s", devices->folder, strerror(errno));
    devices->keyboard = xkb_keyboard_new("/etc/default/keyboard", err);
    return devices->keyboard && (add_new_devices(devices, err) || devices->first);
}

struct input_devices *input_devices_open(const char *folder, struct cursor cursor, bool locked,
                                         struct event_queue *events, struct zm_error *err)
{
    struct input_devices *devices = zm_allocate(sizeof *devices, err);
    if (!devices)
        return NULL;
    devices->folder = folder;
    devices->cursor = cursor;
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
    devices->listening = false;
    for (int64_t left; any_is_grabbed(devices) && (left = deadline - clock_now()) > 0;) {
        input_devices_read(devices);
        if (any_is_grabbed(devices))
            poll(&(struct pollfd){ .fd = devices->ready, .events = POLLIN }, 1, (int)left);
    }
}

void input_devices_close(struct input_devices *devices)
{
    await_releases(devices);
    while (devices->first)
        remove_device(devices, &devices->first);
    xkb_keyboard_free(devices->keyboard);
    if (devices->changes >= 0)
        close(devices->changes);
    if (devices->ready >= 0)
        close(devices->ready);
    free(devices);
}
