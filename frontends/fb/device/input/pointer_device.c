#include "frontends/fb/device/input/pointer_device.h"

static bool has_key(const struct libevdev *device, unsigned code)
{
    return libevdev_has_event_code(device, EV_KEY, code);
}

static bool has_axis(const struct libevdev *device, unsigned code)
{
    return libevdev_has_event_code(device, EV_ABS, code);
}

/* Joysticks and accelerometers have axes too, but none of these buttons. */
static enum pointer_kind kind_of(const struct libevdev *device)
{
    const bool is_direct = libevdev_has_property(device, INPUT_PROP_DIRECT);
    const bool is_absolute = has_axis(device, ABS_X) && has_axis(device, ABS_Y);
    if (is_absolute && !is_direct && has_key(device, BTN_TOOL_FINGER))
        return POINTER_TOUCHPAD;
    if (libevdev_get_num_slots(device) > 0 && has_axis(device, ABS_MT_POSITION_X))
        return POINTER_MULTI_TOUCH;
    if (is_absolute && has_key(device, BTN_TOUCH))
        return POINTER_TOUCH;
    if (!has_key(device, BTN_LEFT))
        return POINTER_NONE;
    if (is_absolute)
        return is_direct ? POINTER_TOUCH : POINTER_TABLET;
    return POINTER_MOUSE;
}

static struct pointer_axis axis_of(const struct libevdev *device, unsigned code)
{
    return (struct pointer_axis){ libevdev_get_abs_minimum(device, code),
                                  libevdev_get_abs_maximum(device, code) };
}

struct pointer_device pointer_device_for(const struct libevdev *device)
{
    struct pointer_device pointer = { .kind = kind_of(device) };
    const bool has_slots = pointer.kind == POINTER_MULTI_TOUCH;
    pointer.x_axis = axis_of(device, has_slots ? ABS_MT_POSITION_X : ABS_X);
    pointer.y_axis = axis_of(device, has_slots ? ABS_MT_POSITION_Y : ABS_Y);
    if (has_slots) {
        pointer.slot = libevdev_get_current_slot(device);
        for (unsigned i = 0; i < POINTER_SLOTS; i++) {
            pointer.contacts[i].x = libevdev_get_slot_value(device, i, ABS_MT_POSITION_X);
            pointer.contacts[i].y = libevdev_get_slot_value(device, i, ABS_MT_POSITION_Y);
        }
    } else {
        pointer.contacts[0].x = libevdev_get_event_value(device, EV_ABS, ABS_X);
        pointer.contacts[0].y = libevdev_get_event_value(device, EV_ABS, ABS_Y);
    }
    pointer.reported = pointer.contacts[0];
    return pointer;
}

static bool is_touched(const struct pointer_device *pointer)
{
    for (int i = 0; i < POINTER_SLOTS; i++)
        if (pointer->contacts[i].touching)
            return true;
    return false;
}

static void note_finger(struct pointer_device *pointer, unsigned code, int value)
{
    if (code == ABS_MT_SLOT)
        pointer->slot = value;
    if (pointer->slot < 0 || pointer->slot >= POINTER_SLOTS)
        return;

    struct contact *contact = &pointer->contacts[pointer->slot];
    if (code == ABS_MT_POSITION_X) {
        contact->x = value;
    } else if (code == ABS_MT_POSITION_Y) {
        contact->y = value;
    } else if (code == ABS_MT_TRACKING_ID) {
        if (value >= 0 && !pointer->was_pressed && !is_touched(pointer))
            pointer->leading = pointer->slot;
        contact->touching = value >= 0;
    }
}

static void note_change(struct pointer_device *pointer, const struct input_event *input)
{
    const unsigned type = input->type, code = input->code;
    if (type == EV_ABS && code == ABS_X)
        pointer->contacts[0].x = input->value;
    else if (type == EV_ABS && code == ABS_Y)
        pointer->contacts[0].y = input->value;
    else if (type == EV_KEY && code == BTN_TOUCH)
        pointer->contacts[0].touching = input->value != 0;
    else if (type == EV_KEY && code == BTN_LEFT)
        pointer->button = input->value != 0;
    else if (type == EV_REL && code == REL_X)
        pointer->right = input->value;
    else if (type == EV_REL && code == REL_Y)
        pointer->down = input->value;
    else if (type == EV_REL && code == REL_WHEEL)
        pointer->wheel = input->value;
}

static double fraction(struct pointer_axis axis, int value)
{
    const double steps = (double)axis.most - axis.least + 1;
    return steps > 0 ? ((double)value - axis.least + 0.5) / steps : 0;
}

/* A stroke across a touchpad crosses the picture. Both ways use that scale, to keep circles round.
 */
static int pad_pixels(const struct pointer_device *pointer, const struct cursor *cursor, int value)
{
    return (int)(fraction(pointer->x_axis, value) * cursor->width);
}

static void move_cursor(const struct pointer_device *pointer, struct cursor *cursor)
{
    const struct contact now = pointer->contacts[pointer->leading], then = pointer->reported;
    if (pointer->kind == POINTER_MOUSE) {
        cursor_nudge(cursor, pointer->right, pointer->down);
    } else if (pointer->kind == POINTER_TOUCHPAD) {
        if (now.touching && then.touching)
            cursor_nudge(cursor,
                         pad_pixels(pointer, cursor, now.x) - pad_pixels(pointer, cursor, then.x),
                         pad_pixels(pointer, cursor, now.y) - pad_pixels(pointer, cursor, then.y));
    } else if (now.touching || pointer->button || pointer->kind == POINTER_TABLET) {
        cursor_place(cursor, fraction(pointer->x_axis, now.x), fraction(pointer->y_axis, now.y));
    }
}

static bool is_mouse(const struct pointer_device *pointer)
{
    return pointer->kind != POINTER_TOUCH && pointer->kind != POINTER_MULTI_TOUCH;
}

static void report(struct pointer_device *pointer, struct cursor *cursor,
                   struct event_queue *events)
{
    const struct cursor before = *cursor;
    const bool mouse = is_mouse(pointer);
    const bool pressed =
        pointer->button || (!mouse && pointer->contacts[pointer->leading].touching);
    const bool lands = pressed && !pointer->was_pressed && !cursor->pressed;

    move_cursor(pointer, cursor);
    if (lands) {
        cursor->pressed = true;
        event_queue_push(events, cursor_event(cursor, EVENT_DOWN, mouse));
    } else if (cursor->x != before.x || cursor->y != before.y) {
        event_queue_push(events, cursor_event(cursor, EVENT_MOVE, mouse));
    }
    if (!pressed)
        pointer_device_let_go(pointer, cursor, events);
    if (pointer->wheel) {
        struct event wheel = cursor_event(cursor, EVENT_WHEEL, mouse);
        wheel.amount = pointer->wheel;
        event_queue_push(events, wheel);
    }
    pointer->reported = pointer->contacts[pointer->leading];
    pointer->was_pressed = pressed;
    pointer->right = pointer->down = pointer->wheel = 0;
}

void pointer_device_feed(struct pointer_device *pointer, const struct input_event *input,
                         struct cursor *cursor, struct event_queue *events)
{
    if (pointer->kind == POINTER_NONE)
        return;
    if (input->type == EV_SYN && input->code == SYN_REPORT)
        report(pointer, cursor, events);
    else if (pointer->kind != POINTER_MULTI_TOUCH)
        note_change(pointer, input);
    else if (input->type == EV_ABS)
        note_finger(pointer, input->code, input->value);
}

void pointer_device_let_go(const struct pointer_device *pointer, struct cursor *cursor,
                           struct event_queue *events)
{
    if (!pointer->was_pressed || !cursor->pressed)
        return;
    cursor->pressed = false;
    event_queue_push(events, cursor_event(cursor, EVENT_UP, is_mouse(pointer)));
}
