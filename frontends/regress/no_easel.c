/* For a build without real fonts. No easel can be made, so nothing past easel_new() is called. */
#include "frontends/regress/easel.h"

bool easel_available(struct zm_error *err)
{
    return zm_fail(err, "pixels and PNG need real fonts, and this build was configured without");
}

struct easel *easel_new(const struct story_file *file, int width, int height,
                        struct session_frontend *frontend, struct zm_error *err)
{
    (void)file, (void)width, (void)height, (void)frontend;
    easel_available(err);
    return NULL;
}

void easel_free(struct easel *easel)
{
    (void)easel;
}

bool easel_resize(struct easel *easel, struct session *session, int width, int height)
{
    (void)easel, (void)session, (void)width, (void)height;
    return false;
}

const char *easel_fonts(const struct easel *easel)
{
    (void)easel;
    return "";
}

bool easel_png(struct easel *easel, struct screen *screen, struct zm_buffer *png,
               struct zm_error *err)
{
    (void)easel, (void)screen, (void)png;
    return easel_available(err);
}

bool easel_matches(struct easel *easel, struct screen *screen, const char *path,
                   const struct likeness *likeness, struct zm_buffer *difference,
                   struct zm_error *err)
{
    (void)easel, (void)screen, (void)path, (void)likeness, (void)difference;
    return easel_available(err);
}
