/* The word under a finger. */
#pragma once

#include "frontends/fb/render/canvas.h"

enum { MAX_WORD = 40 };

struct picked_word {
    uint16_t text[MAX_WORD]; /* In lower case. */
    size_t length;           /* 0 if there is none near. */
};

struct picked_word canvas_word_at(const struct canvas *canvas, const struct screen *screen, int x,
                                  int y);
