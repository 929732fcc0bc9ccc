/* A font family's four styles, each with a chain of other fonts for the characters that it lacks.
 */
#pragma once

#include <fontconfig/fontconfig.h>

#include "fonts/face.h"

enum { FAMILY_STYLES = 4 };

struct family_style {
    struct face *face;
    FcFontSet *others;       /* Best first. Found when first needed... */
    struct face **fallbacks; /* ...and each opened when first needed. */
};

struct family {
    FT_Library library;
    FcConfig *config;
    const char *generic; /* "serif" or "monospace". */
    struct family_style styles[FAMILY_STYLES];
    int32_t em;
    int millipoints_per_pixel;
};

/* Opens the faces of a family whose first three fields are set. `name` is a family or a file; a
 * file's bold and italic are looked for beside it. Unless it is `required`, a family that is not
 * installed gives way to the generic one. Release the family even after a failure. */
bool family_open(struct family *family, const char *name, bool required, struct font_error *err);
void family_release(struct family *family);

static inline const struct face *family_regular(const struct family *family)
{
    return family->styles[0].face;
}

/* The best face that has all of `text` in the style of `font`, at the family's size; or NULL. */
struct face *family_face_for(struct family *family, uint8_t font, const uint16_t *text,
                             size_t length);
