#include "frontends/fb/kiosk/kiosk_devices.h"

/* The keeper may set the time zone while the kiosk runs, and only tzset() is bound to notice. */
static struct tm local_time(struct kiosk_devices *devices)
{
    (void)devices;
    const time_t now = time(NULL);
    struct tm local = { 0 };
    tzset();
    localtime_r(&now, &local);
    return local;
}

static enum rotation rotation(struct kiosk_devices *devices)
{
    (void)devices;
    return ROTATE_0;
}

static void set_asleep(struct kiosk_devices *devices, bool asleep)
{
    (void)devices, (void)asleep;
}

static void set_touch_matrix(struct kiosk_devices *devices, const struct touch_matrix *matrix)
{
    (void)devices, (void)matrix;
}

const struct kiosk_devices kiosk_devices_clock_only = { local_time, rotation, set_asleep,
                                                        set_touch_matrix };
