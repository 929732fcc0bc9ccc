#include "frontends/common/formats/symbos/sgx.h"

#include <stdio.h>

#include "screen/arithmetic.h"
#include "zmachine/bytes.h"
#include "zmachine/story/amsdos.h"

/* A file is a run of chunks, placed left to right. These are their first bytes; any other begins a
 * standard graphic. */
enum { END = 0, LARGE = 64, COMPRESSED_BIT = 0x80, NEW_ROW = 255, NEW_ROW_SIZE = 3 };
enum { LARGE_ENCODING = 1, LARGE_ROW_SIZE, LARGE_WIDTH = 4, LARGE_HEIGHT = 6, LARGE_SIZE = 8 };

/* Or it is one extended graphic, with its addresses left for the loader to fill in. */
enum { LONE_ENCODING = GRAPHIC_EXTENDED_SIZE, LONE_SIZE };

/* SymbOS needs each chunk to fit in 16 KB. */
enum { TILE_WIDTH = 160, TILE_HEIGHT = 200 };

struct sgx_chunk {
    struct packed_area area;
    size_t header_size;
};

struct sgx_walk {
    const uint8_t *bytes;
    size_t size, at;
    struct pen_picture *picture; /* NULL while measuring. */
    int x, y;                    /* Where the next chunk goes. */
    int width, height, pen_count;
};

static size_t chunk_size(const struct sgx_chunk *chunk)
{
    return chunk->header_size + chunk->area.row_size * (size_t)chunk->area.height;
}

static bool rows_are_tight(const struct packed_area *area)
{
    return area->width > 0 && area->row_size == pens_packing_row_size(area->packing, area->width);
}

/* It starts just as a standard graphic might. In 16 colours the longer rows give it away, and
 * otherwise only the sizes do. Real files get the size in the header wrong. */
static bool is_lone_extended(const uint8_t *bytes, size_t size)
{
    if (size <= LONE_SIZE || read_le16(bytes + GRAPHIC_PIXELS_ADDRESS) != 0 ||
        read_le16(bytes + GRAPHIC_ENCODING_ADDRESS) != 0)
        return false;
    const struct packed_area area = symbos_extended_area(bytes, bytes[LONE_ENCODING]);
    const size_t total = area.row_size * (size_t)area.height;
    if (size == LONE_SIZE + total && read_le16(bytes + GRAPHIC_TOTAL) == total)
        return true;
    return area.packing == PACKING_MSX_16 && rows_are_tight(&area) &&
           area.row_size > pens_packing_row_size(PACKING_CPC_4, area.width);
}

/* In memory the top bit means MSX, and in a file it usually means compression. */
static bool is_lone_msx(const uint8_t *bytes, size_t size)
{
    if (size < GRAPHIC_STANDARD_SIZE)
        return false;
    const struct sgx_chunk chunk = { symbos_standard_area(bytes), GRAPHIC_STANDARD_SIZE };
    return chunk.area.packing == PACKING_MSX_4 && chunk_size(&chunk) == size;
}

static struct packed_area large_area(const uint8_t *header)
{
    return (struct packed_area){
        .width = read_le16(header + LARGE_WIDTH),
        .height = read_le16(header + LARGE_HEIGHT),
        .row_size = read_le16(header + LARGE_ROW_SIZE),
        .packing = header[LARGE_ENCODING],
    };
}

static bool read_header(const uint8_t *header, size_t left, struct sgx_chunk *chunk,
                        struct zm_error *err)
{
    const bool is_large = header[0] % COMPRESSED_BIT == LARGE;
    chunk->header_size = is_large ? LARGE_SIZE : GRAPHIC_STANDARD_SIZE;
    if (left < chunk->header_size)
        return zm_fail(err, "cut short in its header");
    chunk->area = is_large ? large_area(header) : symbos_standard_area(header);
    return true;
}

static bool read_chunk(const struct sgx_walk *walk, struct sgx_chunk *chunk, struct zm_error *err)
{
    const uint8_t *header = walk->bytes + walk->at;
    const size_t left = walk->size - walk->at;
    if (walk->at == 0 && is_lone_extended(header, left))
        *chunk =
            (struct sgx_chunk){ symbos_extended_area(header, header[LONE_ENCODING]), LONE_SIZE };
    else if (header[0] & COMPRESSED_BIT && !(walk->at == 0 && is_lone_msx(header, left)))
        return zm_fail(err, "it is compressed with ZX0, which Millipoint does not read");
    else if (!read_header(header, left, chunk, err))
        return false;

    if (!symbos_check_area(&chunk->area, err))
        return false;
    return chunk_size(chunk) <= left ||
           zm_fail(err, "cut short: needs %zu bytes, has %zu", chunk_size(chunk), left);
}

static bool place_chunk(struct sgx_walk *walk, struct zm_error *err)
{
    struct sgx_chunk chunk;
    if (!read_chunk(walk, &chunk, err))
        return false;
    chunk.area.x = walk->x;
    chunk.area.y = walk->y;
    walk->x += chunk.area.width;
    walk->width = larger(walk->width, walk->x);
    walk->height = larger(walk->height, walk->y + chunk.area.height);
    walk->pen_count = larger(walk->pen_count, pens_packing_pen_count(chunk.area.packing));
    if (!image_check_size((size_t)walk->width, (size_t)walk->height, err))
        return false;
    if (walk->picture)
        pens_unpack(walk->picture, &chunk.area, walk->bytes + walk->at + chunk.header_size);
    walk->at += chunk_size(&chunk);
    return true;
}

/* CP/M fills a file's last record with control-Z. */
static bool is_at_end(const struct sgx_walk *walk)
{
    size_t at = walk->at;
    while (at < walk->size && walk->bytes[at] == 0x1A)
        at++;
    return at >= walk->size || walk->bytes[walk->at] == END;
}

static bool walk_chunks(struct sgx_walk *walk, struct zm_error *err)
{
    while (!is_at_end(walk)) {
        if (walk->bytes[walk->at] == NEW_ROW) {
            walk->x = 0;
            walk->y = walk->height;
            walk->at += NEW_ROW_SIZE;
        } else if (!place_chunk(walk, err)) {
            char subject[64];
            snprintf(subject, sizeof subject, "the picture's chunk at offset %zu", walk->at);
            return zm_blame(err, subject);
        }
    }
    return walk->width > 0 || zm_fail(err, "not a SymbOS picture: it has no chunks");
}

bool sgx_recognise(const uint8_t *bytes, size_t size)
{
    struct sgx_walk walk = { .bytes = bytes, .size = size };
    return walk_chunks(&walk, ZM_IGNORE_ERROR) && walk.at + AMSDOS_RECORD_SIZE >= size;
}

bool sgx_resembles(const uint8_t *bytes, size_t size)
{
    struct sgx_chunk chunk;
    return is_lone_extended(bytes, size) ||
           (size > 0 && read_header(bytes, size, &chunk, ZM_IGNORE_ERROR) &&
            symbos_check_area(&chunk.area, ZM_IGNORE_ERROR) && rows_are_tight(&chunk.area));
}

bool sgx_read(const uint8_t *bytes, size_t size, struct pen_picture *picture, struct zm_error *err)
{
    *picture = (struct pen_picture){ 0 };
    struct sgx_walk measured = { .bytes = bytes, .size = size };
    return walk_chunks(&measured, err) &&
           pens_new(picture, (size_t)measured.width, (size_t)measured.height, measured.pen_count,
                    err) &&
           walk_chunks(&(struct sgx_walk){ .bytes = bytes, .size = size, .picture = picture }, err);
}

static struct packed_area tile_at(const struct pen_picture *picture, int x, int y)
{
    struct packed_area area = {
        .x = x,
        .y = y,
        .width = smaller(picture->width - x, TILE_WIDTH),
        .height = smaller(picture->height - y, TILE_HEIGHT),
        .packing = picture->pen_count == FEW_PENS ? PACKING_CPC_4 : PACKING_MSX_16,
    };
    area.row_size = pens_packing_row_size(area.packing, area.width);
    return area;
}

static void write_sizes(const struct packed_area *area, struct zm_buffer *out)
{
    const uint8_t header[] = { (uint8_t)area->row_size, (uint8_t)area->width,
                               (uint8_t)area->height };
    zm_buffer_append(out, header, sizeof header);
}

static void write_large_header(const struct packed_area *area, struct zm_buffer *out)
{
    uint8_t header[LARGE_SIZE] = { LARGE, (uint8_t)area->packing };
    write_le16(header + LARGE_ROW_SIZE, (uint16_t)area->row_size);
    write_le16(header + LARGE_WIDTH, (uint16_t)area->width);
    write_le16(header + LARGE_HEIGHT, (uint16_t)area->height);
    zm_buffer_append(out, header, sizeof header);
}

static void write_pixels(const struct pen_picture *picture, const struct packed_area *area,
                         struct zm_buffer *out)
{
    uint8_t *bytes = zm_buffer_extend(out, area->row_size * (size_t)area->height);
    if (bytes)
        pens_pack(picture, area, bytes);
}

void sgx_write(const struct pen_picture *picture, struct zm_buffer *out)
{
    for (int y = 0; y < picture->height; y += TILE_HEIGHT) {
        if (y > 0)
            zm_buffer_append(out, (uint8_t[NEW_ROW_SIZE]){ NEW_ROW }, NEW_ROW_SIZE);
        for (int x = 0; x < picture->width; x += TILE_WIDTH) {
            const struct packed_area area = tile_at(picture, x, y);
            if (area.packing == PACKING_CPC_4)
                write_sizes(&area, out);
            else
                write_large_header(&area, out);
            write_pixels(picture, &area, out);
        }
    }
    zm_buffer_append(out, &(uint8_t){ END }, 1);
}

void sgx_write_icon(const struct pen_picture *picture, struct zm_buffer *out)
{
    const struct packed_area area = tile_at(picture, 0, 0);
    write_sizes(&area, out);
    if (area.packing == PACKING_MSX_16) {
        uint8_t header[LONE_SIZE] = { [LONE_ENCODING] = PACKING_MSX_16 };
        write_le16(header + GRAPHIC_TOTAL, (uint16_t)(area.row_size * ICN_SIDE));
        zm_buffer_append(out, header + GRAPHIC_STANDARD_SIZE, LONE_SIZE - GRAPHIC_STANDARD_SIZE);
    }
    write_pixels(picture, &area, out);
}
