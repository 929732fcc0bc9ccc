/* All that needs real fonts and pixels. Loading the font libraries takes a tenth of the time of
 * checking a whole game, so only millipoint-test-pixels has pixel_renderer.c. millipoint-test is
 * the same program with no_easel.c, and turns into the other when it must. */
#ifndef FRONTENDS_REGRESS_VIEW_PIXEL_RENDERER_H
#define FRONTENDS_REGRESS_VIEW_PIXEL_RENDERER_H

#include "frontends/common/session/session.h"
#include "frontends/regress/script/row_notation.h"

enum { MOST_PIXELS = 8192 };

struct easel;

/* Completes `frontend` as millipoint-fb would on a panel of this size. `font` may be NULL.
 * Returns NULL on failure. */
struct easel *easel_new(const struct story_file *file, int width, int height, const char *font,
                        struct session_frontend *frontend, struct zm_error *err);
void easel_free(struct easel *easel); /* Accepts NULL. */

/* May start the program afresh, so call it before doing anything that shows. Fails in a build
 * without real fonts. */
bool easel_require(char *const *argv, struct zm_error *err);
bool easel_resize(struct easel *easel, struct session *session, int width, int height);

/* At a prompt for a line: makes the type smaller if the upper window leaves it no room. */
bool easel_fit_prompt(struct easel *easel, struct session *session);

/* Says on stderr if a picture has been skipped, since a test has nobody to press a key. */
void easel_report_warnings(struct easel *easel);

/* The names and versions of the fonts, which last as long as the easel. */
const char *easel_fonts(const struct easel *easel);
bool easel_png(struct easel *easel, struct screen *screen, struct zm_buffer *png,
               struct zm_error *err);

struct likeness {
    int tolerance; /* How far each of a pixel's red, green and blue may be out. */
    int strays;    /* How many pixels may be further out than that. */
    const struct area *masks;
    size_t mask_count;
};

/* Whether the screen looks like a PNG file. If not, says how, and where the sizes agree appends a
 * PNG to `difference` that has the offending pixels in red. */
bool easel_matches(struct easel *easel, struct screen *screen, const char *path,
                   const struct likeness *likeness, struct zm_buffer *difference,
                   struct zm_error *err);

#endif
