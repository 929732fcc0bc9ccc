/* The 128 bytes that an Amstrad CPC puts before a file: AMSDOS's header, and FutureOS's extension
 * of it. docs/formats.md has the layout. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/error.h"

enum {
    AMSDOS_HEADER_SIZE = 128,
    AMSDOS_RECORD_SIZE = 128, /* A file copied from a disc is padded to a multiple of this. */
    AMSDOS_MAX_LENGTH = 0xFFFFFF,
    AMSDOS_NAME_SIZE = 8,
    AMSDOS_EXTENSION_SIZE = 3,
    FUTUREOS_ICON_SIZE = 99,
};

enum amsdos_type { AMSDOS_BASIC = 0x00, AMSDOS_BINARY = 0x02, AMSDOS_PROWORT = 0x0A };

enum futureos_icon_kind {
    ICON_TEXT,        /* One string. */
    ICON_TALL,        /* 16 by 24 pixels. */
    ICON_SEMIGRAPHIC, /* A rectangle of characters. */
    ICON_WIDE,        /* 24 by 16 pixels. */
};

struct futureos_icon {
    enum futureos_icon_kind kind;
    uint8_t columns, rows; /* Of a semigraphic icon, as the file claims them. */
    uint8_t data[FUTUREOS_ICON_SIZE];
};

struct amsdos_address {
    uint16_t address;
    uint8_t block; /* Of RAM; only FutureOS has it. */
};

struct amsdos_header {
    bool futureos, is_protected;
    uint8_t user;
    uint8_t type; /* enum amsdos_type, or another even number below 0x80. */
    char name[AMSDOS_NAME_SIZE + 1], extension[AMSDOS_EXTENSION_SIZE + 1]; /* Printable ASCII. */
    struct amsdos_address load, start;
    uint32_t length;
    struct futureos_icon icon; /* Zeroed unless `futureos`. */
};

/* Whether a file seems to have a header, sound or not. */
bool amsdos_recognise(const uint8_t *file, size_t size);

/* Checks the header itself, and not what follows. */
bool amsdos_read(const uint8_t *file, size_t size, struct amsdos_header *header,
                 struct zm_error *err);
void amsdos_write(const struct amsdos_header *header, uint8_t bytes[AMSDOS_HEADER_SIZE]);

/* Narrows a file to what is behind its header, less any padding. A bare file stays as it is. */
bool amsdos_unwrap(const uint8_t **file, size_t *size, struct zm_error *err);
