/* Keeps a quote box in sight across a resize. A story draws such a box by growing the upper window,
 * printing and shrinking it again, which leaves the cells lying over the lower window.
 *
 * If a resize would push the box off the top, it is shown at the top of the lower window until the
 * story goes on. Only the view changes: the box stays with its own lines, so it goes back to its
 * place on a larger screen, and hides nothing more in the scrollback. */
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

void quote_box_place(struct screen *screen)
{
    struct quote_box *box = &screen->quote_box;
    if (!box->wanted)
        return;
    const int top = top_rows(screen);
    const bool was_moved = box->height > 0;
    box->height = find_box(screen, top - screen->lower.history.count, &box->first);
    /* The box is not moved if it is in sight already, or if it would cover the cursor's line. */
    if (box->first >= top || top + box->height > screen->lower.row)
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
