/* Stands in for window_picture.c in a build without real fonts. */
#include "frontends/files/window_picture.h"

pixman_image_t *window_picture(const struct input_file *input, const struct window_options *options,
                               struct zm_error *err)
{
    (void)input, (void)options;
    zm_set_error(err, "this build has no fonts, so it cannot draw a window");
    return NULL;
}
