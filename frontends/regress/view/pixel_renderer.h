/* Draws a screen in real fonts as millipoint-fb would, and compares it with PNG files. */
#pragma once

#include "frontends/common/session/session.h"
#include "frontends/regress/script/row_notation.h"

enum { MAX_PIXELS = 8192 };

struct picture_tolerance {
    int tolerance; /* How far each of a pixel's red, green and blue may be out. */
    int strays;    /* How many pixels may be further out than that. */
    const struct area *masks;
    size_t mask_count;
};

struct pixel_renderer;

#ifdef HAVE_TYPE

/* Completes `frontend` as millipoint-fb would on a panel of this size. `font` may be NULL.
 * Returns NULL on failure. */
struct pixel_renderer *pixel_renderer_new(const struct story_file *file, int width, int height,
                                          const char *font, struct session_frontend *frontend,
                                          struct zm_error *err);
void pixel_renderer_free(struct pixel_renderer *renderer); /* Accepts NULL. */

bool pixel_renderer_resize(struct pixel_renderer *renderer, struct session *session, int width,
                           int height);

/* At a prompt for a line: makes the type smaller if the upper window leaves it no room. */
bool pixel_renderer_fit_prompt(struct pixel_renderer *renderer, struct session *session);

/* Says on stderr if a picture has been skipped, since a test has nobody to press a key. */
void pixel_renderer_report_warnings(struct pixel_renderer *renderer);

/* The names and versions of the fonts, which last as long as the renderer. */
const char *pixel_renderer_fonts(const struct pixel_renderer *renderer);
bool pixel_renderer_png(struct pixel_renderer *renderer, struct screen *screen,
                        struct zm_buffer *png, struct zm_error *err);

/* Whether the screen looks like a PNG file. If not, says how, and where the sizes agree appends a
 * PNG to `difference` that has the offending pixels in red. */
bool pixel_renderer_matches(struct pixel_renderer *renderer, struct screen *screen,
                            const char *path, const struct picture_tolerance *allowance,
                            struct zm_buffer *difference, struct zm_error *err);

#else

/* Without real fonts no renderer can be made, so the calls that take one do nothing. */
static inline bool pixel_renderer_absent(const void *renderer, ...)
{
    return renderer != NULL;
}

#define pixel_renderer_new(file, width, height, font, frontend, err)                              \
    (zm_set_error(err,                                                                            \
                  "pixels and PNG need real fonts, and millipoint-test-pixels is not installed"), \
     NULL)
#define pixel_renderer_fonts(renderer) ((void)(renderer), "")
#define pixel_renderer_free pixel_renderer_absent
#define pixel_renderer_resize pixel_renderer_absent
#define pixel_renderer_fit_prompt pixel_renderer_absent
#define pixel_renderer_report_warnings pixel_renderer_absent
#define pixel_renderer_png pixel_renderer_absent
#define pixel_renderer_matches pixel_renderer_absent

#endif
