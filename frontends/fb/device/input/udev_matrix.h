/* The calibration that udev's rules give a device. */
#pragma once

#include <sys/types.h>

#include "frontends/fb/device/input/touch_matrix.h"
#include "zmachine/error.h"

/* Reads six numbers. Anything else gives false, and leaves `matrix` alone. */
bool udev_matrix_parse(const char *text, struct touch_matrix *matrix);

/* Gives the device's LIBINPUT_CALIBRATION_MATRIX, or the matrix that changes nothing if it has none
 * or there is no udev. Returns false if it has one that is no use. */
bool udev_matrix_read(dev_t device, struct touch_matrix *matrix, struct zm_error *err);
