/* Fits a story's own status bar to a resized screen. The story redraws its bar on its next turn at
 * best, and may keep to the old width for good. Until it draws to the new one, a copy is shown with
 * its gaps stretched or squeezed, so that the text at the right stays in sight. The grid itself
 * stays as it is. Any row of an upper window that is wider than the screen is squeezed in the same
 * way. */
#include "screen/screen_internal.h"

/* A row counts as a status bar only if all of it is in reverse video, but for any gaps that the
 * story has left beyond the edge of the screen. */
static bool is_bar(struct grid_row row, int length, int columns)
{
    for (int i = 0; i < length; i++)
        if (!(row.font[i] & FONT_REVERSE) && (i < columns || row.colours[i] != TRANSPARENT_PAIR))
            return false;
    return length > 0;
}

/* A space can be dropped or repeated unless it is the first of its gap, which keeps words apart. */
static bool is_spare(struct grid_row row, int column)
{
    return column > 0 && row.text[column] == ' ' && row.text[column - 1] == ' ';
}

bool status_bar_fit(const struct screen *screen, struct grid_row row, struct fitted_bar *bar)
{
    const int length = grid_row_length(row);
    const bool overflows = wide_row_is_squeezed(screen, row, 0);
    const bool is_to_width =
        length == screen->bar_width || smaller(length, screen->bar_width) > screen->columns;
    const bool is_whole_bar = is_to_width && is_bar(row, length, screen->columns);
    if (!overflows && (length == screen->columns || !is_whole_bar))
        return false;
    int spare = 0;
    for (int i = 0; i < length; i++)
        spare += is_spare(row, i);

    /* The fitted bar has `wanted` spare spaces, shared among the gaps in proportion to their
     * sizes. */
    const int wanted = larger(0, spare + screen->columns - length);
    int out = 0;
    for (int i = 0, seen = 0; i < length; i++) {
        int copies = 1;
        if (is_spare(row, i) && ++seen <= spare)
            copies = seen * wanted / spare - (seen - 1) * wanted / spare;
        const int styled = is_whole_bar && row.colours[i] == TRANSPARENT_PAIR ? 0 : i;
        for (; copies > 0; copies--, out++) {
            bar->text[out] = row.text[i];
            bar->colours[out] = row.colours[styled];
            bar->font[out] = row.font[styled];
        }
    }
    bar->text[out] = 0;
    return true;
}
