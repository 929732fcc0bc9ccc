/* Keeps text readable when a story sets one of its two colours and leaves the other to chance. */
#pragma once

#include "screen/paint.h"

/* On a chosen background, default text becomes black or white. On the default background, which
 * is `paper`, a chosen text colour is lightened or darkened until it shows. A story that sets both
 * colours gets just what it asked for. */
struct screen_ink screen_legible_ink(struct screen_ink ink, uint32_t paper);
