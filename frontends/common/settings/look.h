/* How the player wants the page to look. */
#pragma once

#include "frontends/common/session/play_options.h"
#include "frontends/common/settings/setting_table.h"

/* 0xRRGGBB */
struct theme {
    const char *name;
    uint32_t paper, ink;
    uint32_t bar, bar_ink; /* Reversed text in the default colours. */
    uint32_t accent;       /* The caret. */
    bool light;
    const uint32_t *hues; /* Red, green, yellow, blue, magenta and cyan, as text on this paper. */
};

/* In place of the theme's. */
struct look_colours {
    struct chosen_colour paper, ink, bar, bar_ink, accent;
};

/* Starts zeroed, which is the default look. The names are borrowed. */
struct look {
    const struct theme *theme;
    struct look_colours colours;
    const char *font, *fixed_font;
    int points, dpi;
    int line_spacing; /* In percent of the type size. */
    int line_length;  /* In characters, roughly. */
    bool has_margin;
    int margin; /* In pixels. */
    bool straight_quotes;
};

enum { OPTION_LOOK = OPTION_FIRST_OWN + 100 };

/* clang-format off */
#define LOOK_OPTIONS                                              \
    { "theme",        required_argument, NULL, OPTION_LOOK },     \
    { "font",         required_argument, NULL, OPTION_LOOK + 1 }, \
    { "fixed-font",   required_argument, NULL, OPTION_LOOK + 2 }, \
    { "font-size",    required_argument, NULL, OPTION_LOOK + 3 }, \
    { "dpi",          required_argument, NULL, OPTION_LOOK + 4 }, \
    { "line-spacing", required_argument, NULL, OPTION_LOOK + 5 }, \
    { "line-length",  required_argument, NULL, OPTION_LOOK + 6 }, \
    { "margin",       required_argument, NULL, OPTION_LOOK + 7 }, \
    { "quotes",       required_argument, NULL, OPTION_LOOK + 8 }

#define LOOK_OPTIONS_HELP                                                        \
    "  --theme NAME       light, sepia or dark\n"                                \
    "  --font NAME        the proportional family, or a font file\n"             \
    "  --fixed-font NAME  the fixed-pitch family, or a font file\n"              \
    "  --font-size N      in points; otherwise it suits the display\n"           \
    "  --dpi N            for a display that does not know its own size\n"       \
    "  --line-spacing N   in percent of the font size\n"                         \
    "  --line-length N    at most about this many characters a line\n"           \
    "  --margin N         in pixels, all round\n"                                \
    "  --quotes STYLE     curly or straight; curly sets dashes too\n"
/* clang-format on */

/* The name of one of LOOK_OPTIONS, or NULL for any other option. */
const char *look_option_name(int option);

/* `name` is a setting's, or an option's without its dashes. A theme undoes earlier colours. */
bool look_set(struct look *look, const char *name, const char *value, struct zm_error *err);

/* The theme, with any colours that were chosen. */
struct theme look_theme(const struct look *look);
