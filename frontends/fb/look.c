#include "frontends/fb/look.h"

#include <string.h>

static const uint32_t deep[] = { 0xB3261E, 0x2B7230, 0x8F6B00, 0x1F5BA5, 0x93308A, 0x00727F };
static const uint32_t pale[] = { 0xF2837A, 0x8FCB86, 0xE5CB6E, 0x82B1F0, 0xD99AD8, 0x74CFD6 };

static const struct theme themes[] = {
    { "light", 0xFCFBF7, 0x1F1D1A, 0x33373D, 0xF6F4EE, 0xB3442E, true, deep },
    { "sepia", 0xF3E9D2, 0x3B2F22, 0x5B4632, 0xF7EFDC, 0xA2451F, true, deep },
    { "dark", 0x17191C, 0xDAD7D0, 0x8490A3, 0x0E1013, 0xE8A655, false, pale },
};

static const struct option look_options[] = { LOOK_OPTIONS };

const char *look_option_name(int option)
{
    for (size_t i = 0; i < sizeof look_options / sizeof *look_options; i++)
        if (look_options[i].val == option)
            return look_options[i].name;
    return NULL;
}

const struct theme *look_theme(const struct look *look)
{
    return look->theme ? look->theme : &themes[0];
}

static bool set_theme(struct look *look, const char *value, struct zm_error *err)
{
    for (size_t i = 0; i < sizeof themes / sizeof *themes; i++) {
        if (strcmp(themes[i].name, value) == 0) {
            look->theme = &themes[i];
            return true;
        }
    }
    return zm_fail(err, "theme takes light, sepia or dark, not '%s'", value);
}

static bool set_quotes(struct look *look, const char *value, struct zm_error *err)
{
    look->straight_quotes = strcmp(value, "straight") == 0;
    return look->straight_quotes || strcmp(value, "curly") == 0 ||
           zm_fail(err, "quotes takes curly or straight, not '%s'", value);
}

static bool set_number(struct look *look, const char *name, const char *value, struct zm_error *err)
{
    const struct {
        const char *name;
        int *field, least, most;
    } numbers[] = {
        { "font-size", &look->points, 4, 144 },
        { "dpi", &look->dpi, 20, 1200 },
        { "line-spacing", &look->line_spacing, 100, 300 },
        { "line-length", &look->line_length, 20, 500 },
        { "margin", &look->margin, 0, 2000 },
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        long long number;
        if (strcmp(numbers[i].name, name) != 0)
            continue;
        if (!parse_number(name, value, numbers[i].least, numbers[i].most, &number, err))
            return false;
        *numbers[i].field = (int)number;
        look->has_margin |= numbers[i].field == &look->margin;
        return true;
    }
    return zm_fail(err, "%s is not a setting", name);
}

bool look_set(struct look *look, const char *name, const char *value, struct zm_error *err)
{
    if (strcmp(name, "font") == 0 || strcmp(name, "fixed-font") == 0) {
        *(strcmp(name, "font") == 0 ? &look->font : &look->fixed_font) = value;
        return true;
    }
    return strcmp(name, "theme") == 0    ? set_theme(look, value, err)
           : strcmp(name, "quotes") == 0 ? set_quotes(look, value, err)
                                         : set_number(look, name, value, err);
}
