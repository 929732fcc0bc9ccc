/* Paints a row in four steps: find the segments in range, their backgrounds, their text, and then
 * the upper window on top. */
#include "screen/bidi.h"
#include "screen/screen_internal.h"

enum pass { BACKGROUNDS, TEXT };

struct line_walk {
    const struct screen *screen;
    const struct screen_painter *painter;
    void *context;
    struct screen_box area; /* One row high. */
    bool right_to_left;
    int wrapped_rows; /* From wide_rows_added(). */
};

static struct screen_box between(const struct line_walk *walk, int32_t left, int32_t right)
{
    const int32_t edge = screen_width(walk->screen);
    return (struct screen_box){ left, walk->area.top, smaller(right, edge), walk->area.bottom };
}

static void paint_run(const struct line_walk *walk, enum pass pass, struct screen_box box,
                      struct pen pen, const uint16_t *text, size_t length)
{
    if (box.left >= screen_width(walk->screen))
        return;
    struct screen_ink ink = screen_ink(walk->screen, pen);
    ink.right_to_left = walk->right_to_left;
    if (pass == TEXT)
        walk->painter->text(walk->context, box, &ink, text, length);
    else if ((pen.font & FONT_NUMBER) != FONT_GRAPHICS)
        walk->painter->background(walk->context, box, &ink);
}

struct reordered_walk {
    struct line_walk walk;
    enum pass pass;
};

static void paint_reordered_run(void *context, const struct bidi_run *run)
{
    struct reordered_walk *reordered = context;
    struct line_walk *walk = &reordered->walk;
    walk->right_to_left = run->right_to_left;
    paint_run(walk, reordered->pass, between(walk, run->left, run->right), run->pen, run->text,
              run->length);
}

static void paint_reordered(const struct line_walk *walk, const struct line *line)
{
    paint_run(walk, BACKGROUNDS, between(walk, 0, INT32_MAX), segment_pen(line_end(line)), NULL, 0);
    for (enum pass pass = BACKGROUNDS; pass <= TEXT; pass++)
        bidi_walk(line, walk->screen->metrics, screen_width(walk->screen), paint_reordered_run,
                  &(struct reordered_walk){ *walk, pass });
}

static void paint_line(const struct line_walk *walk, const struct line *line)
{
    const struct segment *first = line_first(line), *end = line_end(line);
    while (first != end && segment_next(first)->left < walk->area.left)
        first = segment_next(first);
    const struct segment *stop = first;
    while (stop != end && stop->left < walk->area.right)
        stop = segment_next(stop);

    /* All backgrounds come first, so that none cuts off the overhang of an italic letter. */
    if (end->left < walk->area.right)
        paint_run(walk, BACKGROUNDS, between(walk, end->left, INT32_MAX), segment_pen(end), NULL,
                  0);
    for (enum pass pass = BACKGROUNDS; pass <= TEXT; pass++)
        for (const struct segment *s = first; s != stop; s = segment_next(s))
            paint_run(walk, pass, between(walk, s->left, segment_next(s)->left), segment_pen(s),
                      s->text, s->length);
}

static struct pen cell_pen(struct grid_row row, int column)
{
    return (struct pen){ row.colours[column], row.font[column] };
}

/* A run has one pen. A wide character is a run by itself, so that the text needs no copying. */
static int end_of_run(struct grid_row row, int start, int limit)
{
    int end = start + 1;
    if (row.text[end] == GRID_CONTINUATION)
        return end + 1;
    while (end < limit && same_pen(cell_pen(row, end), cell_pen(row, start)) &&
           row.text[end + 1] != GRID_CONTINUATION)
        end++;
    return end;
}

static void paint_overlay(const struct line_walk *walk, struct grid_row row, int slide)
{
    const int32_t cell = walk->screen->metrics->cell_width;
    const int limit = smaller(grid_row_length(row), walk->screen->columns + slide);
    for (enum pass pass = BACKGROUNDS; pass <= TEXT; pass++) {
        for (int start = slide, end; start < limit; start = end) {
            end = end_of_run(row, start, limit);
            const struct screen_box box =
                between(walk, (start - slide) * cell, (end - slide) * cell);
            if (row.colours[start] == TRANSPARENT_PAIR || box.right <= walk->area.left ||
                box.left >= walk->area.right)
                continue;
            const int length = row.text[end - 1] == GRID_CONTINUATION ? 1 : end - start;
            paint_run(walk, pass, box, cell_pen(row, start), row.text + start, (size_t)length);
        }
    }
}

static void paint_notice(const struct line_walk *walk, const struct line *hidden)
{
    const struct screen *screen = walk->screen;
    struct pen pen = { line_background(hidden), FONT_TEXT };
    paint_run(walk, BACKGROUNDS, between(walk, 0, INT32_MAX), pen, NULL, 0);

    pen.font |= FONT_REVERSE;
    int32_t advances[MAX_NOTICE_LENGTH], width = 0;
    size_t length = 0;
    screen->metrics->measure(screen->metrics, pen.font, screen->notice, screen->notice_length,
                             advances);
    while (length < screen->notice_length && width + advances[length] <= screen_width(screen))
        width += advances[length++];
    for (enum pass pass = BACKGROUNDS; pass <= TEXT; pass++)
        paint_run(walk, pass, between(walk, 0, width), pen, screen->notice, length);
}

/* A bar right across the upper window, such as a status line, runs on into the margins. */
static void begin_row(const struct line_walk *walk, const struct line *line,
                      struct grid_row overlay)
{
    const int last = walk->screen->columns - 1;
    struct pen pen = { line_background(line), FONT_TEXT };
    if (!walk->painter->begin_row)
        return;
    if (overlay.text && grid_row_length(overlay) > last && overlay.colours[0] != TRANSPARENT_PAIR &&
        overlay.colours[0] == overlay.colours[last] &&
        !((overlay.font[0] ^ overlay.font[last]) & FONT_REVERSE))
        pen = cell_pen(overlay, 0);
    const struct screen_ink ink = screen_ink(walk->screen, pen);
    walk->painter->begin_row(walk->context, between(walk, 0, INT32_MAX), &ink);
}

static void paint_row(const struct line_walk *walk, int row)
{
    const struct screen *screen = walk->screen;
    const bool in_lower = row >= top_rows(screen);
    const int source = in_lower ? row - screen_view_offset(screen) : row;
    const int age = in_lower ? top_rows(screen) - source : 0;
    const struct line *line =
        age > 0 ? scrollback_line(&screen->lower.history, age) : screen->lower.lines[source];

    if (row == screen->rows - 1 && screen->notice_length > 0) {
        begin_row(walk, line, (struct grid_row){ 0 });
        paint_notice(walk, line);
        return;
    }
    struct grid_row overlay = age > 0 ? line->overlay : quote_box_cells_at(screen, source);
    struct fitted_bar bar, part;
    if (!in_lower && walk->wrapped_rows > 0)
        overlay = wide_rows_shown_at(screen, row, walk->wrapped_rows, &part);
    const int slide = in_lower ? -1 : upper_fit_slide(screen, row);
    if (overlay.text && slide < 0 &&
        (!in_lower || screen->fit.columns > 0 ||
         wide_row_is_squeezed(screen, overlay, quote_box_slide(screen, overlay))) &&
        status_bar_fit(screen, overlay, &bar))
        overlay = (struct grid_row){ bar.text, bar.colours, bar.font };
    if (screen->search.highlighted && line == screen_line_back(screen, screen->search.back))
        line = screen->search.highlighted;
    begin_row(walk, line, overlay);
    const bool reorders = !walk->painter->in_reading_order && bidi_needed(line, screen->metrics);
    (reorders ? paint_reordered : paint_line)(walk, line);
    if (overlay.text)
        paint_overlay(walk, overlay,
                      in_lower ? quote_box_slide(screen, overlay) : larger(0, slide));
}

void paint_windows(const struct screen *screen, struct screen_box area,
                   const struct screen_painter *painter, void *context)
{
    const int32_t height = screen->metrics->line_height;
    struct line_walk walk = { screen, painter, context, area, false, wide_rows_added(screen) };
    for (int row = larger(0, area.top / height);
         row < screen_rows(screen) && row * height < area.bottom; row++) {
        walk.area.top = row * height;
        walk.area.bottom = walk.area.top + height;
        paint_row(&walk, screen_model_row(screen, row));
    }
}
