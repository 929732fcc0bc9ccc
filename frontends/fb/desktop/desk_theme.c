#include "frontends/fb/desktop/desk_theme.h"

#include <string.h>

#define SOFT_COLOURS                                                                          \
    0x7CC7CF, 0x23395B, 0x9DB4DC, 0x3566B8, 0xFFFFFF, 0x3B7D54, 0x8FCB94, 0xA8589E, 0xEBCB5B, \
        0x8A8F94, 0xE9A9A2, 0xBF4136
#define PURE_COLOURS                                                                          \
    0x00FFFF, 0x000088, 0x8888FF, 0x0000FF, 0xFFFFFF, 0x008800, 0x00FF00, 0xFF00FF, 0xFFFF00, \
        0x888888, 0xFF8888, 0xFF0000

const struct desk_theme desk_modern = {
    .pens = { 0xFFFFFF, 0x22282E, 0xF4F2ED, 0x1F5F6B, SOFT_COLOURS, 0x62686E, 0xCBC8C0 },
    .backdrop = 0xD9D7D0,
    .font = "sans-serif",
};

const struct desk_theme desk_high_contrast = {
    .pens = { 0x000000, 0xFFFFFF, 0x000000, 0xFFE14D, PURE_COLOURS, 0xE0E0E0, 0xFFFFFF },
    .backdrop = 0x000000,
    .heavy_lines = true,
    .font = "sans-serif",
};

const struct desk_theme desk_symbos = {
    .pens = { 0xFFFF88, 0x000000, 0xFF8800, 0x880000, PURE_COLOURS, 0x880000, 0x000000 },
    .backdrop = 0xFFFF88,
    .bevelled = true,
    .unveiled = true,
    .heavy_lines = true,
    .font = "sans-serif",
};

const struct desk_theme *desk_theme_named(const char *name)
{
    if (strcmp(name, "modern") == 0)
        return &desk_modern;
    if (strcmp(name, "high-contrast") == 0)
        return &desk_high_contrast;
    return strcmp(name, "symbos") == 0 ? &desk_symbos : NULL;
}
