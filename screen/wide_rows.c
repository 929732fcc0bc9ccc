/* Lets the player read a row of the upper window that a story printed past the right edge. The
 * grid keeps all of it. If squeezing its gaps is not enough, the row is wrapped: in the view, where
 * the upper window has blank rows to spare, and otherwise on lines of its own in the lower one. */
#include <unicode/uchar.h>

#include "screen/screen_internal.h"

/* A status bar is redrawn every turn, and is never wrapped. It has at most this many rows. */
enum { MAX_BAR_ROWS = 3 };

/* Lines and boxes in font 3 are not text. */
static bool is_gap(struct grid_row row, int column)
{
    return row.text[column] == ' ' || (row.font[column] & FONT_NUMBER) == FONT_GRAPHICS;
}

/* The column after a row's last word, with its punctuation, or 0 if it has no word. */
static int end_of_words(struct grid_row row)
{
    int end = row.text ? grid_row_length(row) : 0;
    while (end > 0 && (is_gap(row, end - 1) || !u_isalnum(row.text[end - 1])))
        end--;
    while (end > 0 && (u_ispunct(row.text[end]) || row.text[end] == GRID_CONTINUATION) &&
           !is_gap(row, end))
        end++;
    return end;
}

bool wide_row_is_squeezed(const struct screen *screen, struct grid_row row, int slide)
{
    if (!row.text || grid_row_length(row) <= screen->columns)
        return false;
    return screen->fit.columns > 0 ||
           (screen->lower.paging && end_of_words(row) - slide > screen->columns);
}

bool wide_row_is_cut(const struct screen *screen, struct grid_row row)
{
    if (!screen->lower.paging || screen->upper.columns == screen->columns)
        return false;
    int squeezed = 0;
    for (int i = end_of_words(row) - 1; i >= 0; i--)
        squeezed += i == 0 || row.text[i] != ' ' || row.text[i - 1] != ' ';
    return squeezed > screen->columns;
}

int wide_row_wrap(const struct screen *screen, struct grid_row row, int start,
                  struct fitted_bar *part)
{
    const int last = end_of_words(row);
    while (start < last && is_gap(row, start))
        start++;
    int end = smaller(last, start + screen->columns), gap = end;
    while (end < last && gap > start && !is_gap(row, gap))
        gap--;
    if (gap > start)
        end = gap;
    else if (row.text[end] == GRID_CONTINUATION && end > start + 1)
        end--;

    /* Reverse video runs on to the edge, so that a box keeps its shape. */
    const int length = row.font[end - 1] & FONT_REVERSE ? screen->columns : end - start;
    for (int i = 0; i < length; i++) {
        const int from = smaller(start + i, end - 1);
        part->text[i] = start + i < end ? row.text[from] : ' ';
        part->colours[i] = row.colours[from];
        part->font[i] = row.font[from];
    }
    part->text[length] = 0;
    end += row.text[end] == GRID_CONTINUATION;
    return end < last ? end : 0;
}

static bool is_blank(const struct screen *screen, int row)
{
    const struct grid_row cells = grid_row(&screen->upper, row);
    for (int i = 0; cells.text[i] != 0; i++)
        if (cells.text[i] != ' ' || cells.font[i] & FONT_REVERSE)
            return false;
    return true;
}

/* Whether a row of the upper window is cut, and is no part of a status bar. */
static bool needs_wrapping(const struct screen *screen, int row)
{
    bool in_bar = row < MAX_BAR_ROWS;
    for (int above = 0; in_bar && above < row; above++)
        in_bar = !is_blank(screen, above);
    return !in_bar && wide_row_is_cut(screen, grid_row(&screen->upper, row));
}

int wide_rows_added(const struct screen *screen)
{
    if (!screen->lower.paging || screen->upper.columns == screen->columns ||
        screen->fit.hidden_rows > 0 || (screen->input.showing && screen->selected == SCREEN_UPPER))
        return 0;
    struct fitted_bar part;
    int added = 0, blank = 0;
    for (int row = 0; row < top_rows(screen); row++) {
        blank += is_blank(screen, row);
        if (needs_wrapping(screen, row))
            for (int at = 0;
                 (at = wide_row_wrap(screen, grid_row(&screen->upper, row), at, &part));)
                added++;
    }
    return added <= blank ? added : 0;
}

/* The last blank rows are the ones that give way, so that as little as possible moves. */
struct grid_row wide_rows_shown_at(const struct screen *screen, int shown_row, int added,
                                   struct fitted_bar *part)
{
    int blank_kept = -added;
    for (int row = 0; row < top_rows(screen); row++)
        blank_kept += is_blank(screen, row);
    for (int row = 0; row < top_rows(screen); row++) {
        const struct grid_row cells = grid_row(&screen->upper, row);
        if (is_blank(screen, row) && blank_kept-- <= 0)
            continue;
        const bool wraps = needs_wrapping(screen, row);
        int at = 0;
        do {
            at = wraps ? wide_row_wrap(screen, cells, at, part) : 0;
            if (shown_row-- == 0)
                return wraps ? (struct grid_row){ part->text, part->colours, part->font } : cells;
        } while (at > 0);
    }
    return (struct grid_row){ 0 };
}

static bool is_reversed(const struct screen *screen, int row)
{
    const struct grid_row cells = grid_row(&screen->upper, row);
    for (int i = 0; cells.text[i] != 0; i++)
        if (cells.colours[i] != TRANSPARENT_PAIR && !(cells.font[i] & FONT_REVERSE))
            return false;
    return cells.text[0] != 0;
}

enum wide_row_fate wide_row_fate(const struct screen *screen, int row)
{
    int first = row, end = row;
    while (end < top_rows(screen) && is_reversed(screen, end))
        end++;
    while (end > row && first > 0 && is_reversed(screen, first - 1))
        first--;
    const bool is_box = first > 0 && end - first > 1;
    for (int i = first; is_box && i < end; i++)
        if (needs_wrapping(screen, i))
            return WIDE_ROW_MOVED;
    return needs_wrapping(screen, row) ? WIDE_ROW_COPIED : WIDE_ROW_LEFT;
}
