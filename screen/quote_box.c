/* Sees that a quote box and the text under it can both be read. A story draws such a box by growing
 * the upper window, printing and shrinking it again, which leaves the cells lying over the lower
 * window.
 *
 * The box stays where the story put it unless the player would miss something. Then it is set
 * apart: it gets blank lines of its own among the text, and is paged and scrolled like the rest.
 *
 * If a resize would push the box off the top, it is shown at the top of the lower window until the
 * story goes on. Only the view changes: the box stays with its own lines, so it goes back to its
 * place on a larger screen, and hides nothing more in the scrollback. */
#include <unicode/uchar.h>

#include "screen/screen_internal.h"

/* Returns the cells that the upper window left over a row of the lower one. Rows above the lower
 * window's first count back into the scrollback. */
static struct grid_row overlay_at(const struct screen *screen, int row)
{
    const int age = top_rows(screen) - row;
    if (age <= 0)
        return grid_row(&screen->upper, row);
    return age <= screen->lower.history.count
               ? scrollback_line(&screen->lower.history, age)->overlay
               : (struct grid_row){ 0 };
}

int quote_box_slide(const struct screen *screen, struct grid_row row)
{
    const int excess = grid_row_length(row) - screen->columns;
    int slide = 0;
    while (slide < excess && row.colours[slide] == TRANSPARENT_PAIR)
        slide++;
    return slide;
}

static const struct line *line_at(const struct screen *screen, int row)
{
    const int age = top_rows(screen) - row;
    return age > 0 ? scrollback_line(&screen->lower.history, age) : screen->lower.lines[row];
}

/* Whether the text of a line reaches as far as the first of these cells that is not transparent. */
static bool covers(const struct screen *screen, struct grid_row cells, const struct line *line)
{
    /* A row that is squeezed to fit can start anywhere. */
    if (cells.text && wide_row_is_squeezed(screen, cells, quote_box_slide(screen, cells)))
        return line->used > 0;
    for (int column = 0; cells.text && cells.text[column] != 0; column++)
        if (cells.colours[column] != TRANSPARENT_PAIR)
            return line_end(line)->left >
                   (column - quote_box_slide(screen, cells)) * screen->metrics->cell_width;
    return false;
}

/* Whether a box hides text, or some of its own words. */
static bool hides_words_from(const struct screen *screen, int first)
{
    for (int row = first; row < screen->rows; row++)
        if (covers(screen, overlay_at(screen, row), line_at(screen, row)) ||
            wide_row_is_cut(screen, overlay_at(screen, row)))
            return true;
    return false;
}

static bool has_words(const uint16_t *text)
{
    while (*text != 0 && !u_isalnum(*text))
        text++;
    return *text != 0;
}

void quote_box_note_left(struct screen *screen, int old_end)
{
    struct lower_window *lower = &screen->lower;
    const int top = top_rows(screen);
    if (!lower->paging || top == screen->rows)
        return;

    /* From the cursor's row down, a box is in the way of what comes next, or is off the screen. */
    bool is_too_low = false, is_cut = false;
    for (int row = top; row < smaller(old_end, screen->unread_upper); row++) {
        is_too_low |= row >= lower->row && screen->upper.text[row][0] != 0;
        is_cut |= wide_row_is_cut(screen, grid_row(&screen->upper, row));
        if (has_words(screen->upper.text[row]))
            lower->unread_box = larger(lower->unread_box, larger(1, lower->row - row + 1));
    }
    if (is_too_low || is_cut || hides_words_from(screen, larger(top, lower->row - lower->unread)))
        set_apart_boxes(screen);
}

void screen_recover_box(struct screen *screen)
{
    const struct lower_window *lower = &screen->lower;
    if (screen->has_new_wide_row && !screen->input.showing && wide_rows_added(screen) == 0)
        set_apart_wide_rows(screen);
    screen->has_new_wide_row = false;
    if (lower->unread_box > 0 &&
        (lower->needs_more || lower->unread_box > lower->row - lower_top(screen) + 1))
        set_apart_boxes(screen);
}

void quote_box_uncover_all(struct screen *screen)
{
    if (hides_words_from(screen, top_rows(screen) - screen->lower.history.count))
        set_apart_boxes(screen);
}

static bool is_in_box(const struct screen *screen, int row)
{
    const struct grid_row cells = overlay_at(screen, row);
    return cells.text && cells.text[0] != 0;
}

/* Finds the last box that ends at or below row `highest`. Returns its height, or 0. */
static int find_box(const struct screen *screen, int highest, int *first)
{
    int end = screen->rows;
    while (end > highest && !is_in_box(screen, end - 1))
        end--;
    *first = end;
    while (end > highest && is_in_box(screen, *first - 1))
        --*first;
    return end - *first;
}

/* Only the first of a series of resizes decides, since it sees the screen as the story left it. */
void quote_box_choose(struct screen *screen)
{
    if (screen->quote_box.chosen)
        return;
    int first;
    const int top = top_rows(screen), height = find_box(screen, top, &first);
    screen->quote_box.chosen = true;

    /* At a MORE prompt, a moved box could cover text that the player has not read. */
    screen->quote_box.wanted = height > 0 && first >= top && !screen->lower.needs_more;
}

/* Whether a box that hides nothing where it is would hide text at the top of the lower window. */
static bool is_better_left(const struct screen *screen, const struct quote_box *box)
{
    bool hides = false, would_hide = false;
    for (int i = 0; i < box->height; i++) {
        const struct grid_row cells = overlay_at(screen, box->first + i);
        hides |= covers(screen, cells, line_at(screen, box->first + i));
        would_hide |= covers(screen, cells, line_at(screen, top_rows(screen) + i));
    }
    return screen->lower.paging && would_hide && !hides;
}

void quote_box_place(struct screen *screen)
{
    struct quote_box *box = &screen->quote_box;
    if (!box->wanted)
        return;
    const int top = top_rows(screen);
    const bool was_moved = box->height > 0;
    box->height = find_box(screen, top - screen->lower.history.count, &box->first);
    /* The box is not moved if it is in sight already, or if it would cover the cursor's line. */
    if (box->first >= top || top + box->height > screen->lower.row || is_better_left(screen, box))
        box->height = 0;
    if (was_moved || box->height > 0)
        screen_damage_all(screen);
}

void quote_box_release(struct screen *screen)
{
    if (screen->quote_box.height > 0)
        screen_damage_all(screen);
    screen->quote_box = (struct quote_box){ 0 };
}

struct grid_row quote_box_cells_at(const struct screen *screen, int row)
{
    const int in_box = row - top_rows(screen);
    return in_box >= 0 && in_box < screen->quote_box.height && screen_view_offset(screen) == 0
               ? overlay_at(screen, screen->quote_box.first + in_box)
               : grid_row(&screen->upper, row);
}
