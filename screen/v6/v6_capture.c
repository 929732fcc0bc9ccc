/* The windows and the marks as bytes. Autosaves hold these, so any change needs a new chunk. */
#include <stdlib.h>

#include "screen/serialiser.h"
#include "screen/v6/v6_internal.h"

enum { MOST_RGB = 0xFFFFFF, LARGEST_UNIT = 1 << 20, MOST_UNITS = 1 << 17, FURTHEST = 4 * FAR };

static void archive_colour(struct archive *archive, struct screen_colour *colour)
{
    ARCHIVE(archive, colour->number, 0, UINT8_MAX);
    ARCHIVE(archive, colour->rgb, 0, MOST_RGB);
}

static void archive_geometry(struct archive *archive, struct geometry *geometry)
{
    ARCHIVE(archive, geometry->unit_width, 1, LARGEST_UNIT);
    ARCHIVE(archive, geometry->unit_height, 1, LARGEST_UNIT);
    ARCHIVE(archive, geometry->cell_width, 1, LARGEST_UNIT);
    ARCHIVE(archive, geometry->size.width, 1, INT16_MAX);
    ARCHIVE(archive, geometry->size.height, 1, INT16_MAX);
    ARCHIVE(archive, geometry->size.font_width, 1, UINT8_MAX);
    ARCHIVE(archive, geometry->size.font_height, 1, UINT8_MAX);
}

static void archive_window(struct archive *archive, struct window *window)
{
    ARCHIVE(archive, window->y, -MOST_UNITS, MOST_UNITS);
    ARCHIVE(archive, window->x, -MOST_UNITS, MOST_UNITS);
    ARCHIVE(archive, window->height, 0, INT16_MAX);
    ARCHIVE(archive, window->width, 0, INT16_MAX);
    ARCHIVE(archive, window->left_margin, 0, INT16_MAX);
    ARCHIVE(archive, window->right_margin, 0, INT16_MAX);
    ARCHIVE(archive, window->cursor_y, 0, INT16_MAX);
    ARCHIVE(archive, window->cursor_x, 0, FAR);
    ARCHIVE(archive, window->newline_routine, 0, UINT16_MAX);
    ARCHIVE(archive, window->countdown, INT16_MIN, INT16_MAX);
    ARCHIVE(archive, window->line_count, NEVER_MORE, INT16_MAX);
    ARCHIVE(archive, window->attributes, 0, 15);
    ARCHIVE(archive, window->style, 0, 15);
    ARCHIVE(archive, window->font, 1, 4);
    archive_colour(archive, &window->foreground);
    archive_colour(archive, &window->background);
}

static void archive_state(struct archive *archive, struct v6 *v6)
{
    archive_geometry(archive, &v6->geometry);
    for (int i = 0; i < V6_WINDOW_COUNT; i++)
        archive_window(archive, &v6->windows[i]);
    ARCHIVE(archive, v6->selected, 0, V6_WINDOW_COUNT - 1);
    ARCHIVE(archive, v6->mouse_window, V6_NO_WINDOW, V6_WINDOW_COUNT - 1);
    ARCHIVE(archive, v6->split, 0, INT16_MAX);
    ARCHIVE(archive, v6->folded, 0, INT16_MAX);
    ARCHIVE(archive, v6->cursor_hidden, 0, 1);
    ARCHIVE(archive, v6->prose_jumped, 0, 1);
    ARCHIVE(archive, v6->palette, 0, UINT16_MAX);
    ARCHIVE(archive, v6->next_true_colour, 0, TRUE_COLOUR_COUNT - 1);
    for (int i = 0; i < TRUE_COLOUR_COUNT; i++)
        ARCHIVE(archive, v6->true_colours[i], 0, MOST_RGB);
    archive_colour(archive, &v6->backdrop);
}

static void archive_box(struct archive *archive, struct screen_box *box)
{
    ARCHIVE(archive, box->left, -FURTHEST, FURTHEST);
    ARCHIVE(archive, box->top, -FURTHEST, FURTHEST);
    ARCHIVE(archive, box->right, -FURTHEST, FURTHEST);
    ARCHIVE(archive, box->bottom, -FURTHEST, FURTHEST);
}

static void archive_mark(struct archive *archive, struct mark *mark, uint16_t *text)
{
    ARCHIVE(archive, mark->kind, MARK_FILL, MARK_PICTURE);
    archive_box(archive, &mark->box);
    archive_box(archive, &mark->shown);
    if (mark->kind == MARK_PICTURE) {
        ARCHIVE(archive, mark->picture.number, 0, UINT16_MAX);
        ARCHIVE(archive, mark->picture.palette, 0, UINT16_MAX);
        return;
    }
    ARCHIVE(archive, mark->ink.font, 0, UINT8_MAX);
    archive_colour(archive, &mark->ink.foreground);
    archive_colour(archive, &mark->ink.background);
    ARCHIVE(archive, mark->prose, 0, 1);
    ARCHIVE(archive, mark->length, 0, MAX_MARK_LENGTH);
    archive_text(archive, text, mark->length);
}

uint8_t *v6_capture(struct v6 *v6, size_t *size)
{
    struct archive out = { 0 };
    flow_close(v6);
    archive_state(&out, v6);
    archive_number(&out, v6->marks.count, 0, 0);
    for (int i = 0; i < v6->marks.count; i++)
        archive_mark(&out, v6->marks.at[i], v6->marks.at[i]->text);

    *size = out.at;
    if (out.failed)
        free(out.out);
    return out.failed ? NULL : out.out;
}

bool v6_revive(struct v6 *v6, const uint8_t *bytes, size_t size)
{
    struct archive in = { .in = bytes, .size = size };
    archive_state(&in, v6);
    for (int count = archive_number(&in, 0, 0, MOST_MARKS); count > 0 && !in.failed; count--) {
        struct mark mark = { 0 };
        uint16_t text[MAX_MARK_LENGTH];
        archive_mark(&in, &mark, text);
        mark.shown = box_overlap(mark.shown, mark.box);
        marks_add(&v6->marks, &mark, text);
    }
    return !in.failed && !v6_failed(v6);
}
