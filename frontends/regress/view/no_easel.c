/* For the program without real fonts. No renderer can be made, so nothing that takes one is called.
 */
#include "frontends/regress/view/pixel_renderer.h"

#include <stdlib.h>
#include <unistd.h>

#include "frontends/common/base/files.h"

static bool refuse(struct zm_error *err)
{
    return zm_fail(err,
                   "pixels and PNG need real fonts, and millipoint-test-pixels is not installed");
}

bool pixel_renderer_require(char *const *argv, struct zm_error *err)
{
    struct path self, other;
    if (!realpath("/proc/self/exe", self.name))
        execvp("millipoint-test-pixels", argv);
    else if (path_format(&other, err, "%s-pixels", self.name))
        execv(other.name, argv);
    return refuse(err);
}

struct pixel_renderer *pixel_renderer_new(const struct story_file *file, int width, int height,
                                          const char *font, struct session_frontend *frontend,
                                          struct zm_error *err)
{
    (void)file, (void)width, (void)height, (void)font, (void)frontend;
    refuse(err);
    return NULL;
}

void pixel_renderer_free(struct pixel_renderer *renderer)
{
    (void)renderer;
}

bool pixel_renderer_resize(struct pixel_renderer *renderer, struct session *session, int width,
                           int height)
{
    (void)renderer, (void)session, (void)width, (void)height;
    return false;
}

bool pixel_renderer_fit_prompt(struct pixel_renderer *renderer, struct session *session)
{
    (void)renderer, (void)session;
    return false;
}

void pixel_renderer_report_warnings(struct pixel_renderer *renderer)
{
    (void)renderer;
}

const char *pixel_renderer_fonts(const struct pixel_renderer *renderer)
{
    (void)renderer;
    return "";
}

bool pixel_renderer_png(struct pixel_renderer *renderer, struct screen *screen,
                        struct zm_buffer *png, struct zm_error *err)
{
    (void)renderer, (void)screen, (void)png;
    return refuse(err);
}

bool pixel_renderer_matches(struct pixel_renderer *renderer, struct screen *screen,
                            const char *path, const struct picture_tolerance *likeness,
                            struct zm_buffer *difference, struct zm_error *err)
{
    (void)renderer, (void)screen, (void)path, (void)likeness, (void)difference;
    return refuse(err);
}
