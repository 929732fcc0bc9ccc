#include "frontends/fb/device/input/pointer_device.h"

static bool has_key(const struct libevdev *device, unsigned code)
{
    return libevdev_has_event_code(device, EV_KEY, code);
}

static bool has_axis(const struct libevdev *device, unsigned code)
{
    return libevdev_has_event_code(device, EV_ABS, code);
}

static bool has_motion(const struct libevdev *device, unsigned code)
{
    return libevdev_has_event_code(device, EV_REL, code);
}

/* Joysticks and accelerometers have axes too, but none of these buttons. */
static enum pointer_kind kind_of(const struct libevdev *device)
{
    const bool is_direct = libevdev_has_property(device, INPUT_PROP_DIRECT);
    const bool is_absolute = has_axis(device, ABS_X) && has_axis(device, ABS_Y);
    if (is_absolute && !is_direct && has_key(device, BTN_TOOL_FINGER))
        return POINTER_TOUCHPAD;
    if (is_absolute && has_key(device, BTN_TOUCH))
        return POINTER_TOUCH;
    if (!is_direct && has_motion(device, REL_X) && has_key(device, BTN_LEFT))
        return POINTER_MOUSE;
    if (libevdev_get_num_slots(device) > 0 && has_axis(device, ABS_MT_POSITION_X))
        return POINTER_TOUCH;
    if (!has_key(device, BTN_LEFT))
        return POINTER_NONE;
    return is_absolute && is_direct ? POINTER_TOUCH : POINTER_MOUSE;
}

void pointer_device_init(struct pointer_device *pointer, const struct libevdev *device)
{
    *pointer = (struct pointer_device){
        .kind = kind_of(device),
        .x_axis = pointer_axis_of(device, ABS_X),
        .y_axis = pointer_axis_of(device, ABS_Y),
        .x = libevdev_get_event_value(device, EV_ABS, ABS_X),
        .y = libevdev_get_event_value(device, EV_ABS, ABS_Y),
        .is_absolute = has_axis(device, ABS_X) && !has_motion(device, REL_X),
    };
    /* The absolute mouse of a virtual machine or a remote console has a wheel. */
    pointer->is_panel =
        pointer->kind == POINTER_TOUCH ||
        (pointer->kind == POINTER_MOUSE && pointer->is_absolute && !has_motion(device, REL_WHEEL));
    touch_panel_init(&pointer->panel, device);
    touchpad_init(&pointer->pad, device);
}

bool pointer_device_has_range(const struct pointer_device *pointer)
{
    const struct touch_panel *panel = &pointer->panel;
    return !pointer->is_panel ||
           (panel->x_axis.most > panel->x_axis.least && panel->y_axis.most > panel->y_axis.least);
}

static void note_change(struct pointer_device *pointer, const struct input_event *input)
{
    const unsigned type = input->type, code = input->code;
    if (type == EV_ABS && (code == ABS_X || code == ABS_Y)) {
        *(code == ABS_X ? &pointer->x : &pointer->y) = input->value;
        pointer->is_absolute = true;
    } else if (type == EV_REL && (code == REL_X || code == REL_Y)) {
        *(code == REL_X ? &pointer->right : &pointer->down) = input->value;
        pointer->is_absolute = false;
    } else if (type == EV_REL && code == REL_WHEEL) {
        pointer->wheel = input->value;
    } else if (type == EV_KEY && code == BTN_LEFT) {
        pointer->button = input->value != 0;
    }
}

static struct raw_place place_of(const struct pointer_device *pointer)
{
    return (struct raw_place){ pointer_axis_fraction(pointer->x_axis, pointer->x),
                               pointer_axis_fraction(pointer->y_axis, pointer->y) };
}

static void send(struct pointer_device *pointer, enum event_kind kind,
                 const struct pointer_target *target)
{
    const struct raw_place place = place_of(pointer);
    pointer_target_send(target, kind, true, pointer->is_panel ? &place : NULL);
    if (kind != EVENT_MOVE)
        pointer->has_cursor = kind == EVENT_DOWN;
}

static void report(struct pointer_device *pointer, const struct pointer_target *target)
{
    struct cursor *cursor = target->cursor;
    const struct cursor before = *cursor;
    bool tapped = false;
    if (pointer->kind == POINTER_TOUCHPAD)
        tapped = touchpad_report(&pointer->pad, target);
    else if (pointer->is_absolute)
        pointer_target_place(target, place_of(pointer));
    else
        cursor_nudge(cursor, pointer->right, pointer->down);

    if ((pointer->button || tapped) && !pointer->was_pressed && !cursor->pressed)
        send(pointer, EVENT_DOWN, target);
    else if (cursor->x != before.x || cursor->y != before.y)
        send(pointer, EVENT_MOVE, target);
    if (!pointer->button && pointer->has_cursor)
        send(pointer, EVENT_UP, target);
    pointer_target_scroll(target, pointer->wheel);
    pointer->was_pressed = pointer->button;
    pointer->right = pointer->down = pointer->wheel = 0;
}

void pointer_device_feed(struct pointer_device *pointer, const struct input_event *input,
                         const struct pointer_target *target)
{
    if (pointer->kind == POINTER_NONE)
        return;
    if (input->type == EV_SYN && input->code == SYN_DROPPED) {
        /* What was lost may have been the movement that made this press a drag. */
        pointer_device_let_go(pointer, target);
    } else if (pointer->kind == POINTER_TOUCH) {
        touch_panel_feed(&pointer->panel, input, target);
    } else if (input->type == EV_SYN && input->code == SYN_REPORT) {
        report(pointer, target);
    } else {
        note_change(pointer, input);
        touchpad_note(&pointer->pad, input);
    }
}

int64_t pointer_device_pass_time(struct pointer_device *pointer,
                                 const struct pointer_target *target)
{
    if (touch_order_deadline(&pointer->panel.order) <= target->now)
        touch_order_settle(&pointer->panel.order, target);
    return touch_order_deadline(&pointer->panel.order);
}

void pointer_device_let_go(struct pointer_device *pointer, const struct pointer_target *target)
{
    touch_order_cancel_all(&pointer->panel.order, target);
    pointer->pad.may_tap = false;
    if (pointer->has_cursor)
        send(pointer, EVENT_CANCEL, target);
}
