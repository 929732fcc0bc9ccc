#include "tests/frontends/fb/device/input/fed_pointer.h"

struct pointer_device fed_pointer;
struct pointer_target fed_target;

void fed_plug_in(enum rotation rotation, const struct pointer_change *abilities)
{
    static const struct touch_matrix unchanged = { { 1, 0, 0, 0, 1, 0 } };
    static struct cursor cursor;
    static struct event_queue events;
    struct libevdev *device = libevdev_new();
    for (const struct pointer_change *a = abilities; a->type != CHANGE_END; a++) {
        const struct input_absinfo place = { .value = a->value, .minimum = 1000, .maximum = 1999 };
        const struct input_absinfo slots = { .maximum = 59 };
        const struct input_absinfo *range = a->code == ABS_MT_SLOT ? &slots : &place;
        libevdev_enable_event_code(device, a->type, a->code, a->type == EV_ABS ? range : NULL);
    }
    pointer_device_init(&fed_pointer, device);
    libevdev_free(device);
    cursor = cursor_on(&(struct display){ .width = 200, .height = 100 }, rotation);
    fed_target = (struct pointer_target){ &cursor, &events, &unchanged, .now = 10000 };
}

void fed_change(const struct pointer_change *changes)
{
    for (const struct pointer_change *c = changes; c->type != CHANGE_END; c++) {
        const struct input_event input = { .type = c->type, .code = c->code, .value = c->value };
        if (c->type == CHANGE_WAIT) {
            fed_target.now += c->value;
            ck_assert_int_gt(pointer_device_pass_time(&fed_pointer, &fed_target), fed_target.now);
        } else {
            pointer_device_feed(&fed_pointer, &input, &fed_target);
        }
    }
}
