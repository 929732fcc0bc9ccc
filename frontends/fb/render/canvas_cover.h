/* A story's cover, shown before it starts. */
#pragma once

#include "frontends/fb/render/canvas.h"

/* For the caller to release. NULL if there is none, or, with a message, if it is unusable. */
pixman_image_t *canvas_cover_read(const struct story_file *file, struct zm_error *err);

/* Takes the whole of the canvas's picture, which must be fitted afresh before it shows a screen. */
void canvas_cover_paint(pixman_image_t *cover, struct canvas *canvas, pixman_region32_t *damage);
