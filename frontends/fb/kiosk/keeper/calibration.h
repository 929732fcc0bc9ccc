/* Works out a touch panel's matrix from touches on five targets. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/common/settings/setting_table.h"
#include "frontends/fb/device/display/display.h"

/* Three would give a matrix. The other two show whether the touches were true. */
enum { CALIBRATION_TARGETS = 5 };

/* From 0 to 1 each way. */
struct fraction_point {
    double x, y;
};

/* Starts zeroed. */
struct calibration {
    int touched;                                     /* How many targets are done. */
    struct fraction_point felt[CALIBRATION_TARGETS]; /* Along the panel's own axes. */
    int reports;                                     /* Of the finger that is down, or 0. */
};

/* Where a target is in the picture. */
struct fraction_point calibration_target(int number);

/* Returns true when a finger has lifted from the next target. */
bool calibration_take(struct calibration *calibration, const struct event *event);

/* Needs every target touched. The result is not `given` if no matrix agrees with all of them. */
struct chosen_matrix calibration_fit(const struct calibration *calibration, enum rotation rotation);
