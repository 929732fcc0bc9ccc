#include "zmachine/story/blorb_pictures.h"

#include <string.h>

#include "zmachine/bytes.h"

enum { PNG_FIRST_CHUNK = 12, PNG_WIDTH = 16, PNG_HEIGHT = 20, PNG_LEAST_SIZE = 24 };
enum { JPEG_MARK = 0xFF, JPEG_LENGTH = 2, JPEG_HEIGHT = 5, JPEG_WIDTH = 7, JPEG_FRAME_SIZE = 9 };
enum { RECTANGLE_HEIGHT = 4, RECTANGLE_SIZE = 8 };
enum { WINDOW_HEIGHT = 4, WINDOW_MOST_WIDTH = 16, WINDOW_MOST_HEIGHT = 20, WINDOW_SIZE = 24 };
enum { SCALE_USUAL = 4, SCALE_LEAST = 12, SCALE_MOST = 20, SCALE_SIZE = 28, ADAPTIVE_SIZE = 4 };

static bool measure_png(struct blorb_picture *picture)
{
    if (picture->size < PNG_LEAST_SIZE || memcmp(picture->bytes + PNG_FIRST_CHUNK, "IHDR", 4) != 0)
        return false;
    picture->format = BLORB_PNG;
    picture->width = read_be32(picture->bytes + PNG_WIDTH);
    picture->height = read_be32(picture->bytes + PNG_HEIGHT);
    return true;
}

/* Three codes in this range mark tables instead. */
static bool starts_frame(uint8_t code)
{
    return code >= 0xC0 && code <= 0xCF && code != 0xC4 && code != 0xC8 && code != 0xCC;
}

static bool measure_jpeg(struct blorb_picture *picture)
{
    for (size_t at = 2; at + JPEG_FRAME_SIZE <= picture->size && picture->bytes[at] == JPEG_MARK;) {
        const uint8_t *segment = picture->bytes + at;
        if (starts_frame(segment[1])) {
            picture->format = BLORB_JPEG;
            picture->width = read_be16(segment + JPEG_WIDTH);
            picture->height = read_be16(segment + JPEG_HEIGHT);
            return true;
        }
        const bool is_padding = segment[1] == JPEG_MARK;
        at += is_padding ? 1 : JPEG_LENGTH + (size_t)read_be16(segment + JPEG_LENGTH);
    }
    return false;
}

static bool measure_rectangle(struct blorb_picture *picture)
{
    if (picture->size < RECTANGLE_SIZE)
        return false;
    picture->format = BLORB_RECTANGLE;
    picture->width = read_be32(picture->bytes);
    picture->height = read_be32(picture->bytes + RECTANGLE_HEIGHT);
    return true;
}

bool blorb_picture_in(const struct iff_chunk *chunk, struct blorb_picture *picture)
{
    *picture = (struct blorb_picture){ .bytes = chunk->data, .size = chunk->size };
    return (iff_has_id(chunk, "PNG ") && measure_png(picture)) ||
           (iff_has_id(chunk, "JPEG") && measure_jpeg(picture)) ||
           (iff_has_id(chunk, "Rect") && measure_rectangle(picture));
}

bool blorb_picture(const struct blorb *blorb, uint32_t number, struct blorb_picture *picture)
{
    struct iff_chunk chunk;
    return blorb_find(blorb, "Pict", number, &chunk) && blorb_picture_in(&chunk, picture);
}

bool blorb_cover(const struct blorb *blorb, struct blorb_picture *picture)
{
    struct iff_chunk choice;
    return iff_find(&blorb->form, "Fspc", &choice) && choice.size >= 4 &&
           blorb_picture(blorb, read_be32(choice.data), picture) &&
           picture->format != BLORB_RECTANGLE;
}

uint16_t blorb_release(const struct blorb *blorb)
{
    struct iff_chunk chunk;
    return iff_find(&blorb->form, "RelN", &chunk) && chunk.size >= 2 ? read_be16(chunk.data) : 0;
}

/* In a chunk that, from `start`, is a list of entries which each begin with a picture's number. */
static const uint8_t *find_entry(const struct blorb *blorb, const char *id, size_t start,
                                 size_t entry_size, uint32_t number)
{
    struct iff_chunk chunk;
    if (!iff_find(&blorb->form, id, &chunk))
        return NULL;
    for (size_t at = start; at + entry_size <= chunk.size; at += entry_size)
        if (read_be32(chunk.data + at) == number)
            return chunk.data + at;
    return NULL;
}

bool blorb_is_adaptive(const struct blorb *blorb, uint32_t number)
{
    return find_entry(blorb, "APal", 0, ADAPTIVE_SIZE, number) != NULL;
}

bool blorb_window(const struct blorb *blorb, struct blorb_window *window)
{
    struct iff_chunk chunk;
    if (!iff_find(&blorb->form, "Reso", &chunk) || chunk.size < WINDOW_SIZE)
        return false;
    *window = (struct blorb_window){
        .width = read_be32(chunk.data),
        .height = read_be32(chunk.data + WINDOW_HEIGHT),
        .most_width = read_be32(chunk.data + WINDOW_MOST_WIDTH),
        .most_height = read_be32(chunk.data + WINDOW_MOST_HEIGHT),
    };
    return window->width > 0 && window->height > 0;
}

static double ratio_or(const uint8_t *fraction, double otherwise)
{
    const uint32_t above = read_be32(fraction), below = read_be32(fraction + 4);
    return above > 0 && below > 0 ? (double)above / below : otherwise;
}

double blorb_picture_scale(const struct blorb *blorb, uint32_t number, int width, int height)
{
    struct blorb_window window;
    const uint8_t *entry = find_entry(blorb, "Reso", WINDOW_SIZE, SCALE_SIZE, number);
    if (!entry || !blorb_window(blorb, &window))
        return 1;
    const double across = (double)width / window.width, down = (double)height / window.height;
    const double scale = (across < down ? across : down) * ratio_or(entry + SCALE_USUAL, 1);
    const double least = ratio_or(entry + SCALE_LEAST, 0);
    const double most = ratio_or(entry + SCALE_MOST, scale);
    return scale < least ? least : scale > most ? most : scale;
}
