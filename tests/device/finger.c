/* For the guest of the device test: `finger X Y` makes a multi-touch screen of 1000 by 1000, and
 * stops itself. Once continued, it taps there while a second finger comes and goes elsewhere. */
#include <libevdev/libevdev-uinput.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static struct libevdev_uinput *make_screen(void)
{
    const struct input_absinfo places = { .maximum = 999 }, fingers = { .maximum = 9 };
    struct libevdev *model = libevdev_new();
    libevdev_set_name(model, "Test touch screen");
    libevdev_enable_property(model, INPUT_PROP_DIRECT);
    libevdev_enable_event_code(model, EV_ABS, ABS_MT_SLOT, &fingers);
    libevdev_enable_event_code(model, EV_ABS, ABS_MT_TRACKING_ID, &fingers);
    libevdev_enable_event_code(model, EV_ABS, ABS_MT_POSITION_X, &places);
    libevdev_enable_event_code(model, EV_ABS, ABS_MT_POSITION_Y, &places);

    struct libevdev_uinput *screen = NULL;
    libevdev_uinput_create_from_device(model, LIBEVDEV_UINPUT_OPEN_MANAGED, &screen);
    libevdev_free(model);
    return screen;
}

static void land(const struct libevdev_uinput *screen, int slot, int x, int y)
{
    libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_SLOT, slot);
    libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_TRACKING_ID, slot);
    libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_POSITION_X, x);
    libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_POSITION_Y, y);
    libevdev_uinput_write_event(screen, EV_SYN, SYN_REPORT, 0);
}

static void lift(const struct libevdev_uinput *screen, int slot)
{
    libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_SLOT, slot);
    libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_TRACKING_ID, -1);
    libevdev_uinput_write_event(screen, EV_SYN, SYN_REPORT, 0);
}

int main(int argc, char **argv)
{
    const struct libevdev_uinput *screen = argc == 3 ? make_screen() : NULL;
    if (!screen)
        return EXIT_FAILURE;
    raise(SIGSTOP);
    land(screen, 0, (int)strtol(argv[1], NULL, 10), (int)strtol(argv[2], NULL, 10));
    land(screen, 1, 900, 900);
    lift(screen, 0);
    lift(screen, 1);
    pause(); /* Events that have not been read would vanish with the device. */
}
