#include "zmachine/story/amsdos.h"

#include <string.h>

#include "zmachine/bytes.h"

enum amsdos_field {
    USER = 0x00,
    NAME = 0x01,
    EXTENSION = 0x09,
    TYPE = 0x12,
    ICON_COLUMNS = 0x13,
    ICON_ROWS = 0x14,
    LOAD_ADDRESS = 0x15,
    LOAD_BLOCK = 0x17,
    FUTUREOS_LENGTH = 0x18,
    START_ADDRESS = 0x1A,
    FUTUREOS_LENGTH_HIGH = 0x1C,
    START_BLOCK = 0x1D,
    LENGTH = 0x40,
    LENGTH_HIGH = 0x42,
    ICON_KIND = 0x42, /* FutureOS took the byte over, and so moved the length. */
    CHECKSUM = 0x43,
    CHECKED_SIZE = 0x45,
};

enum { PROTECTED_BIT = 0x01, TYPE_BITS = 0x7E, FUTUREOS_BIT = 0x80, ICON_KIND_BITS = 0x03 };
enum { LAST_DISC_USER = 15, CHARACTER_BITS = 0x7F };

/* The icon fills the gaps that AMSDOS left. */
static const struct {
    uint8_t in_header, in_icon, size;
} icon_parts[] = { { 0x0C, 0, 6 }, { 0x1E, 6, 34 }, { 0x45, 40, 59 } };

enum { ICON_PARTS = sizeof icon_parts / sizeof *icon_parts };

static uint16_t sum_of(const uint8_t *header)
{
    unsigned sum = 0;
    for (int i = 0; i < CHECKSUM; i++)
        sum += header[i];
    return (uint16_t)sum;
}

static uint32_t length_of(const uint8_t *header)
{
    if (header[TYPE] & FUTUREOS_BIT)
        return (uint32_t)header[FUTUREOS_LENGTH_HIGH] << 16 | read_le16(header + FUTUREOS_LENGTH);
    return (uint32_t)header[LENGTH_HIGH] << 16 | read_le16(header + LENGTH);
}

static bool is_printable(int c)
{
    return c >= ' ' && c <= '~';
}

static bool has_name(const uint8_t *header)
{
    for (int i = NAME; i < EXTENSION + AMSDOS_EXTENSION_SIZE; i++)
        if (!is_printable(header[i]))
            return false;
    return true;
}

static bool length_fits(const uint8_t *file, size_t size)
{
    const size_t needed = AMSDOS_HEADER_SIZE + length_of(file);
    return size >= needed && size - needed < AMSDOS_RECORD_SIZE;
}

/* There is no magic number, and one file in 65,536 would pass the checksum by chance, so it takes
 * two signs. */
bool amsdos_recognise(const uint8_t *file, size_t size)
{
    if (size < CHECKED_SIZE)
        return false;
    const uint16_t sum = sum_of(file);
    if (sum != 0 && sum == read_le16(file + CHECKSUM))
        return has_name(file) || length_fits(file, size);
    return file[USER] <= LAST_DISC_USER && has_name(file) && length_fits(file, size);
}

/* The top bit of each character is a CP/M attribute. */
static void read_name(const uint8_t *field, size_t size, char *name)
{
    while (size > 0 && (field[size - 1] & CHARACTER_BITS) <= ' ')
        size--;
    for (size_t i = 0; i < size; i++) {
        const int c = field[i] & CHARACTER_BITS;
        name[i] = (char)(is_printable(c) ? c : '?');
    }
    name[size] = '\0';
}

static void read_futureos_fields(const uint8_t *file, struct amsdos_header *header)
{
    header->load.block = file[LOAD_BLOCK];
    header->start.block = file[START_BLOCK];
    header->icon.kind = file[ICON_KIND] & ICON_KIND_BITS;
    header->icon.columns = file[ICON_COLUMNS];
    header->icon.rows = file[ICON_ROWS];
    for (int i = 0; i < ICON_PARTS; i++)
        memcpy(header->icon.data + icon_parts[i].in_icon, file + icon_parts[i].in_header,
               icon_parts[i].size);
}

bool amsdos_read(const uint8_t *file, size_t size, struct amsdos_header *header,
                 struct zm_error *err)
{
    if (size < AMSDOS_HEADER_SIZE)
        return zm_fail(err,
                       "cut short: its CPC header ends at offset %zu, and should have %d bytes",
                       size, AMSDOS_HEADER_SIZE);
    if (sum_of(file) != read_le16(file + CHECKSUM))
        return zm_fail(err, "wrong checksum in its CPC header: offset %d has %04X, not %04X",
                       CHECKSUM, read_le16(file + CHECKSUM), sum_of(file));

    *header = (struct amsdos_header){
        .futureos = file[TYPE] & FUTUREOS_BIT,
        .is_protected = file[TYPE] & PROTECTED_BIT,
        .user = file[USER],
        .type = file[TYPE] & TYPE_BITS,
        .load.address = read_le16(file + LOAD_ADDRESS),
        .start.address = read_le16(file + START_ADDRESS),
        .length = length_of(file),
    };
    read_name(file + NAME, AMSDOS_NAME_SIZE, header->name);
    read_name(file + EXTENSION, AMSDOS_EXTENSION_SIZE, header->extension);
    if (header->futureos) /* Otherwise those bytes are whatever was in the CPC's buffer. */
        read_futureos_fields(file, header);
    return true;
}

static void write_name(const char *name, uint8_t *field, size_t size)
{
    for (size_t i = 0; i < size; i++)
        field[i] = *name ? (uint8_t)*name++ : ' ';
}

static void write_futureos_fields(const struct amsdos_header *header, uint8_t *bytes)
{
    bytes[TYPE] |= FUTUREOS_BIT;
    bytes[FUTUREOS_LENGTH_HIGH] = (uint8_t)(header->length >> 16);
    bytes[LOAD_BLOCK] = header->load.block;
    bytes[START_BLOCK] = header->start.block;
    bytes[ICON_KIND] = (uint8_t)header->icon.kind;
    bytes[ICON_COLUMNS] = header->icon.columns;
    bytes[ICON_ROWS] = header->icon.rows;
    for (int i = 0; i < ICON_PARTS; i++)
        memcpy(bytes + icon_parts[i].in_header, header->icon.data + icon_parts[i].in_icon,
               icon_parts[i].size);
}

void amsdos_write(const struct amsdos_header *header, uint8_t bytes[AMSDOS_HEADER_SIZE])
{
    memset(bytes, 0, AMSDOS_HEADER_SIZE);
    bytes[USER] = header->user;
    write_name(header->name, bytes + NAME, AMSDOS_NAME_SIZE);
    write_name(header->extension, bytes + EXTENSION, AMSDOS_EXTENSION_SIZE);
    bytes[TYPE] = (header->type & TYPE_BITS) | (header->is_protected ? PROTECTED_BIT : 0);
    write_le16(bytes + LOAD_ADDRESS, header->load.address);
    write_le16(bytes + START_ADDRESS, header->start.address);
    write_le16(bytes + FUTUREOS_LENGTH, (uint16_t)header->length);
    write_le16(bytes + LENGTH, (uint16_t)header->length);
    if (header->futureos)
        write_futureos_fields(header, bytes);
    else
        bytes[LENGTH_HIGH] = (uint8_t)(header->length >> 16);
    write_le16(bytes + CHECKSUM, sum_of(bytes));
}

bool amsdos_unwrap(const uint8_t **file, size_t *size, struct zm_error *err)
{
    struct amsdos_header header;
    if (!amsdos_recognise(*file, *size))
        return true;
    if (!amsdos_read(*file, *size, &header, err))
        return false;
    if (header.length > *size - AMSDOS_HEADER_SIZE)
        return zm_fail(err, "cut short: its CPC header promises %u bytes from offset %d, not %zu",
                       header.length, AMSDOS_HEADER_SIZE, *size - AMSDOS_HEADER_SIZE);
    *file += AMSDOS_HEADER_SIZE;
    *size = header.length;
    return true;
}
