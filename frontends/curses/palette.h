/* A story's colours, as nearly as the terminal has them: 8, 256 or direct. */
#pragma once

#include "frontends/common/settings/look.h"
#include "screen/paint.h"

/* Returns whether there is colour: not on a monochrome terminal, nor with NO_COLOR set. */
bool palette_start(const struct look *look);

/* Whether the default colours are dark on light. */
bool palette_is_light(void);

/* The curses colour pair for an ink. */
int palette_pair(const struct screen_ink *ink);
