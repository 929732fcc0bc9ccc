/* All that needs real fonts and pixels. Loading the font libraries takes a tenth of the time of
 * checking a whole game, so only millipoint-test-pixels has pixel_renderer.c. millipoint-test is
 * the same program with no_easel.c, and turns into the other when it must. */
#ifndef FRONTENDS_REGRESS_VIEW_PIXEL_RENDERER_H
#define FRONTENDS_REGRESS_VIEW_PIXEL_RENDERER_H

#include "frontends/common/session/session.h"
#include "frontends/regress/script/row_notation.h"

enum { MAX_PIXELS = 8192 };

struct pixel_renderer;

/* Completes `frontend` as millipoint-fb would on a panel of this size. `font` may be NULL.
 * Returns NULL on failure. */
struct pixel_renderer *pixel_renderer_new(const struct story_file *file, int width, int height,
                                          const char *font, struct session_frontend *frontend,
                                          struct zm_error *err);
void pixel_renderer_free(struct pixel_renderer *renderer); /* Accepts NULL. */

/* May start the program afresh, so call it before doing anything that shows. Fails in a build
 * without real fonts. */
bool pixel_renderer_require(char *const *argv, struct zm_error *err);
bool pixel_renderer_resize(struct pixel_renderer *renderer, struct session *session, int width,
                           int height);

/* At a prompt for a line: makes the type smaller if the upper window leaves it no room. */
bool pixel_renderer_fit_prompt(struct pixel_renderer *renderer, struct session *session);

/* Says on stderr if a picture has been skipped, since a test has nobody to press a key. */
void pixel_renderer_report_warnings(struct pixel_renderer *renderer);

/* The names and versions of the fonts, which last as long as the easel. */
const char *pixel_renderer_fonts(const struct pixel_renderer *renderer);
bool pixel_renderer_png(struct pixel_renderer *renderer, struct screen *screen,
                        struct zm_buffer *png, struct zm_error *err);

struct picture_tolerance {
    int tolerance; /* How far each of a pixel's red, green and blue may be out. */
    int strays;    /* How many pixels may be further out than that. */
    const struct area *masks;
    size_t mask_count;
};

/* Whether the screen looks like a PNG file. If not, says how, and where the sizes agree appends a
 * PNG to `difference` that has the offending pixels in red. */
bool pixel_renderer_matches(struct pixel_renderer *renderer, struct screen *screen,
                            const char *path, const struct picture_tolerance *likeness,
                            struct zm_buffer *difference, struct zm_error *err);

#endif
