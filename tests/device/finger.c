/* For the guest of the device test: makes a multi-touch screen of 1000 by 1000 units, five to the
 * millimetre, and works it by the lines of standard input.
 *
 *     SLOT X Y SIZE TOOL    a new contact
 *     SLOT X Y              it moves
 *     SLOT                  it lifts
 *     wait MILLISECONDS */
#include <libevdev/libevdev-uinput.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SLOT, X, Y, SIZE, TOOL, FIELDS, LAST_ID = 65535 };

static const unsigned axes[FIELDS] = { ABS_MT_SLOT, ABS_MT_POSITION_X, ABS_MT_POSITION_Y,
                                       ABS_MT_TOUCH_MAJOR, ABS_MT_TOOL_TYPE };

static struct libevdev_uinput *make_screen(void)
{
    const struct input_absinfo places = { .maximum = 999, .resolution = 5 }, few = { .maximum = 9 },
                               ids = { .maximum = LAST_ID };
    struct libevdev *model = libevdev_new();
    libevdev_set_name(model, "Test touch screen");
    libevdev_enable_property(model, INPUT_PROP_DIRECT);
    for (int i = 0; i < FIELDS; i++)
        libevdev_enable_event_code(model, EV_ABS, axes[i], i == SLOT || i == TOOL ? &few : &places);
    libevdev_enable_event_code(model, EV_ABS, ABS_MT_TRACKING_ID, &ids);

    struct libevdev_uinput *screen = NULL;
    libevdev_uinput_create_from_device(model, LIBEVDEV_UINPUT_OPEN_MANAGED, &screen);
    libevdev_free(model);
    return screen;
}

static void report(const struct libevdev_uinput *screen, const char *line)
{
    static int id;
    int count = 0;
    for (char *end; count < FIELDS; line = end) {
        const int value = (int)strtol(line, &end, 10);
        if (end == line)
            break;
        libevdev_uinput_write_event(screen, EV_ABS, axes[count++], value);
    }
    if (count == 1 || count == FIELDS)
        libevdev_uinput_write_event(screen, EV_ABS, ABS_MT_TRACKING_ID,
                                    count == 1 ? -1 : id++ % LAST_ID);
    libevdev_uinput_write_event(screen, EV_SYN, SYN_REPORT, 0);
}

int main(void)
{
    const struct libevdev_uinput *screen = make_screen();
    for (char line[80]; screen && fgets(line, sizeof line, stdin);) {
        if (strncmp(line, "wait", strlen("wait")) == 0)
            usleep(1000 * (useconds_t)strtol(line + strlen("wait"), NULL, 10));
        else
            report(screen, line);
    }
    return screen ? EXIT_SUCCESS : EXIT_FAILURE;
}
