/* Writes version 6's windows and marks as bytes, and reads them back. Autosaves hold these bytes,
 * so any change to them needs a new chunk. */
#include <stdlib.h>

#include "screen/serialiser.h"
#include "screen/v6/v6_internal.h"

enum { MAX_RGB = 0xFFFFFF, LARGEST_UNIT = 1 << 20, MAX_UNITS = 1 << 17, FURTHEST = 4 * FAR };

static void serialise_colour(struct serialiser *serialiser, struct screen_colour *colour)
{
    SERIALISE(serialiser, colour->number, 0, UINT8_MAX);
    SERIALISE(serialiser, colour->rgb, 0, MAX_RGB);
}

static void serialise_geometry(struct serialiser *serialiser, struct geometry *geometry)
{
    SERIALISE(serialiser, geometry->unit_width, 1, LARGEST_UNIT);
    SERIALISE(serialiser, geometry->unit_height, 1, LARGEST_UNIT);
    SERIALISE(serialiser, geometry->cell_width, 1, LARGEST_UNIT);
    SERIALISE(serialiser, geometry->size.width, 1, INT16_MAX);
    SERIALISE(serialiser, geometry->size.height, 1, INT16_MAX);
    SERIALISE(serialiser, geometry->size.font_width, 1, UINT8_MAX);
    SERIALISE(serialiser, geometry->size.font_height, 1, UINT8_MAX);
}

static void serialise_window(struct serialiser *serialiser, struct window *window)
{
    SERIALISE(serialiser, window->y, -MAX_UNITS, MAX_UNITS);
    SERIALISE(serialiser, window->x, -MAX_UNITS, MAX_UNITS);
    SERIALISE(serialiser, window->height, 0, INT16_MAX);
    SERIALISE(serialiser, window->width, 0, INT16_MAX);
    SERIALISE(serialiser, window->left_margin, 0, INT16_MAX);
    SERIALISE(serialiser, window->right_margin, 0, INT16_MAX);
    SERIALISE(serialiser, window->cursor_y, 0, INT16_MAX);
    SERIALISE(serialiser, window->cursor_x, 0, FAR);
    SERIALISE(serialiser, window->newline_routine, 0, UINT16_MAX);
    SERIALISE(serialiser, window->countdown, INT16_MIN, INT16_MAX);
    SERIALISE(serialiser, window->line_count, NEVER_MORE, INT16_MAX);
    SERIALISE(serialiser, window->attributes, 0, 15);
    SERIALISE(serialiser, window->style, 0, 15);
    SERIALISE(serialiser, window->font, 1, 4);
    serialise_colour(serialiser, &window->foreground);
    serialise_colour(serialiser, &window->background);
}

static void serialise_state(struct serialiser *serialiser, struct v6 *v6)
{
    serialise_geometry(serialiser, &v6->geometry);
    for (int i = 0; i < V6_WINDOW_COUNT; i++)
        serialise_window(serialiser, &v6->windows[i]);
    SERIALISE(serialiser, v6->selected, 0, V6_WINDOW_COUNT - 1);
    SERIALISE(serialiser, v6->mouse_window, V6_NO_WINDOW, V6_WINDOW_COUNT - 1);
    SERIALISE(serialiser, v6->split, 0, INT16_MAX);
    SERIALISE(serialiser, v6->folded, 0, INT16_MAX);
    SERIALISE(serialiser, v6->cursor_hidden, 0, 1);
    SERIALISE(serialiser, v6->prose_jumped, 0, 1);
    SERIALISE(serialiser, v6->palette, 0, UINT16_MAX);
    SERIALISE(serialiser, v6->next_true_colour, 0, TRUE_COLOUR_COUNT - 1);
    for (int i = 0; i < TRUE_COLOUR_COUNT; i++)
        SERIALISE(serialiser, v6->true_colours[i], 0, MAX_RGB);
    serialise_colour(serialiser, &v6->backdrop);
}

static void serialise_box(struct serialiser *serialiser, struct screen_box *box)
{
    SERIALISE(serialiser, box->left, -FURTHEST, FURTHEST);
    SERIALISE(serialiser, box->top, -FURTHEST, FURTHEST);
    SERIALISE(serialiser, box->right, -FURTHEST, FURTHEST);
    SERIALISE(serialiser, box->bottom, -FURTHEST, FURTHEST);
}

static void serialise_mark(struct serialiser *serialiser, struct mark *mark, uint16_t *text)
{
    SERIALISE(serialiser, mark->kind, MARK_FILL, MARK_PICTURE);
    serialise_box(serialiser, &mark->box);
    serialise_box(serialiser, &mark->shown);
    if (mark->kind == MARK_PICTURE) {
        SERIALISE(serialiser, mark->picture.number, 0, UINT16_MAX);
        SERIALISE(serialiser, mark->picture.palette, 0, UINT16_MAX);
        return;
    }
    SERIALISE(serialiser, mark->ink.font, 0, UINT8_MAX);
    serialise_colour(serialiser, &mark->ink.foreground);
    serialise_colour(serialiser, &mark->ink.background);
    SERIALISE(serialiser, mark->prose, 0, 1);
    SERIALISE(serialiser, mark->length, 0, MAX_MARK_LENGTH);
    serialiser_text(serialiser, text, mark->length);
}

uint8_t *v6_serialise(struct v6 *v6, size_t *size)
{
    struct serialiser out = { 0 };
    v6_flow_close(v6);
    serialise_state(&out, v6);
    serialiser_number(&out, v6->marks.count, 0, 0);
    for (int i = 0; i < v6->marks.count; i++)
        serialise_mark(&out, v6->marks.at[i], v6->marks.at[i]->text);

    *size = out.at;
    if (out.failed)
        free(out.out);
    return out.failed ? NULL : out.out;
}

bool v6_deserialise(struct v6 *v6, const uint8_t *bytes, size_t size)
{
    struct serialiser in = { .in = bytes, .size = size };
    serialise_state(&in, v6);
    for (int count = serialiser_number(&in, 0, 0, MAX_MARKS); count > 0 && !in.failed; count--) {
        struct mark mark = { 0 };
        uint16_t text[MAX_MARK_LENGTH];
        serialise_mark(&in, &mark, text);
        mark.shown = box_overlap(mark.shown, mark.box);
        v6_marks_add(&v6->marks, &mark, text);
    }
    return !in.failed && !v6_failed(v6);
}
