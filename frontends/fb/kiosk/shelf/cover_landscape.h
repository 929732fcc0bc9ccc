/* A landscape in the manner of a travel poster, for a story that has no picture of its own. */
#pragma once

#include <pixman.h>
#include <stdbool.h>

/* Fills the picture. The seed chooses the colours and the land. The upper half is a dark sky, left
 * clear for lettering. */
void cover_landscape_paint(pixman_image_t *picture, uint64_t seed, bool with_sun);
