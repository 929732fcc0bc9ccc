/* What a kiosk needs of the machine, beyond events and a picture. A test supplies its own. */
#pragma once

#include <time.h>

#include "frontends/fb/device/display/display.h"
#include "frontends/fb/device/input/touch_matrix.h"

/* The first member of whatever provides them. */
struct kiosk_devices {
    struct tm (*local_time)(struct kiosk_devices *devices);
    enum rotation (*rotation)(struct kiosk_devices *devices);
    void (*set_asleep)(struct kiosk_devices *devices, bool asleep);

    /* With NULL, each touch panel has the matrix that the system gives it. */
    void (*set_touch_matrix)(struct kiosk_devices *devices, const struct touch_matrix *matrix);
};

/* The system's clock, and a panel that is not turned and can neither sleep nor be calibrated. */
extern const struct kiosk_devices kiosk_devices_clock_only;
