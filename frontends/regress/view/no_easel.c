/* For the program without real fonts. No easel can be made, so nothing that takes one is called. */
#include "frontends/regress/view/pixel_renderer.h"

#include <stdlib.h>
#include <unistd.h>

#include "frontends/common/base/files.h"

static bool refuse(struct zm_error *err)
{
    return zm_fail(err,
                   "pixels and PNG need real fonts, and millipoint-test-pixels is not installed");
}

bool easel_require(char *const *argv, struct zm_error *err)
{
    struct path self, other;
    if (!realpath("/proc/self/exe", self.name))
        execvp("millipoint-test-pixels", argv);
    else if (path_format(&other, err, "%s-pixels", self.name))
        execv(other.name, argv);
    return refuse(err);
}

struct easel *easel_new(const struct story_file *file, int width, int height, const char *font,
                        struct session_frontend *frontend, struct zm_error *err)
{
    (void)file, (void)width, (void)height, (void)font, (void)frontend;
    refuse(err);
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

bool easel_fit_prompt(struct easel *easel, struct session *session)
{
    (void)easel, (void)session;
    return false;
}

void easel_report_warnings(struct easel *easel)
{
    (void)easel;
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
    return refuse(err);
}

bool easel_matches(struct easel *easel, struct screen *screen, const char *path,
                   const struct likeness *likeness, struct zm_buffer *difference,
                   struct zm_error *err)
{
    (void)easel, (void)screen, (void)path, (void)likeness, (void)difference;
    return refuse(err);
}
