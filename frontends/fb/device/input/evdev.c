#include "frontends/fb/device/input/evdev.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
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
    device->pointer = pointer_device_for(device->state);
    return device->has_keys || device->pointer.kind != POINTER_NONE;
}

struct evdev *evdev_open(const char *path)
{
    const int flags = O_NONBLOCK | O_CLOEXEC;
    int fd = open(path, O_RDWR | flags);
    if (fd < 0) /* Only the lights need writing. */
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

void evdev_close(struct evdev *device)
{
    libevdev_free(device->state);
    close(device->fd);
    free(device);
}

void evdev_advance(struct evdev *device)
{
    int status = -EAGAIN;
    if (device->is_catching_up)
        status = libevdev_next_event(device->state, LIBEVDEV_READ_FLAG_SYNC, &device->upcoming);
    if (status == -EAGAIN)
        status = libevdev_next_event(device->state, LIBEVDEV_READ_FLAG_NORMAL, &device->upcoming);
    device->is_catching_up = status == LIBEVDEV_READ_STATUS_SYNC;
    device->has_upcoming = status >= 0;
    device->is_gone = status < 0 && status != -EAGAIN && status != -EINTR;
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

/* Grabbed with Alt down, the console would never see it come up. Let go with any key down, the
 * console would get its repeats. */
void evdev_seek_grab(struct evdev *device, bool wanted)
{
    if (!device->has_keys || device->is_grabbed == wanted ||
        (wanted ? holds_modifier(device) : holds_key(device)))
        return;
    const bool done = libevdev_grab(device->state, wanted ? LIBEVDEV_GRAB : LIBEVDEV_UNGRAB) == 0;
    device->is_grabbed = wanted && done;
    if (device->is_grabbed)
        set_lights(device, device->lights);
}

void evdev_show_locks(struct evdev *device, struct lock_keys locks)
{
    if (device->is_grabbed &&
        (locks.caps != device->lights.caps || locks.number != device->lights.number))
        set_lights(device, locks);
}
