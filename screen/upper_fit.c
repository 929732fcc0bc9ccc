/* Shows an upper window that is wider or taller than the display. The model holds all of it, and
 * only the view leaves things out: spare spaces from a row, and whole rows, blank ones first. */
#include "screen/screen_internal.h"

bool screen_fit_upper(struct screen *screen, int columns, int hidden_rows)
{
    const struct upper_fit fit = { columns > screen->columns ? columns : 0, hidden_rows };
    if (!grid_reserve(&screen->upper, columns, screen->rows))
        return false;
    if (fit.columns != screen->fit.columns || fit.hidden_rows != screen->fit.hidden_rows)
        screen_damage_all(screen);
    screen->fit = fit;
    return true;
}

int screen_split_rows(const struct screen *screen)
{
    return status_rows(screen) + screen->split;
}

static bool has_cursor(const struct screen *screen, int row)
{
    return screen->selected == SCREEN_UPPER && row == status_rows(screen) + screen->upper_row;
}

/* Lines and boxes in font 3 count as blank. */
static bool is_blank(const struct screen *screen, int row)
{
    const struct grid_row cells = grid_row(&screen->upper, row);
    for (int i = 0; cells.text[i] != 0; i++)
        if (cells.text[i] != ' ' && (cells.font[i] & FONT_NUMBER) != FONT_GRAPHICS)
            return false;
    return true;
}

/* Blank rows go first, and then the last rows of text. A player who looks back gets to see those,
 * and loses the first ones. The cursor's row always stays. */
static void choose_hidden(const struct screen *screen, bool *hidden)
{
    const int top = top_rows(screen);
    int wanted = screen->fit.hidden_rows;
    for (int pass = 0; pass < 2; pass++) {
        const bool from_top = pass == 1 && screen_is_looking_back(screen);
        for (int i = 0; i < top && wanted > 0; i++) {
            const int row = from_top ? i : top - 1 - i;
            if (!hidden[row] && !has_cursor(screen, row) && (pass == 1 || is_blank(screen, row))) {
                hidden[row] = true;
                wanted--;
            }
        }
    }
}

int screen_model_row(const struct screen *screen, int shown_row)
{
    if (screen->fit.hidden_rows == 0)
        return shown_row;
    bool hidden[SCREEN_MAX_ROWS] = { 0 };
    choose_hidden(screen, hidden);
    int row = 0;
    while (row < screen->rows - 1 && (hidden[row] || shown_row-- > 0))
        row++;
    return row;
}

int upper_fit_shown_row(const struct screen *screen, int row)
{
    int shown = smaller(row, screen_rows(screen) - 1);
    while (shown > 0 && screen_model_row(screen, shown) > row)
        shown--;
    return shown;
}

int upper_fit_slide(const struct screen *screen, int row)
{
    if (screen->fit.columns == 0 || !has_cursor(screen, row))
        return -1;
    const int caret = screen->input.showing ? screen->input.caret_x / screen->metrics->cell_width
                                            : screen->upper_column;
    return caret < screen->fit.columns ? larger(0, caret + 1 - screen->columns) : -1;
}
