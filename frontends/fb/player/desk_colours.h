/* The colours of the shelf, the keys and the dialogs, from the style, the theme and the accent. */
#pragma once

#include "frontends/common/settings/settings.h"
#include "frontends/fb/desktop/desk_theme.h"

/* In the symbos style, this pen has the colour of the desktop behind the windows. */
#define PEN_DESKTOP ((enum desk_pen)5)

struct desk_theme desk_colours_theme(const struct preferences *preferences);

/* The contrast ratio of WCAG 2, from 1 to 21. Text needs MIN_TEXT_CONTRAST. */
double desk_colours_contrast(uint32_t a, uint32_t b);
#define MIN_TEXT_CONTRAST 4.5
