/* SymbOS graphics, as a program holds them in memory. sgx.h has the files made of them. */
#pragma once

#include "frontends/common/formats/indexed_picture.h"

/* As the system starts. Four-colour graphics use the first four. */
extern const uint32_t symbos_palette[MANY_PENS];

/* The fields of a header. A standard one has only the first three. */
enum graphic_field {
    GRAPHIC_ROW_SIZE = 0,
    GRAPHIC_WIDTH = 1,
    GRAPHIC_HEIGHT = 2,
    GRAPHIC_STANDARD_SIZE = 3,
    GRAPHIC_PIXELS_ADDRESS = 3,
    GRAPHIC_ENCODING_ADDRESS = 5,
    GRAPHIC_TOTAL = 7,
    GRAPHIC_EXTENDED_SIZE = 9,
};

enum { GRAPHIC_MSX_BIT = 0x80 }; /* In a standard header's row size. */

struct symbos_memory {
    const uint8_t *bytes;
    size_t size;
    uint16_t origin; /* The address of the first byte. */
};

/* Each decodes the graphic whose header is at `address`. Release it with pens_free(). */
bool symbos_standard_graphic(const struct symbos_memory *memory, uint16_t address,
                             struct pen_picture *picture, struct zm_error *err);
bool symbos_extended_graphic(const struct symbos_memory *memory, uint16_t address,
                             struct pen_picture *picture, struct zm_error *err);

/* What a header's first three bytes say, given its encoding where it is an extended one. */
struct packed_area symbos_standard_area(const uint8_t *header);
struct packed_area symbos_extended_area(const uint8_t *header, uint8_t encoding);

/* Whether the encoding is a known one, and the rows have room for the pixels. */
bool symbos_check_area(const struct packed_area *area, struct zm_error *err);
