/* A line of the lower window: packed segments of text, ready to redraw.
 * docs/screen-model.md has a diagram of the bytes. */
#pragma once

#include <assert.h>
#include <stddef.h>

#include "screen/grid.h"

struct segment {
    uint32_t next;       /* Bytes from here to the next segment; 0 in the end segment. */
    uint8_t colour;      /* The low byte of a colour_pair... */
    uint8_t font;        /* enum font_code */
    uint8_t length;      /* In characters. */
    uint8_t colour_high; /* ...and its high byte. */
    int32_t left;        /* In millipoints. */
    uint16_t text[];     /* Ends with a zero. The next segment starts on a word boundary. */
};

static_assert(offsetof(struct segment, colour) == 4 && offsetof(struct segment, font) == 5 &&
                  offsetof(struct segment, length) == 6 &&
                  offsetof(struct segment, colour_high) == 7 &&
                  offsetof(struct segment, left) == 8 && offsetof(struct segment, text) == 12 &&
                  sizeof(struct segment) == 12,
              "a segment's header is laid out as documented");

enum line_ending { LINE_OPEN, LINE_WRAPPED, LINE_ENDED };

struct line {
    /* The end segment is fixed at the end of these, so it never moves as text is added. It has no
     * text; its colour is the line's background, and its `left` is where the text stops. */
    uint8_t *bytes;
    uint32_t capacity;
    uint32_t used, last; /* The size of the text segments, and the offset of the last. */

    /* What reflowing needs besides. */
    enum line_ending ending;
    uint32_t dropped; /* Spaces that follow the text but did not fit. */
    struct pen dropped_pen;

    bool right_to_left; /* The direction of its paragraph. */
    bool archived;      /* The scrollback has a copy already. */
    int number; /* 1 more than the scrollback's serial when it first went there, or else 0. */

    /* In the scrollback: what a receding upper window left over this line, or NULL. `anchor` is
     * the character that it was level with before any reflow. */
    struct grid_row overlay;
    uint32_t anchor;
};

/* These return NULL when out of memory. The first allocation is four bytes a column. */
struct line *line_new(int columns, colour_pair background);
struct line *line_copy(const struct line *line);
void line_free(struct line *line);                  /* Accepts NULL. */
void line_free_all(struct line **lines, int count); /* Frees the array too. Accepts NULL. */

/* Gives back the room that the text does not use. More can still be added. */
void line_trim(struct line *line);

/* Empties the text and keeps the background and the overlay. */
void line_clear_text(struct line *line);

/* Makes the line as good as new. */
void line_reset(struct line *line, colour_pair background);
void line_set_background(struct line *line, colour_pair background);

/* Adds text at the right, continuing the last segment if the pen is the same. Returns false when
 * out of memory. */
bool line_append(struct line *line, struct pen pen, const uint16_t *text, const int32_t *advances,
                 size_t length);

static inline const struct segment *line_end(const struct line *line)
{
    return (const struct segment *)(line->bytes + line->capacity) - 1;
}

/* Walk with: for (s = line_first(line); s->next; s = segment_next(s)). */
static inline const struct segment *line_first(const struct line *line)
{
    return line->used ? (const struct segment *)line->bytes : line_end(line);
}

static inline const struct segment *segment_next(const struct segment *segment)
{
    return (const struct segment *)((const uint8_t *)segment + segment->next);
}

static inline struct pen segment_pen(const struct segment *segment)
{
    return (struct pen){ (colour_pair)(segment->colour_high << 8 | segment->colour),
                         segment->font };
}

static inline colour_pair line_background(const struct line *line)
{
    return segment_pen(line_end(line)).colours;
}
