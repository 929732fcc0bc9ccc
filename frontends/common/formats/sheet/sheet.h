/* A spreadsheet in memory: all that an Isis file can hold, with its text in UTF-8. */
#pragma once

#include "frontends/common/formats/sheet/fpa_float.h"
#include "frontends/common/formats/sheet/isis_protection.h"
#include "zmachine/buffer.h"

enum {
    SHEET_MOST_COLUMNS = 16384,
    SHEET_MOST_CELLS = 1 << 20,
    SHEET_MOST_FONTS = 1024,
    SHEET_MOST_CONSTANTS = 65536,
    SHEET_MOST_OVERLAYS = 4096,
    SHEET_MOST_BYTES = 64 << 20, /* Of a file, and of all its blocks but the cells, unpacked. */
};

/* Names a string that a sheet keeps. 0 is the empty one. */
typedef uint32_t sheet_text;

enum sheet_cell_type {
    SHEET_STRING,
    SHEET_NUMBER,
    SHEET_STRING_FORMULA,
    SHEET_NUMBER_FORMULA,
};

enum { SHEET_LEFT, SHEET_CENTRE, SHEET_RIGHT };
enum { SHEET_FIXED_PLACES = 1, SHEET_MINUS_SIGN = 2 };
enum { SHEET_AUTOMATIC = 1, SHEET_SHOW_GRID = 2, SHEET_SHOW_LABELS = 4 };

/* Colours are RISC OS palette entries. Words that only affect looks are kept whatever they hold. */
struct sheet_style {
    uint32_t background, foreground, font, font_size;
    uint32_t unit_flags, justification, borders, places, number_flags;
    sheet_text unit;
};

struct sheet_cell {
    enum sheet_cell_type type;
    struct sheet_style style;
    struct fpa number;
    sheet_text text; /* A number from CSV keeps its spelling here. */
    sheet_text formula;
};

enum sheet_constant_type {
    SHEET_CONSTANT_CELL = 'c',
    SHEET_CONSTANT_NUMBER = 'n',
    SHEET_CONSTANT_STRING = 's',
};

struct sheet_constant {
    enum sheet_constant_type type;
    sheet_text name, text;
    uint32_t column, row;
    struct fpa number;
};

/* The words that describe an overlay, in the order of the file. */
#define SHEET_OVERLAY_WORDS(X) \
    X(type)                    \
    X(font) X(font_size) X(scale) X(x) X(y) X(width) X(height) X(flags) X(foreground) X(background)

enum { SHEET_GRAPHIC_OVERLAY, SHEET_TEXT_OVERLAY };

struct sheet_overlay {
#define AS_FIELD(name) uint32_t name;
    SHEET_OVERLAY_WORDS(AS_FIELD)
#undef AS_FIELD
    struct zm_buffer data;
};

/* The columns' widths or the rows' heights. */
struct sheet_axis {
    uint32_t count;
    uint32_t *sizes, *minimums;
};

/* Starts zeroed. Whatever fills one, release it with sheet_release(), even after a failure. */
struct sheet {
    enum sheet_protection protection; /* Of the file that it came from, like the estimate. */
    uint32_t memory_estimate, flags;
    sheet_text title;
    struct sheet_axis columns, rows;
    struct sheet_cell *cells; /* Row after row. */

    uint32_t font_count, constant_count, overlay_count;
    sheet_text fonts[SHEET_MOST_FONTS];
    struct sheet_constant *constants;
    struct sheet_overlay *overlays;
    struct zm_buffer texts;
};

/* Gives a zeroed sheet blank cells and one font, if the size is within the limits. */
bool sheet_create(struct sheet *sheet, uint32_t columns, uint32_t rows, struct zm_error *err);
void sheet_release(struct sheet *sheet);

bool sheet_check_size(uint32_t columns, uint32_t rows, struct zm_error *err);

/* Copies a string into the sheet. As with any buffer, check `texts.failed` at the end. */
sheet_text sheet_keep(struct sheet *sheet, const char *utf8);
sheet_text sheet_keep_latin1(struct sheet *sheet, const uint8_t *text, size_t length);

/* Valid until the next string is kept. */
const char *sheet_string(const struct sheet *sheet, sheet_text text);

static inline sheet_text sheet_without_first_byte(sheet_text text)
{
    return text + 1;
}

static inline size_t sheet_cell_count(const struct sheet *sheet)
{
    return (size_t)sheet->columns.count * sheet->rows.count;
}

static inline struct sheet_cell *sheet_cell_at(const struct sheet *sheet, uint32_t column,
                                               uint32_t row)
{
    return &sheet->cells[(size_t)row * sheet->columns.count + column];
}

static inline bool sheet_holds_number(const struct sheet_cell *cell)
{
    return cell->type == SHEET_NUMBER || cell->type == SHEET_NUMBER_FORMULA;
}

static inline bool sheet_holds_formula(const struct sheet_cell *cell)
{
    return cell->type == SHEET_STRING_FORMULA || cell->type == SHEET_NUMBER_FORMULA;
}

/* A cell's number with its decimal places, and more if it would otherwise be rounded. */
static inline struct fpa_text sheet_number_text(const struct sheet_cell *cell)
{
    return (cell->style.number_flags & SHEET_FIXED_PLACES)
               ? fpa_padded(cell->number, cell->style.places)
               : fpa_shortest(cell->number);
}

/* Puts the like of "cell B7: " before the message. */
void sheet_name_cell(const struct sheet *sheet, size_t index, struct zm_error *err);
