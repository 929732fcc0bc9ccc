/* The files that name a keyboard layout, and udev's calibration matrix. */
#include <math.h>

#include "frontends/fb/device/input/keymap_settings.h"
#include "frontends/fb/device/input/udev_matrix.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    /* One text serves as both the settings and the table of names, as each skips other lines. */
    const char *path = scratch_file("vconsole.conf", bytes, size);
    struct keymap_settings settings;
    keymap_settings_read(&settings, (struct keymap_files){ "", path, path });
    for (int i = 0; i < KEYMAP_SETTINGS; i++)
        require(strnlen(settings.values[i], MAX_KEYMAP_LINE) < MAX_KEYMAP_LINE &&
                !strchr(settings.values[i], '\n'));

    char *text = strndup((const char *)bytes, size);
    struct touch_matrix matrix;
    if (text && udev_matrix_parse(text, &matrix))
        for (size_t i = 0; i < sizeof matrix.m / sizeof *matrix.m; i++)
            require(isfinite(matrix.m[i]));
    free(text);
    return 0;
}
