/* What the upper and lower windows have in common: the pen, which of them is selected, erasing, and
 * the accessors through which a frontend reads them. */
#include "screen/screen_internal.h"

struct pen screen_current_pen(const struct screen *screen)
{
    const uint8_t number = screen->fonts[screen->selected];
    const bool fixed =
        screen->force_fixed || number != NORMAL_FONT || screen->selected == SCREEN_UPPER;
    const unsigned font = number == GRAPHICS_FONT ? FONT_GRAPHICS : FONT_TEXT;
    return (struct pen){
        current_colours(screen),
        (uint8_t)(font | (unsigned)screen->style << 4 | (fixed ? FONT_FIXED : 0U)),
    };
}

int screen_set_font(struct screen *screen, int font)
{
    const int previous = screen->fonts[screen->selected];
    if (font == NORMAL_FONT || font == GRAPHICS_FONT || font == FIXED_FONT)
        screen->fonts[screen->selected] = (uint8_t)font;
    else if (font != 0)
        return 0;
    return previous;
}

void screen_force_fixed_pitch(struct screen *screen, bool fixed)
{
    screen->force_fixed = fixed;
}

void screen_select(struct screen *screen, enum screen_window window)
{
    upper_end_run(screen);
    screen->selected = window;
    screen->damage.refresh_wanted = true;
    if (window == SCREEN_UPPER) /* 8.7.2 */
        screen->upper_row = screen->upper_column = 0;
}

void screen_erase(struct screen *screen, enum screen_window window)
{
    upper_end_run(screen);
    quote_box_release(screen);
    (window == SCREEN_UPPER ? upper_erase : lower_erase)(screen);
    screen->damage.refresh_wanted = true;
}

void screen_erase_line(struct screen *screen)
{
    if (screen->selected == SCREEN_UPPER) {
        upper_erase_line(screen);
        return;
    }
    screen_settle(screen);
    line_set_background(screen->lower.lines[screen->lower.row], current_colours(screen));
    damage_rows(screen, screen->lower.row, screen->lower.row + 1);
}

int screen_columns(const struct screen *screen)
{
    return screen->columns;
}

int screen_rows(const struct screen *screen)
{
    return screen->rows - screen->fit.hidden_rows;
}

int screen_top_rows(const struct screen *screen)
{
    return larger(0, top_rows(screen) - screen->fit.hidden_rows);
}

enum screen_window screen_selected(const struct screen *screen)
{
    return screen->selected;
}

const struct line *screen_lower_line(const struct screen *screen, int row)
{
    return screen->lower.lines[screen_model_row(screen, row)];
}

const struct line *screen_open_line(const struct screen *screen)
{
    return screen->lower.lines[screen->lower.row];
}

int screen_scrollback_length(const struct screen *screen)
{
    return screen->lower.history.count;
}

const struct line *screen_scrollback_line(const struct screen *screen, int age)
{
    return scrollback_line(&screen->lower.history, age);
}
