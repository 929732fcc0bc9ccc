/* The correction for a touch panel that does not line up with its screen. */
#pragma once

/* Takes a place on the touch panel to a place on the display, both from 0 to 1 each way and before
 * any rotation of the picture. The order is that of udev's LIBINPUT_CALIBRATION_MATRIX:
 *
 *     across = m[0] x + m[1] y + m[2]
 *     down   = m[3] x + m[4] y + m[5] */
struct touch_matrix {
    float m[6];
};
