/* Keeps text readable whatever colours a story sets, unless it means to hide the text. */
#pragma once

#include "screen/paint.h"

/* On a chosen background, default text becomes black or white. On the default background, which
 * is `paper`, a chosen text colour is lightened or darkened until it shows. A story that sets both
 * colours gets just what it asked for, except that bold text shows on its own colour: the story
 * counts on a display where bold is brighter. */
struct screen_ink screen_legible_ink(struct screen_ink ink, uint32_t paper);

/* Whether two colours are too close for text in one to be read on the other. */
bool screen_colours_look_alike(uint32_t a, uint32_t b);

/* Lightens or darkens the colour of the letters until they show. Reverse video is allowed for. */
struct screen_ink screen_contrasting_ink(struct screen_ink ink);
