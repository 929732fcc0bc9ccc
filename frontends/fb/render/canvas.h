/* A screen drawn with real fonts, in a shadow buffer. It needs no display. */
#pragma once

#include "frontends/common/formats/story_file.h"
#include "frontends/fb/render/layout.h"
#include "screen/screen.h"

struct canvas;

/* What lies over the text. */
struct canvas_marks {
    bool caret, pointer;
    int pointer_x, pointer_y;
};

/* Opens the fonts. Returns NULL on failure. Fit the canvas before any other use. */
struct canvas *canvas_new(const struct look *look, struct zm_error *err);
void canvas_free(struct canvas *canvas); /* Accepts NULL. */

/* Borrows the story's pictures. Fit the canvas next. Returns false when out of memory. */
bool canvas_set_story(struct canvas *canvas, const struct story_file *file);

/* For the session: NULL unless the story is of version 6. */
const struct screen_graphics *canvas_graphics(const struct canvas *canvas);
bool canvas_has_pictures(const struct canvas *canvas);

/* Whether a picture has had to be skipped since the last call. The file is not named. */
bool canvas_take_warning(struct canvas *canvas, struct zm_error *warning);

/* Changes the layout and the metrics, so the screen must be resized next. Returns false, with
 * nothing changed, when out of memory. */
bool canvas_fit(struct canvas *canvas, const struct layout_request *request);

/* A theme that overrules the story's colours as well as the look's, or NULL for none. A story with
 * pictures chose its colours to go with them, so it gets only the theme's black and white. The
 * screen must be redrawn in full next. */
void canvas_set_theme(struct canvas *canvas, const struct theme *theme);

/* Has these words underlined wherever they are. They are in lower case, with a space after each.
 * Returns whether that is a change, after which the screen must be redrawn in full. */
bool canvas_mark_words(struct canvas *canvas, const char *words);

const struct layout *canvas_layout(const struct canvas *canvas);
const struct type *canvas_type(const struct canvas *canvas);
const struct theme *canvas_theme(const struct canvas *canvas);

/* Brings the picture up to date, and adds what changed to `damage`. */
void canvas_update(struct canvas *canvas, struct screen *screen, const struct canvas_marks *marks,
                   pixman_region32_t *damage);

/* Valid until the canvas is next fitted. */
pixman_image_t *canvas_picture(const struct canvas *canvas);

/* The screen's cell at a pixel, or the nearest one. */
void canvas_cell_at(const struct canvas *canvas, int x, int y, int *row, int *column);

/* The same in the story's units, which before version 6 are cells. */
void canvas_unit_at(const struct canvas *canvas, int x, int y, int *down, int *across);
