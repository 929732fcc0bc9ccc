#include "fonts/family.h"

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unicode/uchar.h>

#include "fonts/metrics.h"

/* A style's index is its FONT_BOLD and FONT_ITALIC bits, shifted down. */
static unsigned style_bits(int index)
{
    return (unsigned)index * FONT_BOLD;
}

/* Version 7 of Charis dropped "SIL" from the family's name. Either name finds either version. */
static const char *other_name(const char *name)
{
    if (strcasecmp(name, "Charis SIL") == 0)
        return "Charis";
    return strcasecmp(name, "Charis") == 0 ? "Charis SIL" : name;
}

static FcPattern *pattern_for(const struct family *family, const char *name, unsigned style)
{
    FcPattern *pattern = FcPatternBuild(
        NULL, FC_FAMILY, FcTypeString, name, FC_FAMILY, FcTypeString, other_name(name), FC_FAMILY,
        FcTypeString, family->generic, FC_WEIGHT, FcTypeInteger,
        style & FONT_BOLD ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR, FC_SLANT, FcTypeInteger,
        style & FONT_ITALIC ? FC_SLANT_ITALIC : FC_SLANT_ROMAN, FC_OUTLINE, FcTypeBool, FcTrue,
        FC_LANG, FcTypeString, "en", /* The same in every locale. */
        (char *)NULL);
    if (pattern) {
        FcConfigSubstitute(family->config, pattern, FcMatchPattern);
        FcDefaultSubstitute(pattern);
    }
    return pattern;
}

static bool is_set(const FcPattern *found, const char *property)
{
    FcBool value;
    return FcPatternGetBool(found, property, 0, &value) == FcResultMatch && value;
}

/* FreeType's bold flag is the whole file's, so it misses a variable font's named Bold. A weight
 * that fontconfig expects us to fake, or to get by moving an axis, does not count. */
static bool is_bold(const FcPattern *found)
{
    int weight;
    return FcPatternGetInteger(found, FC_WEIGHT, 0, &weight) == FcResultMatch &&
           weight >= FC_WEIGHT_DEMIBOLD && !is_set(found, FC_EMBOLDEN) &&
           !is_set(found, FC_VARIABLE);
}

/* The same for a named Italic. A matrix is how fontconfig asks for a faked one. */
static bool is_italic(const FcPattern *found)
{
    int slant;
    FcMatrix *matrix;
    return FcPatternGetInteger(found, FC_SLANT, 0, &slant) == FcResultMatch &&
           slant != FC_SLANT_ROMAN &&
           FcPatternGetMatrix(found, FC_MATRIX, 0, &matrix) != FcResultMatch &&
           !is_set(found, FC_VARIABLE);
}

static struct face *open_found(const struct family *family, const FcPattern *found, unsigned style,
                               struct font_error *err)
{
    FcChar8 *path = (FcChar8 *)"";
    int index = 0;
    FcPatternGetString(found, FC_FILE, 0, &path);
    FcPatternGetInteger(found, FC_INDEX, 0, &index);
    const unsigned real = (is_bold(found) ? FONT_BOLD : 0U) | (is_italic(found) ? FONT_ITALIC : 0U);
    return face_open(family->library, (const char *)path, index, style & ~real, err);
}

static bool answers_to(const FcPattern *found, const char *name)
{
    FcChar8 *its_name;
    for (int i = 0; FcPatternGetString(found, FC_FAMILY, i, &its_name) == FcResultMatch; i++)
        if (strcasecmp((const char *)its_name, name) == 0 ||
            strcasecmp((const char *)its_name, other_name(name)) == 0)
            return true;
    return !strcmp(name, "serif") || !strcmp(name, "sans-serif") || !strcmp(name, "monospace");
}

static struct face *open_by_name(const struct family *family, const char *name, bool required,
                                 unsigned style, struct font_error *err)
{
    FcResult result;
    FcPattern *pattern = pattern_for(family, name, style);
    FcPattern *found = pattern ? FcFontMatch(family->config, pattern, &result) : NULL;
    struct face *face = NULL;
    if (found && (!required || answers_to(found, name)))
        face = open_found(family, found, style, err);
    else
        font_set_error(
            err, "%s: no such font; install it, or name a font file (fc-list shows both)", name);
    if (found)
        FcPatternDestroy(found);
    if (pattern)
        FcPatternDestroy(pattern);
    return face;
}

static bool is_sibling(const struct face *face, const struct face *regular, int style)
{
    static const char *const names[FAMILY_STYLES][2] = {
        { "", "" }, { "Bold", "Bold" }, { "Italic", "Oblique" }, { "Bold Italic", "Bold Oblique" }
    };
    const char *family = face->outlines->family_name, *name = face->outlines->style_name;
    return family && name && regular->outlines->family_name &&
           strcmp(family, regular->outlines->family_name) == 0 &&
           (strcmp(name, names[style][0]) == 0 || strcmp(name, names[style][1]) == 0);
}

/* Beside Name-Regular.ttf or Name.ttf, this tries Name*.ttf. */
static struct face *open_sibling(const struct family *family, const char *path, int style)
{
    const char *base = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *extension = strrchr(base, '.');
    char pattern[PATH_MAX];
    snprintf(pattern, sizeof pattern, "%.*s*%s", (int)(base - path) + (int)strcspn(base, "-."),
             path, extension ? extension : "");

    glob_t files = { 0 };
    struct face *face = NULL;
    glob(pattern, 0, NULL, &files);
    for (size_t i = 0; i < files.gl_pathc && !face; i++) {
        struct font_error ignored;
        face = face_open(family->library, files.gl_pathv[i], 0, style_bits(style), &ignored);
        if (face && !is_sibling(face, family_regular(family), style)) {
            face_close(face);
            face = NULL;
        }
    }
    globfree(&files);
    return face;
}

static bool is_file_name(const char *name)
{
    const char *extension = strrchr(name, '.');
    return strchr(name, '/') || (extension && strlen(extension) == 4);
}

bool family_open(struct family *family, const char *name, bool required, struct font_error *err)
{
    for (int i = 0; i < FAMILY_STYLES; i++) {
        struct face *face = is_file_name(name) && i > 0 ? open_sibling(family, name, i) : NULL;
        if (!face)
            face = is_file_name(name) ? face_open(family->library, name, 0, style_bits(i), err)
                                      : open_by_name(family, name, required, style_bits(i), err);
        family->styles[i].face = face;
        if (!face)
            return false;
    }
    return true;
}

void family_release(struct family *family)
{
    for (struct family_style *s = family->styles; s < family->styles + FAMILY_STYLES; s++) {
        for (int i = 0; s->fallbacks && i < s->others->nfont; i++)
            face_close(s->fallbacks[i]);
        free(s->fallbacks);
        if (s->others)
            FcFontSetDestroy(s->others);
        face_close(s->face);
    }
}

static bool find_others(const struct family *family, struct family_style *style, unsigned bits)
{
    FcResult result;
    FcPattern *pattern = style->others ? NULL : pattern_for(family, family->generic, bits);
    if (pattern) {
        style->others = FcFontSort(family->config, pattern, FcTrue, NULL, &result);
        FcPatternDestroy(pattern);
    }
    if (style->others && !style->fallbacks)
        style->fallbacks = calloc((size_t)style->others->nfont + 1, sizeof(struct face *));
    return style->fallbacks != NULL;
}

/* HarfBuzz hides these, whether or not a font has them. */
static bool is_invisible(uint32_t character)
{
    return u_hasBinaryProperty((UChar32)character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT);
}

static bool face_has_all(const struct face *face, const uint16_t *text, size_t length)
{
    for (size_t i = 0; i < length;) {
        const uint32_t character = face_next_character(text, &i, length);
        if (!face_has(face, character) && !is_invisible(character))
            return false;
    }
    return true;
}

static bool found_has_all(const FcPattern *found, const uint16_t *text, size_t length)
{
    FcCharSet *characters;
    /* Only outlines are drawn, and a colour font's are often blank. */
    if (is_set(found, FC_COLOR) ||
        FcPatternGetCharSet(found, FC_CHARSET, 0, &characters) != FcResultMatch)
        return false;
    for (size_t i = 0; i < length;) {
        const uint32_t character = face_next_character(text, &i, length);
        if (!FcCharSetHasChar(characters, character) && !is_invisible(character))
            return false;
    }
    return true;
}

static struct face *fallback_for(const struct family *family, struct family_style *style,
                                 unsigned bits, const uint16_t *text, size_t length)
{
    if (!find_others(family, style, bits))
        return NULL;
    for (int i = 0; i < style->others->nfont; i++) {
        struct font_error ignored;
        if (!found_has_all(style->others->fonts[i], text, length))
            continue;
        if (!style->fallbacks[i])
            style->fallbacks[i] = open_found(family, style->others->fonts[i], bits, &ignored);
        if (style->fallbacks[i])
            return style->fallbacks[i];
    }
    return NULL;
}

struct face *family_face_for(struct family *family, uint8_t font, const uint16_t *text,
                             size_t length)
{
    const unsigned bits = font & (FONT_BOLD | FONT_ITALIC);
    struct family_style *style = &family->styles[bits / FONT_BOLD];
    struct face *face = face_has_all(style->face, text, length)
                            ? style->face
                            : fallback_for(family, style, bits, text, length);
    if (face)
        face_resize(face, family->em, family->millipoints_per_pixel);
    return face;
}
