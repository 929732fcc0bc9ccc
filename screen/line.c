#include "screen/line.h"

#include <stdlib.h>
#include <string.h>

#include "fonts/metrics.h"

enum { BYTES_PER_COLUMN = 4, WORD = 4, MAX_SEGMENT_LENGTH = UINT8_MAX };

static struct segment *segment_at(struct line *line, size_t offset)
{
    return (struct segment *)(line->bytes + offset);
}

static uint32_t end_offset(const struct line *line)
{
    return line->capacity - (uint32_t)sizeof(struct segment);
}

static uint32_t segment_size(size_t length)
{
    return (uint32_t)(sizeof(struct segment) + (length + 1) * sizeof(uint16_t) + WORD - 1) / WORD *
           WORD;
}

static void set_pen(struct segment *segment, struct pen pen)
{
    segment->colour = (uint8_t)pen.colours;
    segment->colour_high = (uint8_t)(pen.colours >> 8);
    segment->font = pen.font;
}

static struct line *allocate(uint32_t capacity)
{
    struct line *line = calloc(1, sizeof *line);
    uint8_t *bytes = malloc(capacity);
    if (!line || !bytes) {
        free(line);
        free(bytes);
        return NULL;
    }
    line->bytes = bytes;
    line->capacity = capacity;
    return line;
}

struct line *line_new(int columns, colour_pair background)
{
    const uint32_t wanted = (uint32_t)columns * BYTES_PER_COLUMN;
    struct line *line = allocate(wanted > sizeof(struct segment) ? wanted : sizeof(struct segment));
    if (line)
        line_reset(line, background);
    return line;
}

struct line *line_copy(const struct line *line)
{
    struct line *copy = allocate(line->capacity);
    if (!copy)
        return NULL;
    uint8_t *bytes = memcpy(copy->bytes, line->bytes, line->capacity);
    *copy = *line;
    copy->bytes = bytes;
    copy->overlay = (struct grid_row){ 0 };
    return copy;
}

void line_free(struct line *line)
{
    if (!line)
        return;
    free(line->overlay.text);
    free(line->bytes);
    free(line);
}

void line_free_all(struct line **lines, int count)
{
    for (int i = 0; lines && i < count; i++)
        line_free(lines[i]);
    free(lines);
}

/* A new block, since shrinking in place would leave gaps too small for the next line. */
void line_trim(struct line *line)
{
    const uint32_t capacity = line->used + (uint32_t)sizeof(struct segment);
    uint8_t *bytes = capacity < line->capacity ? malloc(capacity) : NULL;
    if (!bytes)
        return;
    memcpy(bytes, line->bytes, line->used);
    memcpy(bytes + line->used, line_end(line), sizeof(struct segment));
    free(line->bytes);
    line->bytes = bytes;
    line->capacity = capacity;
    if (line->used > 0)
        segment_at(line, line->last)->next = line->used - line->last;
}

void line_clear_text(struct line *line)
{
    line->number = 0;
    line->used = line->last = line->dropped = 0;
    line->ending = LINE_OPEN;
    line->archived = line->right_to_left = false;
    segment_at(line, end_offset(line))->left = 0;
}

void line_reset(struct line *line, colour_pair background)
{
    free(line->overlay.text);
    line->overlay = (struct grid_row){ 0 };
    line->anchor = 0;
    *segment_at(line, end_offset(line)) = (struct segment){ 0 };
    line_set_background(line, background);
    line_clear_text(line);
}

void line_set_background(struct line *line, colour_pair background)
{
    set_pen(segment_at(line, end_offset(line)), (struct pen){ background, FONT_TEXT });
}

/* Makes room for `size` bytes of text segments. The caller relinks the last of them. */
static bool reserve(struct line *line, uint32_t size)
{
    if (size <= end_offset(line))
        return true;
    const struct segment end = *line_end(line);
    const uint32_t capacity = 2 * size + (uint32_t)sizeof end;
    uint8_t *bytes = realloc(line->bytes, capacity);
    if (!bytes)
        return false;
    line->bytes = bytes;
    line->capacity = capacity;
    *segment_at(line, end_offset(line)) = end;
    return true;
}

/* Adds as much as one segment will take, and returns how much that was; 0 for no memory. */
static size_t append_some(struct line *line, struct pen pen, const uint16_t *text, size_t length)
{
    const struct segment *last = line->used ? segment_at(line, line->last) : NULL;
    const bool continues =
        last && last->length < MAX_SEGMENT_LENGTH && same_pen(segment_pen(last), pen);
    const size_t held = continues ? last->length : 0;
    const size_t count = length < MAX_SEGMENT_LENGTH - held ? length : MAX_SEGMENT_LENGTH - held;
    const uint32_t offset = continues ? line->last : line->used;
    if (!reserve(line, offset + segment_size(held + count)))
        return 0;

    struct segment *segment = segment_at(line, offset);
    if (!continues) {
        segment_at(line, line->last)->next = offset - line->last;
        segment->left = line_end(line)->left;
        set_pen(segment, pen);
    }
    memcpy(segment->text + held, text, count * sizeof *text);
    segment->text[held + count] = 0;
    segment->length = (uint8_t)(held + count);
    segment->next = end_offset(line) - offset;
    line->last = offset;
    line->used = offset + segment_size(held + count);
    return count;
}

bool line_append(struct line *line, struct pen pen, const uint16_t *text, const int32_t *advances,
                 size_t length)
{
    for (size_t done = 0; done < length;) {
        const size_t count = append_some(line, pen, text + done, length - done);
        if (count == 0)
            return false;
        int32_t width = 0;
        for (const size_t end = done + count; done < end; done++)
            width += advances[done];
        segment_at(line, end_offset(line))->left += width;
    }
    return true;
}
