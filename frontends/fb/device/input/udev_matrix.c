#include "frontends/fb/device/input/udev_matrix.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#ifdef HAVE_UDEV
#include <libudev.h>
#endif

bool udev_matrix_parse(const char *text, struct touch_matrix *matrix)
{
    struct touch_matrix read;
    float *m = read.m;
    for (size_t i = 0; i < sizeof read.m / sizeof *m; i++) {
        char *end;
        m[i] = strtof(text, &end);
        if (end == text || !isfinite(m[i]))
            return false;
        text = end;
    }
    /* With no determinant, it would put every touch on one line. */
    if (text[strspn(text, " \t\r\n")] || fabs((double)m[0] * m[4] - (double)m[1] * m[3]) < 1e-9)
        return false;
    *matrix = read;
    return true;
}

bool udev_matrix_read(dev_t device, struct touch_matrix *matrix, struct zm_error *err)
{
    *matrix = (struct touch_matrix){ { 1, 0, 0, 0, 1, 0 } };
    bool usable = true;
#ifdef HAVE_UDEV
    static const char property[] = "LIBINPUT_CALIBRATION_MATRIX";
    struct udev *udev = udev_new();
    struct udev_device *entry = udev ? udev_device_new_from_devnum(udev, 'c', device) : NULL;
    const char *text = entry ? udev_device_get_property_value(entry, property) : NULL;
    if (text && !udev_matrix_parse(text, matrix))
        usable = zm_fail(err,
                         "%s '%.80s' is ignored; make its udev rule give six numbers, such as "
                         "'-1 0 1 0 1 0'",
                         property, text);
    udev_device_unref(entry);
    udev_unref(udev);
#else
    (void)device, (void)err;
#endif
    return usable;
}
