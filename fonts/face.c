#include "fonts/face.h"

#include <errno.h>
#include <hb-ft.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/utf16.h>
#include <unistd.h>
#include FT_OUTLINE_H

#include "fonts/metrics.h"

/* One pixel in FreeType's 26.6 fixed point, and 1.0 in its 16.16 fixed point. */
enum { PIXEL = 64, UNIT = 0x10000 };
enum { SLANT = UNIT / 5, EMBOLDEN_BY_EMS = 28, LARGEST_GLYPH = 2048, USUAL_PITCH = 600 };

static bool check_usable(FT_Face outlines, struct font_error *err)
{
    if (!FT_IS_SFNT(outlines) || !FT_IS_SCALABLE(outlines) || !outlines->charmap)
        return font_fail(err, "has no Unicode outlines; use a whole TrueType or OpenType font");
    if (FT_Load_Char(outlines, 'x', FT_LOAD_NO_SCALE) != 0)
        return font_fail(err, "the font is damaged; install it again");
    return true;
}

static bool load(struct face *face, FT_Library library, const char *path, int index,
                 struct font_error *err)
{
    if (access(path, R_OK) != 0)
        return font_fail(err, "%s", strerror(errno));
    if (FT_New_Face(library, path, index, &face->outlines) != 0)
        return font_fail(err, "not a font, or a damaged one; use a TrueType or OpenType font");
    if (!check_usable(face->outlines, err))
        return false;

    /* HarfBuzz reads the tables itself, so that advances are exact and never hinted. */
    hb_face_t *tables = hb_ft_face_create_referenced(face->outlines);
    face->shaper = hb_font_create(tables);
    hb_face_destroy(tables);
    if (index >> 16 != 0)
        hb_font_set_var_named_instance(face->shaper, (unsigned)(index >> 16) - 1);
    return true;
}

struct face *face_open(FT_Library library, const char *path, int index, unsigned style,
                       struct font_error *err)
{
    struct face *face = calloc(1, sizeof *face);
    if (!face)
        font_set_error(err, "out of memory");
    if (!face || !load(face, library, path, index, err)) {
        font_blame(err, path);
        face_close(face);
        return NULL;
    }
    face->fake_bold = style & FONT_BOLD && !(face->outlines->style_flags & FT_STYLE_FLAG_BOLD);
    face->fake_italic =
        style & FONT_ITALIC && !(face->outlines->style_flags & FT_STYLE_FLAG_ITALIC);
    return face;
}

void face_close(struct face *face)
{
    if (!face)
        return;
    hb_font_destroy(face->shaper);
    if (face->outlines)
        FT_Done_Face(face->outlines);
    free(face);
}

void face_resize(struct face *face, int32_t em, int millipoints_per_pixel)
{
    if (face->em == em && face->millipoints_per_pixel == millipoints_per_pixel)
        return;
    face->em = em;
    face->millipoints_per_pixel = millipoints_per_pixel;
    hb_font_set_scale(face->shaper, em, em);
    FT_Set_Char_Size(face->outlines, 0, (FT_F26Dot6)em * PIXEL / millipoints_per_pixel, 0, 0);
}

bool face_has(const struct face *face, uint32_t character)
{
    hb_codepoint_t glyph;
    return hb_font_get_nominal_glyph(face->shaper, character, &glyph);
}

uint32_t face_next_character(const uint16_t *text, size_t *at, size_t length)
{
    const uint32_t first = text[(*at)++];
    if (!U16_IS_LEAD(first) || *at == length || !U16_IS_TRAIL((uint32_t)text[*at]))
        return first;
    return (uint32_t)U16_GET_SUPPLEMENTARY(first, text[(*at)++]);
}

int face_pitch(const struct face *face)
{
    FT_Face outlines = face->outlines;
    if (FT_Load_Char(outlines, '0', FT_LOAD_NO_SCALE) != 0)
        return USUAL_PITCH;
    const long pitch = outlines->glyph->advance.x * 1000 / outlines->units_per_EM;
    return pitch > 0 ? (int)pitch : USUAL_PITCH;
}

static FT_Outline *load_outline(const struct face *face, uint32_t glyph, FT_Int32 hinting)
{
    FT_GlyphSlot slot = face->outlines->glyph;
    const bool loaded = FT_Load_Glyph(face->outlines, glyph, FT_LOAD_NO_BITMAP | hinting) == 0;
    return loaded && slot->format == FT_GLYPH_FORMAT_OUTLINE ? &slot->outline : NULL;
}

static struct glyph_image rasterise(const struct face *face, FT_Outline *outline)
{
    FT_BBox box;
    FT_Outline_Get_CBox(outline, &box);
    const FT_Pos left = box.xMin & -PIXEL, bottom = box.yMin & -PIXEL;
    const FT_Pos width = (box.xMax - left + PIXEL - 1) / PIXEL;
    const FT_Pos height = (box.yMax - bottom + PIXEL - 1) / PIXEL;
    if (width > LARGEST_GLYPH || height > LARGEST_GLYPH)
        return (struct glyph_image){ 0 };

    pixman_image_t *mask = pixman_image_create_bits(PIXMAN_a8, (int)width, (int)height, NULL, 0);
    if (mask && width > 0 && height > 0) {
        const FT_Bitmap bitmap = {
            .rows = (unsigned)height,
            .width = (unsigned)width,
            .pitch = pixman_image_get_stride(mask),
            .buffer = (unsigned char *)pixman_image_get_data(mask),
            .num_grays = 256,
            .pixel_mode = FT_PIXEL_MODE_GRAY,
        };
        FT_Outline_Translate(outline, -left, -bottom);
        FT_Outline_Get_Bitmap(face->outlines->glyph->library, outline, &bitmap);
    }
    return (struct glyph_image){ mask, (int)(-left / PIXEL), (int)(bottom / PIXEL + height) };
}

struct glyph_image face_render(const struct face *face, uint32_t glyph, int subpixel)
{
    /* Light hinting moves points only up and down, so it leaves the spacing alone. */
    FT_Outline *outline = load_outline(face, glyph, FT_LOAD_TARGET_LIGHT);
    if (!outline)
        return (struct glyph_image){ 0 };
    if (face->fake_bold)
        FT_Outline_EmboldenXY(
            outline, (FT_Pos)face->em * PIXEL / face->millipoints_per_pixel / EMBOLDEN_BY_EMS, 0);
    if (face->fake_italic)
        FT_Outline_Transform(outline, &(FT_Matrix){ UNIT, SLANT, 0, UNIT });
    FT_Outline_Translate(outline, subpixel * PIXEL / SUBPIXEL_STEPS, 0);
    return rasterise(face, outline);
}

struct glyph_image face_render_stretched(const struct face *face, uint32_t glyph, int above,
                                         int below)
{
    FT_Face outlines = face->outlines;
    const FT_Pos top = FT_MulFix(outlines->ascender, outlines->size->metrics.y_scale);
    const FT_Pos bottom = FT_MulFix(outlines->descender, outlines->size->metrics.y_scale);
    FT_Outline *outline = load_outline(face, glyph, FT_LOAD_NO_HINTING);
    if (!outline || top <= bottom)
        return (struct glyph_image){ 0 };
    FT_Outline_Translate(outline, 0, -bottom);
    FT_Outline_Transform(
        outline, &(FT_Matrix){ UNIT, 0, 0, FT_DivFix((above + below) * PIXEL, top - bottom) });
    FT_Outline_Translate(outline, 0, -below * PIXEL);
    return rasterise(face, outline);
}
