#include "frontends/fb/device/input/touch_panel.h"

/* A thumb pressed flat is about 25 mm long. */
enum { PALM_MILLIMETRES = 35, PALMS_ACROSS_A_PANEL = 4 };

static double palm_size_of(const struct libevdev *device, struct pointer_axis x_axis)
{
    int per_millimetre = libevdev_get_abs_resolution(device, ABS_MT_TOUCH_MAJOR);
    if (per_millimetre <= 0)
        per_millimetre = libevdev_get_abs_resolution(device, ABS_MT_POSITION_X);
    return per_millimetre > 0 ? (double)per_millimetre * PALM_MILLIMETRES
                              : ((double)x_axis.most - x_axis.least) / PALMS_ACROSS_A_PANEL;
}

/* What is on the glass already was not meant for us. */
static struct touch_slot slot_of(const struct libevdev *device, unsigned number)
{
    return (struct touch_slot){
        .id = -1,
        .x = libevdev_get_slot_value(device, number, ABS_MT_POSITION_X),
        .y = libevdev_get_slot_value(device, number, ABS_MT_POSITION_Y),
        .size = libevdev_get_slot_value(device, number, ABS_MT_TOUCH_MAJOR),
        .pressure = libevdev_get_slot_value(device, number, ABS_MT_PRESSURE),
        .distance = libevdev_get_slot_value(device, number, ABS_MT_DISTANCE),
        .tool = libevdev_get_slot_value(device, number, ABS_MT_TOOL_TYPE),
    };
}

void touch_panel_init(struct touch_panel *panel, const struct libevdev *device)
{
    const bool has_slots = libevdev_get_num_slots(device) > 0 &&
                           libevdev_has_event_code(device, EV_ABS, ABS_MT_POSITION_X);
    *panel = (struct touch_panel){
        .has_slots = has_slots,
        .x_axis = pointer_axis_of(device, has_slots ? ABS_MT_POSITION_X : ABS_X),
        .y_axis = pointer_axis_of(device, has_slots ? ABS_MT_POSITION_Y : ABS_Y),
        .slot = has_slots ? libevdev_get_current_slot(device) : 0,
    };
    panel->palm_size = palm_size_of(device, panel->x_axis);
    for (unsigned i = 0; i < MAX_TOUCH_SLOTS; i++)
        panel->slots[i] = slot_of(device, i);
    if (!has_slots)
        panel->slots[0] = (struct touch_slot){
            .x = libevdev_get_event_value(device, EV_ABS, ABS_X),
            .y = libevdev_get_event_value(device, EV_ABS, ABS_Y),
        };
}

static void note_axis(struct touch_panel *panel, unsigned code, int value,
                      const struct pointer_target *target)
{
    if (code == ABS_MT_SLOT)
        panel->slot = value;
    if (panel->slot < 0 || panel->slot >= MAX_TOUCH_SLOTS)
        return;
    struct touch_slot *slot = &panel->slots[panel->slot];
    if (code == ABS_MT_TRACKING_ID && value != slot->id) {
        /* A new number is a new contact, whether or not the last was seen to lift. */
        touch_order_lift(&panel->order, panel->slot, target);
        slot->id = value;
        slot->state = SLOT_CLEAR;
    } else if (code == ABS_MT_POSITION_X) {
        slot->x = value;
    } else if (code == ABS_MT_POSITION_Y) {
        slot->y = value;
    } else if (code == ABS_MT_TOUCH_MAJOR) {
        slot->size = value;
        panel->trusts_size |= value > 1 && value < panel->palm_size;
    } else if (code == ABS_MT_PRESSURE) {
        slot->pressure = value;
        panel->trusts_pressure |= value > 0;
    } else if (code == ABS_MT_DISTANCE) {
        slot->distance = value;
    } else if (code == ABS_MT_TOOL_TYPE) {
        slot->tool = value;
    }
}

static bool is_on_glass(const struct touch_panel *panel, const struct touch_slot *slot)
{
    if (!panel->has_slots)
        return panel->touch_key || panel->left_button;
    return slot->id >= 0 && slot->distance <= 0 &&
           (slot->pressure > 0 || !panel->trusts_pressure) &&
           (panel->touch_key || !panel->trusts_touch_key);
}

static bool is_palm(const struct touch_panel *panel, const struct touch_slot *slot)
{
    return slot->id >= 0 &&
           (slot->tool == MT_TOOL_PALM || (panel->trusts_size && slot->size >= panel->palm_size));
}

/* A palm stays one until its contact ends, as it shrinks to a finger's size on the way up. */
static void report_slot(struct touch_panel *panel, int number, const struct pointer_target *target)
{
    struct touch_slot *slot = &panel->slots[number];
    const struct raw_place place = { pointer_axis_fraction(panel->x_axis, slot->x),
                                     pointer_axis_fraction(panel->y_axis, slot->y) };
    if (slot->state == SLOT_IGNORED || is_palm(panel, slot)) {
        touch_order_cancel(&panel->order, number, target);
        slot->state = SLOT_IGNORED;
    } else if (!is_on_glass(panel, slot)) {
        touch_order_lift(&panel->order, number, target);
        slot->state = SLOT_CLEAR;
    } else if (slot->state == SLOT_FINGER) {
        touch_order_move(&panel->order, number, place, target->now);
    } else {
        touch_order_land(&panel->order, number, place, target->now);
        slot->state = SLOT_FINGER;
    }
}

void touch_panel_feed(struct touch_panel *panel, const struct input_event *input,
                      const struct pointer_target *target)
{
    const unsigned type = input->type, code = input->code;
    if (type == EV_SYN && code == SYN_REPORT) {
        for (int i = 0; i < (panel->has_slots ? MAX_TOUCH_SLOTS : 1); i++)
            report_slot(panel, i, target);
        touch_order_settle(&panel->order, target);
    } else if (type == EV_KEY && code == BTN_TOUCH) {
        panel->touch_key = input->value != 0;
        panel->trusts_touch_key = true;
    } else if (type == EV_KEY && code == BTN_LEFT) {
        panel->left_button = input->value != 0;
    } else if (type == EV_ABS && panel->has_slots) {
        note_axis(panel, code, input->value, target);
    } else if (type == EV_ABS && (code == ABS_X || code == ABS_Y)) {
        note_axis(panel, code == ABS_X ? ABS_MT_POSITION_X : ABS_MT_POSITION_Y, input->value,
                  target);
    }
}
