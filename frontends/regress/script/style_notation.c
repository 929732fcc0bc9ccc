#include "frontends/regress/script/style_notation.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/tokens.h"

#include "frontends/common/session/model_json.h"

enum { RGB_DIGITS = 6 };

const struct screen_ink style_plain_ink = {
    .font = FONT_TEXT,
    .foreground.number = COLOUR_DEFAULT,
    .background.number = COLOUR_DEFAULT,
};

static const struct {
    const char *name;
    uint8_t bit;
} styles[] = {
    { "bold", FONT_BOLD },
    { "italic", FONT_ITALIC },
    { "reverse", FONT_REVERSE },
    { "fixed", FONT_FIXED },
    { "font3", FONT_GRAPHICS & ~FONT_TEXT },
};

void style_write(const struct screen_ink *ink, struct zm_buffer *out)
{
    const size_t start = out->size;
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        if (ink->font & styles[i].bit) {
            zm_buffer_append_text(out, out->size > start ? " " : "");
            zm_buffer_append_text(out, styles[i].name);
        }
    }
    if (ink->foreground.number != COLOUR_DEFAULT) {
        zm_buffer_append_text(out, out->size > start ? " " : "");
        model_json_write_colour(ink->foreground, out);
    }
    if (ink->background.number != COLOUR_DEFAULT) {
        zm_buffer_append_text(out, out->size > start ? " on " : "on ");
        model_json_write_colour(ink->background, out);
    }
    zm_buffer_append_text(out, out->size > start ? "" : "plain");
}

static bool parse_colour(const struct token *word, struct screen_colour *colour)
{
    for (unsigned number = COLOUR_DEFAULT; number <= COLOUR_DARK_GREY; number++) {
        if (token_is(word, model_json_colour_names[number])) {
            colour->number = (uint8_t)number;
            return true;
        }
    }
    const char *digits = word->text + 1;
    if (word->text[0] != '#' || strlen(digits) != RGB_DIGITS ||
        strspn(digits, "0123456789abcdefABCDEF") != RGB_DIGITS)
        return false;
    *colour = (struct screen_colour){ COLOUR_FIRST_TRUE, (uint32_t)strtoul(digits, NULL, 16) };
    return true;
}

static bool parse_one(const char **rest, struct screen_ink *ink, struct zm_error *err)
{
    const bool is_background = token_take_keyword(rest, "on");
    const struct token word = token_take_word(rest);
    if (is_background)
        return parse_colour(&word, &ink->background) ||
               zm_fail(err, "expected a colour such as blue or #102030, not '%s'", word.text);
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        if (token_is(&word, styles[i].name)) {
            ink->font |= styles[i].bit;
            return true;
        }
    }
    return token_is(&word, "plain") || parse_colour(&word, &ink->foreground) ||
           zm_fail(err, "expected plain, bold, italic, reverse, fixed, font3 or a colour, not '%s'",
                   word.text);
}

bool style_parse(const char **rest, struct screen_ink *ink, struct zm_error *err)
{
    *ink = style_plain_ink;
    do {
        if (!parse_one(rest, ink, err))
            return false;
    } while (!strchr(",\"/", **rest));
    return true;
}
