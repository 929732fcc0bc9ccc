/* The look of a cover: a picture mounted to fit, or a design made from the title. */
#pragma once

#include "fonts/type.h"
#include "frontends/fb/kiosk/shelf/shelf.h"

/* Whether a picture is too small to be a cover by itself, as an icon is. */
bool cover_design_is_emblem(pixman_image_t *art);

/* Shows all of `art`, which may have its own lettering, on a ground of its own hue. */
void cover_design_mount(pixman_image_t *cover, pixman_image_t *art);

/* A title always gets the same design. `emblem` and `type` may be NULL. */
void cover_design_make(pixman_image_t *cover, const struct shelf_story *story,
                       pixman_image_t *emblem, struct type *type);
