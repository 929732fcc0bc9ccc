#include "frontends/regress/view/isis_view.h"

#include "frontends/common/base/transliterate.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/riscos_encoding.h"

enum { BLACK = 0x000000, WHITE = 0xFFFFFF, COLUMN_WIDTH = 24 };
enum { FACE_BOLD = 1, FACE_ITALIC = 2, FACE_FIXED = 4, FACE_COUNT = 8 };

/* Faces that come with RISC OS, indexed by the style bits above. */
static const char *const faces[FACE_COUNT] = {
    "Trinity.Medium", "Trinity.Bold", "Trinity.Medium.Italic", "Trinity.Bold.Italic",
    "Corpus.Medium",  "Corpus.Bold",  "Corpus.Medium.Oblique", "Corpus.Bold.Oblique",
};

static uint32_t face_of(uint8_t font)
{
    const bool is_fixed = (font & FONT_FIXED) || (font & FONT_NUMBER) == FONT_GRAPHICS;
    return ((font & FONT_BOLD) ? FACE_BOLD : 0) | ((font & FONT_ITALIC) ? FACE_ITALIC : 0) |
           (is_fixed ? FACE_FIXED : 0);
}

static uint32_t colour_of(struct screen_colour colour, uint32_t default_rgb)
{
    return riscos_colour(colour.number > COLOUR_DEFAULT ? colour.rgb : default_rgb);
}

static void set_style(struct sheet_style *style, const struct screen_ink *ink)
{
    const uint32_t foreground = colour_of(ink->foreground, BLACK);
    const uint32_t background = colour_of(ink->background, WHITE);
    style->foreground = (ink->font & FONT_REVERSE) ? background : foreground;
    style->background = (ink->font & FONT_REVERSE) ? foreground : background;
    style->font = face_of(ink->font);
    style->justification = SHEET_CENTRE;
}

/* What Latin-1 lacks is spelt in ASCII, as it would be for a terminal that lacked it. */
static void spell(const struct cell *cell, struct transliterator *rules, struct zm_buffer *out)
{
    uint16_t text[1 + CELL_MARKS] = { cell->character }, ascii[TRANSLITERATION_MAX];
    size_t length = 1;
    for (; length <= CELL_MARKS && cell->marks[length - 1] != 0; length++)
        text[length] = cell->marks[length - 1];
    utf16_compose(text, length);
    if (riscos_has(text[0]))
        utf8_append(out, text, 1);
    else
        utf8_append(out, ascii, transliterate(rules, text[0], ascii));
}

static void fill_cells(struct sheet *sheet, const struct cell_view *view)
{
    struct transliterator rules = { 0 };
    struct zm_buffer text = { 0 };
    for (uint32_t row = 0; row < sheet->rows.count; row++) {
        for (uint32_t column = 0; column < sheet->columns.count; column++) {
            const struct cell *from = &view->cells[row][column];
            struct sheet_cell *to = sheet_cell_at(sheet, column, row);
            text.size = 0;
            if (from->character > ' ')
                spell(from, &rules, &text);
            to->text = sheet_keep(sheet, utf8_string(&text));
            set_style(&to->style, &from->ink);
        }
    }
    sheet->texts.failed |= text.failed;
    zm_buffer_free(&text);
    transliterator_release(&rules);
}

static void lay_out(struct sheet *sheet)
{
    sheet->flags = SHEET_SHOW_LABELS;
    for (sheet->font_count = 0; sheet->font_count < FACE_COUNT; sheet->font_count++)
        sheet->fonts[sheet->font_count] = sheet_keep(sheet, faces[sheet->font_count]);
    for (uint32_t column = 0; column < sheet->columns.count; column++)
        sheet->columns.sizes[column] = sheet->columns.minimums[column] = COLUMN_WIDTH;
}

bool isis_view_write(const struct cell_view *view, struct zm_buffer *out, struct zm_error *err)
{
    struct sheet sheet = { 0 };
    bool ok = sheet_create(&sheet, (uint32_t)view->columns, (uint32_t)view->rows, err);
    if (ok) {
        lay_out(&sheet);
        fill_cells(&sheet, view);
        ok = isis_write(&sheet, NULL, out, err);
    }
    sheet_release(&sheet);
    return ok;
}
