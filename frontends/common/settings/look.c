#include "frontends/common/settings/look.h"

#include <string.h>

#include "screen/legible.h"

enum { THEME_LIGHT, THEME_SEPIA, THEME_DARK };
enum { BLACK = 0x000000, WHITE = 0xFFFFFF };

static const uint32_t deep[] = { 0xB3261E, 0x2B7230, 0x8F6B00, 0x1F5BA5, 0x93308A, 0x00727F };
static const uint32_t pale[] = { 0xF2837A, 0x8FCB86, 0xE5CB6E, 0x82B1F0, 0xD99AD8, 0x74CFD6 };

static const struct theme themes[] = {
    [THEME_LIGHT] = { "light", 0xFCFBF7, 0x1F1D1A, 0x33373D, 0xF6F4EE, 0xB3442E, true, deep },
    [THEME_SEPIA] = { "sepia", 0xF3E9D2, 0x3B2F22, 0x5B4632, 0xF7EFDC, 0xA2451F, true, deep },
    [THEME_DARK] = { "dark", 0x17191C, 0xDAD7D0, 0x8490A3, 0x0E1013, 0xE8A655, false, pale },
};

static const struct option look_options[] = { LOOK_OPTIONS };

const char *look_option_name(int option)
{
    for (size_t i = 0; i < sizeof look_options / sizeof *look_options; i++)
        if (look_options[i].val == option)
            return look_options[i].name;
    return NULL;
}

static bool is_light(uint32_t rgb)
{
    const struct screen_ink on_it = { .foreground.number = COLOUR_DEFAULT,
                                      .background = { COLOUR_FIRST_TRUE, rgb } };
    return screen_legible_ink(on_it, rgb).foreground.rgb == BLACK;
}

/* The colours that were not chosen must show against those that were. */
static const struct theme *base_theme(const struct look *look)
{
    const struct look_colours *chosen = &look->colours;
    if (look->theme && (!chosen->paper.given || is_light(chosen->paper.rgb) == look->theme->light))
        return look->theme;
    const bool dark = chosen->paper.given ? !is_light(chosen->paper.rgb)
                                          : chosen->ink.given && is_light(chosen->ink.rgb);
    return &themes[dark ? THEME_DARK : THEME_LIGHT];
}

static uint32_t chosen_or(struct chosen_colour colour, uint32_t usual)
{
    return colour.given ? colour.rgb : usual;
}

struct theme look_theme(const struct look *look)
{
    const struct look_colours *chosen = &look->colours;
    struct theme theme = *base_theme(look);
    if (chosen->bar.given)
        theme.bar_ink = is_light(chosen->bar.rgb) ? BLACK : WHITE;
    else if (chosen->bar_ink.given)
        theme.bar = is_light(chosen->bar_ink.rgb) ? BLACK : WHITE;
    theme.paper = chosen_or(chosen->paper, theme.paper);
    theme.ink = chosen_or(chosen->ink, theme.ink);
    theme.bar = chosen_or(chosen->bar, theme.bar);
    theme.bar_ink = chosen_or(chosen->bar_ink, theme.bar_ink);
    theme.accent = chosen_or(chosen->accent, theme.accent);
    return theme;
}

static bool read_theme(const struct setting *key, const char *value, void *whole,
                       struct zm_error *err)
{
    struct look *look = whole;
    for (size_t i = 0; i < sizeof themes / sizeof *themes; i++) {
        if (strcasecmp(themes[i].name, value) == 0) {
            look->theme = &themes[i];
            look->colours = (struct look_colours){ 0 };
            return true;
        }
    }
    return zm_fail(err, "%s takes light, sepia or dark, not '%s'", key->name, value);
}

static bool read_quotes(const struct setting *key, const char *value, void *field,
                        struct zm_error *err)
{
    const bool straight = strcasecmp(value, "straight") == 0;
    if (!straight && strcasecmp(value, "curly") != 0)
        return zm_fail(err, "%s takes curly or straight, not '%s'", key->name, value);
    *(bool *)field = straight;
    return true;
}

static bool read_margin(const struct setting *key, const char *value, void *whole,
                        struct zm_error *err)
{
    struct look *look = whole;
    if (!setting_number(key, value, &look->margin, err))
        return false;
    look->has_margin = true;
    return true;
}

#define AT(field) .offset = offsetof(struct look, field)

/* A key with no field gets the whole look. */
static const struct setting keys[] = {
    { "theme", .read = read_theme },
    { "text-colour", setting_colour, AT(colours.ink) },
    { "background-colour", setting_colour, AT(colours.paper) },
    { "status-text-colour", setting_colour, AT(colours.bar_ink) },
    { "status-background-colour", setting_colour, AT(colours.bar) },
    { "caret-colour", setting_colour, AT(colours.accent) },
    { "font", setting_text, AT(font) },
    { "fixed-font", setting_text, AT(fixed_font) },
    { "font-size", setting_number, AT(points), 4, 144 },
    { "dpi", setting_number, AT(dpi), 20, 1200 },
    { "line-spacing", setting_number, AT(line_spacing), 100, 300 },
    { "line-length", setting_number, AT(line_length), 20, 500 },
    { "margin", read_margin, .most = 2000 },
    { "quotes", read_quotes, AT(straight_quotes) },
    { 0 },
};

bool look_set(struct look *look, const char *name, const char *value, struct zm_error *err)
{
    const struct setting *key = setting_find(keys, name);
    return key ? setting_set(key, look, value, err) : zm_fail(err, "'%s' is not a setting", name);
}
