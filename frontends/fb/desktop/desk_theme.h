/* What the desktop's pens and text look like. Copy a theme to change it. */
#pragma once

#include "frontends/common/formats/symbos/desktop_records.h"

struct desk_theme {
    uint32_t pens[PEN_COUNT]; /* 0xRRGGBB */
    uint32_t backdrop;
    bool bevelled;    /* Square and bevelled, rather than rounded and flat. */
    bool heavy_lines; /* Outlines are a whole unit thick, rather than hairlines. */
    bool unveiled;    /* What lies behind a dialog is not darkened. */
    const char *font; /* A family, a font file or a .fnt file; NULL for the default. */
};

extern const struct desk_theme desk_modern, desk_high_contrast, desk_symbos;

/* "modern", "high-contrast" or "symbos". Returns NULL for any other name. */
const struct desk_theme *desk_theme_named(const char *name);
