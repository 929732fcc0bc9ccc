/* Styles and colours in words: "bold italic red on #102030". */
#pragma once

#include "frontends/regress/strings.h"
#include "screen/paint.h"

extern const struct screen_ink style_plain_ink;

/* A true colour's number depends on which came before it, so only its value counts. */
static inline bool same_colour(struct screen_colour a, struct screen_colour b)
{
    return a.number >= COLOUR_FIRST_TRUE ? b.number >= COLOUR_FIRST_TRUE && a.rgb == b.rgb
                                         : a.number == b.number;
}

static inline bool same_ink(const struct screen_ink *a, const struct screen_ink *b)
{
    return a->font == b->font && same_colour(a->foreground, b->foreground) &&
           same_colour(a->background, b->background);
}

void style_write(const struct screen_ink *ink, struct zm_buffer *out);

/* Takes words up to a comma, a quoted text, a pattern or the end. */
bool style_parse(const char **rest, struct screen_ink *ink, struct zm_error *err);
