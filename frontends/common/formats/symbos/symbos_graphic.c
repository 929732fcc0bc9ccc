#include "frontends/common/formats/symbos/symbos_graphic.h"

#include <stdio.h>

#include "zmachine/bytes.h"

const uint32_t symbos_palette[MANY_PENS] = {
    0xFFFF88, 0x000000, 0xFF8800, 0x880000, 0x00FFFF, 0x000088, 0x8888FF, 0x0000FF,
    0xFFFFFF, 0x008800, 0x00FF00, 0xFF00FF, 0xFFFF00, 0x888888, 0xFF8888, 0xFF0000,
};

struct packed_area symbos_extended_area(const uint8_t *header, uint8_t encoding)
{
    return (struct packed_area){
        .width = header[GRAPHIC_WIDTH],
        .height = header[GRAPHIC_HEIGHT],
        .row_size = header[GRAPHIC_ROW_SIZE],
        .packing = encoding,
    };
}

struct packed_area symbos_standard_area(const uint8_t *header)
{
    const bool is_msx = header[GRAPHIC_ROW_SIZE] & GRAPHIC_MSX_BIT;
    struct packed_area area = symbos_extended_area(header, is_msx ? PACKING_MSX_4 : PACKING_CPC_4);
    area.row_size %= GRAPHIC_MSX_BIT;
    return area;
}

bool symbos_check_area(const struct packed_area *area, struct zm_error *err)
{
    if (area->packing != PACKING_CPC_4 && area->packing != PACKING_MSX_4 &&
        area->packing != PACKING_MSX_16)
        return zm_fail(err, "its encoding is %u, not 0, 1 or 5", (unsigned)area->packing);
    if (area->width == 0 || area->height == 0)
        return zm_fail(err, "it has no pixels");
    if (area->row_size < pens_packing_row_size(area->packing, area->width))
        return zm_fail(err, "%d pixels do not fit in a row of %zu bytes", area->width,
                       area->row_size);
    return true;
}

/* Returns NULL unless all of it is there. */
static const uint8_t *locate(const struct symbos_memory *memory, size_t address, size_t size,
                             const char *what, struct zm_error *err)
{
    if (address >= memory->origin && address - memory->origin + size <= memory->size)
        return memory->bytes + (address - memory->origin);
    zm_set_error(err, "its %s, at address %04zX, would lie outside the program", what, address);
    return NULL;
}

static bool decode(const struct symbos_memory *memory, size_t address,
                   const struct packed_area *area, struct pen_picture *picture,
                   struct zm_error *err)
{
    if (!symbos_check_area(area, err))
        return false;
    /* Of a larger picture's last row, only the part that is shown need be there. */
    const size_t size = (size_t)(area->height - 1) * area->row_size +
                        pens_packing_row_size(area->packing, area->width);
    const uint8_t *pixels = locate(memory, address, size, "pixels", err);
    if (!pixels || !pens_new(picture, (size_t)area->width, (size_t)area->height,
                             pens_packing_pen_count(area->packing), err))
        return false;
    pens_unpack(picture, area, pixels);
    return true;
}

static bool blame(uint16_t address, struct zm_error *err)
{
    char subject[32];
    snprintf(subject, sizeof subject, "the graphic at address %04X", address);
    return zm_blame(err, subject);
}

bool symbos_standard_graphic(const struct symbos_memory *memory, uint16_t address,
                             struct pen_picture *picture, struct zm_error *err)
{
    *picture = (struct pen_picture){ 0 };
    const uint8_t *header = locate(memory, address, GRAPHIC_STANDARD_SIZE, "header", err);
    if (!header)
        return blame(address, err);
    const struct packed_area area = symbos_standard_area(header);
    return decode(memory, (size_t)address + GRAPHIC_STANDARD_SIZE, &area, picture, err) ||
           blame(address, err);
}

bool symbos_extended_graphic(const struct symbos_memory *memory, uint16_t address,
                             struct pen_picture *picture, struct zm_error *err)
{
    *picture = (struct pen_picture){ 0 };
    const uint8_t *header = locate(memory, address, GRAPHIC_EXTENDED_SIZE, "header", err);
    if (!header)
        return blame(address, err);
    const uint8_t *encoding =
        locate(memory, read_le16(header + GRAPHIC_ENCODING_ADDRESS), 1, "encoding", err);
    if (!encoding)
        return blame(address, err);
    const struct packed_area area = symbos_extended_area(header, *encoding);
    return decode(memory, read_le16(header + GRAPHIC_PIXELS_ADDRESS), &area, picture, err) ||
           blame(address, err);
}
