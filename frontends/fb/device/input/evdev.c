#include "frontends/fb/device/input/evdev.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* Power and volume buttons have none of these, and are left to the system. */
static bool has_typing_keys(const struct libevdev *state)
{
    for (unsigned code = KEY_ESC; code <= KEY_DELETE; code++)
        if (libevdev_has_event_code(state, EV_KEY, code))
            return true;
    return false;
}

static bool examine(struct evdev *device)
{
    struct stat status;
    if (fstat(device->fd, &status) != 0 || libevdev_new_from_fd(device->fd, &device->state) != 0)
        return false;
    device->node = status.st_ino;
    device->has_keys = has_typing_keys(device->state);
    device->number = status.st_rdev;
    libevdev_set_clock_id(device->state, CLOCK_MONOTONIC);
    pointer_device_init(&device->pointer, device->state);
    return device->has_keys || device->pointer.kind != POINTER_NONE;
}

struct evdev *evdev_open(const char *path)
{
    const int flags = O_NONBLOCK | O_CLOEXEC;
    int fd = open(path, O_RDWR | flags);
    if (fd < 0) /* Only the lights and release_keys() need writing. */
        fd = open(path, O_RDONLY | flags);
    if (fd < 0)
        return NULL;

    struct evdev *device = calloc(1, sizeof *device);
    if (!device) {
        close(fd);
        return NULL;
    }
    device->fd = fd;
    if (examine(device))
        return device;
    evdev_close(device);
    errno = ENOTSUP;
    return NULL;
}

/* Tells the kernel that every key has come up. That stops their repeats, and whoever is getting the
 * keyboard's events sees the releases. The real ones are dropped later, as they change nothing. */
static void release_keys(const struct evdev *device)
{
    enum { WORD_BITS = sizeof(long) * CHAR_BIT };
    unsigned long held[KEY_CNT / WORD_BITS] = { 0 };
    ioctl(device->fd, EVIOCGKEY(sizeof held), held);
    for (unsigned code = KEY_ESC; code < BTN_MISC; code++) {
        const struct input_event release[] = { { .type = EV_KEY, .code = (uint16_t)code },
                                               { .type = EV_SYN, .code = SYN_REPORT } };
        if (held[code / WORD_BITS] >> code % WORD_BITS & 1 &&
            write(device->fd, release, sizeof release) < 0)
            return;
    }
}

void evdev_close(struct evdev *device)
{
    if (device->is_grabbed)
        release_keys(device);
    libevdev_free(device->state);
    close(device->fd);
    free(device);
}

/* Returns what libevdev_next_event() would. That function discards a new tracking ID in a slot that
 * is in use, which the kernel's protocol allows, and so joins two taps into a drag. We read for
 * ourselves, and keep libevdev's state true so that it can make up for dropped events. */
static int read_event(struct evdev *device)
{
    struct input_event *input = &device->upcoming, unused;
    const ssize_t size = read(device->fd, input, sizeof *input);
    if (size != sizeof *input)
        return size < 0 ? -errno : -EIO;
    if (input->type == EV_SYN && input->code == SYN_DROPPED)
        return libevdev_next_event(device->state, LIBEVDEV_READ_FLAG_FORCE_SYNC, &unused);
    if (input->type == EV_ABS && input->code == ABS_MT_TRACKING_ID && input->value >= 0 &&
        libevdev_get_event_value(device->state, EV_ABS, ABS_MT_TRACKING_ID) >= 0)
        libevdev_set_event_value(device->state, EV_ABS, ABS_MT_TRACKING_ID, -1);
    libevdev_set_event_value(device->state, input->type, input->code, input->value);
    return LIBEVDEV_READ_STATUS_SUCCESS;
}

/* It keeps the time of the loss, since libevdev has read nothing by which to date it. */
static int make_up_event(struct evdev *device)
{
    struct input_event made = { 0 };
    const int status = libevdev_next_event(device->state, LIBEVDEV_READ_FLAG_SYNC, &made);
    device->upcoming.type = made.type;
    device->upcoming.code = made.code;
    device->upcoming.value = made.value;
    return status;
}

void evdev_advance(struct evdev *device)
{
    int status = -EAGAIN;
    if (device->is_catching_up)
        status = make_up_event(device);
    if (status == -EAGAIN)
        status = read_event(device);
    device->is_catching_up = status == LIBEVDEV_READ_STATUS_SYNC;
    device->has_upcoming = status >= 0;
    device->failure = status < 0 && status != -EAGAIN && status != -EINTR ? -status : 0;
}

bool evdev_is_down(const struct evdev *device, unsigned code)
{
    return libevdev_get_event_value(device->state, EV_KEY, code) != 0;
}

static bool holds_modifier(const struct evdev *device)
{
    static const unsigned modifiers[] = { KEY_LEFTCTRL,   KEY_RIGHTCTRL, KEY_LEFTSHIFT,
                                          KEY_RIGHTSHIFT, KEY_LEFTALT,   KEY_RIGHTALT };
    for (size_t i = 0; i < sizeof modifiers / sizeof *modifiers; i++)
        if (evdev_is_down(device, modifiers[i]))
            return true;
    return false;
}

static bool holds_key(const struct evdev *device)
{
    for (unsigned code = KEY_ESC; code < BTN_MISC; code++)
        if (evdev_is_down(device, code))
            return true;
    return false;
}

static void set_lights(struct evdev *device, struct lock_keys locks)
{
    device->lights = locks;
    libevdev_kernel_set_led_values(device->state, LED_CAPSL,
                                   locks.caps ? LIBEVDEV_LED_ON : LIBEVDEV_LED_OFF, LED_NUML,
                                   locks.number ? LIBEVDEV_LED_ON : LIBEVDEV_LED_OFF, -1);
}

/* Grabbed with Alt down, the console would never see it come up, so we wait for that or fake it.
 * Let go with any key down, the console would get its repeats. */
bool evdev_seek_grab(struct evdev *device, enum evdev_grab wanted)
{
    const bool grab = wanted != GRAB_NONE;
    if (!device->has_keys || device->is_grabbed == grab)
        return true;
    if (wanted == GRAB_AT_ONCE)
        release_keys(device);
    else if (grab ? holds_modifier(device) : holds_key(device))
        return true;
    const int status = libevdev_grab(device->state, grab ? LIBEVDEV_GRAB : LIBEVDEV_UNGRAB);
    device->is_grabbed = grab && status == 0;
    if (device->is_grabbed)
        set_lights(device, device->lights);
    return status != -EBUSY;
}

void evdev_show_locks(struct evdev *device, struct lock_keys locks)
{
    if (device->is_grabbed &&
        (locks.caps != device->lights.caps || locks.number != device->lights.number))
        set_lights(device, locks);
}
