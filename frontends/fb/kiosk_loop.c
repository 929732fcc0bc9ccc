#include "frontends/fb/kiosk_loop.h"

#include "frontends/fb/loop.h"

struct panel_devices {
    struct kiosk_devices devices;
    struct panel *panel;
};

static struct panel *panel_of(struct kiosk_devices *devices)
{
    return ((struct panel_devices *)devices)->panel;
}

static enum rotation rotation(struct kiosk_devices *devices)
{
    return panel_rotation(panel_of(devices));
}

static void set_asleep(struct kiosk_devices *devices, bool asleep)
{
    panel_set_asleep(panel_of(devices), asleep);
}

static void set_touch_matrix(struct kiosk_devices *devices, const struct touch_matrix *matrix)
{
    panel_set_touch_matrix(panel_of(devices), matrix);
}

bool kiosk_loop_run(struct kiosk_setup setup, struct panel *panel, enum kiosk_ending *ending,
                    int *fatal_signal, struct zm_error *err)
{
    struct panel_devices real = {
        { kiosk_devices_clock_only.local_time, rotation, set_asleep, set_touch_matrix }, panel
    };
    setup.devices = &real.devices;
    struct kiosk *kiosk = kiosk_new(&setup, panel_size(panel), err);
    if (!kiosk)
        return false;
    *fatal_signal = loop_run(kiosk_app(kiosk), panel);
    *ending = kiosk_ending(kiosk);
    kiosk_free(kiosk);
    return true;
}
