/* The fixed-size records of an Isis file, for its reader and its writer. */
#pragma once

#include "frontends/common/formats/sheet/riscos_encoding.h"
#include "frontends/common/formats/sheet/sheet.h"

/* "Isis", "TEST" and "-end". */
enum { ISIS_MAGIC = 0x73697349, ISIS_TEST = 0x54534554, ISIS_END = 0x646E652D };

enum {
    ISIS_HEADER_VERSION = 4,
    ISIS_HEADER_PROTECTION = 8,
    ISIS_HEADER_TEST = 12,
    ISIS_HEADER_COLUMNS = 16,
    ISIS_HEADER_ROWS = 20,
    ISIS_HEADER_MEMORY = 24,
    ISIS_HEADER_SIZE = 28,
};

/* What comes before the cells in their block. */
enum {
    ISIS_GRID_COLUMNS = 0,
    ISIS_GRID_ROWS = 4,
    ISIS_GRID_FLAGS = 16,
    ISIS_GRID_PROTECTION = 20,
    ISIS_GRID_SIZE = 48,
};

enum {
    ISIS_LIST_HEADER_SIZE = 8,
    ISIS_FONT_SIZE = 64,
    ISIS_CELL_SIZE = 256,
    ISIS_CONSTANT_SIZE = 96,
    ISIS_OVERLAY_SIZE = 44,
};

/* A font's name, a unit or the title, which any control character ends. */
sheet_text isis_unpack_name(struct sheet *sheet, const uint8_t *field, size_t size);

/* Both keep the record's strings in the sheet. */
bool isis_unpack_cell(struct sheet *sheet, const uint8_t *record, struct sheet_cell *cell,
                      struct zm_error *err);
bool isis_unpack_constant(struct sheet *sheet, const uint8_t *record,
                          struct sheet_constant *constant, struct zm_error *err);

/* Both expect a zeroed record. */
bool isis_pack_cell(const struct sheet *sheet, const struct sheet_cell *cell, uint8_t *record,
                    struct zm_error *err);
bool isis_pack_constant(const struct sheet *sheet, const struct sheet_constant *constant,
                        uint8_t *record, struct zm_error *err);
